#pragma once

#include <memory>
#include <ostream>

#include "model/model.hpp"

namespace ratchet::input {

// Writes a solution in the terms of the file it is for.
class ValueWriter {
 public:
  ValueWriter() = default;
  ValueWriter(const ValueWriter&) = delete;
  ValueWriter& operator=(const ValueWriter&) = delete;
  virtual ~ValueWriter() = default;

  virtual void write(const Assignment& values, std::ostream& out) const = 0;  // the whole v line
  virtual std::uint64_t length() const = 0;                                   // of that line, at most
};

enum class Goal { minimise, maximise, decide };

// A file as it was read. To maximise, the model minimises the negated objective.
struct Instance {
  Model model;
  Goal goal = Goal::minimise;
  std::unique_ptr<ValueWriter> values;

  // Turns the model's cost into the objective as the file states it, and back.
  Integer stated(const Integer& cost) const { return goal == Goal::maximise ? -cost : cost; }
};

}  // namespace ratchet::input
