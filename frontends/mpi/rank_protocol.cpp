#include "mpi/rank_protocol.hpp"

#include <algorithm>
#include <thread>
#include <utility>

namespace ratchet::mpi {
namespace {

// MPI's own waits spin, which would take the core from a worker.
constexpr std::chrono::milliseconds kPause(2);

}  // namespace

bool RankProtocol::any_shut_down() const { return std::ranges::any_of(neighbours_, &Neighbour::received_shutdown); }

std::optional<Message> RankProtocol::receive(std::size_t index) {
  std::optional<Message> message = transport_.receive(index);
  if (message && message->tag == Tag::shutdown) neighbours_[index].received_shutdown = true;
  return message;
}

std::optional<Model> RankProtocol::await_model() {
  const std::scoped_lock lock(mutex_);
  for (; !any_shut_down(); std::this_thread::sleep_for(kPause)) {
    for (std::size_t index = 0; index < neighbours_.size(); ++index) {
      const std::optional<Message> message = receive(index);
      if (!message || message->tag != Tag::model) continue;
      neighbours_[index].has_model = true;
      return decode_model(*message->payload);
    }
  }
  return std::nullopt;
}

void RankProtocol::send_model(const Model& model) {
  if (std::ranges::all_of(neighbours_, &Neighbour::has_model)) return;
  const Message message{Tag::model, std::make_shared<const Payload>(encode(model))};
  for (std::size_t index = 0; index < neighbours_.size(); ++index) {
    if (!std::exchange(neighbours_[index].has_model, true)) transport_.send(index, message);
  }
}

// A rank that sends a false solution is not believed about its bound either.
void RankProtocol::take_update(Neighbour& from, const Payload& payload, SharedState& shared) {
  Update update = decode_update(payload, shared.model().variable_count);
  if (update.solution) {
    const std::optional<Integer> cost = evaluate(shared.model(), *update.solution);
    if (!cost) return;
    if (!from.cost || cost < from.cost) from.cost = cost;
    shared.offer({std::move(*update.solution), *cost});
  }
  from.lower_bound = std::max(from.lower_bound, std::optional(update.lower_bound));
  from.unsatisfiable = from.unsatisfiable || update.unsatisfiable;
  shared.raise_lower_bound(update.lower_bound);
  if (update.unsatisfiable && !shared.best()) shared.exhaust();
}

void RankProtocol::send_update(std::size_t index, const SharedState& shared) {
  Neighbour& to = neighbours_[index];
  if (!transport_.can_send(index)) return;  // asking also moves the last message on
  const std::optional<Candidate>& best = shared.best();
  Update update{std::nullopt, shared.lower_bound(), shared.closed() && !best};
  if (best && (!to.cost || best->cost < to.cost)) {
    update.solution = best->values;
    to.cost = best->cost;
  }
  if (!update.solution && update.lower_bound <= to.lower_bound && (to.unsatisfiable || !update.unsatisfiable)) return;
  to.lower_bound = std::max(to.lower_bound, std::optional(update.lower_bound));
  to.unsatisfiable = update.unsatisfiable;
  transport_.send(index, {Tag::update, std::make_shared<const Payload>(encode(update))});
}

void RankProtocol::serve(Exchange& exchange, const std::stop_token& stop) {
  Exchange::Endpoint endpoint(exchange, [] { return "another rank"; });
  for (; !stop.stop_requested(); std::this_thread::sleep_for(kPause)) {
    const std::scoped_lock lock(mutex_);
    if (leaving_ || any_shut_down()) return;
    send_model(endpoint.shared().model());
    for (std::size_t index = 0; index < neighbours_.size(); ++index) {
      std::optional<Message> message = receive(index);
      for (; message && message->tag == Tag::update; message = receive(index)) {
        take_update(neighbours_[index], *message->payload, endpoint.shared());
      }
    }
    endpoint.synchronise();
    for (std::size_t index = 0; index < neighbours_.size(); ++index) send_update(index, endpoint.shared());
  }
}

void RankProtocol::shut_down() {
  const std::scoped_lock lock(mutex_);
  leaving_ = true;
  for (bool busy = true; busy; std::this_thread::sleep_for(kPause)) {
    busy = false;
    for (std::size_t index = 0; index < neighbours_.size(); ++index) {
      Neighbour& neighbour = neighbours_[index];
      while (!neighbour.received_shutdown && receive(index)) continue;
      if (transport_.can_send(index) && !std::exchange(neighbour.sent_shutdown, true))
        transport_.send(index, {Tag::shutdown});
      busy = busy || !neighbour.received_shutdown || !neighbour.sent_shutdown || !transport_.can_send(index);
    }
  }
}

}  // namespace ratchet::mpi
