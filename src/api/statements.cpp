#include "api/statements.hpp"

#include <set>
#include <stdexcept>

#include "api/conflict.hpp"

namespace ratchet {

Explanation Statements::explain(const Model& model, const Options& options) const {
  if (unknown_) throw std::logic_error("explain() needs a file that was loaded for_explanation");
  if (!options.proof.empty()) throw std::invalid_argument("an explanation comes without a proof");
  const std::span<const Sources::Statement> in_file = file_ ? file_->statements : std::span<const Sources::Statement>();
  std::vector<RowRange> groups;
  for (const Sources::Statement& statement : in_file) groups.push_back(statement.rows);
  groups.insert(groups.end(), calls_.begin(), calls_.end());

  Options inner = options;
  inner.on_improvement = {};
  inner.on_bound = {};
  inner.target.reset();
  inner.start.clear();
  const MinimalConflict found = find_conflict(model, groups, inner);

  Explanation explanation{found.status, {}, found.minimal};
  std::set<std::uint32_t> bounds;
  for (const std::size_t group : found.groups) {
    if (group >= in_file.size()) {
      explanation.conflict.push_back({.call = group - in_file.size() + 1});
      continue;
    }
    explanation.conflict.push_back({in_file[group].quote.line, in_file[group].quote.text});
    bounds.insert(in_file[group].bounds.begin(), in_file[group].bounds.end());
  }
  for (const std::uint32_t place : bounds)
    explanation.bounds.push_back({file_->bounds[place].line, file_->bounds[place].text});
  return explanation;
}

}  // namespace ratchet
