#pragma once

#include <deque>
#include <memory>

#include "cdcl/linear_constraint.hpp"
#include "proof/log.hpp"
#include "support/parameters.hpp"

namespace ratchet {

// The solutions that a learned constraint holds for.
enum class Scope {
  all_solutions,     // the model implies it
  better_solutions,  // it rests on the bound on the cost, and so holds only for solutions that beat the best
};

// A learned clause or row over the model's variables, on its way to other solvers.
struct SharedConstraint {
  SharedConstraint(cdcl::Narrow learned, Scope its_scope, const void* its_author, proof::Log* its_log)
      : row(std::move(learned)), scope(its_scope), author(its_author), log(its_log) {}
  SharedConstraint(const SharedConstraint&) = delete;
  SharedConstraint& operator=(const SharedConstraint&) = delete;
  ~SharedConstraint();  // deletes the row from the proof

  cdcl::Narrow row;
  Scope scope;
  const void* author;  // only compared, so that a solver can pass over its own constraints
  proof::Log* log;
};

struct SharingSettings {
  std::uint32_t most_glue{};
  std::uint32_t most_length{};
  bool divides{};
  std::uint32_t conflicts_to_split{};
  std::uint32_t round_ticks{};
};

void declare(ParameterTable& table, SharingSettings& settings);

// The latest shared constraints, in a ring. Each reader has a cursor, and one that falls behind misses the oldest.
class ConstraintPool {
 public:
  using Cursor = std::uint64_t;  // counts all constraints that were ever added

  // Until this is called the pool wants nothing, which suits a model that only one solver works on.
  void open(const SharingSettings& settings) { settings_ = settings; }
  const SharingSettings& settings() const { return settings_; }
  bool wants(std::size_t length, std::uint32_t glue) const {
    return length <= settings_.most_length && glue <= settings_.most_glue;
  }

  void add(std::shared_ptr<const SharedConstraint> constraint);

  Cursor end() const { return dropped_ + ring_.size(); }
  std::vector<std::shared_ptr<const SharedConstraint>> since(Cursor cursor) const;

 private:
  SharingSettings settings_;
  std::deque<std::shared_ptr<const SharedConstraint>> ring_;
  Cursor dropped_ = 0;
};

}  // namespace ratchet
