#pragma once

#include <memory>
#include <span>
#include <stop_token>
#include <vector>

#include "lp/linear_program.hpp"

class ClpSimplex;

namespace ratchet::lp {

// The linear relaxation of a model, solved by CLP's dual simplex method.
class Simplex {
 public:
  enum class Status { unfinished, optimal, infeasible, failed };

  Simplex(const Model& model, std::stop_token stop);
  ~Simplex();

  // Goes on from the last basis for about this many ticks, or until a stop is requested.
  Status solve(std::uint64_t ticks);

  bool broken() const { return broken_; }  // CLP has thrown, and nothing more may be asked of it

  // These and the following need a solve before them.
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
  void load();
  Status iterate(std::uint64_t ticks);
  std::vector<double> by_model_row(const double* by_range, double factor) const;

  LinearProgram program_;
  RowId model_rows_;
  std::stop_token stop_;
  std::unique_ptr<ClpSimplex> clp_;
  bool broken_ = false;
  std::vector<unsigned char> basis_;
  std::uint64_t ticks_;
  std::uint64_t iterations_ = 0;
  std::uint64_t unfinished_limit_ = 0;
};

}  // namespace ratchet::lp
