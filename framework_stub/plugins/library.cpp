#include "framework_stub/plugins/library.hpp"

#include <cstring>
#include <fstream>
#include <system_error>

#include <boost/dll/runtime_symbol_info.hpp>
#include <boost/dll/shared_library.hpp>
#include <dlfcn.h>
#include <elf.h>
#include <fmt/core.h>

#include <eligo/host.hpp>

#include "framework_stub/base/errors.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/plugins/crash_guard.hpp"

namespace eligo::host {

namespace fs = std::filesystem;

namespace {

/// The loader crashes on a library that was only partly copied. Its section table comes last.
bool is_cut_short(const fs::path& file) {
  Elf64_Ehdr header{};
  std::ifstream(file, std::ios::binary).read(reinterpret_cast<char*>(&header), sizeof header);
  return std::memcmp(header.e_ident, ELFMAG, SELFMAG) == 0 &&
         header.e_ident[EI_CLASS] == ELFCLASS64 &&
         header.e_shoff + header.e_shnum * header.e_shentsize > fs::file_size(file);
}

std::shared_ptr<boost::dll::shared_library> open_library(const fs::path& file) {
  if (!fs::exists(file)) throw PluginFailure("there is no such file");
  if (!fs::is_regular_file(file)) throw PluginFailure("it is not a file");
  if (is_cut_short(file)) throw PluginFailure("the file is cut short");
  // Never unmapped: a solver's threads and thread-local objects may outlive its call.
  const auto mode = static_cast<boost::dll::load_mode::type>(RTLD_NOW | RTLD_NODELETE);
  const fs::path absolute = fs::absolute(file);
  auto library = std::make_shared<boost::dll::shared_library>();
  std::error_code error;
  library->load(absolute, error, mode);
  if (!error) return library;
  // Boost's own error is always "Bad file descriptor".
  const char* const loader_says = dlerror();
  std::string_view reason = loader_says != nullptr ? loader_says : "it is not a shared library";
  take_prefix(reason, absolute.string() + ": ");
  throw PluginFailure(std::string(reason));
}

std::vector<LoadedSolver> solvers_in(const fs::path& file) {
  const auto library = open_library(file);
  const eligo_entry_function entry =
      library->has(ELIGO_ENTRY_SYMBOL)
          ? &library->get<const eligo_plugin*(std::uint32_t)>(ELIGO_ENTRY_SYMBOL)
          : nullptr;
  std::vector<LoadedSolver> solvers;
  for (const auto& solver : import_solvers(entry, library)) {
    solvers.push_back({solver->info(), file, solver});
  }
  if (solvers.empty()) throw PluginFailure("it offers no solver");
  return solvers;
}

}  // namespace

std::string LoadedSolver::title() const {
  return fmt::format("solver {} of {}", quote(info.name), printable(library.string()));
}

std::vector<LoadedSolver> load_library(const fs::path& file) {
  const std::string failure = fmt::format("cannot load plugin {}: ", printable(file.string()));
  const CrashGuard guard(failure + "it crashed");
  try {
    return solvers_in(file);
  } catch (const std::exception& error) {
    throw PluginError(failure + printable(error.what()));
  } catch (...) {
    throw PluginError(failure + "it threw an exception");
  }
}

fs::path bundled_folder() {
  return boost::dll::program_location().parent_path().parent_path() / ELIGO_PLUGIN_DIR;
}

}  // namespace eligo::host
