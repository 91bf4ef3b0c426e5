#pragma once

#include <optional>
#include <span>
#include <vector>

#include "model/literal.hpp"

namespace ratchet {

// The part of the space in which all of some literals are true. Workers divide the search for a proof by taking one
// each.
struct Cube {
  std::uint64_t id = 0;  // 0 for none
  std::vector<Lit> literals{};
  bool is_crowded = false;  // several workers search it, so one should split it

  bool operator==(const Cube&) const = default;
};

// What a worker tells the keeper of the cubes.
struct CubeReport {
  std::uint32_t worker = 0;
  bool is_searching = false;  // its provers have lately worked on its cube
  std::uint64_t cube = 0;
  std::optional<Lit> split{};                 // the half of that cube which it wants to keep
  std::optional<std::vector<Lit>> refuted{};  // no better solution has all of these
};

// One worker's side of that. Without a cube, its provers search the whole space.
class CubeSeat {
 public:
  // For the provers.
  std::span<const Lit> literals() const { return is_refuted_ ? std::span<const Lit>() : cube_.literals; }
  void note_search() { idle_exchanges_ = 0; }
  bool wants_split() const;
  void split(Lit kept);
  void refute(std::vector<Lit> literals);  // with a proof, the clause of their negations must stay in it

  // For each exchange.
  std::optional<CubeReport> take_report(std::uint32_t worker);  // if there is anything new
  void assign(const Cube& cube);

 private:
  // The provers' turns are about this many exchanges apart if they have a third of the time.
  static constexpr std::uint32_t kMostIdleExchanges = 80;

  Cube cube_;
  CubeReport news_;
  std::optional<Lit> asked_split_;  // of this cube
  bool is_refuted_ = false;
  std::uint32_t exchanges_in_cube_ = 0;
  std::uint32_t idle_exchanges_ = kMostIdleExchanges;
};

}  // namespace ratchet
