#pragma once

#include <memory>
#include <span>
#include <vector>

#include "mip/program.hpp"

class ClpSimplex;

namespace ratchet::mip {

// The linear relaxation of a model, solved by CLP's dual simplex method.
class Simplex {
 public:
  enum class Status { unfinished, optimal, infeasible, failed };

  explicit Simplex(const Model& model);
  ~Simplex();

  // Goes on from the last basis for about this many ticks.
  Status solve(std::uint64_t ticks);

  void set_bounds(Var var, double lower, double upper);
  void save_basis();
  void restore_basis();

  std::span<const double> values() const;   // by variable
  bool exceeds(const Integer& cost) const;  // whether the optimum seems to be above it

  // By row of the model: the duals of an optimum, or the ray that shows infeasibility, whose sign is uncertain.
  std::vector<double> duals() const;
  std::vector<double> ray(double sign) const;

  std::uint64_t ticks() const { return ticks_; }
  std::uint64_t iterations() const { return iterations_; }

 private:
  std::vector<double> by_model_row(const double* by_range, double factor) const;

  Program program_;
  RowId model_rows_;
  std::unique_ptr<ClpSimplex> clp_;
  std::vector<unsigned char> basis_;
  std::uint64_t ticks_;
  std::uint64_t iterations_ = 0;
  std::uint64_t unfinished_limit_ = 0;
};

}  // namespace ratchet::mip
