#include <ClpEventHandler.hpp>
#include <ClpSimplex.hpp>
#include <CoinError.hpp>

#include "lp/simplex.hpp"

namespace ratchet::lp {
namespace {

class StopHandler final : public ClpEventHandler {
 public:
  explicit StopHandler(std::stop_token stop) : stop_(std::move(stop)) {}
  ClpEventHandler* clone() const override { return new StopHandler(*this); }  // CLP owns the copy

  int event(Event which) override { return which == endOfIteration && stop_.stop_requested() ? 0 : -1; }

 private:
  std::stop_token stop_;
};

}  // namespace

Simplex::Simplex(const Model& model, std::stop_token stop)
    : program_(model, false),
      model_rows_(model.rows.size()),
      stop_(std::move(stop)),
      ticks_(30 * model.rows.literal_count()) {}

void Simplex::load() {
  clp_ = std::make_unique<ClpSimplex>();
  const StopHandler on_iteration(stop_);
  clp_->passInEventHandler(&on_iteration);
  clp_->setLogLevel(0);
  clp_->loadProblem(program_.column_count(), program_.row_count(), program_.starts.data(), program_.rows.data(),
                    program_.entries.data(), nullptr, program_.column_upper.data(), program_.costs.data(),
                    program_.row_lower.data(), program_.row_upper.data());
  clp_->setPerturbation(50);  // always, since combinatorial programs are very degenerate
}

Simplex::~Simplex() = default;

Simplex::Status Simplex::solve(std::uint64_t ticks) {
  if (broken_) return Status::failed;
  try {
    if (!clp_) load();
    return iterate(ticks);
  } catch (const CoinError&) {
    broken_ = true;
    return Status::failed;
  }
}

// Each call perturbs the costs and prices the rows afresh, and short calls would go round in circles. So a call that
// follows an unfinished one is longer.
Simplex::Status Simplex::iterate(std::uint64_t ticks) {
  constexpr std::uint64_t kIterationsPerStart = 30;
  const std::uint64_t worthwhile = std::clamp<std::uint64_t>(50'000'000 / program_.iteration_ticks(), 100, 2000);
  const std::uint64_t wanted = std::max({ticks / program_.iteration_ticks(), worthwhile, 2 * unfinished_limit_});
  const std::uint64_t limit = std::min<std::uint64_t>(wanted, 1'000'000);
  clp_->setMaximumIterations(static_cast<int>(limit));
  clp_->dual();
  const auto made = static_cast<std::uint64_t>(clp_->numberIterations());
  iterations_ += made;
  unfinished_limit_ = clp_->isIterationLimitReached() ? limit : 0;
  ticks_ += (kIterationsPerStart + made) * program_.iteration_ticks();
  if (clp_->isProvenOptimal()) return Status::optimal;
  if (clp_->isProvenPrimalInfeasible()) return Status::infeasible;
  return clp_->isIterationLimitReached() || stop_.stop_requested() ? Status::unfinished : Status::failed;
}

void Simplex::set_bounds(Var var, double lower, double upper) {
  clp_->setColumnBounds(static_cast<int>(var), lower, upper);
}

void Simplex::save_basis() {
  basis_.assign(clp_->statusArray(), clp_->statusArray() + program_.column_count() + program_.row_count());
}

void Simplex::restore_basis() { clp_->copyinStatus(basis_.data()); }

std::span<const double> Simplex::values() const { return {clp_->getColSolution(), program_.variable_count}; }

bool Simplex::exceeds(const Integer& cost) const {
  return clp_->objectiveValue() > ratio(cost - program_.cost_at_zero, 1) / program_.cost_scale + 1e-4;
}

std::vector<double> Simplex::by_model_row(const double* by_range, double factor) const {
  std::vector<double> multipliers(model_rows_, 0);
  for (std::size_t index = 0; index < program_.ranges.size() && by_range != nullptr; ++index) {
    const LinearProgram::Range& range = program_.ranges[index];
    const double multiplier = factor * by_range[index] / range.scale;
    const RowId row = multiplier > 0 ? range.lower_row : range.upper_row;
    if (row != kNoRow) multipliers[row] = std::abs(multiplier);
  }
  return multipliers;
}

std::vector<double> Simplex::duals() const { return by_model_row(clp_->getRowPrice(), program_.cost_scale); }

std::vector<double> Simplex::ray(double sign) const {
  const std::unique_ptr<double[]> ray(clp_->infeasibilityRay());  // NOLINT(modernize-avoid-c-arrays): CLP's new[]
  return by_model_row(ray.get(), sign);
}

}  // namespace ratchet::lp
