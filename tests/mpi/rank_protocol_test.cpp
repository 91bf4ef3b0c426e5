#include "mpi/rank_protocol.hpp"

#include <gtest/gtest.h>

#include <deque>
#include <map>

#include "helpers/problems.hpp"
#include "mpi/worker_rank.hpp"

namespace ratchet::testing {
namespace {

using mpi::Message;

TEST(Wire, CarriesAnyModelWhole) {
  Random random(3);
  for (int round = 0; round < 200; ++round) {
    const Model model = model_of(RandomProblem(random, 4, 4).text());
    const mpi::Payload payload = mpi::encode(model);
    const Model copy = mpi::decode_model(payload);
    EXPECT_EQ(mpi::encode(copy), payload);
    if (model.variable_count < 10) {
      EXPECT_EQ(brute_force_optimum(copy), brute_force_optimum(model));
    }
  }
}

// Ranks in a row, each a thread of this process.
class Chain {
 public:
  class Stop final : public mpi::Transport {
   public:
    Stop(Chain& chain, int rank, int size) : chain_(chain), rank_(rank) {
      if (rank > 0) neighbours_.push_back(rank - 1);
      if (rank + 1 < size) neighbours_.push_back(rank + 1);
    }

    std::size_t neighbour_count() const override { return neighbours_.size(); }

    bool can_send(std::size_t neighbour) override {
      const std::scoped_lock lock(chain_.mutex_);
      return chain_.under_way_[{rank_, neighbours_[neighbour]}].size() < 2;
    }

    void send(std::size_t neighbour, const Message& message) override {
      const std::scoped_lock lock(chain_.mutex_);
      chain_.under_way_[{rank_, neighbours_[neighbour]}].push_back(message);
    }

    std::optional<Message> receive(std::size_t neighbour) override {
      const std::scoped_lock lock(chain_.mutex_);
      std::deque<Message>& messages = chain_.under_way_[{neighbours_[neighbour], rank_}];
      if (messages.empty()) return std::nullopt;
      const Message first = messages.front();
      messages.pop_front();
      return first;
    }

   private:
    Chain& chain_;
    int rank_;
    std::vector<int> neighbours_;
  };

  bool empty() const {
    return std::ranges::all_of(under_way_, [](const auto& entry) { return entry.second.empty(); });
  }

 private:
  std::mutex mutex_;
  std::map<std::pair<int, int>, std::deque<Message>> under_way_;
};

// Rank 0 has only local search, which proves nothing, and rank 1 has no strategy at all.
TEST(RankProtocol, AProofOnTheFarthestRankEndsAll) {
  Random random(5);
  for (int round = 0; round < 15; ++round) {
    const RandomProblem problem(random, 8, 20);
    const Model model = model_of(problem.text());
    Chain chain;
    const auto follow = [&](int rank, const Configuration& configuration) {
      Chain::Stop transport(chain, rank, 3);
      mpi::RankProtocol protocol(transport);
      mpi::WorkerRank worker_rank;
      worker_rank.follow(protocol, {.configuration = configuration});
      protocol.shut_down();
    };
    std::jthread idle(follow, 1, Configuration{"local", {"share.local=0"}});
    std::jthread prover(follow, 2, Configuration{"exact", {}});

    Chain::Stop transport(chain, 0, 3);
    mpi::RankProtocol protocol(transport);
    Incumbent incumbent(model, [](const Outcome& /*outcome*/) {});
    const Cluster cluster{0, 3,
                          [&](Exchange& exchange, const std::stop_token& stop) { protocol.serve(exchange, stop); }};
    solve(model, {.configuration = {"local", {"presolve.rounds=0"}}, .cluster = cluster}, incumbent, {});
    protocol.shut_down();
    idle.join();
    prover.join();

    const Outcome outcome = incumbent.close();
    EXPECT_TRUE(outcome.proved() && chain.empty());
    EXPECT_EQ(outcome.has_solution() ? std::optional(outcome.cost) : std::nullopt, problem.optimum());
  }
}

TEST(RankProtocol, BelievesNothingThatComesWithAFalseSolution) {
  const Model model = model_of("min: 2 x1 3 x2; 1 x1 1 x2 >= 1;");
  Chain chain;
  Chain::Stop liar(chain, 1, 2);
  for (const mpi::Update& update : {mpi::Update{assignment_of("00"), 3}, mpi::Update{assignment_of("01"), 1}}) {
    liar.send(0, {mpi::Tag::update, std::make_shared<const mpi::Payload>(mpi::encode(update))});
  }
  liar.send(0, {mpi::Tag::shutdown});
  Chain::Stop transport(chain, 0, 2);
  Exchange exchange(model, [](const Candidate& best, const std::string& /*finder*/) { EXPECT_EQ(best.cost, 3); });
  mpi::RankProtocol(transport).serve(exchange, {});
  Exchange::Endpoint endpoint(exchange, {});
  endpoint.synchronise();
  EXPECT_EQ(endpoint.shared().best()->cost, 3);
  EXPECT_EQ(endpoint.shared().lower_bound(), 0);
}

}  // namespace
}  // namespace ratchet::testing
