#pragma once

#include <span>
#include <vector>

#include "region/skeleton.hpp"
#include "support/lists.hpp"
#include "support/random.hpp"

namespace ratchet::region {

enum class Shape : std::uint8_t {
  round_paid,   // a random walk over the rows from a paid term
  whole_rows,   // rows that share a variable, each with all its bones
  causes,       // what forces a term to be paid, and what stands in the way of changing that
  run,          // consecutive variables, which files tend to number by object or by time
  scattered,    // any bones
  disagreement  // round the variables on which two good solutions differ
};
inline constexpr std::size_t kShapeCount = 6;

// Chooses the bones that a neighbourhood releases.
class Grower {
 public:
  Grower(const Model& model, Skeleton& skeleton, const Lists<RowId>& rows_of, Random& random);

  // Tries to release `size` bones of the skeleton, which must be complete for the solution.
  void grow(Shape shape, std::size_t size, const Assignment& solution, const Assignment& other);

  const Marks& released() const { return released_; }
  std::size_t released_count() const { return released_count_; }
  std::span<const Var> visited() const { return visited_; }  // from the centre outwards; never empty
  std::uint64_t ticks() const { return ticks_; }

 private:
  void visit(Var var);
  void visit_causes(Var var);
  void extend(Shape shape);
  Var any_paid(const Assignment& solution);
  Var any_variable() { return random_.below(model_.variable_count); }
  std::span<const Lit> any_row_nearby();
  bool full() const { return released_count_ >= size_; }

  const Model& model_;
  Skeleton& skeleton_;
  const Lists<RowId>& rows_of_;
  Random& random_;
  Marks released_;
  Marks is_visited_;
  std::vector<Var> visited_;
  std::size_t released_count_ = 0;
  std::size_t size_ = 0;
  Var next_in_run_ = 0;
  std::uint64_t ticks_ = 0;
};

}  // namespace ratchet::region
