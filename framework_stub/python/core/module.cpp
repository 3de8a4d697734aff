// eligo._core, which _core.pyi describes. The package around it is the public face.
#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>
#include <nanobind/stl/filesystem.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/shared_ptr.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include "framework_stub/python/core/call.hpp"
#include "framework_stub/python/core/given_table.hpp"
#include "framework_stub/python/core/plan_column.hpp"
#include "framework_stub/report/result_report.hpp"

namespace eligo::host::python {
namespace {

using WithoutGil = nb::call_guard<nb::gil_scoped_release>;
using Node = YamlDocument::Node;

/// A value is bytes of text, a table, or a list or a dict of values.
Node add_value(Call& call, nb::handle value) {  // NOLINT(misc-no-recursion): Python has walked it
  using Kind = YamlDocument::Kind;
  YamlDocument& document = call.keywords();
  std::vector<YamlDocument::Entry> entries;
  if (nb::bytes text; nb::try_cast(value, text))
    return document.add(Kind::scalar, {text.c_str(), text.size()});
  if (nb::dict map; nb::try_cast(value, map)) {
    for (const auto& [key, item] : map)
      entries.push_back({add_value(call, key), add_value(call, item)});
    return document.add(Kind::map, {}, entries);
  }
  if (nb::list list; nb::try_cast(value, list)) {
    for (const nb::handle item : list) {
      const Node node = add_value(call, item);
      entries.push_back({node, node});
    }
    return document.add(Kind::list, {}, entries);
  }
  const Node node = document.add(Kind::null);
  // Moved out of its Python object, so that it can be freed without the GIL.
  call.tables()[node] = std::make_shared<GivenTable>(std::move(nb::cast<GivenTable&>(value)));
  return node;
}

nb::bytes written_by(const Report::Writer& write) {
  std::string text;
  {
    const nb::gil_scoped_release others_may_run;
    Sink sink(text);
    write(sink);
    sink.flush();
  }
  return nb::bytes(text.data(), text.size());
}

void raise_in_python(const std::exception_ptr& thrown, void* /*payload*/) {
  try {
    std::rethrow_exception(thrown);
  } catch (const Error& error) {
    const char* const name = error.code() == ExitCode::cannot_schedule ? "Unschedulable"
                             : error.code() == ExitCode::plugin        ? "PluginError"
                                                                       : "InputError";
    PyErr_Format(nb::module_::import_("eligo._errors").attr(name).ptr(), "%s", error.what());
  }
}

void bind_tables(nb::module_& module) {
  nb::enum_<CellKind>(module, "Kind")
      .value("text", CellKind::text)
      .value("number", CellKind::number)
      .value("unusable", CellKind::unusable);
  nb::class_<GivenTable>(module, "Table")
      .def(nb::init<std::string, std::string_view>())
      .def("add_objects", &GivenTable::add_objects)
      .def("add_arrow", &GivenTable::add_arrow);

  nb::enum_<PlanColumn::Type>(module, "Type")
      .value("text", PlanColumn::Type::text)
      .value("real", PlanColumn::Type::real)
      .value("integer", PlanColumn::Type::integer)
      .value("clock", PlanColumn::Type::clock);
  nb::class_<PlanColumn>(module, "Column")
      .def_ro("header", &PlanColumn::header)
      .def_ro("is_ours", &PlanColumn::is_ours)
      .def_ro("type", &PlanColumn::type)
      .def_ro("utc_offset", &PlanColumn::utc_offset)
      .def("to_list", to_list)
      .def(
          "words",
          [](PlanColumn& column) {
            return nb::ndarray<nb::numpy, std::int64_t>(column.words.data(), {column.words.size()});
          },
          nb::rv_policy::reference_internal)
      .def(
          "__arrow_c_array__",
          [](PlanColumn& column, nb::handle) { return to_arrow(column.shared_from_this()); },
          nb::arg("requested_schema") = nb::none());
}

void bind_outcome(nb::module_& module) {
  nb::class_<Outcome>(module, "Outcome")
      .def_ro("outputs", &Outcome::outputs)
      .def("text", [](const Outcome& self) { return written_by(self.report.text); })
      .def("json", [](const Outcome& self) { return written_by(self.report.json); })
      .def("html", [](const Outcome& self) { return written_by(self.report.html); })
      .def("write", &Outcome::write, WithoutGil())
      .def("plan", [](const Outcome& self) { return outcome_of(*self.result, self); })
      .def("summary",
           [](const Outcome& self) {
             return written_by([&](Sink& sink) { write_result_summary(sink, *self.result); });
           })
      .def(
          "columns", [](const Outcome& self) { return plan_columns(*self.result); }, WithoutGil());
}

void bind_call(nb::module_& module) {
  nb::class_<Progress>(module, "Progress")
      .def_ro("solver", &Progress::solver)
      .def_ro("goal", &Progress::goal)
      .def_ro("value", &Progress::value)
      .def_ro("lower_bound", &Progress::lower_bound);
  nb::enum_<Command>(module, "Command")
      .value("solve", Command::solve)
      .value("verify", Command::verify)
      .value("explain", Command::explain)
      .value("solvers", Command::solvers);
  nb::class_<Call>(module, "Call")
      .def(nb::init<Command, std::string, std::filesystem::path, std::filesystem::path>())
      .def("set_keywords", [](Call& call, const nb::dict& values) { add_value(call, values); })
      .def("run", &Call::run, WithoutGil())
      .def("stop", &Call::stop)
      .def("progress", &Call::progress)
      .def("take_warnings", &Call::take_warnings);
}

}  // namespace
}  // namespace eligo::host::python

NB_MODULE(_core, module) {  // NOLINT(performance-unnecessary-value-param)
  using namespace eligo::host::python;
  // A program may well end with a plan in a global of another module.
  nb::set_leak_warnings(false);
  nb::register_exception_translator(raise_in_python);
  module.attr("version") = ELIGO_VERSION;
  bind_tables(module);
  bind_outcome(module);
  bind_call(module);
}
