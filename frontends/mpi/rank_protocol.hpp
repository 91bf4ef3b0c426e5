#pragma once

#include <mutex>
#include <stop_token>
#include <vector>

#include "mpi/transport.hpp"
#include "portfolio/exchange.hpp"

namespace ratchet::mpi {

// One rank's side of the protocol. The model spreads from rank 0, updates spread from whoever has them, and rank 0's
// shutdown message ends all. A neighbour has at most one message under way, and is sent only what it is not known to
// have.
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
    std::optional<Integer> cost;  // of the best solution that it is known to have
    std::optional<Integer> lower_bound;
    bool unsatisfiable = false;
    bool sent_shutdown = false;
    bool received_shutdown = false;
  };

  bool any_shut_down() const;
  std::optional<Message> receive(std::size_t index);
  static void take_update(Neighbour& from, const Payload& payload, SharedState& shared);
  void send_update(std::size_t index, const SharedState& shared);
  void send_model(const Model& model);

  Transport& transport_;
  std::mutex mutex_;
  std::vector<Neighbour> neighbours_;
  bool leaving_ = false;
};

}  // namespace ratchet::mpi
