#include "shared/cube.hpp"

#include <utility>

namespace ratchet {

// A newcomer leaves the split to the worker that knows the cube, unless that one is busy elsewhere.
bool CubeSeat::wants_split() const {
  constexpr std::uint32_t kExchangesToSettle = 4;
  return cube_.is_crowded && !is_refuted_ && !asked_split_ && exchanges_in_cube_ >= kExchangesToSettle;
}

void CubeSeat::split(Lit kept) { news_.split = asked_split_ = kept; }

void CubeSeat::refute(std::vector<Lit> literals) {
  news_.refuted = std::move(literals);
  is_refuted_ = true;
}

std::optional<CubeReport> CubeSeat::take_report(std::uint32_t worker) {
  ++exchanges_in_cube_;
  const bool is_searching = idle_exchanges_ < kMostIdleExchanges;
  if (is_searching) ++idle_exchanges_;
  if (is_searching == news_.is_searching && !news_.split && !news_.refuted) return std::nullopt;
  news_.worker = worker;
  news_.is_searching = is_searching;
  news_.cube = cube_.id;
  return std::exchange(news_, {.is_searching = is_searching});
}

void CubeSeat::assign(const Cube& cube) {
  if (cube.id != cube_.id) {
    const bool is_own_half = asked_split_ && !cube.literals.empty() && cube.literals.back() == *asked_split_;
    if (!is_own_half) exchanges_in_cube_ = 0;
    cube_ = cube;
    is_refuted_ = false;
    asked_split_.reset();
  }
  if (!cube.is_crowded) asked_split_.reset();
  cube_.is_crowded = cube.is_crowded;
}

}  // namespace ratchet
