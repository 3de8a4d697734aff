#include "framework_stub/formats/draft_file.hpp"

#include <cerrno>
#include <random>
#include <system_error>
#include <tuple>

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

namespace eligo::host {

namespace fs = std::filesystem;

namespace {

int or_throw(int result) {
  if (result < 0) throw std::system_error(errno, std::generic_category());
  return result;
}

fs::path spare_name_beside(const fs::path& target) {
  std::random_device random;
  return target.parent_path() / fmt::format(".eligo-{:08x}{:08x}.tmp", random(), random());
}

fs::path descriptor_path(int descriptor) { return fmt::format("/proc/self/fd/{}", descriptor); }

/// Negative where the file system has no unnamed files, or there is no /proc to name them by.
int open_unnamed(const fs::path& folder) {
  if (access("/proc/self/fd", X_OK) != 0) return -1;
  return open(folder.c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, 0666);
}

/// Some file systems refuse each of these, and the content matters more.
void copy_ownership(const fs::path& from, int descriptor) {
  struct stat old {};
  if (stat(from.c_str(), &old) != 0) return;
  if (fchown(descriptor, old.st_uid, old.st_gid) != 0) {
    std::ignore = fchown(descriptor, static_cast<uid_t>(-1), old.st_gid);
  }
  fchmod(descriptor, old.st_mode & 0777);
}

void sync_folder(const fs::path& folder) {
  const int descriptor = open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (descriptor < 0) return;
  fsync(descriptor);
  close(descriptor);
}

}  // namespace

fs::path final_target(const fs::path& path) {
  fs::path target = fs::weakly_canonical(fs::absolute(path));
  // What is left is a link to a file that does not exist yet.
  for (int links = 0; fs::is_symlink(target); ++links) {
    if (links == 40) throw std::system_error(ELOOP, std::generic_category());
    target = fs::weakly_canonical(target.parent_path() / fs::read_symlink(target));
  }
  return target;
}

DraftFile::DraftFile(const fs::path& target) : target_(final_target(target)) {
  if (fs::exists(target_)) {
    if (fs::is_directory(target_)) throw std::system_error(EISDIR, std::generic_category());
    if (!fs::is_regular_file(target_)) throw std::system_error(ENOTSUP, std::generic_category());
    or_throw(access(target_.c_str(), W_OK));
  }
  descriptor_ = open_unnamed(target_.parent_path());
  if (descriptor_ < 0) {
    name_ = spare_name_beside(target_);
    descriptor_ = or_throw(open(name_.c_str(), O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, 0666));
  }
  copy_ownership(target_, descriptor_);
}

DraftFile::~DraftFile() {
  close(descriptor_);
  if (!name_.empty()) unlink(name_.c_str());
}

fs::path DraftFile::path() const { return name_.empty() ? descriptor_path(descriptor_) : name_; }

void DraftFile::sync() const { or_throw(fsync(descriptor_)); }

void DraftFile::replace_target() {
  if (name_.empty()) {
    const fs::path name = spare_name_beside(target_);
    or_throw(linkat(AT_FDCWD, path().c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW));
    name_ = name;
  }
  or_throw(rename(name_.c_str(), target_.c_str()));
  name_.clear();
  sync_folder(target_.parent_path());
}

}  // namespace eligo::host
