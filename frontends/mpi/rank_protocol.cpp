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
      towards_root_ = index;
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

void RankProtocol::take_updates(Exchange& exchange, SharedState& shared) {
  for (std::size_t index = 0; index < neighbours_.size(); ++index) {
    std::optional<Message> message = receive(index);
    for (; message && message->tag == Tag::update; message = receive(index))
      neighbours_[index].link.take(decode_update(*message->payload, shared.model().variable_count), exchange, shared);
  }
}

void RankProtocol::send_updates(Exchange& exchange, SharedState& shared) {
  for (std::size_t index = 0; index < neighbours_.size(); ++index) {
    if (!transport_.can_send(index)) continue;  // asking also moves the last message on
    if (const std::optional<Update> update = neighbours_[index].link.next_update(exchange, shared))
      transport_.send(index, {Tag::update, std::make_shared<const Payload>(encode(*update))});
  }
}

void RankProtocol::serve(Exchange& exchange, const std::stop_token& stop) {
  Exchange::Endpoint endpoint(exchange, [] { return "another rank"; });
  for (; !stop.stop_requested(); std::this_thread::sleep_for(kPause)) {
    const std::scoped_lock lock(mutex_);
    if (leaving_ || any_shut_down()) return;
    send_model(endpoint.shared().model());
    take_updates(exchange, endpoint.shared());
    if (towards_root_)
      exchange.with_cubes([this](CubeDesk& desk) { neighbours_[*towards_root_].link.queue(desk.take_unsent()); });
    endpoint.synchronise();
    send_updates(exchange, endpoint.shared());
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
