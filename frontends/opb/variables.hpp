#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "input/scanner.hpp"
#include "problem/names.hpp"
#include "problem/numbered_variables.hpp"

namespace ratchet::opb {

// Reads variable names and gives each its variable. Names like x17 take a fast path.
class Variables {
 public:
  Variables(input::Scanner& scanner, ModelBuilder& builder)
      : scanner_(scanner), builder_(builder), numbered_(builder) {}

  bool name_is_next();

  // A name is read first and looked up later, so that many lookups can wait for memory together.
  struct Mention {
    std::uint32_t id = 0;  // the number in the name, or else the variable
    bool numbered = false;
  };
  Mention read();
  Var operator[](Mention mention) { return mention.numbered ? numbered_[mention.id] : mention.id; }

  // The names, and their variables in the same order.
  std::pair<Names, std::vector<Var>> listing(std::uint32_t declared) &&;

 private:
  bool name_goes_on(std::size_t ahead);
  void read_quoted();
  void take_letter();

  input::Scanner& scanner_;
  ModelBuilder& builder_;
  NumberedVariables numbered_;
  std::unordered_map<std::string, Var> by_name_;
  std::vector<std::string> other_names_;
  std::vector<Var> other_variables_;
  std::string name_;
};

}  // namespace ratchet::opb
