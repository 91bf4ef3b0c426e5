// A problem that can be built, solved, added to and solved again.
#pragma once

#include <filesystem>
#include <memory>
#include <string_view>
#include <vector>

#include "ratchet/enumerator.hpp"
#include "ratchet/explanation.hpp"
#include "ratchet/options.hpp"

#pragma GCC visibility push(default)

namespace ratchet {

struct Summand {
  Number coefficient;
  Literal literal;  // or an integer of add_integer()
};

enum class Sense { at_least, at_most, equal, not_equal };

struct LinearConstraint {
  std::vector<Summand> sum;
  Sense sense = Sense::at_least;
  Number bound;
};

// Solutions of which none is as good as another in every objective.
struct Front {
  Status status = Status::unknown;  // optimal if it is whole: each other solution is nowhere better than one of these
  std::vector<Result> points{};     // optimal for each that is proved to be on the whole front; those come first
};

// The cost of a solution is the objective plus the weights of the soft clauses and constraints that it violates.
//
// Solvers share nothing, so each may be used by a thread of its own. A bad argument, such as the literal 0 or a
// negative weight, throws std::invalid_argument and changes nothing. A call during solve(), or after a move, throws
// std::logic_error.
//
// An LP or MPS file with a bound that is missing and does not follow from its rows can only be solved, explained and
// written. Additions, assumptions and enumerate() throw std::invalid_argument, which names the variable.
class Solver {
 public:
  Solver();
  Solver(Solver&& other) noexcept;
  Solver& operator=(Solver&& other) noexcept;
  ~Solver();

  // A new variable with the whole values between the bounds. Its number, which it returns, stands for its value in a
  // sum and is no literal. It and its bits take the numbers after largest_variable().
  Literal add_integer(const Number& lower, const Number& upper);

  void add_clause(const std::vector<Literal>& clause);
  void add_soft_clause(const std::vector<Literal>& clause, const Number& weight);
  void add_constraint(const std::vector<Summand>& sum, Sense sense, const Number& bound);
  void add_soft_constraint(const std::vector<Summand>& sum, Sense sense, const Number& bound, const Number& weight);
  void add_to_objective(const std::vector<Summand>& sum);  // a negative coefficient takes away

  // Replaces what add_to_objective() has added, and all costs of a loaded file. Added soft constraints stay.
  void set_objective(const std::vector<Summand>& sum);

  // A further objective to minimise, for Options::lexicographic and pareto(). The cost above is the first.
  void add_objective(const std::vector<Summand>& sum);
  std::size_t objective_count();

  // The weight is paid once if any of them is violated. Groups are numbered from 0 on, and it returns this one's.
  std::size_t add_soft_group(const std::vector<std::vector<Literal>>& clauses,
                             const std::vector<LinearConstraint>& constraints, const Number& weight);
  void set_weight(std::size_t group, const Number& weight);

  // The 0-1 variable of this name in the file that was loaded. In OPB and WBO "x7" is 7, and other names get the
  // numbers after those.
  Literal literal(std::string_view name);

  // The literals that give a variable of that file this value, for Options::start or assumptions. An integer of an LP
  // or MPS file has one for each of its bits. Throws std::invalid_argument if no such literals exist.
  std::vector<Literal> literals_for(std::string_view name, const Number& value);
  std::vector<Literal> literals_for(Literal integer, const Number& value);  // the same for one of add_integer()

  std::int32_t largest_variable();

  // Whether it was loaded for a proof from a file that the checker reads, and nothing has been added since.
  bool proof_is_against_file();

  // Ends with a proof, at a limit or when asked to stop, and returns the best solution found, checked exactly.
  Result solve(const Options& options = {});

  // Finds hard constraints that cannot hold together, under the assumptions if there are any. The limits are for all of
  // that work. A file must have been loaded for_explanation.
  Explanation explain(const Options& options = {});

  // Finds the Pareto front of the objectives, evenly from the start. on_improvement hears of each point once it is
  // proved. Like a solve of several objectives, it takes no target, gap or proof, and it takes no stall either.
  Front pareto(const Options& options = {});

  // Of the problem as it is now, with the assumptions as clauses.
  Enumerator enumerate(Solutions which, const std::vector<Literal>& assumptions = {}, const Projection& onto = {});

 private:
  friend struct Access;
  struct State;

  std::unique_ptr<State> state_;
};

struct LoadOptions {
  // Hears of what is read one way but may be meant another, such as a clause that swallows the next line.
  std::function<void(const std::string&)> on_warning{};

  // Keeps what it takes for a proof to be checked against the file itself, if the checker can read that.
  bool for_proof = false;

  // Keeps the text of the hard constraints, for Solver::explain().
  bool for_explanation = false;

  // Reads a file as it stands, even if it looks cut short or mistaken.
  bool relaxed = false;
};

// Reads WCNF, OPB, WBO, LP or MPS, compressed or not; "-" is standard input. Throws std::runtime_error with the message
// "name:line: cause".
Solver load(const std::filesystem::path& path);
Solver load(const std::filesystem::path& path, const LoadOptions& options);

// Writes the problem as linear OPB. A proof is checked against this, unless Solver::proof_is_against_file().
// Where a bound is missing it searches for ranges that hold an optimum, and throws std::runtime_error if it finds none.
void write_opb(Solver& solver, std::ostream& out);

}  // namespace ratchet

#pragma GCC visibility pop
