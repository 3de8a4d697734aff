#include "plugin/capabilities/capability_graph.hpp"

#include <algorithm>
#include <ostream>
#include <stdexcept>
#include <string>
#include <tuple>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>
#include <boost/range/iterator_range_core.hpp>

#include "plugin/capabilities/runs.hpp"

namespace eligo {
namespace {

using Index = std::uint32_t;
using Edges = std::vector<std::pair<Index, Index>>;
using Graph =
    boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                       boost::no_property, Index, Index>;

Graph make_graph(const Edges& edges, Index vertex_count) {
  return {boost::edges_are_unsorted_multi_pass, edges.begin(), edges.end(), vertex_count};
}

auto successors(const Graph& graph, Index vertex) {
  return boost::make_iterator_range(adjacent_vertices(vertex, graph));
}

/// The graph with each cycle made one vertex. Edges lead to lower numbers.
struct Condensed {
  std::vector<Index> component;
  std::vector<Machine> machine;  ///< That a component is, or no_machine.
  Graph graph;

  Condensed(Edges edges, Capability capabilities, Machine machines)
      : component(capabilities + machines) {
    const Graph whole = make_graph(edges, capabilities + machines);
    const Index count = boost::strong_components(
        whole,
        boost::make_iterator_property_map(component.begin(), get(boost::vertex_index, whole)));
    for (auto& [from, to] : edges) std::tie(from, to) = std::pair(component[from], component[to]);
    std::erase_if(edges, [](auto edge) { return edge.first == edge.second; });
    graph = make_graph(edges, count);
    machine.assign(count, no_machine);
    for (Machine i = 0; i < machines; ++i) machine[component[capabilities + i]] = i;
  }

  /// For each component, 2 if it is wanted, or else the edges to it on paths from wanted ones.
  [[nodiscard]] std::vector<Index> count_uses(std::span<const Capability> wanted) const {
    std::vector<Index> uses(machine.size());
    for (const Capability capability : wanted) uses[component.at(capability)] = 2;
    for (auto vertex = static_cast<Index>(uses.size()); vertex-- > 0;) {
      if (uses[vertex] == 0) continue;
      for (const Index source : successors(graph, vertex)) ++uses[source];
    }
    return uses;
  }

  /// The machines and the stored sets that are the nearest to `start`.
  void gather(Index start, std::span<const SetId> stored, std::vector<Run>& runs,
              std::vector<SetId>& sets) const {
    for (std::vector<Index> open{start}; !open.empty();) {
      const Index vertex = open.back();
      open.pop_back();
      for (const Index source : successors(graph, vertex)) {
        if (machine[source] != no_machine) {
          runs.push_back({machine[source], machine[source] + 1});
        } else if (stored[source] != not_stored) {
          sets.push_back(stored[source]);
        } else {
          open.push_back(source);
        }
      }
    }
    std::ranges::sort(sets);
    sets.erase(std::unique(sets.begin(), sets.end()), sets.end());
  }

  static constexpr SetId not_stored = UINT32_MAX;
};

/// Graphviz also reads \N and &amp; inside quotes, and takes no string of over 16,384 bytes.
std::string dot_label(std::string_view name) {
  std::string label = "\"";
  for (const char c : name) {
    if (label.size() > 1000 && (c & 0xC0) != 0x80) return label + "...\"";
    if (c == '"' || c == '\\') label += '\\';
    label += static_cast<unsigned char>(c) < ' ' || c == '\x7f' ? ' ' : c;
    if (c == '&') label += "amp;";
  }
  return label + '"';
}

}  // namespace

void CapabilityGraph::grant(Machine machine, Capability capability) {
  if (machine >= machine_count_ || capability >= capability_count_) {
    throw InvalidArgument("the graph has no such machine or capability");
  }
  sources_.emplace_back(capability, capability_count_ + machine);
}

void CapabilityGraph::imply(Capability capability, Capability implied) {
  if (std::max(capability, implied) >= capability_count_) {
    throw InvalidArgument("the graph has no such capability");
  }
  sources_.emplace_back(implied, capability);
}

Holders CapabilityGraph::holders(std::span<const Capability> wanted, std::size_t most_runs) const {
  Holders found;
  found.set_of.assign(capability_count_, found.sets.add_machines({}));
  if (wanted.empty()) return found;
  const Condensed condensed(sources_, capability_count_, machine_count_);
  const std::vector<Index> uses = condensed.count_uses(wanted);
  std::vector<SetId> stored(uses.size(), Condensed::not_stored);
  for (Index vertex = 0; vertex < uses.size(); ++vertex) {
    if (uses[vertex] < 2 || condensed.machine[vertex] != no_machine) continue;
    std::vector<Run> runs;
    std::vector<SetId> sets;
    condensed.gather(vertex, stored, runs, sets);
    if (runs.empty() && sets.size() == 1) {
      stored[vertex] = sets.front();
      continue;
    }
    for (const SetId set : sets) {
      runs.insert(runs.end(), found.sets[set].runs().begin(), found.sets[set].runs().end());
    }
    unite(runs);
    if (found.sets.run_count() + runs.size() > most_runs) throw std::length_error("too many runs");
    stored[vertex] = found.sets.add(runs);
  }
  for (const Capability capability : wanted) {
    found.set_of[capability] = stored[condensed.component[capability]];
  }
  return found;
}

void CapabilityGraph::write_dot(std::ostream& out, const Names& machine_name,
                                const Names& capability_name) const {
  const auto node = [&](Vertex vertex) {
    return vertex < capability_count_ ? "c" + std::to_string(vertex)
                                      : "m" + std::to_string(vertex - capability_count_);
  };
  out << "digraph capabilities {\n  rankdir=LR;\n";
  for (Machine machine = 0; machine < machine_count_; ++machine) {
    out << "  " << node(capability_count_ + machine)
        << " [shape=box, label=" << dot_label(machine_name(machine)) << "];\n";
  }
  for (Capability capability = 0; capability < capability_count_; ++capability) {
    out << "  " << node(capability) << " [label=" << dot_label(capability_name(capability))
        << "];\n";
  }
  for (const auto& [capability, source] : sources_) {
    out << "  " << node(source) << " -> " << node(capability)
        << (source < capability_count_ ? " [style=dashed];\n" : ";\n");
  }
  out << "}\n";
}

}  // namespace eligo
