#include "framework_stub/formats/outputs.hpp"

#include <algorithm>
#include <csignal>
#include <deque>
#include <string>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include "framework_stub/base/errors.hpp"
#include "framework_stub/base/signal_ownership.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/formats/draft_file.hpp"

namespace eligo::host {

namespace fs = std::filesystem;

namespace {

std::string extension_of(Format format) {
  switch (format) {
    case Format::json: return ".json";
    case Format::csv: return ".csv";
    case Format::xlsx: return ".xlsx";
    case Format::html: return ".html";
    case Format::dot: return ".dot";
    default: return ".txt";
  }
}

void write_stream(const Report& report, Format format, int descriptor) {
  Sink sink(descriptor);
  switch (format) {
    case Format::json: report.json(sink); break;
    case Format::csv: report.csv(sink); break;
    case Format::html: report.html(sink); break;
    case Format::dot: report.dot(sink); break;
    default: report.text(sink);
  }
  sink.flush();
}

[[noreturn]] void refuse_output(const fs::path& file, const std::string& reason) {
  throw BadInput(fmt::format("cannot write {}: {}", printable(file.string()), reason));
}

/// Runs one step of writing `file`, and puts what the system refuses into the user's words.
void for_file(const fs::path& file, const std::function<void()>& step) {
  try {
    step();
  } catch (const std::system_error& error) {
    const std::error_code code = error.code();
    if (code == std::errc::no_such_file_or_directory) refuse_output(file, "its folder is missing");
    if (code == std::errc::not_supported) refuse_output(file, "it is not a regular file");
    if (code == std::errc::device_or_resource_busy)
      refuse_output(file, "it is a mount point, which cannot be replaced whole; mount its folder");
    if (code == std::errc::operation_not_permitted)
      refuse_output(file,
                    "it is protected, or another user's in a sticky folder; give another name");
    refuse_output(file, code.message());
  }
}

/// Returns a descriptor for the real standard output that no other code knows.
int take_over_standard_output() {
  if (!owns_signals) return STDOUT_FILENO;
  // A failed write is then an error that we can report, not the end of the program.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  const int descriptor = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  // If it is closed, the next file to be opened would get our warnings.
  if (fcntl(STDERR_FILENO, F_GETFD) < 0) dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
  dup2(STDERR_FILENO, STDOUT_FILENO);
  return descriptor;
}

}  // namespace

Outputs::Outputs(Format shown, std::vector<fs::path> inputs)
    : shown_(shown), inputs_(std::move(inputs)) {
  static const int standard_output = take_over_standard_output();
  standard_output_ = standard_output;
}

void Outputs::add(const fs::path& file, Format format) {
  for (const fs::path& input : inputs_) {
    if (std::error_code missing; fs::equivalent(file, input, missing)) {
      refuse_output(file, fmt::format("it would overwrite the input {}; give --output another name",
                                      printable(input.string())));
    }
  }
  for_file(file, [&] {
    const DraftFile trial(file);
    const auto same = std::ranges::find(files_, final_target(file),
                                        [](const File& other) { return final_target(other.path); });
    if (same == files_.end()) {
      files_.push_back({file, format});
    } else if (same->format != format) {
      refuse_output(file, "it is the same file as " + printable(same->path.string()));
    }
  });
}

void Outputs::add(const fs::path& file, std::span<const Format> offered) {
  const auto format = std::ranges::find(offered, fold(file.extension().string()), extension_of);
  if (format != offered.end()) return add(file, *format);
  std::vector<std::string> extensions(offered.size());
  std::ranges::transform(offered, extensions.begin(), extension_of);
  refuse_output(file, "its name must end in one of " + list_of(extensions));
}

bool Outputs::has(Format format) const {
  return std::ranges::count(files_, format, &File::format) > 0;
}

std::vector<fs::path> Outputs::files() const {
  std::vector<fs::path> paths(files_.size());
  std::ranges::transform(files_, paths.begin(), &File::path);
  return paths;
}

void Outputs::publish(const Report& report) const {
  write_files(report);
  try {
    write_stream(report, shown_, standard_output_);
  } catch (const std::system_error& error) {
    if (error.code() == std::errc::broken_pipe) return;
    throw BadInput("cannot write to standard output: " + error.code().message());
  }
}

void Outputs::write_files(const Report& report) const {
  std::deque<DraftFile> drafts;
  for (const File& file : files_) {
    for_file(file.path, [&] {
      const DraftFile& draft = drafts.emplace_back(file.path);
      if (file.format == Format::xlsx) {
        report.xlsx(draft.path());
      } else {
        write_stream(report, file.format, draft.descriptor());
      }
      draft.sync();
    });
  }
  for (std::size_t i = 0; i < files_.size(); ++i) {
    for_file(files_[i].path, [&] { drafts[i].replace_target(i + 1 < files_.size()); });
  }
  for (DraftFile& draft : drafts) draft.commit();
}

}  // namespace eligo::host
