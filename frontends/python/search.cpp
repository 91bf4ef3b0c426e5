#include "search.hpp"

#include <nanobind/stl/filesystem.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include "literals.hpp"
#include "numbers.hpp"

namespace ratchet::python {
namespace {

namespace nb = nanobind;

// Taking the GIL from a busy thread takes 5 ms.
constexpr std::chrono::milliseconds kTimeBetweenLooks(25);

nb::object option(const nb::dict& options, const char* name) {
  return options.contains(name) ? nb::object(options[name]) : nb::none();
}

template <class Value>
void take(const nb::dict& options, const char* name, const char* expected, Value& value) {
  const nb::object given = option(options, name);
  if (given.is_none() || nb::try_cast(given, value)) return;
  const std::string message = name + std::string(" takes ") + expected + ", not " + nb::repr(given).c_str();
  throw nb::isinstance<nb::int_>(given) ? nb::value_error(message.c_str()) : nb::type_error(message.c_str());
}

}  // namespace

Search::Search(const nb::dict& options)
    : on_improvement_(option(options, "on_improvement")), on_bound_(option(options, "on_bound")) {
  take(options, "time_limit", "seconds", options_.time_limit);
  take(options, "work_limit", "a whole number of ticks", options_.work_limit);
  take(options, "memory_limit", "a whole number of MB", options_.memory_limit);
  take(options, "seed", "a whole number from 0 to 4294967295", options_.seed);
  take(options, "threads", "1 to 1024", options_.threads);
  take(options, "gap", "a fraction", options_.gap);
  take(options, "stall", "seconds", options_.stall);
  take(options, "lexicographic", "True or False", options_.lexicographic);
  take(options, "repeatable", "True or False", options_.repeatable);
  take(options, "preset", "a name", options_.preset);
  take(options, "settings", "names and values", options_.settings);
  take(options, "proof", "a path", options_.proof);
  if (const nb::object target = option(options, "target"); !target.is_none()) options_.target = number_of(target);
  if (const nb::object gap = option(options, "absolute_gap"); !gap.is_none()) options_.absolute_gap = number_of(gap);
  if (const nb::object start = option(options, "start"); !start.is_none()) options_.start = literals_of(start);
  if (const nb::object assumptions = option(options, "assumptions"); !assumptions.is_none())
    options_.assumptions = literals_of(assumptions);
}

template <class Call>
void Search::with_gil(const ReleasedGil& released, Call action) {
  const RetakenGil retaken(released);
  try {
    if (error_.is_none()) action();
  } catch (const nb::python_error& error) {
    error_ = nb::borrow(error.value());
    interrupt();
  }
}

Options Search::bound_options(const ReleasedGil& released) {
  Options options = options_;
  options.stop = stop_.get_token();
  if (!on_improvement_.is_none()) {
    options.on_improvement = [this, &released](const Result& best) {
      with_gil(released, [&] { call(on_improvement_, nb::cast(Result(best))); });
    };
  }
  if (!on_bound_.is_none()) {
    options.on_bound = [this, &released](const Number& bound) {
      with_gil(released, [&] { call(on_bound_, object_of(bound)); });
    };
  }
  next_look_ = std::chrono::steady_clock::now() + kTimeBetweenLooks;
  options.should_stop = [this, &released] {
    if (std::chrono::steady_clock::now() < next_look_) return false;
    with_gil(released, [] {
      if (PyErr_CheckSignals() != 0) throw nb::python_error();
    });
    next_look_ = std::chrono::steady_clock::now() + kTimeBetweenLooks;
    return stop_.stop_requested();
  };
  return options;
}

}  // namespace ratchet::python
