#include "framework_stub/formats/sink.hpp"

#include <cerrno>
#include <system_error>
#include <utility>

#include <poll.h>
#include <unistd.h>

namespace eligo::host {

namespace {

void write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(written);
    } else if (errno == EAGAIN) {  // the caller gave us a pipe that does not block
      pollfd ready{descriptor, POLLOUT, 0};
      poll(&ready, 1, -1);
    } else if (errno != EINTR) {
      throw std::system_error(errno, std::generic_category());
    }
  }
}

}  // namespace

bool Sink::is_terminal() const { return isatty(descriptor_) == 1; }

void Sink::write_through(std::string_view bytes) {
  const std::string_view buffered(buffer_.data(), std::exchange(used_, 0));
  for (const std::string_view part : {buffered, bytes}) {
    text_ != nullptr ? void(text_->append(part)) : write_all(descriptor_, part);
  }
}

}  // namespace eligo::host
