#include <cerrno>
#include <cstdio>
#include <ctime>
#include <system_error>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/cli/commands.hpp"
#include "framework_stub/formats/outputs.hpp"
#include "framework_stub/init/draft_config.hpp"

namespace eligo::host {
namespace {

ClockTime local_time_now() {
  const std::time_t now = std::time(nullptr);
  std::tm local{};
  localtime_r(&now, &local);
  return {now + local.tm_gmtoff};
}

void write_new_file(const std::filesystem::path& file, const std::string& text) {
  std::FILE* const stream = std::fopen(file.c_str(), "wx");
  bool written = stream != nullptr && std::fputs(text.c_str(), stream) >= 0;
  if (stream != nullptr) written = std::fclose(stream) == 0 && written;
  if (written) return;
  const int error = errno;
  if (stream != nullptr) std::remove(file.c_str());
  throw BadInput(located(
      {file}, error == EEXIST ? "it exists, and init overwrites nothing; name another file"
                              : "cannot be written: " + std::generic_category().message(error)));
}

}  // namespace

ExitCode init_command(const Arguments& arguments, Diagnostics& diagnostics) {
  if (arguments.exports.empty() && arguments.jobs.empty())
    throw BadInput("name a workbook, or --jobs FILE and --machines FILE");
  const Exports exports{{arguments.exports.begin(), arguments.exports.end()},
                        arguments.jobs,
                        arguments.machines,
                        arguments.start,
                        arguments.settings};
  const std::filesystem::path& file = arguments.config;
  std::string text = draft_config(exports, file, local_time_now(), diagnostics);
  if (!file.empty()) {
    write_new_file(file, text);
    text = fmt::format("Wrote {0}. Check its guesses, then: eligo run {0}\n",
                       printable(file.string()));
  }
  Outputs(Format::text, {}).publish({.text = [&](Sink& sink) { sink.write(text); }});
  return ExitCode::done;
}

}  // namespace eligo::host
