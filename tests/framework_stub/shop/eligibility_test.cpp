#include <random>

#include <fmt/core.h>

#include "framework_stub/shop/machine_check.hpp"
#include "tests/framework_stub/shop/plant.hpp"
#include "tests/support/trials.hpp"

namespace eligo::host {
namespace {

using testing::mentions;
using testing::Plant;
using testing::summary;

Plant one_job(const std::string& needs, const std::string& machines = "") {
  return {"id,duration,requires,machines\nJ,1,\"" + needs + "\",\"" + machines + "\"\n",
          "id,capabilities,pins,Force (t),site,status\nT1,RF,1024,1250,A,\nT2,mixed,512,1.5,B,Up\n"
          "T.3,digital;hot,256,,C,\nT-4,cold,512,80,D,DOWN\n",
          "capabilities: {rf: [mixed], mixed: [digital]}"};
}

std::string stranded(const Plant& plant) {
  return testing::refusal<CannotSchedule>([&] { return summary(plant); });
}

Plant random_plant(std::mt19937& random) {
  const auto pick = [&](std::initializer_list<const char*> words) {
    return std::data(words)[random() % words.size()];
  };
  Plant plant{"id,duration,requires,machines\n", "id,capabilities,n,status\n",
              "capabilities: {a: b, b: [a, c]}"};
  for (int i = 0; i < 8; ++i) {
    plant.machines += fmt::format("M{},{},{},{}\n", i, pick({"", "a", "c", "d", "c|d"}),
                                  pick({"", "1", "2", "3", "4"}), pick({"", "", "down"}));
  }
  for (int i = 0; i < 30; ++i) {
    plant.jobs +=
        fmt::format("J{},{},{}|{}|{},{}\n", i, i, pick({"", "", "b", "c", "d"}),
                    pick({"", "n>1", "n>=3", "n=2", "n!=2"}), pick({"", "n<4", "n<=2", "n!=4"}),
                    pick({"", "", "M3", "M1..M5", "M6..M7|M0|M2..M6"}));
  }
  return plant;
}

}  // namespace

BOOST_AUTO_TEST_CASE(requires_and_machines_must_both_hold) {
  BOOST_TEST(summary(one_job("")) == "J 1 T1 T2 T.3; ");
  BOOST_TEST(summary(one_job("Digital")) == "J 1 T1 T2 T.3; ");
  BOOST_TEST(summary(one_job("digital, pins ≥ 512; pins<1024")) == "J 1 T2; ");
  BOOST_TEST(summary(one_job("force<=1,5")) == "J 1 T2; ");
  BOOST_TEST(summary(one_job("force!=1.5")) == "J 1 T1; ");
  BOOST_TEST(summary(one_job("", "T.3 .. T-4|T1")) == "J 1 T1 T.3; ");
  BOOST_TEST(summary(one_job("mixed", "T2..T-4")) == "J 1 T2; ");
}

BOOST_AUTO_TEST_CASE(a_wrong_requirement_is_bad_input) {
  BOOST_TEST(mentions(one_job("pinz>1").errors(), "did you mean 'pins'?"));
  BOOST_TEST(mentions(one_job("pins>=many").errors(), "'many' is not a number"));
  BOOST_TEST(mentions(one_job("force>=1,250").errors(), "decimal_mark"));
  BOOST_TEST(
      mentions(one_job("site>1").errors(), "machines:2, column 'site': 'A' is not a number"));
  BOOST_TEST(mentions(one_job("", "T1..t2").errors(),
                      "jobs:2, column 'machines': unknown machine 't2'; did you mean 'T2'?"));
  BOOST_TEST(mentions(one_job("", "T2..T1").errors(), "runs backwards"));
  BOOST_TEST(mentions(one_job("", "T1-T2").errors(), "two dots"));
}

BOOST_AUTO_TEST_CASE(a_job_without_a_machine_is_named_with_the_cause) {
  BOOST_TEST(mentions(stranded(one_job("digtal")),
                      "jobs:2: no machine can take job 'J', which needs 'digtal': no machine has "
                      "'digtal'; did you mean 'digital'?"));
  BOOST_TEST(mentions(stranded(one_job("rf|pins>2000")), "no machine has pins>2000"));
  BOOST_TEST(mentions(stranded(one_job("mixed|hot")),
                      "'hot' rules out the last machines that are left: T1, T2"));
  BOOST_TEST(mentions(stranded(one_job("cold")), "only T-4 could, and it is down"));
  BOOST_TEST(mentions(stranded({"id,duration\nJ,1\n", "id\n"}), "there are no machines"));
}

BOOST_AUTO_TEST_CASE(one_machine_is_told_why_it_is_ineligible) {
  const Shop shop = one_job("pins<1000|mixed", "T1..T.3").read();
  BOOST_TEST(why_ineligible(shop, 0, 0) == "its pins is 1024, and the job needs pins<1000");
  BOOST_TEST(why_ineligible(shop, 0, 1).empty());
  BOOST_TEST(why_ineligible(shop, 0, 2) == "it lacks 'mixed'");
  BOOST_TEST(why_ineligible(shop, 0, 3) == "the job is limited to 'T1..T.3'");
}

BOOST_AUTO_TEST_CASE(jobs_with_one_requirement_share_a_set) {
  const Problem problem =
      derive_eligibility(Plant{"id,duration,requires\nA,1,rf\nB,1,digital\nC,1,RF\n"}.read())
          .problem;
  BOOST_TEST(problem.sets().size() == 2U);
  BOOST_TEST(problem.job_sets()[0] == problem.job_sets()[2]);
}

BOOST_AUTO_TEST_CASE(derived_sets_agree_with_asking_each_machine) {
  std::mt19937 random(1);
  for (int trial = 0; trial < testing::trials(200); ++trial) {
    const Shop shop = random_plant(random).read();
    std::vector<ShopMachine> machines = shop.machines;
    machines.push_back(shop.machines[3]);
    machines.back().named_like = 3;
    const Eligibility found = derive_what_if(shop, machines);
    const ImpliedCapabilities implied(shop);
    for (Job job = 0, placed = 0; job < shop.jobs.size(); ++job) {
      std::vector<MachineRow> expected;
      for (MachineRow row = 0; row < machines.size(); ++row) {
        const ShopMachine& machine = machines[row];
        if (machine.up &&
            meets(shop.requirement_of(job), machine, row, implied.of(machine.capabilities)))
          expected.push_back(row);
      }
      BOOST_REQUIRE_EQUAL(std::ranges::binary_search(found.stranded, job), expected.empty());
      if (expected.empty()) continue;
      BOOST_REQUIRE_EQUAL(found.problem.duration(placed), job);
      std::vector<MachineRow> rows;
      for (const Machine machine : found.problem.eligible(placed++))
        rows.push_back(found.machine_rows[machine]);
      BOOST_REQUIRE(rows == expected);
    }
  }
}

}  // namespace eligo::host
