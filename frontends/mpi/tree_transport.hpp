#pragma once

#include <mpi.h>

#include <stdexcept>
#include <utility>
#include <vector>

#include "mpi/transport.hpp"

namespace ratchet::mpi {

// The ranks as a binary tree, so that none has more than three neighbours and an update takes 2 log K hops. It starts
// and ends MPI. An error in MPI aborts the job, which is MPI's default. One thread at a time may use it.
class TreeTransport final : public Transport {
 public:
  TreeTransport() {
    int provided = 0;
    MPI_Init_thread(nullptr, nullptr, MPI_THREAD_SERIALIZED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
    MPI_Comm_size(MPI_COMM_WORLD, &size_);
    allows_threads_ = provided >= MPI_THREAD_SERIALIZED;
    if (rank_ > 0) neighbours_.push_back({(rank_ - 1) / 2});
    for (const int child : {2 * rank_ + 1, 2 * rank_ + 2}) {
      if (child < size_) neighbours_.push_back({child});
    }
  }

  static void end() { MPI_Finalize(); }

  bool allows_threads() const { return allows_threads_; }
  std::uint32_t rank() const { return static_cast<std::uint32_t>(rank_); }
  std::uint32_t size() const { return static_cast<std::uint32_t>(size_); }
  std::size_t neighbour_count() const override { return neighbours_.size(); }

  bool can_send(std::size_t neighbour) override {
    int done = 0;
    MPI_Test(&neighbours_[neighbour].sending, &done, MPI_STATUS_IGNORE);
    if (done != 0) neighbours_[neighbour].leaving.reset();
    return done != 0;
  }

  void send(std::size_t neighbour, const Message& message) override {
    Neighbour& to = neighbours_[neighbour];
    if (message.payload->size() > INT32_MAX) throw std::length_error("the problem is too large to send to other ranks");
    to.leaving = message.payload;
    MPI_Isend(to.leaving->data(), static_cast<int>(to.leaving->size()), MPI_UINT32_T, to.rank,
              static_cast<int>(message.tag), MPI_COMM_WORLD, &to.sending);
  }

  std::optional<Message> receive(std::size_t neighbour) override {
    Neighbour& from = neighbours_[neighbour];
    int ready = 0;
    if (!from.arriving) {
      MPI_Status status;
      MPI_Iprobe(from.rank, MPI_ANY_TAG, MPI_COMM_WORLD, &ready, &status);
      if (ready == 0) return std::nullopt;
      int count = 0;
      MPI_Get_count(&status, MPI_UINT32_T, &count);
      const auto payload = std::make_shared<Payload>(static_cast<std::size_t>(count));
      MPI_Irecv(payload->data(), count, MPI_UINT32_T, from.rank, status.MPI_TAG, MPI_COMM_WORLD, &from.receiving);
      from.arriving = {static_cast<Tag>(status.MPI_TAG), payload};
    }
    MPI_Test(&from.receiving, &ready, MPI_STATUS_IGNORE);
    return ready != 0 ? std::exchange(from.arriving, std::nullopt) : std::nullopt;
  }

 private:
  struct Neighbour {
    int rank;
    MPI_Request sending = MPI_REQUEST_NULL;
    MPI_Request receiving = MPI_REQUEST_NULL;
    std::shared_ptr<const Payload> leaving{};  // MPI reads it until the send is complete
    std::optional<Message> arriving{};
  };

  int rank_ = 0;
  int size_ = 1;
  bool allows_threads_ = false;
  std::vector<Neighbour> neighbours_;
};

}  // namespace ratchet::mpi
