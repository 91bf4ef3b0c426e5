#include "api/access.hpp"
#include "formats/reading.hpp"

namespace ratchet {

Solver load(const std::filesystem::path& path) { return load(path, {}); }

Solver load(const std::filesystem::path& path, const std::function<void(const std::string&)>& on_warning) {
  input::Document document = formats::read_file(path.string());
  for (const std::string& warning : document.warnings) {
    if (on_warning) on_warning(warning);
  }
  return Access::solver_of(std::move(document.instance));
}

}  // namespace ratchet
