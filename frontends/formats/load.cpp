#include "api/box_search.hpp"
#include "formats/opb/writer.hpp"
#include "formats/reading.hpp"

namespace ratchet {

Solver load(const std::filesystem::path& path) { return load(path, {}); }

Solver load(const std::filesystem::path& path, const LoadOptions& options) {
  input::Document document = formats::read_file(
      path.string(),
      {.for_proof = options.for_proof, .for_explanation = options.for_explanation, .relaxed = options.relaxed});
  for (const std::string& warning : document.warnings) {
    if (options.on_warning) options.on_warning(warning);
  }
  return Access::solver_of(std::move(document.instance));
}

void write_opb(Solver& solver, std::ostream& out) {
  if (solver.objective_count() > 1) throw std::invalid_argument("strict OPB has one objective, but there are several");
  Access::with_instance(solver, [&](const Instance& instance) {
    if (!instance.open) return opb::write_instance(instance, out);
    opb::write_instance(BoxSearch::proof_box_of(instance), out);
  });
}

}  // namespace ratchet
