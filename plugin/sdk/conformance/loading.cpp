#include "plugin/sdk/conformance/loading.hpp"

#include <dlfcn.h>

#include <eligo/host.hpp>

namespace eligo::testing {

eligo_entry_function load_entry(const std::filesystem::path& library) {
  // Never closed, so that a sanitizer can still name the plugin's functions at exit.
  void* const handle = dlopen(std::filesystem::absolute(library).c_str(), RTLD_NOW | RTLD_LOCAL);
  if (handle == nullptr) throw PluginFailure(dlerror());
  return reinterpret_cast<eligo_entry_function>(dlsym(handle, ELIGO_ENTRY_SYMBOL));
}

std::vector<std::shared_ptr<const Solver>> load_solvers(const std::filesystem::path& library) {
  return import_solvers(load_entry(library));
}

}  // namespace eligo::testing
