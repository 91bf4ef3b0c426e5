// ratchet._native: the public C++ classes for the Python code beside it, which is the interface that users see.

#include <nanobind/stl/filesystem.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include <algorithm>
#include <fstream>

#include "literals.hpp"
#include "numbers.hpp"
#include "search.hpp"

namespace ratchet::python {
namespace {

namespace nb = nanobind;

void add_clauses(Solver& solver, nb::handle clauses, nb::handle weights) {
  const std::vector<Literal> literals = clauses_of(clauses);
  std::vector<Number> numbers;
  if (!weights.is_none()) {
    numbers = weights_of(weights, solver);
    if (const auto count = std::ranges::count(literals, 0); count != std::ssize(numbers)) {
      throw std::invalid_argument("there are " + std::to_string(count) + " clauses, but " +
                                  std::to_string(numbers.size()) + " weights");
    }
  }
  std::vector<Literal> clause;
  auto weight = numbers.begin();
  for (const Literal literal : literals) {
    if (literal != 0) {
      clause.push_back(literal);
      continue;
    }
    if (weight == numbers.end()) {
      solver.add_clause(clause);
    } else {
      solver.add_soft_clause(clause, *weight++);
    }
    clause.clear();
  }
}

void add_constraint(Solver& solver, nb::handle terms, Sense sense, nb::handle bound, nb::handle weight) {
  if (weight.is_none()) {
    solver.add_constraint(sum_of(terms), sense, number_of(bound));
  } else {
    solver.add_soft_constraint(sum_of(terms), sense, number_of(bound), number_of(weight));
  }
}

// Each constraint is a tuple of its terms, its sense and its bound.
std::size_t add_soft_group(Solver& solver, nb::handle clauses, const nb::list& constraints, nb::handle weight) {
  std::vector<std::vector<Literal>> lists(1);
  for (const Literal literal : clauses_of(clauses)) {
    if (literal == 0) {
      lists.emplace_back();
    } else {
      lists.back().push_back(literal);
    }
  }
  lists.pop_back();
  std::vector<LinearConstraint> rows;
  for (const nb::handle row : constraints) rows.push_back({sum_of(row[0]), nb::cast<Sense>(row[1]), number_of(row[2])});
  return solver.add_soft_group(lists, rows, number_of(weight));
}

std::pair<Solver, std::vector<std::string>> load_file(const std::filesystem::path& path, bool for_proof,
                                                      bool for_explanation, bool relaxed) {
  std::vector<std::string> warnings;
  const auto keep = [&](const std::string& text) { warnings.push_back(text); };
  Solver solver = load(path, {keep, for_proof, for_explanation, relaxed});
  return {std::move(solver), std::move(warnings)};
}

void write_opb_file(Solver& solver, const std::filesystem::path& path) {
  solver.largest_variable();  // a solver that is busy throws here, before the file is emptied
  std::ofstream out(path);
  write_opb(solver, out);
  if (out.flush()) return;
  PyErr_SetFromErrnoWithFilename(PyExc_OSError, path.c_str());
  throw nb::python_error();
}

std::vector<Literal> model_of(const Result& result, std::int64_t variable_count) {
  std::vector<Literal> model;
  for (std::int64_t number = 1; number <= variable_count; ++number) model.push_back(static_cast<Literal>(-number));
  for (const Literal variable : result.true_variables()) model.at(static_cast<std::size_t>(variable) - 1) = variable;
  return model;
}

nb::list values_of(const Result& result) {
  nb::list values;
  for (const std::string& name : result.names()) values.append(object_of(result.value_of(name)));
  return values;
}

nb::dict integers_of(const Result& result) {
  nb::dict values;
  for (const Literal integer : result.integers()) values[nb::int_(integer)] = object_of(result.value_of(integer));
  return values;
}

nb::object ray_of(const Result& result) {
  if (result.status() != Status::unbounded) return nb::none();
  nb::dict changes;
  for (const std::string& name : result.names()) changes[name.c_str()] = object_of(result.ray_of(name));
  return changes;
}

nb::list costs_of(const Result& result) {
  nb::list costs;
  for (const Number& cost : result.costs()) costs.append(object_of(cost));
  return costs;
}

nb::list history_of(const Result& result) {
  nb::list events;
  for (const auto& [seconds, value, finder] : result.history())
    events.append(nb::make_tuple(seconds, object_of(value), finder));
  return events;
}

nb::tuple size_of(const Result& result) {
  const auto& [variables, constraints, literals, objective_terms] = result.size();
  return nb::make_tuple(variables, constraints, literals, objective_terms);
}

void bind_answers(nb::module_& module) {
  nb::class_<Result>(module, "Result")
      .def_prop_ro("status", [](const Result& result) { return static_cast<int>(result.status()); })
      .def_prop_ro("has_solution", &Result::has_solution)
      .def_prop_ro("cost", [](const Result& result) { return object_of(result.cost()); })
      .def_prop_ro("bound",
                   [](const Result& result) { return result.has_bound() ? object_of(result.bound()) : nb::none(); })
      .def_prop_ro("costs", costs_of)
      .def_prop_ro("violated_groups", &Result::violated_groups)
      .def_prop_ro("gap", &Result::gap)
      .def_prop_ro("seconds", &Result::seconds)
      .def_prop_ro("stopped_by", [](const Result& result) { return static_cast<int>(result.stopped_by()); })
      .def_prop_ro("history", history_of)
      .def_prop_ro("size", size_of)
      .def_prop_ro("failed_assumptions", &Result::failed_assumptions)
      .def_prop_ro("proof_error", &Result::proof_error)
      .def_prop_ro("largest_variable", &Result::largest_variable)
      .def_prop_ro("names", &Result::names)
      .def_prop_ro("values", values_of)
      .def_prop_ro("integers", integers_of)
      .def_prop_ro("ray", ray_of)
      .def_prop_ro("true_variables", &Result::true_variables)
      .def("model", model_of)
      .def("value", [](const Result& result, nb::handle literal) { return result.value(literal_of(literal)); })
      .def("value_of", [](const Result& result, std::string_view name) { return object_of(result.value_of(name)); });
  nb::class_<Statement>(module, "Statement")
      .def_ro("line", &Statement::line)
      .def_ro("text", &Statement::text)
      .def_ro("call", &Statement::call);
  nb::class_<Explanation>(module, "Explanation")
      .def_prop_ro("status", [](const Explanation& explanation) { return static_cast<int>(explanation.status); })
      .def_ro("conflict", &Explanation::conflict)
      .def_ro("minimal", &Explanation::minimal)
      .def_ro("bounds", &Explanation::bounds);
}

void bind_searches(nb::module_& module) {
  nb::class_<Search>(module, "Search")
      .def(nb::init<const nb::dict&>())
      .def("interrupt", &Search::interrupt)
      .def_prop_ro("error", &Search::error);
  nb::class_<Enumerator>(module, "Enumerator").def("next", [](Enumerator& enumerator, Search& search) {
    return search.run([&](const Options& options) { return enumerator.next(options); });
  });
}

void bind_solver(nb::module_& module) {
  nb::enum_<Sense>(module, "Sense")
      .value("at_least", Sense::at_least)
      .value("at_most", Sense::at_most)
      .value("equal", Sense::equal)
      .value("not_equal", Sense::not_equal);
  nb::class_<Solver>(module, "Solver")
      .def(nb::init<>())
      .def("add_integer", [](Solver& solver, nb::handle lower,
                             nb::handle upper) { return solver.add_integer(number_of(lower), number_of(upper)); })
      .def("add_clause", [](Solver& solver, nb::handle clause) { solver.add_clause(literals_of(clause)); })
      .def("add_soft_clause", [](Solver& solver, nb::handle clause,
                                 nb::handle weight) { solver.add_soft_clause(literals_of(clause), number_of(weight)); })
      .def("add_clauses", add_clauses, nb::arg(), nb::arg().none())
      .def("add_constraint", add_constraint, nb::arg(), nb::arg(), nb::arg(), nb::arg().none())
      .def("add_to_objective", [](Solver& solver, nb::handle terms) { solver.add_to_objective(sum_of(terms)); })
      .def("set_objective", [](Solver& solver, nb::handle terms) { solver.set_objective(sum_of(terms)); })
      .def("add_objective", [](Solver& solver, nb::handle terms) { solver.add_objective(sum_of(terms)); })
      .def("add_soft_group", add_soft_group)
      .def("set_weight",
           [](Solver& solver, std::size_t group, nb::handle weight) { solver.set_weight(group, number_of(weight)); })
      .def("literal", &Solver::literal)
      .def("literals_for", [](Solver& solver, std::string_view name,
                              nb::handle value) { return solver.literals_for(name, number_of(value)); })
      .def("literals_for_integer",
           [](Solver& solver, nb::handle integer, nb::handle value) {
             return solver.literals_for(literal_of(integer), number_of(value));
           })
      .def("largest_variable", &Solver::largest_variable)
      .def("proof_is_against_file", &Solver::proof_is_against_file)
      .def("write_opb", write_opb_file)
      .def("solve",
           [](Solver& solver, Search& search) {
             return search.run([&](const Options& options) { return solver.solve(options); });
           })
      .def("explain",
           [](Solver& solver, Search& search) {
             return search.run([&](const Options& options) { return solver.explain(options); });
           })
      .def("pareto",
           [](Solver& solver, Search& search) {
             Front front = search.run([&](const Options& options) { return solver.pareto(options); });
             return std::pair(static_cast<int>(front.status), std::move(front.points));
           })
      .def("enumerate", [](Solver& solver, bool only_optimal, nb::handle assumptions, nb::handle variables,
                           const std::vector<std::string>& names) {
        return solver.enumerate(only_optimal ? Solutions::optimal : Solutions::all, literals_of(assumptions),
                                {literals_of(variables), names});
      });
  module.def("load", load_file, nb::call_guard<ReleasedGil>());
  module.def("literal_of", literal_of);
  module.def("meant_by", [](nb::handle number) { return meant_by(number_of(number)).to_string(); });
}

}  // namespace
}  // namespace ratchet::python

NB_MODULE(_native, module) {  // NOLINT: nanobind's macro
  nanobind::set_leak_warnings(false);
  module.attr("version") = RATCHET_VERSION;
  ratchet::python::bind_answers(module);
  ratchet::python::bind_searches(module);
  ratchet::python::bind_solver(module);
}
