#include "mpi/rank_protocol.hpp"

#include <gtest/gtest.h>

#include <deque>
#include <map>

#include "helpers/formulas.hpp"
#include "helpers/problems.hpp"
#include "mpi/worker_rank.hpp"
#include "portfolio/strategy_table.hpp"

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

TEST(Wire, CarriesAnUpdateWhole) {
  const mpi::Update update{assignment_of("011"),
                           7,
                           false,
                           {{~x(2), Scope::better_solutions}},
                           {},
                           {{3, true, 9, x(1), std::vector{x(2), ~x(3)}}},
                           {{5, {9, {~x(1)}, true}}},
                           {{2, 6}}};
  const mpi::Update copy = mpi::decode_update(mpi::encode(update), 3);
  EXPECT_EQ(mpi::encode(copy), mpi::encode(update));
  EXPECT_EQ(copy.reports.at(0).refuted, update.reports.front().refuted);
  EXPECT_EQ(copy.cubes, update.cubes);
  EXPECT_EQ(copy.component_bounds, update.component_bounds);
}

// Ranks in a binary tree, each a thread of this process. A message is under way until its receiver has asked for it so
// many times.
class Network {
 public:
  class Host final : public mpi::Transport {
   public:
    Host(Network& network, std::uint32_t rank) : network_(network), rank_(rank) {
      if (rank > 0) neighbours_.push_back((rank - 1) / 2);
      for (const std::uint32_t child : {2 * rank + 1, 2 * rank + 2}) {
        if (child < network.size_) neighbours_.push_back(child);
      }
    }

    std::size_t neighbour_count() const override { return neighbours_.size(); }

    bool can_send(std::size_t neighbour) override {
      const std::scoped_lock lock(network_.mutex_);
      return network_.wires_[{rank_, neighbours_[neighbour]}].messages.size() < 2;
    }

    void send(std::size_t neighbour, const Message& message) override {
      const std::scoped_lock lock(network_.mutex_);
      network_.wires_[{rank_, neighbours_[neighbour]}].messages.push_back(message);
      if (message.tag == mpi::Tag::update) network_.updates_.push_back(message.payload);
    }

    std::optional<Message> receive(std::size_t neighbour) override {
      const std::scoped_lock lock(network_.mutex_);
      auto& [messages, waited] = network_.wires_[{neighbours_[neighbour], rank_}];
      if (messages.empty() || waited++ < network_.delay_) return std::nullopt;
      const Message first = messages.front();
      messages.pop_front();
      waited = 0;
      return first;
    }

   private:
    Network& network_;
    std::uint32_t rank_;
    std::vector<std::uint32_t> neighbours_;
  };

  Network(std::uint32_t size, std::uint32_t delay) : size_(size), delay_(delay) {}

  // Rank 0 has the first configuration, and so on. Returns its answer.
  Outcome solve(const Model& model, const std::vector<Configuration>& configurations) {
    std::vector<std::jthread> others;
    for (std::uint32_t rank = 1; rank < size_; ++rank)
      others.emplace_back([&, rank] { follow(rank, configurations.at(rank)); });
    Host transport(*this, 0);
    mpi::RankProtocol protocol(transport);
    Incumbent incumbent(model, [](const Outcome& /*outcome*/) {});
    const auto serve = [&](Exchange& exchange, const std::stop_token& stop) { protocol.serve(exchange, stop); };
    ratchet::solve(model, {.configuration = configurations.front(), .cluster = {0, size_, serve}}, incumbent, {});
    protocol.shut_down();
    others.clear();
    EXPECT_TRUE(std::ranges::all_of(wires_, [](const auto& wire) { return wire.second.messages.empty(); }));
    return incumbent.close();
  }

  const std::vector<std::shared_ptr<const mpi::Payload>>& updates() const { return updates_; }

 private:
  struct Wire {
    std::deque<Message> messages;
    std::uint32_t waited = 0;
  };

  void follow(std::uint32_t rank, const Configuration& configuration) {
    Host transport(*this, rank);
    mpi::RankProtocol protocol(transport);
    mpi::WorkerRank worker_rank;
    worker_rank.follow(protocol, {.configuration = configuration, .cluster = {rank, size_}});
    protocol.shut_down();
  }

  std::uint32_t size_;
  std::uint32_t delay_;
  std::mutex mutex_;
  std::map<std::pair<std::uint32_t, std::uint32_t>, Wire> wires_;
  std::vector<std::shared_ptr<const mpi::Payload>> updates_;
};

