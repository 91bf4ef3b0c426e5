#pragma once

#include "cdcl/cut.hpp"
#include "cdcl/lesson.hpp"
#include "cdcl/resolver.hpp"

namespace ratchet::cdcl {

// Conflict analysis by cutting planes, as in RoundingSat (Elffers and Nordström). Each reason is divided until it has
// no slack, so adding it keeps the conflict. All that is derived fits a machine word, whatever the rows' width.
class Cutter {
 public:
  Cutter(Database& database, GlueMeter& glue, Resolver& resolver)
      : database_(database), trail_(database.trail), glue_(glue), resolver_(resolver), cut_(trail_) {}

  void analyse(const Conflict& conflict, Lesson& lesson);

  // A valid row whose false literals are decisions, from the reason why `failed` is false. It often says that several
  // assumptions must go, where a clause can say only one.
  Narrow core_of(Lit failed);

 private:
  void load_row(Reason reason, Lit implied, std::int64_t wanted);
  void load_explanation(Reason reason, Lit implied);
  void load_conflict(const Conflict& conflict);
  template <class Number>
  void tighten(Linear<Number>& reason, Lit implied, std::int64_t wanted);
  void cancel(Lit implied);
  void divide_cut(std::int64_t divisor, std::uint32_t end);
  void note_involved(Lesson& lesson);
  void conclude(Level conflict_level, Lesson& lesson);

  Database& database_;
  Trail& trail_;
  GlueMeter& glue_;
  Resolver& resolver_;
  Cut cut_;
  Narrow row_;  // the conflict or the reason at hand
  Wide wide_row_;
  Narrow scratch_;
  Marks involved_{0};
};

}  // namespace ratchet::cdcl
