#include "mpi/courier.hpp"

#include <gtest/gtest.h>

#include <deque>
#include <map>

#include "helpers/problems.hpp"
#include "mpi/follower.hpp"

namespace ratchet::testing {
namespace {

using mpi::Letter;

TEST(Wire, CarriesAnyModelWhole) {
  Random random(3);
  for (int round = 0; round < 200; ++round) {
    const Model model = model_of(RandomProblem(random, 4, 4).text());
    const mpi::Message message = mpi::encode(model);
    const Model copy = mpi::decode_model(message);
    EXPECT_EQ(mpi::encode(copy), message);
    if (model.variable_count < 10) {
      EXPECT_EQ(brute_force_optimum(copy), brute_force_optimum(model));
    }
  }
}

// Ranks in a row, each a thread of this process.
class Chain {
 public:
  class Stop final : public mpi::Post {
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

    void send(std::size_t neighbour, const Letter& letter) override {
      const std::scoped_lock lock(chain_.mutex_);
      chain_.under_way_[{rank_, neighbours_[neighbour]}].push_back(letter);
    }

    std::optional<Letter> receive(std::size_t neighbour) override {
      const std::scoped_lock lock(chain_.mutex_);
      std::deque<Letter>& letters = chain_.under_way_[{neighbours_[neighbour], rank_}];
      if (letters.empty()) return std::nullopt;
      const Letter first = letters.front();
      letters.pop_front();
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
  std::map<std::pair<int, int>, std::deque<Letter>> under_way_;
};

// Rank 0 has only local search, which proves nothing, and rank 1 has no engine at all.
TEST(Courier, AProofOnTheFarthestRankEndsAll) {
  Random random(5);
  for (int round = 0; round < 15; ++round) {
    const RandomProblem problem(random, 8, 20);
    const Model model = model_of(problem.text());
    Chain chain;
    const auto follow = [&](int rank, const Configuration& configuration) {
      Chain::Stop post(chain, rank, 3);
      mpi::Courier courier(post);
      mpi::Follower follower;
      follower.follow(courier, {.configuration = configuration});
      courier.take_leave();
    };
    std::jthread idle(follow, 1, Configuration{"local", {"share.local=0"}});
    std::jthread prover(follow, 2, Configuration{"exact", {}});

    Chain::Stop post(chain, 0, 3);
    mpi::Courier courier(post);
    Incumbent incumbent(model, [](const Outcome& /*outcome*/) {});
    const Cluster cluster{0, 3,
                          [&](Exchange& exchange, const std::stop_token& stop) { courier.serve(exchange, stop); }};
    solve(model, {.configuration = {"local", {"presolve.rounds=0"}}, .cluster = cluster}, incumbent, {});
    courier.take_leave();
    idle.join();
    prover.join();

    const Outcome outcome = incumbent.close();
    EXPECT_TRUE(outcome.proved() && chain.empty());
    EXPECT_EQ(outcome.has_solution() ? std::optional(outcome.cost) : std::nullopt, problem.optimum());
  }
}

TEST(Courier, BelievesNothingThatComesWithAFalseSolution) {
  const Model model = model_of("min: 2 x1 3 x2; 1 x1 1 x2 >= 1;");
  Chain chain;
  Chain::Stop liar(chain, 1, 2);
  for (const mpi::News& news : {mpi::News{assignment_of("00"), 3}, mpi::News{assignment_of("01"), 1}}) {
    liar.send(0, {mpi::Tag::news, std::make_shared<const mpi::Message>(mpi::encode(news))});
  }
  liar.send(0, {mpi::Tag::farewell});
  Chain::Stop post(chain, 0, 2);
  Exchange exchange(model, [](const Candidate& best, const std::string& /*finder*/) { EXPECT_EQ(best.cost, 3); });
  mpi::Courier(post).serve(exchange, {});
  Exchange::Desk desk(exchange, {});
  desk.trade();
  EXPECT_EQ(desk.ledger().best()->cost, 3);
  EXPECT_EQ(desk.ledger().lower_bound(), 1);
}

}  // namespace
}  // namespace ratchet::testing
