#include "api/box_search.hpp"

#include <cassert>
#include <future>

#include "api/costs.hpp"
#include "api/reporting.hpp"

namespace ratchet {
namespace {

constexpr std::uint64_t kLeastTicksForBounds = 50'000'000;

// What the first round may spend on further linear programs and on its box. It doubles with each undecided box.
constexpr std::uint64_t kTicksForBounds = 4'000'000;
constexpr std::uint64_t kTicksPerBox = 20'000'000;
constexpr std::uint64_t kTicksPerLiteral = 100;
constexpr std::uint64_t kLastDoubling = std::uint64_t{1} << 24U;

// After each box that is decided the growth is squared, but gains at most this factor.
constexpr std::int64_t kFastestGrowth = 1 << 16;

// `convert` has no time limit, so its search for a box ends after this.
constexpr std::uint64_t kMostTicksForProofBox = 5'000'000'000;

}  // namespace

BoxSearch::BoxSearch(const Instance& instance, Options options, Cluster cluster)
    : instance_(instance), options_(std::move(options)), cluster_(std::move(cluster)) {}

Result BoxSearch::solve(std::span<const Lit> start) {
  const bool wants_proof = repeats_;
  if (!wants_proof) take_start(start);
  const bool settled = settle();
  if (wants_proof) take_start(start);
  if (wants_proof && !(settled && repeats_)) proof_error_ = "no proof was written: " + lack_of_box();
  Options options = limits_.rest();
  if (!proof_error_.empty()) options.proof.clear();
  if (!settled || (is_proved_ && options.proof.empty())) return result();
  const Result last = search(std::move(options), true);
  if (proof_error_.empty()) proof_error_ = last.proof_error();
  return result();
}

Instance BoxSearch::proof_box_of(const Instance& instance) {
  BoxSearch search(instance, {.work_limit = kMostTicksForProofBox});
  search.repeats_ = true;
  if (!search.settle() || !search.repeats_) throw std::range_error("it cannot be converted: " + search.lack_of_box());
  return search.session_->finished();
}

std::string BoxSearch::lack_of_box() const {
  if (ray_) return "the problem is unbounded, so no finite ranges hold an optimum";
  return instance_.open->missing_bound() + ", and no finite range was found that must hold an optimum; give it one";
}

std::vector<Lit> BoxSearch::best_literals() const {
  return best_.has_solution() ? true_literals(*best_.values, best_.values->size()) : std::vector<Lit>();
}

void BoxSearch::take_start(std::span<const Lit> start) {
  if (start.empty()) return;
  const Names& names = *instance_.names;
  Assignment values(names.size());
  std::vector<bool> is_given(names.size(), false);
  for (const Lit lit : start) {
    if (!is_given[lit.var()]) values.make_true(lit);
    is_given[lit.var()] = true;
  }
  OpenProblem::Point point = names.point_of(values);
  for (std::size_t place = 0; place < point.size(); ++place) {
    const auto bits = is_given.begin() + names.integers[place].first_bit;
    const auto end = bits + names.integers[place].bit_count;
    start_.push_back(std::find(bits, end, false) == end ? std::optional(point[place]) : std::nullopt);
  }
  if (const std::optional<Integer> cost = instance_.open->cost_of(point)) improve(std::move(point), *cost, "start");
}

bool BoxSearch::is_over() {
  const bool on_target = options_.target && point_ && best_.cost <= cost_of_target(*options_.target, instance_.units);
  return (on_target && !repeats_) || !limits_.has_work_left() || monitor_.due();
}

// Returns whether it has left a box in the session that holds an optimum, if there is a solution at all.
bool BoxSearch::settle() {
  Integer growth = 1;
  for (std::uint64_t doubling = 1; doubling <= kLastDoubling && !is_over();) {
    std::optional<OpenProblem::Box> box = next_box(growth, kLeastTicksForBounds + doubling * kTicksForBounds);
    if (!box) return false;
    const std::uint64_t ticks = doubling * (kTicksPerBox + kTicksPerLiteral * box->instance.model.rows.literal_count());
    enter(std::move(box->instance), box->coverage);
    if (box->coverage >= Coverage::optimum) return true;

    const std::shared_ptr<const Assignment> before = best_.values;
    const bool decided = Access::data_of(search(options_of_round(ticks), false)).outcome.proved();
    const bool holds_nothing_better = decided && best_.values == before;
    is_proved_ = holds_nothing_better && box->coverage == Coverage::improvement;
    if (is_proved_) return true;
    if (holds_nothing_better && box->is_widest) {
      send_notice(options_,
                  {Notice::Kind::warning, instance_.open->missing_bound() + ", and no wider range can be searched"});
      return false;
    }
    // A box that is left undecided may be too narrow or just hard, so both its width and its work grow slowly.
    if (!decided) doubling *= 2;
    growth *= decided ? std::clamp(growth, Integer(16), Integer(kFastestGrowth)) : 2;
  }
  return false;
}

void BoxSearch::enter(Instance box, Coverage coverage) {
  send_notice(options_,
              {Notice::Kind::progress, coverage >= Coverage::optimum ? "a box that holds an optimum, if there is one"
                                                                     : "a box that may cut off better solutions"});
  box_size_ = size_of(box.model);
  // The other ranks of a cluster take part in one solve only.
  session_.emplace(std::move(box), coverage == Coverage::optimum ? cluster_ : Cluster());
  is_proved_ = coverage == Coverage::exhausted;
}

// Returns nothing if it finds a ray instead, or is stopped. A thread does the work, so that the answer need not wait.
std::optional<OpenProblem::Box> BoxSearch::next_box(const Integer& growth, std::uint64_t ticks) {
  using Finding = std::variant<OpenProblem::Ray, OpenProblem::Box>;
  std::packaged_task<Finding(std::stop_token)> task(
      [open = instance_.open, best = point_, growth, ticks](const std::stop_token& stop) -> Finding {
        std::optional<OpenProblem::Ray> ray = best ? open->improving_ray(*best, {ticks, stop}) : std::nullopt;
        if (ray) return std::move(*ray);
        return open->box(best, growth, {ticks, stop});
      });
  std::future<Finding> future = task.get_future();
  try {
    builder_ = std::jthread(std::move(task));
    while (future.wait_for(std::chrono::milliseconds(5)) != std::future_status::ready) {
      if (!monitor_.due()) continue;
      builder_.request_stop();
      return std::nullopt;
    }
    Finding finding = future.get();
    if (auto* const box = std::get_if<OpenProblem::Box>(&finding)) return std::move(*box);
    ray_ = std::get<OpenProblem::Ray>(std::move(finding));
  } catch (const std::bad_alloc&) {
    send_notice(options_, {Notice::Kind::warning, kOutOfMemory});
  } catch (const std::system_error&) {
    send_notice(options_, {Notice::Kind::warning, std::string(kOutOfMemory) + ": no thread can be started"});
  }
  return std::nullopt;
}

Options BoxSearch::options_of_round(std::uint64_t ticks) {
  Options options = limits_.rest();
  const std::uint64_t allowed = options.work_limit.value_or(ticks);
  if (allowed < ticks || ticks_spent_ + ticks > kMostTicksForProofBox) repeats_ = false;
  if (repeats_) options = {.on_log = options.on_log, .on_notice = options.on_notice};
  options.work_limit = std::min(allowed, ticks);
  options.proof.clear();
  options.gap.reset();  // this box's bound says nothing of the problem
  options.absolute_gap.reset();
  return options;
}

// Solves the box in the session, from the best solution or else from the start.
Result BoxSearch::search(Options options, bool holds_optimum) {
  const Names& names = *session_->finished().names;
  std::vector<Lit> start;
  for (std::size_t place = 0; place < (point_ ? point_->size() : start_.size()); ++place) {
    const std::optional<Integer> value = point_ ? (*point_)[place] : start_[place];
    const auto bits = value ? names.bits_of(names.integers[place]).bits_for(*value) : std::nullopt;
    if (bits) start.insert(start.end(), bits->begin(), bits->end());
  }
  options.start.clear();
  for (const Lit lit : start)
    options.start.push_back(static_cast<Literal>(names.number_of(lit.var())) * (lit.negated() ? -1 : 1));
  const auto take = [&](const Result& found) {
    const Outcome& outcome = Access::data_of(found).outcome;
    if (holds_optimum) bound_ = outcome.lower_bound;
    if (outcome.has_solution()) improve(names.point_of(*outcome.values), outcome.cost, outcome.finder);
  };
  options.on_improvement = [&](const Result& found) {
    if (!monitor_.due()) take(found);  // translating a backlog of large solutions would delay the answer
  };
  if (!holds_optimum) options.on_bound = {};
  options.should_stop = [this] { return monitor_.due(); };
  options.stop = options_.stop;
  Result found = session_->solve(options, {}, std::move(start));
  take(found);
  limits_.charge(found);
  ticks_spent_ += total_ticks(found.engines());
  if (holds_optimum && Access::data_of(found).outcome.proved()) {
    assert(found.has_solution() ? found.cost() == result().cost() : !point_);
    is_proved_ = true;
  }
  return found;
}

void BoxSearch::improve(OpenProblem::Point point, const Integer& cost, const std::string& finder) {
  if (point_ && cost >= best_.cost) return;
  assert(instance_.open->cost_of(point) == cost);
  const Names& names = *instance_.names;
  const auto values = std::make_shared<Assignment>(point_ ? *best_.values : Assignment(names.size()));
  for (std::size_t place = 0; place < point.size(); ++place) {
    if (point[place] == (point_ ? (*point_)[place] : names.integers[place].offset)) continue;
    const std::vector<Lit> bits = names.bits_of(names.integers[place]).bits_for(point[place]).value();
    for (const Lit lit : bits) values->make_true(lit);
  }
  point_ = std::move(point);
  best_ = {.cost = cost, .values = values, .finder = finder};
  if (options_.on_improvement) options_.on_improvement(result());
}

Result BoxSearch::result() const {
  Access::ResultData data{best_, instance_.units, instance_.names, limits_.engines(), proof_error_};
  const std::optional<Integer> bound = is_proved_ && point_ ? best_.cost : bound_;
  data.size = box_size_;
  data.has_bound = bound.has_value();
  data.outcome.lower_bound = bound.value_or(0);
  if (ray_) {
    data.outcome.status = Status::unbounded;
    data.ray = *ray_;
  } else if (point_) {
    data.outcome.status = bound == best_.cost ? Status::optimal : Status::satisfiable;
  } else if (is_proved_) {
    data.outcome.status = Status::unsatisfiable;
  }
  return Access::result_of(std::move(data));
}

}  // namespace ratchet
