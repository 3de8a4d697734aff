// The structs of the Arrow C data interface, through which pandas and polars pass whole columns
// without a Python object for each cell. The specification fixes their layout and names.
#pragma once

#include <cstdint>

namespace eligo::host::python {

struct ArrowSchema {
  static constexpr std::int64_t nullable = 2;

  const char* format = nullptr;
  const char* name = nullptr;
  const char* metadata = nullptr;
  std::int64_t flags = 0;
  std::int64_t n_children = 0;
  ArrowSchema** children = nullptr;
  ArrowSchema* dictionary = nullptr;
  void (*release)(ArrowSchema*) = nullptr;
  void* private_data = nullptr;
};

struct ArrowArray {
  std::int64_t length = 0;
  std::int64_t null_count = 0;
  std::int64_t offset = 0;
  std::int64_t n_buffers = 0;
  std::int64_t n_children = 0;
  const void** buffers = nullptr;  ///< The first has a bit for each item that is not null.
  ArrowArray** children = nullptr;
  ArrowArray* dictionary = nullptr;
  void (*release)(ArrowArray*) = nullptr;
  void* private_data = nullptr;
};

struct ArrowArrayStream {
  int (*get_schema)(ArrowArrayStream*, ArrowSchema*);
  int (*get_next)(ArrowArrayStream*, ArrowArray*);
  const char* (*get_last_error)(ArrowArrayStream*);
  void (*release)(ArrowArrayStream*);
  void* private_data;
};

/// Releases what it holds, unless a consumer has moved that away.
template <class Struct>
struct ArrowOwner {
  Struct held;

  explicit ArrowOwner(Struct made = {}) : held(made) {}
  ArrowOwner(const ArrowOwner&) = delete;
  ArrowOwner& operator=(const ArrowOwner&) = delete;
  ~ArrowOwner() {
    if (held.release != nullptr) held.release(&held);
  }
};

}  // namespace eligo::host::python
