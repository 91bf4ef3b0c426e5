#include "search/local/annealing/slack_table.hpp"

namespace ratchet::annealing {

SlackTable::SlackTable(const Model& model, const Definitions& definitions, std::span<const RowId> entries) {
  const auto for_each_term = [&](auto visit) {
    for (std::uint32_t entry = 0; entry < entries.size(); ++entry) {
      const Row row = model.rows[entries[entry]];
      for (std::uint32_t at = 0; at < row.size(); ++at) {
        if (row.literals[at] != definitions.heads[entries[entry]])
          visit(row.literals[at], Weighted{row.narrow_coefficient(at), entry});
      }
    }
  };
  units_ = FlatLists<std::uint32_t>(model.literal_codes(), [&](auto emit) {
    for_each_term([&](Lit lit, Weighted term) {
      if (term.coefficient == 1) emit(lit.code(), term.entry);
    });
  });
  weighted_ = FlatLists<Weighted>(model.literal_codes(), [&](auto emit) {
    for_each_term([&](Lit lit, Weighted term) {
      if (term.coefficient != 1) emit(lit.code(), term);
    });
  });
  slacks_.reserve(entries.size());
  for (const RowId row : entries) slacks_.push_back(-model.rows[row].narrow_degree);
  for_each_term([&](Lit lit, Weighted term) { slacks_[term.entry] += lit.negated() ? term.coefficient : 0; });
}

}  // namespace ratchet::annealing
