#include "problem/editor.hpp"

namespace ratchet {

Instance Editor::finish(std::vector<Var>& renamed) && {
  const auto [numbers, variables] = fresh_.listing();
  renamed.clear();
  if (numbers.empty()) return {std::move(builder_).finish({}), units_, names_};
  Names names{{}, names_->others, names_->declared, names_->first_alias, names_->integers};
  std::vector<Var> leading;
  std::size_t fresh = 0;
  const auto take_fresh_below = [&, &numbers = numbers, &variables = variables](std::int64_t end) {
    for (; fresh < numbers.size() && numbers[fresh] < end; ++fresh) {
      names.numbers.push_back(numbers[fresh]);
      leading.push_back(variables[fresh]);
    }
  };
  Var var = 0;
  for (const std::uint32_t number : names_->numbers) {
    take_fresh_below(number);
    names.numbers.push_back(number);
    leading.push_back(var++);
  }
  take_fresh_below(kLargestVariableNumber + 1);
  while (var < names_->size()) leading.push_back(var++);
  renamed = renumbering(leading, builder_.variable_count());
  if (std::is_sorted(renamed.begin(), renamed.end())) renamed.clear();
  return {std::move(builder_).finish(leading), units_, std::make_shared<const Names>(std::move(names))};
}

}  // namespace ratchet
