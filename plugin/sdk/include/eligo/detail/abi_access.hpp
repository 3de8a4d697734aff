// Checked reading of what the other side of the ABI hands over.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>

#include <eligo/abi.h>

namespace eligo::detail {

/// The end of each struct's last field in version 1. Unlike sizeof, these never change.
template <class Struct>
inline constexpr std::size_t first_size = 0;
template <>
inline constexpr std::size_t first_size<eligo_block> = offsetof(eligo_block, data) + sizeof(void*);
template <>
inline constexpr std::size_t first_size<eligo_problem> =
    offsetof(eligo_problem, blocks) + sizeof(void*);
template <>
inline constexpr std::size_t first_size<eligo_options> =
    offsetof(eligo_options, should_stop) + sizeof(void*);
template <>
inline constexpr std::size_t first_size<eligo_result> =
    offsetof(eligo_result, message_capacity) + sizeof(std::uint64_t);
template <>
inline constexpr std::size_t first_size<eligo_parameter> =
    offsetof(eligo_parameter, choices) + sizeof(void*);
template <>
inline constexpr std::size_t first_size<eligo_solver> =
    offsetof(eligo_solver, solve) + sizeof(void*);
template <>
inline constexpr std::size_t first_size<eligo_plugin> =
    offsetof(eligo_plugin, solvers) + sizeof(void*);

template <class Error, class Struct>
const Struct& checked_struct(const Struct* pointer, const char* name) {
  if (pointer == nullptr) throw Error(std::string(name) + " is null");
  if (pointer->struct_size < first_size<Struct>) {
    throw Error(std::string(name) + " has a struct_size too small for ABI version 1");
  }
  return *pointer;
}

template <class Error, class Item>
std::span<const Item> checked_array(const Item* items, std::uint64_t count, const char* name) {
  if (items == nullptr && count > 0) throw Error(std::string(name) + " is null");
  return {items, static_cast<std::size_t>(count)};
}

inline std::string text_or_empty(const char* text) { return text == nullptr ? "" : text; }

}  // namespace eligo::detail
