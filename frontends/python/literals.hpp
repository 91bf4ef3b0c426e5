#pragma once

#include <nanobind/nanobind.h>

#include <vector>

#include "ratchet/solver.hpp"

// Python's lists and arrays as literals. What is wrong throws, with its place.
namespace ratchet::python {

Literal literal_of(nanobind::handle value);
std::vector<Literal> literals_of(nanobind::handle iterable);
std::vector<Summand> sum_of(nanobind::handle pairs);  // of a coefficient and a literal

// Weights of soft clauses, each of which the solver will take.
std::vector<Number> weights_of(nanobind::handle iterable, Solver& solver);

// Each clause ends with a 0. It takes an iterable of clauses, a matrix with one in each row, or a flat array in which
// they end so already.
std::vector<Literal> clauses_of(nanobind::handle clauses);

}  // namespace ratchet::python
