#pragma once

#include <cstddef>
#include <memory>
#include <optional>

#include "mpi/wire.hpp"

namespace ratchet::mpi {

enum class Tag { model, news, farewell };

struct Letter {
  Tag tag;
  std::shared_ptr<const Message> message = std::make_shared<const Message>();
};

// Carries letters between this rank and its neighbours, in order, and never waits for one.
class Post {
 public:
  Post() = default;
  Post(const Post&) = delete;
  Post& operator=(const Post&) = delete;
  virtual ~Post() = default;

  virtual std::size_t neighbour_count() const = 0;
  virtual bool can_send(std::size_t neighbour) = 0;  // the last letter to it has left
  virtual void send(std::size_t neighbour, const Letter& letter) = 0;
  virtual std::optional<Letter> receive(std::size_t neighbour) = 0;
};

}  // namespace ratchet::mpi
