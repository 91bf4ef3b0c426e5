#include "mpi/courier.hpp"

#include <algorithm>
#include <thread>
#include <utility>

namespace ratchet::mpi {
namespace {

// MPI's own waits spin, which would take the core from a worker.
constexpr std::chrono::milliseconds kPause(2);

}  // namespace

bool Courier::anyone_left() const { return std::ranges::any_of(neighbours_, &Neighbour::said_farewell); }

std::optional<Letter> Courier::receive(std::size_t index) {
  std::optional<Letter> letter = post_.receive(index);
  if (letter && letter->tag == Tag::farewell) neighbours_[index].said_farewell = true;
  return letter;
}

std::optional<Model> Courier::await_model() {
  const std::scoped_lock lock(mutex_);
  for (; !anyone_left(); std::this_thread::sleep_for(kPause)) {
    for (std::size_t index = 0; index < neighbours_.size(); ++index) {
      const std::optional<Letter> letter = receive(index);
      if (!letter || letter->tag != Tag::model) continue;
      neighbours_[index].has_model = true;
      return decode_model(*letter->message);
    }
  }
  return std::nullopt;
}

void Courier::send_model(const Model& model) {
  if (std::ranges::all_of(neighbours_, &Neighbour::has_model)) return;
  const Letter letter{Tag::model, std::make_shared<const Message>(encode(model))};
  for (std::size_t index = 0; index < neighbours_.size(); ++index) {
    if (!std::exchange(neighbours_[index].has_model, true)) post_.send(index, letter);
  }
}

// A rank that sends a false solution is not believed about its bound either.
void Courier::take_news(Neighbour& from, const Message& message, Ledger& ledger) {
  News news = decode_news(message, ledger.model().variable_count);
  if (news.solution) {
    const std::optional<Integer> cost = evaluate(ledger.model(), *news.solution);
    if (!cost) return;
    if (!from.cost || cost < from.cost) from.cost = cost;
    ledger.offer({std::move(*news.solution), *cost});
  }
  from.lower_bound = std::max(from.lower_bound, std::optional(news.lower_bound));
  from.unsatisfiable = from.unsatisfiable || news.unsatisfiable;
  ledger.raise_lower_bound(news.lower_bound);
  if (news.unsatisfiable && !ledger.best()) ledger.exhaust();
}

void Courier::send_news(std::size_t index, const Ledger& ledger) {
  Neighbour& to = neighbours_[index];
  if (!post_.can_send(index)) return;  // asking also moves the last letter on
  const std::optional<Candidate>& best = ledger.best();
  News news{std::nullopt, ledger.lower_bound(), ledger.closed() && !best};
  if (best && (!to.cost || best->cost < to.cost)) {
    news.solution = best->values;
    to.cost = best->cost;
  }
  if (!news.solution && news.lower_bound <= to.lower_bound && (to.unsatisfiable || !news.unsatisfiable)) return;
  to.lower_bound = std::max(to.lower_bound, std::optional(news.lower_bound));
  to.unsatisfiable = news.unsatisfiable;
  post_.send(index, {Tag::news, std::make_shared<const Message>(encode(news))});
}

void Courier::serve(Exchange& exchange, const std::stop_token& stop) {
  Exchange::Desk desk(exchange, [] { return "another rank"; });
  for (; !stop.stop_requested(); std::this_thread::sleep_for(kPause)) {
    const std::scoped_lock lock(mutex_);
    if (leaving_ || anyone_left()) return;
    send_model(desk.ledger().model());
    for (std::size_t index = 0; index < neighbours_.size(); ++index) {
      std::optional<Letter> letter = receive(index);
      for (; letter && letter->tag == Tag::news; letter = receive(index)) {
        take_news(neighbours_[index], *letter->message, desk.ledger());
      }
    }
    desk.trade();
    for (std::size_t index = 0; index < neighbours_.size(); ++index) send_news(index, desk.ledger());
  }
}

void Courier::take_leave() {
  const std::scoped_lock lock(mutex_);
  leaving_ = true;
  for (bool busy = true; busy; std::this_thread::sleep_for(kPause)) {
    busy = false;
    for (std::size_t index = 0; index < neighbours_.size(); ++index) {
      Neighbour& neighbour = neighbours_[index];
      while (!neighbour.said_farewell && receive(index)) continue;
      if (post_.can_send(index) && !std::exchange(neighbour.told_farewell, true)) post_.send(index, {Tag::farewell});
      busy = busy || !neighbour.said_farewell || !neighbour.told_farewell || !post_.can_send(index);
    }
  }
}

}  // namespace ratchet::mpi
