#include "framework_stub/formats/draft_file.hpp"

#include <cerrno>
#include <random>
#include <string>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <fmt/core.h>
#include <linux/limits.h>
#include <sys/stat.h>
#include <sys/xattr.h>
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

/// False if an ACL is lost.
bool copy_attributes(const fs::path& from, int descriptor) {
  fremovexattr(descriptor, "system.posix_acl_access");  // What the folder's default has given it.
  std::string names(XATTR_LIST_MAX, '\0');
  std::string value(XATTR_SIZE_MAX, '\0');
  const ssize_t length = listxattr(from.c_str(), names.data(), names.size());
  bool acl_kept = true;
  for (const char* next = names.data(); next - names.data() < length;) {
    const std::string_view name = next;
    next += name.size() + 1;
    const bool is_acl = name.starts_with("system.");
    if (!is_acl && !name.starts_with("user.") && name != "security.selinux") continue;
    const ssize_t size = getxattr(from.c_str(), name.data(), value.data(), value.size());
    const bool kept = size >= 0 && fsetxattr(descriptor, name.data(), value.data(), size, 0) == 0;
    acl_kept = acl_kept && (kept || !is_acl);
  }
  return acl_kept;
}

/// Some file systems refuse each of these, and the content matters more. But rights that were meant
/// for another group, or for the users in an ACL, must not pass to the new file's group.
void copy_ownership(const fs::path& from, int descriptor) {
  struct stat old {};
  if (stat(from.c_str(), &old) != 0) return;
  const bool group_kept = fchown(descriptor, old.st_uid, old.st_gid) == 0 ||
                          fchown(descriptor, static_cast<uid_t>(-1), old.st_gid) == 0;
  fchmod(descriptor, old.st_mode & 0777);
  if (copy_attributes(from, descriptor) && group_kept) return;
  fchmod(descriptor, old.st_mode & (0707 | (old.st_mode & 07) << 3));
}

/// The refusals of rename(2) that can be known before the work.
void require_replaceable(const fs::path& target) {
  struct statx file {};
  struct stat folder {};
  if (statx(AT_FDCWD, target.c_str(), 0, STATX_UID, &file) != 0 ||
      stat(target.parent_path().c_str(), &folder) != 0)
    return;
  if ((file.stx_attributes & STATX_ATTR_MOUNT_ROOT) != 0)
    throw std::system_error(EBUSY, std::generic_category());
  const uid_t user = geteuid();
  if ((folder.st_mode & S_ISVTX) != 0 && user != 0 && user != file.stx_uid && user != folder.st_uid)
    throw std::system_error(EPERM, std::generic_category());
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
    require_replaceable(target_);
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
  if (!old_name_.empty()) {
    // If both are links to one file, this succeeds and does nothing.
    if (rename(old_name_.c_str(), target_.c_str()) == 0) unlink(old_name_.c_str());
  } else if (revocable_) {
    unlink(target_.c_str());
  }
}

fs::path DraftFile::path() const { return name_.empty() ? descriptor_path(descriptor_) : name_; }

void DraftFile::sync() const { or_throw(fsync(descriptor_)); }

void DraftFile::replace_target(bool revocably) {
  if (name_.empty()) {
    const fs::path name = spare_name_beside(target_);
    or_throw(linkat(AT_FDCWD, path().c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW));
    name_ = name;
  }
  if (revocably && fs::is_regular_file(target_)) {
    const fs::path name = spare_name_beside(target_);
    if (renameat2(AT_FDCWD, name_.c_str(), AT_FDCWD, target_.c_str(), RENAME_EXCHANGE) == 0) {
      old_name_ = std::exchange(name_, {});
      return;
    }
    if (errno != EINVAL && errno != ENOSYS) or_throw(-1);
    // Only a file system with neither exchanges nor links is without the file for a moment.
    if (link(target_.c_str(), name.c_str()) != 0) or_throw(rename(target_.c_str(), name.c_str()));
    old_name_ = name;
  }
  or_throw(rename(name_.c_str(), target_.c_str()));
  name_.clear();
  revocable_ = revocably;
}

void DraftFile::commit() {
  revocable_ = false;
  if (!old_name_.empty()) unlink(std::exchange(old_name_, {}).c_str());
  sync_folder(target_.parent_path());
}

}  // namespace eligo::host
