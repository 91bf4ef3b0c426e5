#pragma once

#include <mutex>
#include <stop_token>
#include <vector>

#include "mpi/post.hpp"
#include "portfolio/exchange.hpp"

namespace ratchet::mpi {

// One rank's side of the protocol. The model spreads from rank 0, news spreads from whoever has it, and rank 0's
// farewell ends all. A neighbour has at most one letter under way, and is sent only what it is not known to have.
class Courier {
 public:
  explicit Courier(Post& post) : post_(post), neighbours_(post.neighbour_count()) {}

  // Nothing if the farewell comes first.
  std::optional<Model> await_model();

  // Sends the model to those who lack it, and then trades news, until a stop or a farewell.
  void serve(Exchange& exchange, const std::stop_token& stop);

  // Returns once each neighbour has said farewell too, so that no letter is under way. It may overtake serve().
  void take_leave();

 private:
  struct Neighbour {
    bool has_model = false;
    std::optional<Integer> cost;  // of the best solution that it is known to have
    std::optional<Integer> lower_bound;
    bool unsatisfiable = false;
    bool told_farewell = false;
    bool said_farewell = false;
  };

  bool anyone_left() const;
  std::optional<Letter> receive(std::size_t index);
  static void take_news(Neighbour& from, const Message& message, Ledger& ledger);
  void send_news(std::size_t index, const Ledger& ledger);
  void send_model(const Model& model);

  Post& post_;
  std::mutex mutex_;
  std::vector<Neighbour> neighbours_;
  bool leaving_ = false;
};

}  // namespace ratchet::mpi
