#include <array>
#include <filesystem>
#include <string>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/framework_stub/cli/workshop.hpp"

namespace eligo::testing {

namespace fs = std::filesystem;

namespace {

boost::test_tools::assertion_result has_libreoffice(boost::unit_test::test_unit_id /*test*/) {
  return run_program({"sh", "-c", "command -v localc"}).exit_code == 0;
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(outputs, Workshop)

BOOST_AUTO_TEST_CASE(the_flag_replaces_the_configs_outputs) {
  configure("solver: {name: mffh}\noutputs: [usual.csv]\n");
  BOOST_TEST(eligo("check shop.yaml").exit_code == 0);
  BOOST_TEST(eligo("run shop.yaml -o other.CSV -o ./other.CSV").exit_code == 0);
  BOOST_TEST(listing() == Words({"jobs.csv", "machines.csv", "other.CSV", "shop.yaml"}));
  const std::string shown = eligo("run shop.yaml --format csv").out;
  BOOST_TEST(read("usual.csv") == shown);
}

BOOST_AUTO_TEST_CASE(a_bad_output_is_refused_before_solving) {
  install("unruly", "unruly.so");
  write("plan.csv", "job,machine\n");
  fs::create_directory(path() / "folder.csv");
  fs::create_symlink("jobs.csv", path() / "soft.csv");
  fs::create_hard_link(path() / "machines.csv", path() / "hard.csv");
  fs::create_symlink("loop.csv", path() / "loop.csv");
  mkfifo((path() / "pipe.csv").c_str(), 0600);
  const Words before = listing();
  const auto writing = [&](const std::string& file) {
    return eligo(
        "run shop.yaml --plugin unruly.so --solver crashes --from plan.csv -o fine.json -o " +
        file);
  };
  for (const std::string input :
       {"jobs.csv", "./machines.csv", "soft.csv", "hard.csv", "plan.csv"}) {
    BOOST_TEST(refused(writing(input), 2, {input, "overwrite the input"}));
  }
  BOOST_TEST(refused(writing("absent/plan.csv"), 2, {"absent/plan.csv", "folder is missing"}));
  BOOST_TEST(refused(writing("folder.csv"), 2, {"directory"}));
  BOOST_TEST(refused(writing("loop.csv"), 2, {"symbolic links"}));
  BOOST_TEST(refused(writing("pipe.csv"), 2, {"not a regular file"}));
  BOOST_TEST(refused(writing("plan.pdf"), 2, {".xlsx"}));
  write("jobs.csv", "id,duration,note\na,1," + std::string(40'000, 'n') + "\n");
  BOOST_TEST(refused(writing("plan.xlsx"), 2, {"too long for a cell"}));
  BOOST_TEST(listing() == before);
}

BOOST_AUTO_TEST_CASE(links_and_permissions_survive) {
  const fs::path real = write("share/real.csv", "earlier");
  const auto permissions = fs::perms::owner_read | fs::perms::owner_write | fs::perms::group_read;
  fs::permissions(real, permissions);
  fs::create_symlink("share/real.csv", path() / "plan.csv");
  fs::create_symlink("share/new.json", path() / "plan.json");
  BOOST_TEST(eligo("run shop.yaml -o plan.csv -o plan.json").exit_code == 0);
  BOOST_TEST(fs::is_symlink(path() / "plan.csv"));
  BOOST_TEST(read("share/real.csv").starts_with("job,machine,start,end\n"));
  BOOST_TEST(Json::parse(read("share/new.json"))["makespan"] == 10);
  BOOST_CHECK(fs::status(real).permissions() == permissions);
}

BOOST_AUTO_TEST_CASE(a_full_disk_leaves_every_earlier_file_whole) {
  add_many_jobs(1000);
  for (const char* file : {"plan.csv", "plan.json", "plan.xlsx"}) write(file, "earlier");
  const Words before = listing();
  // The CSV fits. So does the packed workbook, but not the sheet that goes into it.
  for (const std::string file : {"plan.json", "plan.xlsx"}) {
    const Finished run =
        eligo("run shop.yaml -o plan.csv -o " + file, {.file_size_limit = 100'000});
    BOOST_TEST(refused(run, 2, {"cannot write " + file}));
    BOOST_TEST(read(file) == "earlier");
  }
  BOOST_TEST(read("plan.csv") == "earlier");
  BOOST_TEST(listing() == before);
}

BOOST_AUTO_TEST_CASE(a_failed_write_to_standard_output_is_an_error) {
  const int full = open("/dev/full", O_WRONLY | O_CLOEXEC);
  for (const char* command : {"run shop.yaml", "solvers", "--help"}) {
    BOOST_TEST(refused(eligo(command, {.out_descriptor = full}), 2, {"standard output", "space"}));
  }
  close(full);
}

BOOST_AUTO_TEST_CASE(a_closed_pipe_ends_quietly_with_the_files_written) {
  std::array<int, 2> ends{};
  BOOST_REQUIRE(pipe2(ends.data(), O_CLOEXEC) == 0);
  close(ends[0]);
  const Finished run = eligo("run shop.yaml --format csv -o plan.csv", {.out_descriptor = ends[1]});
  close(ends[1]);
  BOOST_TEST(run.exit_code == 0);
  BOOST_TEST(run.err.empty());
  BOOST_TEST(json("verify shop.yaml plan.csv")["valid"] == true);
}

BOOST_AUTO_TEST_CASE(libreoffice_reads_the_workbook_and_runs_no_formula,
                     *boost::unit_test::precondition(has_libreoffice)) {
  configure("start: 2026-03-02 06:00\nsolver: {name: lpt}\n");
  write("machines.csv", "id\n검사기\n");
  write("jobs.csv", "id,duration,note\n=1+1,90.5,<r>&</r>\n007,30,_x0041_\n");
  BOOST_TEST(eligo("run shop.yaml -o plan.xlsx").exit_code == 0);
  run_program(
      {"soffice", "-env:UserInstallation=file://" + (path() / "profile").string(), "--headless",
       "--convert-to",
       "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,true,false,false,-1", "plan.xlsx"},
      {.directory = path()});
  BOOST_TEST(read("plan-Dispatch list.csv") ==
             "job,machine,start,end,start_time,end_time,note\n"
             "=1+1,검사기,0,90.5,2026-03-02 06:00,2026-03-02 07:30,<r>&</r>\n"
             "007,검사기,90.5,120.5,2026-03-02 07:30,2026-03-02 08:00,_x0041_\n");
  BOOST_TEST(holds(read("plan-Machine loads.csv"), {"검사기,up,yes,2,0,120.5,100%,120.5"}));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
