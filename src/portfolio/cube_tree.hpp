#pragma once

#include <map>
#include <memory>
#include <optional>
#include <vector>

#include "proof/writer.hpp"
#include "shared/cube.hpp"

namespace ratchet {

// The division of the space among the workers, as a binary tree whose open leaves are the cubes. A worker without one
// joins another, and one of the two splits that by its own first decision (the guiding paths of Zhang, Bonacina and
// Hsiang). Nobody waits for a slow worker, as the others take half of its cube again and again.
class CubeTree {
 public:
  CubeTree(const Model& model, proof::ModelProof* proof);

  void apply(const CubeReport& report);  // which may be out of date
  Cube cube_of(std::uint32_t worker) const;

  bool is_refuted() const { return root_->is_refuted; }  // with a proof, unit propagation then finds a contradiction
  std::uint64_t refuted_cubes() const { return refuted_cubes_; }

 private:
  struct Node {
    std::uint64_t id = 0;  // an older node has a lower one
    std::vector<Lit> path{};
    bool is_refuted = false;
    std::vector<std::unique_ptr<Node>> halves{};
  };
  struct Seat {
    std::uint64_t leaf = 0;
    bool is_searching = false;
  };
  struct Leaf {
    Node* node = nullptr;
    std::uint32_t seats = 0;
    std::uint32_t searchers = 0;
  };

  std::unique_ptr<Node> make_leaf(std::vector<Lit> path);
  void move(Seat& seat, std::uint64_t leaf);
  void split(Seat& asking, Lit kept);
  void refute(Node& node, std::span<const Lit> literals);
  void close(Node& node);
  void give_out_leaves();

  std::optional<proof::Writer> proof_;
  std::uint64_t last_id_ = 0;
  std::map<std::uint64_t, Leaf> leaves_;  // the open ones, by id
  std::unique_ptr<Node> root_;
  std::map<std::uint32_t, Seat> seats_;  // by worker
  std::uint64_t refuted_cubes_ = 0;
};

}  // namespace ratchet
