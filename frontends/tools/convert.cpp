#include "tools/convert.hpp"

#include "opb/writer.hpp"
#include "wcnf/writer.hpp"

namespace ratchet::tools {
namespace {

[[noreturn]] void refuse_first_linear(const std::string& name, const input::Transcript& transcript) {
  const std::string remedy = " cannot be written as WCNF clauses without an encoding; solve the file as it is";
  ModelBuilder builder;
  for (const auto& [line, constraint, weight] : transcript.statements) {
    if (weight != 0) builder.add(constraint);
    if (builder.rows().linear_count() > 0) throw input::InputError(name, line, "this constraint" + remedy);
  }
  throw input::InputError(name, transcript.goal_line, "this top cost" + remedy);
}

}  // namespace

void convert(const std::string& path, input::Format to, files::ReadOptions options, std::ostream& out) {
  input::Transcript transcript;
  if (to == input::Format::wcnf) options.transcript = &transcript;
  const Instance instance = files::read_file(path, options).instance;
  if (to == input::Format::opb) return opb::write_instance(instance, out);
  if (!instance.model.clausal()) refuse_first_linear(files::display_name(path), transcript);
  try {
    wcnf::write_instance(instance, out);
  } catch (const std::range_error& error) {
    throw input::InputError(files::display_name(path), error.what());
  }
}

}  // namespace ratchet::tools
