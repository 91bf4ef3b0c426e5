#include "engines/commons.hpp"

#include "model/relaxers.hpp"

namespace ratchet {

Commons::Commons(const Model& model) : model_(model), relaxers_(find_relaxers(model)) {
  for (RowId row = 0; row < model.rows.size(); ++row) {
    if (relaxers_[row] == kFalse) continue;
    soft_rows_.push_back(row);
    soft_literals_ += model.rows.literals(row).size();
  }
}

std::shared_ptr<const local::Layout> Commons::layout(local::View view) const {
  if (soft_rows_.empty()) view = local::View::explicit_y;  // the two are the same
  SharedLayout& shared = layouts_.at(static_cast<std::size_t>(view));
  const std::scoped_lock lock(shared.mutex);
  std::shared_ptr<const local::Layout> layout = shared.layout.lock();
  const std::span<const Lit> hidden = view == local::View::implicit_y ? relaxers() : std::span<const Lit>();
  if (!layout) shared.layout = layout = std::make_shared<const local::Layout>(model_, hidden);
  return layout;
}

}  // namespace ratchet
