#include "lp/ratio_test.hpp"

#include <algorithm>

namespace ratchet::lp {
namespace {

struct Later {
  bool operator()(const RatioTest::Breakpoint& one, const RatioTest::Breakpoint& other) const {
    return one.step > other.step;
  }
};

}  // namespace

const RatioTest::Breakpoint& RatioTest::pass_next() {
  std::pop_heap(heap_.begin(), heap_.end(), Later());
  passed_.push_back(heap_.back());
  heap_.pop_back();
  return passed_.back();
}

std::optional<Index> RatioTest::choose(double violation, double primal_tolerance, double dual_tolerance) {
  passed_.clear();
  // No step passes a breakpoint whose flip alone would overshoot, so most need not be sorted.
  double longest = HUGE_VAL;
  for (const Breakpoint& one : heap_) {
    if (one.pivot * one.range >= violation) longest = std::min(longest, one.step + dual_tolerance / one.pivot);
  }
  std::erase_if(heap_, [&](const Breakpoint& one) { return one.step > longest; });
  std::make_heap(heap_.begin(), heap_.end(), Later());
  double largest = 0;
  while (violation > primal_tolerance / 2) {
    if (heap_.empty()) return std::nullopt;
    const Breakpoint& next = pass_next();
    violation -= next.pivot * next.range;
    largest = std::max(largest, next.pivot);
  }
  Breakpoint best = passed_.back();
  passed_.pop_back();
  longest = best.step + dual_tolerance / best.pivot;
  for (const Breakpoint& one : heap_) longest = std::min(longest, one.step + dual_tolerance / one.pivot);
  for (const Breakpoint& one : heap_) {
    if (one.step <= longest && one.pivot > best.pivot) best = one;
  }
  for (; best.pivot < std::min(0.05 * largest, 0.1); passed_.pop_back()) best = passed_.back();
  return best.variable;
}

}  // namespace ratchet::lp
