#pragma once

#include <optional>

#include "search/tree/cost_network/neighbourhoods.hpp"
#include "search/tree/cost_network/network_proof.hpp"
#include "search/tree/cost_network/soft_arc_consistency.hpp"
#include "search/tree/cost_network/splits.hpp"
#include "search/tree/tree_search.hpp"

namespace ratchet::cost_network {

// Tree search with soft arc consistency as its bound, as in toulbar2. The bound depends on nearly every value that is
// gone, so its reason is just the decisions.
class NetworkTree final : public TreeSearch {
 public:
  enum class Extent { whole, neighbourhoods };

  explicit NetworkTree(const Context& context) : TreeSearch(context, context.settings<cdcl::Settings>()) {}

  // The first call looks for the network, and there must be no second if it finds none.
  std::uint64_t run(std::uint64_t ticks, Extent extent);

  bool lacks_network() const { return examined_ && !network_; }
  const std::optional<Network>& network() const { return network_; }

  // The binary logarithm of the whole tree's width at the recent nodes, by Knuth's estimate.
  double log_width() const { return mean_log_width_; }

  std::string report(Extent extent) const;

 private:
  // The part of the trail from which one call of propagate() removed values.
  struct Step {
    std::size_t start;
    std::size_t end;
    std::size_t mark;
  };

  void build() override;
  bool propagate(std::uint64_t ticks) override;
  void branch() override;
  bool keeps_to_cube() const override { return extent_ == Extent::whole; }

  void follow_trail();
  bool imply(const std::vector<Lit>& literals);
  std::optional<DomainId> choose_domain();
  void note_width(double log_choices);
  void offer_solution();

  bool examined_ = false;
  Extent extent_ = Extent::whole;
  std::optional<Network> network_;
  std::optional<ShiftedCosts> costs_;
  std::optional<SoftArcConsistency> consistency_;
  std::optional<Splits> splits_;
  std::optional<Neighbourhoods> neighbourhoods_;
  std::optional<NetworkProof> proof_;
  std::vector<Lit> followed_;
  std::vector<Step> steps_;
  std::vector<double> conflicts_;      // by table
  std::vector<double> log_widths_{0};  // by level
  double mean_log_width_ = 0;
  std::uint64_t whole_nodes_ = 0;
  std::optional<DomainId> last_decided_;
  std::optional<DomainId> last_conflict_;  // the domain whose decision led to it
};

}  // namespace ratchet::cost_network
