#pragma once

#include <filesystem>

namespace eligo::host {

/// The next content of a file, which replaces the old in one step or not at all. A symbolic link is
/// followed, and the old file's owner, permissions and ACL are kept. Failures throw
/// std::system_error.
class DraftFile {
 public:
  /// Fails unless `target` is, or can become, a regular file that we may write and replace.
  explicit DraftFile(const std::filesystem::path& target);
  DraftFile(const DraftFile&) = delete;
  DraftFile& operator=(const DraftFile&) = delete;
  ~DraftFile();

  [[nodiscard]] int descriptor() const { return descriptor_; }

  /// For a library that opens its output by name.
  [[nodiscard]] std::filesystem::path path() const;

  /// Waits until the content is on the disk. This is the last step that a full disk can fail.
  void sync() const;

  /// If `revocably`, the destructor puts the old state back, unless commit() comes first.
  void replace_target(bool revocably);
  void commit();

 private:
  std::filesystem::path target_;
  std::filesystem::path name_;  ///< Empty while the draft has no name, so a kill leaves no litter.
  std::filesystem::path old_name_;  ///< Of the file that was replaced, until commit().
  bool revocable_ = false;
  int descriptor_ = -1;
};

/// The file that a write to `path` reaches, whether or not it exists yet.
std::filesystem::path final_target(const std::filesystem::path& path);

}  // namespace eligo::host
