// All that a plugin includes. Subclass eligo::Solver, then write at namespace scope:
//
//     ELIGO_REGISTER_SOLVER(MySolver);
#pragma once

#include <cstdint>
#include <deque>
#include <memory>
#include <vector>

#include <eligo/abi.h>
#include <eligo/detail/exported_solver.hpp>
#include <eligo/solver.hpp>

// Hidden whatever the author's flags are, or two plugins in one process would share a registry.
#define ELIGO_DETAIL_HIDDEN __attribute__((visibility("hidden")))

namespace eligo::detail {

/// One link in the list of registered solvers. It allocates nothing, so loading cannot throw.
class ELIGO_DETAIL_HIDDEN Registration {
 public:
  using Factory = std::unique_ptr<const Solver> (*)();

  explicit Registration(Factory factory) noexcept : factory_(factory), earlier_(latest) {
    latest = this;
  }

  static std::deque<ExportedSolver> create_all() {
    std::deque<ExportedSolver> solvers;
    for (const Registration* link = latest; link != nullptr; link = link->earlier_) {
      solvers.emplace_front(link->factory_());
    }
    return solvers;
  }

 private:
  static inline const Registration* latest = nullptr;
  Factory factory_;
  const Registration* earlier_;
};

ELIGO_DETAIL_HIDDEN inline const eligo_plugin* describe_plugin() {
  static const std::deque<ExportedSolver> solvers = Registration::create_all();
  static const std::vector<const eligo_solver*> table = [] {
    std::vector<const eligo_solver*> pointers;
    pointers.reserve(solvers.size());
    for (const ExportedSolver& solver : solvers) pointers.push_back(solver.get());
    return pointers;
  }();
  static const eligo_plugin plugin{sizeof(eligo_plugin), ELIGO_ABI_VERSION, table.size(),
                                   table.data()};
  return &plugin;
}

}  // namespace eligo::detail

// Inline, so that any number of a plugin's source files may include this header.
extern "C" ELIGO_EXPORT __attribute__((used)) inline const eligo_plugin* eligo_plugin_entry(
    std::uint32_t /*host_abi_version*/) {
  try {
    return eligo::detail::describe_plugin();
  } catch (...) {
    return nullptr;
  }
}

#define ELIGO_DETAIL_JOIN_NOW(a, b) a##b
#define ELIGO_DETAIL_JOIN(a, b) ELIGO_DETAIL_JOIN_NOW(a, b)

#define ELIGO_REGISTER_SOLVER(Type)                                                               \
  static const ::eligo::detail::Registration ELIGO_DETAIL_JOIN(eligo_registration_, __COUNTER__)( \
      []() -> std::unique_ptr<const ::eligo::Solver> { return std::make_unique<Type>(); })
