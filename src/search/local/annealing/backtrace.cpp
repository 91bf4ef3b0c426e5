#include "search/local/annealing/backtrace.hpp"

#include <algorithm>
#include <functional>

namespace ratchet::annealing {

Backtrace::Backtrace(const Model& model, const Circuit& circuit, GateNetwork& network, Random& random)
    : rows_(model.rows),
      network_(network),
      random_(random),
      defining_(model.variable_count,
                [&](auto emit) {
                  for (std::uint32_t entry = 0; entry < network.entries().size(); ++entry) {
                    const Var head = circuit.heads[network.entries()[entry]].var();
                    if (head != kNoVar) emit(head, entry);
                  }
                }),
      is_frozen_(circuit.is_frozen),
      visited_(model.variable_count) {}

// A variable that many rows read changes much. One that breaks kept rows needs more
// mending.
double Backtrace::disturbance(Lit wanted) {
  constexpr std::size_t kMostRowsToRead = 32;
  const SlackTable& slacks = network_.slacks();
  const std::size_t readers = slacks.count(wanted) + slacks.count(~wanted);
  std::size_t broken = 0;
  if (slacks.count(~wanted) <= kMostRowsToRead) {
    network_.charge(slacks.for_each(~wanted, [&](std::uint32_t entry, std::int64_t coefficient) {
      if (slacks[entry] < coefficient && network_.is_kept(entry)) ++broken;
    }));
  }
  const double noise = 1 + random_.below(1U << 10U) * 0x1p-10;
  return static_cast<double>(readers * (1 + broken)) * noise;
}

// Asks for the other value of the row's literals that have this one.
void Backtrace::push_literals(std::uint32_t entry, bool of_value) {
  constexpr std::size_t kMostChoices = 12;
  const std::span<const Lit> literals = rows_.literals(network_.entries()[entry]);
  const std::size_t start = random_.below(literals.size());
  choices_.clear();
  std::size_t passed = 0;
  for (; passed < literals.size() && choices_.size() < kMostChoices; ++passed) {
    const Lit wanted = literals[(start + passed) % literals.size()] ^ of_value;
    if (!network_.values().holds(wanted) && !visited_.contains(wanted.var()) && !is_frozen_[wanted.var()])
      choices_.emplace_back(disturbance(wanted), wanted);
  }
  network_.charge(10 + passed);
  std::ranges::sort(choices_, std::greater(), &std::pair<double, Lit>::first);
  for (const auto& [harm, wanted] : choices_) wanted_.push_back(wanted);
}

// A head turns true when one of its rows loses its true literals, and false when those that need it gain one. Either
// way, the row with the least slack is the one to work on.
void Backtrace::push_causes(Lit wanted) {
  const std::span<const std::uint32_t> entries = defining_[wanted.var()];
  if (entries.empty()) return;
  const std::size_t start = random_.below(entries.size());
  std::uint32_t tightest = entries[start];
  for (std::size_t passed = 1; passed < entries.size(); ++passed) {
    const std::uint32_t entry = entries[(start + passed) % entries.size()];
    if (network_.slacks()[entry] < network_.slacks()[tightest]) tightest = entry;
  }
  network_.charge(entries.size());
  push_literals(tightest, wanted == network_.head_of(wanted.var()));
}

std::optional<Var> Backtrace::input_for(std::uint32_t entry, std::span<const Var> flipped) {
  visited_.clear();
  for (const Var var : flipped) visited_.insert(var);
  wanted_.clear();
  push_literals(entry, false);
  while (!wanted_.empty()) {
    const Lit wanted = wanted_.back();
    wanted_.pop_back();
    if (!visited_.insert(wanted.var())) continue;
    if (network_.head_of(wanted.var()) == kFalse) return wanted.var();
    push_causes(wanted);
  }
  return std::nullopt;
}

}  // namespace ratchet::annealing
