#pragma once

#include <mutex>
#include <stop_token>
#include <vector>

#include "mpi/link.hpp"
#include "mpi/transport.hpp"

namespace ratchet::mpi {

// One rank's side of the protocol. The model spreads from rank 0, updates spread from whoever has them, and rank 0's
// shutdown message ends all. Rank 0 keeps the tree of cubes. A neighbour has at most one message under way.
class RankProtocol {
 public:
  explicit RankProtocol(Transport& transport) : transport_(transport), neighbours_(transport.neighbour_count()) {}

  // Nothing if the shutdown comes first.
  std::optional<Model> await_model();

  // Sends the model to those who lack it, and then exchanges updates, until a stop or a shutdown.
  void serve(Exchange& exchange, const std::stop_token& stop);

  // Returns once each neighbour has sent its shutdown too, so that no message is under way. It may overtake serve().
  void shut_down();

 private:
  struct Neighbour {
    bool has_model = false;
    Link link;
    bool sent_shutdown = false;
    bool received_shutdown = false;
  };

  bool any_shut_down() const;
  std::optional<Message> receive(std::size_t index);
  void take_updates(Exchange& exchange, SharedState& shared);
  void send_updates(Exchange& exchange, SharedState& shared);
  void send_model(const Model& model);

  Transport& transport_;
  std::mutex mutex_;
  std::vector<Neighbour> neighbours_;
  std::optional<std::size_t> towards_root_;  // the neighbour that sent the model
  bool leaving_ = false;
};

}  // namespace ratchet::mpi
