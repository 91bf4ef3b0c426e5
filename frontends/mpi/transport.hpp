#pragma once

#include <cstddef>
#include <memory>
#include <optional>

#include "mpi/serialisation.hpp"

namespace ratchet::mpi {

enum class Tag { model, update, shutdown };

struct Message {
  Tag tag;
  std::shared_ptr<const Payload> payload = std::make_shared<const Payload>();
};

// Carries messages between this rank and its neighbours, in order, and never waits for one.
class Transport {
 public:
  Transport() = default;
  Transport(const Transport&) = delete;
  Transport& operator=(const Transport&) = delete;
  virtual ~Transport() = default;

  virtual std::size_t neighbour_count() const = 0;
  virtual bool can_send(std::size_t neighbour) = 0;  // the last message to it has left
  virtual void send(std::size_t neighbour, const Message& message) = 0;
  virtual std::optional<Message> receive(std::size_t neighbour) = 0;
};

}  // namespace ratchet::mpi
