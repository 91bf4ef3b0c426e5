#pragma once

#include <array>
#include <memory>
#include <mutex>
#include <span>
#include <vector>

#include "local/layout.hpp"
#include "model/model.hpp"

namespace ratchet {

// A model and the read-only tables that follow from it, of which all workers share one copy.
class Commons {
 public:
  explicit Commons(const Model& model);

  const Model& model() const { return model_; }
  std::span<const Lit> relaxers() const { return relaxers_; }  // see find_relaxers
  std::span<const RowId> soft_rows() const { return soft_rows_; }
  std::uint64_t soft_literals() const { return soft_literals_; }

  // Built by the first thread that asks, and kept for as long as any holds it.
  std::shared_ptr<const local::Layout> layout(local::View view) const;

 private:
  struct SharedLayout {
    std::mutex mutex;
    std::weak_ptr<const local::Layout> layout;
  };

  const Model& model_;
  std::vector<Lit> relaxers_;
  std::vector<RowId> soft_rows_;
  std::uint64_t soft_literals_ = 0;
  mutable std::array<SharedLayout, 2> layouts_;  // by View
};

}  // namespace ratchet
