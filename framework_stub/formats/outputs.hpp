#pragma once

#include <filesystem>
#include <span>
#include <vector>

#include "framework_stub/formats/report.hpp"

namespace eligo::host {

/// Where a command's report goes: standard output, and any number of files.
class Outputs {
 public:
  /// If eligo owns_signals, what else the program writes to standard output from now on, such as a
  /// plugin's log, goes to standard error. No file may overwrite one of the `inputs`.
  Outputs(Format shown, std::vector<std::filesystem::path> inputs);

  /// Throws BadInput if the file cannot be written, so call it before the work.
  void add(const std::filesystem::path& file, Format format);

  /// Likewise, in the one of the `offered` formats that the file's extension names.
  void add(const std::filesystem::path& file, std::span<const Format> offered);

  [[nodiscard]] bool has(Format format) const;
  [[nodiscard]] std::vector<std::filesystem::path> files() const;

  /// No file is replaced until all have been written in full, and if one then cannot be, the
  /// others are put back. Standard output comes last, and a reader that closes it early is no
  /// error. Throws BadInput.
  void publish(const Report& report) const;

  /// Likewise, without standard output.
  void write_files(const Report& report) const;

 private:
  struct File {
    std::filesystem::path path;
    Format format;
  };

  Format shown_;
  int standard_output_;
  std::vector<std::filesystem::path> inputs_;
  std::vector<File> files_;
};

}  // namespace eligo::host
