#include "tests/framework_stub/cli/workshop.hpp"

#include <algorithm>
#include <iterator>
#include <sstream>

#include "tests/support/bundled.hpp"

namespace eligo::testing {

namespace fs = std::filesystem;

Workshop::Workshop() {
  configure("solver: {name: mffh}\n");
  write("machines.csv", "id,capabilities\nM2,rf|logic\nM1,rf\nM3,logic\n");
  write("jobs.csv", "id,duration,requires\na,10,rf\nb,10,rf\nc,6,logic\nd,4,logic\n");
}

void Workshop::configure(const std::string& lines) const {
  write("shop.yaml", "machines: machines.csv\njobs: jobs.csv\n" + lines);
}

void Workshop::break_order() const {
  write("machines.csv", "id,capabilities\nM1,rf|flash\nM2,rf|logic\nM3,logic|flash\nM4,logic\n");
  write("jobs.csv", "id,duration,requires\na,10,rf\nb,10,flash\nc,6,logic\nd,4,\n");
}

void Workshop::add_many_jobs(int count) const {
  std::string table = "id,duration,note\n";
  for (int job = 0; job < count; ++job) {
    table += "J" + std::to_string(job) + "," + std::to_string(1 + job % 97) + "," +
             std::string(60, 'n') + "\n";
  }
  write("jobs.csv", table);
}

Process Workshop::start(const std::string& words, Launch launch) const {
  std::istringstream stream(words);
  Words command{host_program()};
  command.insert(command.end(), std::istream_iterator<std::string>(stream), {});
  launch.directory = path();
  return Process(command, launch);
}

Finished Workshop::eligo(const std::string& words, Launch launch) const {
  return start(words, std::move(launch)).wait();
}

Json Workshop::json(const std::string& words, int exit_code) const {
  const Finished run = eligo(words + " --format json");
  BOOST_TEST_REQUIRE(run.exit_code == exit_code, words << ": exit " << run.exit_code << "\n"
                                                       << run.err << run.out.substr(0, 2000));
  return Json::parse(run.out);
}

std::string Workshop::read(const std::string& name) const { return file_bytes(path() / name); }

Words Workshop::listing() const {
  Words names;
  for (const auto& entry : fs::directory_iterator(path())) names.push_back(entry.path().filename());
  std::sort(names.begin(), names.end());
  return names;
}

void Workshop::install(const std::string& library, const std::string& as) const {
  write(as, file_bytes(fs::path(ELIGO_TEST_LIBRARY_DIR) / ("libtest_" + library + ".so")));
}

boost::test_tools::predicate_result holds(const std::string& text, const Words& phrases) {
  boost::test_tools::predicate_result result(true);
  for (const std::string& phrase : phrases) {
    if (text.find(phrase) != std::string::npos) continue;
    result = false;
    result.message() << "no \"" << phrase << "\" in:\n" << text;
  }
  return result;
}

boost::test_tools::predicate_result refused(const Finished& run, int exit_code,
                                            const Words& phrases) {
  if (run.exit_code == exit_code && run.out.empty()) return holds(run.err, phrases);
  boost::test_tools::predicate_result result(false);
  result.message() << "exit " << run.exit_code << " with:\n" << run.out << run.err;
  return result;
}

}  // namespace eligo::testing
