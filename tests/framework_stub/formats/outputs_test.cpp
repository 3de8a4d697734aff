#include "framework_stub/formats/outputs.hpp"

#include <array>
#include <csignal>

#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "tests/framework_stub/base/refusal.hpp"
#include "tests/support/scratch.hpp"

namespace eligo::testing {
namespace {

namespace fs = std::filesystem;
using namespace host;
using boost::unit_test::precondition;

constexpr uid_t nobody = 65534;
constexpr const char* acl_key = "system.posix_acl_access";

/// While one lives, root is an ordinary user.
class OrdinaryUser {
 public:
  OrdinaryUser() {
    if (was_root_) BOOST_REQUIRE(setresuid(nobody, nobody, 0) == 0);
  }
  OrdinaryUser(const OrdinaryUser&) = delete;
  OrdinaryUser& operator=(const OrdinaryUser&) = delete;
  ~OrdinaryUser() {
    if (was_root_ && setresuid(0, 0, 0) == 0) prctl(PR_SET_DUMPABLE, 1);
  }

 private:
  bool was_root_ = geteuid() == 0;
};

/// The owner and user 4242 may read and write, and nobody else anything.
bool set_acl(const fs::path& file, const char* key) {
  const std::array<std::uint32_t, 11> acl{2,   0x60001, ~0U, 0x60002, 4242, 0x4,
                                          ~0U, 0x60010, ~0U, 0x20,    ~0U};
  return setxattr(file.c_str(), key, acl.data(), sizeof acl, 0) == 0;
}

std::string attribute(const fs::path& file, const char* key) {
  std::string value(256, '\0');
  value.resize(std::max<ssize_t>(0, getxattr(file.c_str(), key, value.data(), value.size())));
  return value;
}

boost::test_tools::assertion_result is_root(boost::unit_test::test_unit_id /*test*/) {
  return geteuid() == 0;
}

boost::test_tools::assertion_result has_acls(boost::unit_test::test_unit_id /*test*/) {
  return set_acl(Scratch().write("file", ""), acl_key);
}

}  // namespace

struct OutputFolder : Scratch {
  OutputFolder() { fs::permissions(path(), fs::perms::all); }

  /// `meanwhile` runs as each file is written.
  void publish(
      const std::vector<fs::path>& names, const std::function<void()>& meanwhile = [] {}) const {
    Outputs outputs(Format::text, {});
    for (const fs::path& name : names) outputs.add(path() / name, Format::csv);
    outputs.publish({.text = [](Sink&) {},
                     .csv =
                         [&](Sink& sink) {
                           meanwhile();
                           sink.write("new");
                         }});
  }

  [[nodiscard]] auto entries() const { return std::distance(fs::directory_iterator(path()), {}); }
};

BOOST_FIXTURE_TEST_CASE(an_ordinary_user_is_refused_what_they_may_not_write, OutputFolder) {
  const fs::path locked = write("locked", "old");
  fs::permissions(locked, fs::perms(0444));
  fs::create_directory(path() / "closed");
  fs::permissions(path() / "closed", fs::perms(0555));
  const OrdinaryUser user;
  for (const std::string name : {"locked", "closed/plan"})
    BOOST_TEST(mentions(refusal([&] { publish({"free", name}); }), name + ": Permission denied"));
  BOOST_TEST(file_bytes(locked) == "old");
  BOOST_TEST(entries() == 2);
  publish({"free"});
  BOOST_TEST(file_bytes(path() / "free") == "new");
}

BOOST_FIXTURE_TEST_CASE(another_users_file_in_a_sticky_folder_is_refused_at_once, OutputFolder,
                        *precondition(is_root)) {
  fs::permissions(path(), fs::perms(01777));
  fs::permissions(write("theirs", "old"), fs::perms(0666));
  const OrdinaryUser user;
  BOOST_TEST(
      mentions(refusal([&] { Outputs(Format::text, {}).add(path() / "theirs", Format::csv); }),
               "sticky folder"));
}

BOOST_FIXTURE_TEST_CASE(the_rights_of_a_lost_group_pass_to_no_other, OutputFolder,
                        *precondition(is_root)) {
  const fs::path file = write("plan", "old");
  BOOST_REQUIRE(chown(file.c_str(), nobody, 4242) == 0 && chmod(file.c_str(), 0664) == 0);
  const OrdinaryUser user;
  publish({"plan"});
  BOOST_CHECK(fs::status(file).permissions() == fs::perms(0644));
}

BOOST_FIXTURE_TEST_CASE(a_late_failure_puts_the_earlier_outputs_back, OutputFolder) {
  const fs::path kept = write("kept", "old");
  const auto block = [&] { fs::create_directories(path() / "blocked/inside"); };
  for (const std::vector<fs::path>& names :
       {std::vector<fs::path>{"kept", "fresh", "blocked"}, {"fresh", "kept", "blocked", "last"}}) {
    int written = 0;
    const auto after_the_last = [&] {
      if (std::cmp_equal(++written, names.size())) block();
    };
    BOOST_TEST(
        mentions(refusal([&] { publish(names, after_the_last); }), "blocked: Is a directory"));
    fs::remove_all(path() / "blocked");
    BOOST_TEST(file_bytes(kept) == "old");
    BOOST_TEST(entries() == 1);
  }
  publish({"kept", "fresh"});
  BOOST_TEST(file_bytes(kept) == "new");
  BOOST_TEST(entries() == 2);
}

BOOST_FIXTURE_TEST_CASE(a_file_keeps_its_acl_and_gains_none, OutputFolder,
                        *precondition(has_acls)) {
  const fs::path with = write("with", "old");
  const fs::path without = write("without", "old");
  BOOST_REQUIRE(set_acl(with, acl_key) && set_acl(path(), "system.posix_acl_default"));
  const std::string acl = attribute(with, acl_key);
  publish({"with", "without"});
  BOOST_TEST(file_bytes(with) == "new");
  BOOST_TEST(attribute(with, acl_key) == acl);
  BOOST_TEST(attribute(without, acl_key).empty());
}

BOOST_FIXTURE_TEST_CASE(inside_another_program_no_signal_is_touched, OutputFolder) {
  std::signal(SIGXFSZ, SIG_DFL);
  publish({"plan"});
  BOOST_CHECK(std::signal(SIGXFSZ, SIG_DFL) == SIG_DFL);
}

}  // namespace eligo::testing
