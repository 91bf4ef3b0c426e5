#include "cli/background_reader.hpp"

#include "cli/cgroup.hpp"
#include "formats/answer_reader.hpp"
#include "formats/reading.hpp"

namespace ratchet::cli {
namespace {

void read_start(input::Scanner& scanner, Input& input) {
  const Names& names = *input.document.instance.names;
  const formats::Answer answer = formats::read_answer(scanner, names);
  std::vector<std::string>& warnings = input.document.warnings;
  if (!answer.has_values) warnings.emplace_back("the start file has no v line");
  input.resumes = answer.has_values && answer.status && input.document.instance.units.goal != Goal::decide;
  if (answer.unknown_name)
    warnings.push_back("the start file names a variable that the instance lacks: " + *answer.unknown_name);
  for (const Lit lit : answer.literals) {
    const std::int64_t number = names.number_of(lit.var());
    if (number <= kLargestVariableNumber) input.start.push_back(static_cast<Literal>(lit.negated() ? -number : number));
  }
}

}  // namespace

BackgroundReader::BackgroundReader(const Arguments& arguments, const SignalWaiter& waiter, Check check)
    : check_(std::move(check)), thread_([this, &arguments, &waiter] {
        task_(arguments);
        waiter.wake();
      }) {}

Input BackgroundReader::read(const Arguments& arguments) {
  std::optional<input::Scanner> start;  // first, so that a wrong name is told at once
  if (!arguments.start_path.empty()) start = formats::open_text(arguments.start_path);
  const formats::ReadOptions options{.format = arguments.format,
                                     .for_proof = !arguments.proof_path.empty(),
                                     .for_explanation = arguments.command == Command::explain,
                                     .memory = usable_memory(),
                                     .on_progress = [this](std::uint64_t bytes) { bytes_ = bytes; },
                                     .relaxed = arguments.relaxed};
  Input input{formats::read_file(arguments.path, options)};
  const FurtherObjectives& further = input.document.instance.further;
  if (arguments.command == Command::solve && !further.list.empty() && further.ranks.empty() &&
      !arguments.options.lexicographic) {
    throw input::InputError(
        formats::display_name(arguments.path), further.line,
        kUnrankedObjectives + std::string("--lexicographic, or list their trade-offs with 'ratchet pareto'"));
  }
  if (check_) check_(input.document.instance);
  if (start) read_start(*start, input);
  return input;
}

}  // namespace ratchet::cli