// Rank 0 has only local search, which proves nothing, and the next two have no strategy at all.
TEST(RankProtocol, AProofOnTheFarthestRankEndsAll) {
  const Configuration idle{"local", {"share.local=0"}};
  Random random(5);
  for (int round = 0; round < 15; ++round) {
    const RandomProblem problem(random, 8, 20);
    const Outcome outcome =
        Network(4, 0).solve(model_of(problem.text()), {{"local", {"presolve.rounds=0"}}, idle, idle, {"exact", {}}});
    EXPECT_TRUE(outcome.proved());
    EXPECT_EQ(outcome.has_solution() ? std::optional(outcome.cost) : std::nullopt, problem.optimum());
  }
}

TEST(RankProtocol, EightRanksOnSlowLinksDivideTheProof) {
  Configuration configuration{"auto", {"presolve.rounds=0", "sharing.split-conflicts=0", "sharing.glue=8"}};
  for (const StrategyRow& row : strategy_table())
    configuration.overrides.push_back("share." + std::string(row.name) +
                                      (row.name == "first" || row.name == "linear" ? "=1" : "=0"));
  Random random(6);
  std::size_t refutations = 0;
  std::size_t constraints = 0;
  for (int round = 0; round < 20 && (refutations == 0 || constraints == 0); ++round) {
    const MaximumCut cut(random, 16, 70);
    const Model model = model_of(cut.text());
    Network network(8, 3);
    const Outcome outcome = network.solve(model, std::vector(8, configuration));
    EXPECT_EQ(outcome.status, Status::optimal);
    EXPECT_EQ(outcome.cost, cut.optimum());
    for (const auto& payload : network.updates()) {
      const mpi::Update update = mpi::decode_update(*payload, model.variable_count);
      constraints += update.constraints.size();
      for (const CubeReport& report : update.reports) refutations += report.refuted ? 1 : 0;
    }
  }
  EXPECT_GT(refutations, 0);
  EXPECT_GT(constraints, 0);
}

TEST(Link, CapsAnUpdateHoweverMuchThereIsToSay) {
  const Model model = model_of("min: 1 x1; 1 x1 1 x2 1 x3 >= 1;");
  Exchange exchange(model, [](const Candidate& /*best*/, const std::string& /*finder*/) {});
  Exchange::Endpoint endpoint(exchange, {});
  mpi::Link link;
  link.queue(std::vector(5000, CubeReport{1, true, 1, std::nullopt, std::vector{x(1), x(2)}}));
  std::size_t sent = 0;
  while (const std::optional<mpi::Update> update = link.next_update(exchange, endpoint.shared())) {
    EXPECT_LE(update->reports.size() * (2 + mpi::Link::kLiteralsPerItem), mpi::Link::kMostLiterals);
    sent += update->reports.size();
  }
  EXPECT_EQ(sent, 5000);
}

TEST(Link, SendsAComponentsBoundOnceAndNeverBack) {
  const Model model = model_of("min: 1 x1; 1 x1 1 x2 >= 1;");
  Exchange exchange(model, [](const Candidate& /*best*/, const std::string& /*finder*/) {});
  SharedState here(model);
  SharedState there(model);
  mpi::Link outward;
  mpi::Link back;
  here.raise_component_bound(1, {4});
  back.take(outward.next_update(exchange, here).value(), exchange, there);
  EXPECT_EQ(there.component_bounds().back().cost, 4);
  EXPECT_FALSE(outward.next_update(exchange, here));
  EXPECT_FALSE(back.next_update(exchange, there));
}

TEST(RankProtocol, BelievesNothingThatComesWithAFalseSolution) {
  const Model model = model_of("min: 2 x1 3 x2; 1 x1 1 x2 >= 1;");
  Network network(2, 0);
  Network::Host liar(network, 1);
  for (const mpi::Update& update : {mpi::Update{assignment_of("00"), 3}, mpi::Update{assignment_of("01"), 1}}) {
    liar.send(0, {mpi::Tag::update, std::make_shared<const mpi::Payload>(mpi::encode(update))});
  }
  liar.send(0, {mpi::Tag::shutdown});
  Network::Host transport(network, 0);
  Exchange exchange(model, [](const Candidate& best, const std::string& /*finder*/) { EXPECT_EQ(best.cost, 3); });
  mpi::RankProtocol(transport).serve(exchange, {});
  Exchange::Endpoint endpoint(exchange, {});
  endpoint.synchronise();
  EXPECT_EQ(endpoint.shared().best()->cost, 3);
  EXPECT_EQ(endpoint.shared().lower_bound(), 0);
}

}  // namespace
}  // namespace ratchet::testing
