#include "mpi/follower.hpp"

#include "portfolio/team.hpp"

namespace ratchet::mpi {

void Follower::follow(Courier& courier, SolveOptions options) {
  model_ = courier.await_model();
  if (!model_) return;
  incumbent_.emplace(*model_, [](const Outcome& /*outcome*/) {});
  exchange_.emplace(
      *model_, [this](const Candidate& best, const std::string& finder) { incumbent_->offer(best.values, finder); });
  team_ = std::jthread([this, options = std::move(options)](const std::stop_token& stop) {
    try {
      run_team(*exchange_, options, {*incumbent_, model_->rows.literal_count()}, stop);
    } catch (const std::exception& error) {
      options.log(error.what());
    }
  });
  courier.serve(*exchange_, {});
  team_.request_stop();
}

}  // namespace ratchet::mpi
