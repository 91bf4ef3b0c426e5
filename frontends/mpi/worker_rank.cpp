#include "mpi/worker_rank.hpp"

#include "portfolio/worker_threads.hpp"

namespace ratchet::mpi {

void WorkerRank::follow(RankProtocol& protocol, SolveOptions options) {
  model_ = protocol.await_model();
  if (!model_) return;
  incumbent_.emplace(*model_, [](const Outcome& /*outcome*/) {});
  exchange_.emplace(
      *model_, [this](const Candidate& best, const std::string& finder) { incumbent_->offer(best.values, finder); });
  exchange_->with_cubes([](CubeDesk& desk) { desk.leave_tree_to_another(); });
  workers_ = std::jthread([this, options = std::move(options)](const std::stop_token& stop) {
    try {
      run_workers(*exchange_, options, {*incumbent_, model_->rows.literal_count()}, stop);
    } catch (const std::exception& error) {
      options.log(error.what());
    }
  });
  protocol.serve(*exchange_, {});
  workers_.request_stop();
}

}  // namespace ratchet::mpi
