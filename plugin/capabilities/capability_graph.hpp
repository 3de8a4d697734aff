#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <iosfwd>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include <eligo/machine_sets.hpp>

namespace eligo {

using Capability = std::uint32_t;

/// Which machines have each capability.
struct Holders {
  MachineSets sets;
  std::vector<SetId> set_of;  ///< By capability.

  MachineSet operator[](Capability capability) const { return sets[set_of[capability]]; }
};

/// Machines have capabilities, and capabilities imply others, transitively. Cycles are allowed:
/// the capabilities on one are synonyms.
class CapabilityGraph {
 public:
  CapabilityGraph(Machine machine_count, Capability capability_count)
      : machine_count_(machine_count), capability_count_(capability_count) {}

  /// Both throw InvalidArgument for a machine or capability past the counts.
  void grant(Machine machine, Capability capability);
  void imply(Capability capability, Capability implied);

  /// The machines that have each wanted capability, directly or by implication. Other capabilities
  /// get the empty set. Throws std::length_error if the sets need more than `most_runs` runs.
  ///
  /// Cycles are contracted (Tarjan, 1972), and a set is stored only where it is wanted or where
  /// paths fork. So each edge is followed once, and the cost is that of the graph and of merging
  /// the stored sets, however long the chains are.
  [[nodiscard]] Holders holders(std::span<const Capability> wanted, std::size_t most_runs) const;

  using Names = std::function<std::string_view(std::uint32_t)>;

  /// Graphviz DOT: machines are boxes, capabilities ellipses, and implications dashed.
  void write_dot(std::ostream& out, const Names& machine_name, const Names& capability_name) const;

 private:
  /// Capabilities come first, then machines.
  using Vertex = std::uint32_t;

  Machine machine_count_;
  Capability capability_count_;
  /// From a capability to a machine that has it, or to a capability that implies it.
  std::vector<std::pair<Vertex, Vertex>> sources_;
};

}  // namespace eligo
