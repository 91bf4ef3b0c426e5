#include "formats/wcnf/encoding.hpp"

#include <array>
#include <bit>
#include <deque>
#include <map>

#include "model/builder.hpp"

namespace ratchet::wcnf {
namespace {

// A node says that the terms from its level on sum to at least some degree. All degrees in one interval share it.
class Diagram {
 public:
  explicit Diagram(const Row& row) : row_(row), rest_(row.size() + 1), by_degree_(row.size()) {
    for (std::size_t level = row.size(); level-- > 0;) rest_[level] = rest_[level + 1] + row.coefficient(level);
  }

  // Returns false if there would be more nodes. It keeps its own stack, as a row may have millions of terms.
  bool build(std::size_t most_nodes) {
    std::vector<std::pair<std::size_t, Integer>> pending{{0, row_.degree()}};
    while (!pending.empty() && nodes_.size() <= most_nodes) {
      const auto [level, degree] = pending.back();
      const Integer coefficient = row_.coefficient(level);
      const std::optional<Span> without = find(level + 1, degree);
      const std::optional<Span> with = find(level + 1, degree - coefficient);
      if (!without || !with) {
        pending.emplace_back(level + 1, without ? degree - coefficient : degree);
        continue;
      }
      const Integer least = std::max(without->least, with->least + coefficient);
      const Integer most = std::min(without->most, with->most + coefficient);
      by_degree_[level][most] = {least, most, nodes_.size()};
      nodes_.push_back({row_.literals[level], without->node, with->node});
      pending.pop_back();
    }
    return pending.empty();
  }

  void add_to(ModelBuilder& builder) const {
    std::vector<Lit> holds{kFalse, kTrue};
    for (const Node& node : std::span(nodes_).subspan(holds.size())) {
      const Lit lit = &node == &nodes_.back() ? kTrue : Lit(builder.new_variable());  // the root is the last
      builder.add_clause(std::array{~lit, holds[node.with]});
      builder.add_clause(std::array{~lit, node.literal, holds[node.without]});
      holds.push_back(lit);
    }
  }

 private:
  struct Node {
    Lit literal;
    std::size_t without = 0;
    std::size_t with = 0;
  };
  struct Span {
    Integer least;
    Integer most;
    std::size_t node = 0;
  };

  std::optional<Span> find(std::size_t level, const Integer& degree) const {
    const Integer beyond = rest_.front() + 1;
    if (degree <= 0) return Span{-beyond, 0, 1};
    if (degree > rest_[level]) return Span{rest_[level] + 1, beyond, 0};
    const auto found = by_degree_[level].lower_bound(degree);
    return found != by_degree_[level].end() && found->second.least <= degree ? std::optional(found->second)
                                                                             : std::nullopt;
  }

  Row row_;
  std::vector<Integer> rest_;                       // the sum of the coefficients from each level on
  std::vector<std::map<Integer, Span>> by_degree_;  // for each level, by the greatest
  std::vector<Node> nodes_ = std::vector<Node>(2);  // false and true come first
};

std::vector<bool> bits_of(Integer number) {
  std::vector<bool> bits;
  for (; number > 0; number /= 2) bits.push_back(number / 2 * 2 != number);
  return bits;
}

// Returns the sum and the carry.
std::pair<Lit, Lit> add_full_adder(const std::array<Lit, 3>& inputs, ModelBuilder& builder) {
  const Lit sum(builder.new_variable());
  const Lit carry(builder.new_variable());
  for (unsigned pattern = 0; pattern < 8; ++pattern) {
    const auto is_set = [&](unsigned bit) { return (pattern >> bit) % 2 == 1; };
    builder.add_clause(std::array{inputs[0] ^ is_set(0), inputs[1] ^ is_set(1), inputs[2] ^ is_set(2),
                                  sum ^ (std::popcount(pattern) % 2 == 0)});
  }
  for (std::size_t first = 0; first < 3; ++first) {
    for (const bool negated : {false, true}) {
      builder.add_clause(
          std::array{inputs.at(first) ^ negated, inputs.at((first + 1) % 3) ^ negated, ~carry ^ negated});
    }
  }
  return {sum, carry};
}

void add_adder_network(const Row& row, ModelBuilder& builder) {
  const std::size_t width = bits_of(row.coefficient_sum()).size();
  std::vector<std::deque<Lit>> summands(width + 1);  // by binary place; no carry into the last is ever true
  for (std::uint32_t position = 0; position < row.size(); ++position) {
    const std::vector<bool> bits = bits_of(row.coefficient(position));
    for (std::size_t place = 0; place < bits.size(); ++place) {
      if (bits[place]) summands[place].push_back(row.literals[position]);
    }
  }
  std::vector<bool> degree = bits_of(row.degree());
  degree.resize(width, false);
  Lit reached = kTrue;  // the places so far are at least those of the degree
  for (std::size_t place = 0; place < width; ++place) {
    std::deque<Lit>& queue = summands[place];
    const auto take = [&] {
      const Lit lit = queue.empty() ? kFalse : queue.front();
      if (!queue.empty()) queue.pop_front();
      return lit;
    };
    while (queue.size() > 1) {
      const auto [sum, carry] = add_full_adder({take(), take(), take()}, builder);
      queue.push_back(sum);
      summands[place + 1].push_back(carry);
    }
    const Lit bit = take();
    const Lit next = place + 1 == width ? kTrue : Lit(builder.new_variable());
    if (degree[place]) builder.add_clause(std::array{~next, bit});
    builder.add_clause(std::array{~next, reached, degree[place] ? kFalse : bit});
    reached = next;
  }
}

}  // namespace

Model encode_as_clauses(const Model& model, std::size_t nodes_per_term) {
  ModelBuilder builder(Model{model.variable_count, {}, model.objective, {}});
  for (RowId id = 0; id < model.rows.size(); ++id) {
    const Row row = model.rows[id];
    if (row.kind == RowKind::clause) {
      builder.add_clause(row.literals);
    } else if (Diagram diagram(row); diagram.build(nodes_per_term * row.size())) {
      diagram.add_to(builder);
    } else {
      add_adder_network(row, builder);
    }
  }
  return std::move(builder).finish({});
}

}  // namespace ratchet::wcnf
