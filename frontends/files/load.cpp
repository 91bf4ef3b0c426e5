#include "api/access.hpp"
#include "files/reading.hpp"

namespace ratchet {

Solver load(const std::filesystem::path& path) { return Access::solver_of(files::read_file(path.string()).instance); }

}  // namespace ratchet
