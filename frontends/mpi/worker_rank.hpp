#pragma once

#include <thread>

#include "mpi/rank_protocol.hpp"
#include "portfolio/solve.hpp"

namespace ratchet::mpi {

// A rank other than 0. It searches the model that it is sent, and prints nothing. Destruction waits for its workers.
class WorkerRank {
 public:
  // Returns when rank 0 has ended the search. It passes updates on even after its own workers are done or have failed.
  void follow(RankProtocol& protocol, SolveOptions options);

 private:
  std::optional<Model> model_;
  std::optional<Incumbent> incumbent_;
  std::optional<Exchange> exchange_;
  std::jthread workers_;
};

}  // namespace ratchet::mpi
