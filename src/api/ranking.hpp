#pragma once

#include "api/session.hpp"
#include "api/shared_limits.hpp"

namespace ratchet {

// Finds the next best solution of a session that excludes each one given so far by a clause. Proving that nothing
// cheaper is left takes ever longer as those clauses pile up. So the space is divided into cells by assumptions, each
// with few of the given solutions (Hamacher and Queyranne), and the best of each cell is kept until it is the best of
// all.
class Ranking {
 public:
  Ranking(Session& session, std::vector<Var> projection) : session_(session), projection_(std::move(projection)) {}

  Result next(const Options& options);

 private:
  struct Cell {
    std::vector<Lit> assumptions{};
    std::vector<Outcome> given{};  // in order of cost
    Integer bound{};
    std::optional<Outcome> best{};  // once it is proved
  };

  void split(std::size_t place);
  Outcome solve(Cell& cell, SharedLimits& limits);
  Outcome stopped_at(Outcome outcome) const;

  Session& session_;
  std::vector<Var> projection_;
  std::vector<Cell> cells_{{.bound = session_.finished().model.objective.offset}};
};

}  // namespace ratchet
