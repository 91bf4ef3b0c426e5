#pragma once

#include <vector>

#include "cdcl/lesson.hpp"

namespace ratchet::cdcl {

// Conflict analysis by resolution, to the first unique implication point. Rows take part through the clauses that
// explain them.
class Resolver {
 public:
  Resolver(Database& database, GlueMeter& glue) : database_(database), trail_(database.trail), glue_(glue) {}

  // With `clauses_only` it gives up and returns false at the first row.
  bool analyse(const Conflict& conflict, bool clauses_only, Lesson& lesson);

  // Shortens and orders a clause of false literals, of which one alone has the highest level, and fills in the rest.
  void finish(Lesson& lesson);

  // The clause that says that the decisions do not go together with `failed`, which is false.
  std::vector<Lit> core_of(Lit failed);

 private:
  enum class Mark : std::uint8_t { none, seen, redundant, needed };

  void mark(Var var, Mark mark);
  void clear_marks();
  bool follows(Lit lit, std::uint32_t depth);

  Database& database_;
  Trail& trail_;
  GlueMeter& glue_;
  std::vector<Mark> marks_;
  std::vector<Var> marked_;
  std::vector<std::uint32_t> earliest_;  // by level, the first position of the clause's literals there
};

}  // namespace ratchet::cdcl
