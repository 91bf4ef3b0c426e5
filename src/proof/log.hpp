#pragma once

#include <atomic>
#include <memory>
#include <mutex>
#include <optional>
#include <vector>

#include "proof/goal.hpp"
#include "proof/output.hpp"

namespace ratchet::proof {

// What a solve has shown.
struct Claim {
  const Assignment* solution = nullptr;
  Integer cost{};  // of the solution
  Integer lower_bound{};
  bool unsatisfiable = false;
};

// A proof in VeriPB's format 3.0, as it is written. Any thread may call any function, and each step is whole.
class Log final : public Goal {
 public:
  Log(const std::filesystem::path& path, Formula formula);  // throws std::runtime_error if that cannot be opened

  const Formula& formula() const { return formula_; }
  Id trivial() const { return formula_.provenance.constraints + 1; }  // 0 >= 0, from which any sum may start

  // Returns the last of the numbers that the step uses up.
  Id add(std::string_view step, std::uint32_t id_count = 1);
  Var new_variable() { return next_variable_++; }

  CostBound bound_by(const Integer& cost) override;
  std::shared_ptr<LowerBound> new_lower_bound(Id first, const Integer& value) override;
  void refute() override;

  // Ends the proof; later steps are dropped. Returns what went wrong in writing it, or nothing.
  std::string conclude(const Claim& claim);

 private:
  Id append(std::string_view step, std::uint32_t id_count);
  std::string conclusion_of(const Claim& claim);
  Id sum_best_bound();

  Formula formula_;
  Output output_;
  std::atomic<Var> next_variable_;
  std::mutex mutex_;
  std::string buffer_;
  Id last_id_;
  Id contradiction_ = kNoId;
  std::vector<std::shared_ptr<LowerBound>> bounds_;
  bool drops_steps_ = false;
  std::mutex cost_mutex_;
  std::optional<CostBound> cost_bound_;
};

// Writes the proof of a run that has not even read its formula. Returns what went wrong, or nothing.
std::string conclude_nothing(const std::filesystem::path& path);

}  // namespace ratchet::proof
