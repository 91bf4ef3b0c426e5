#pragma once

#include <cstdint>
#include <memory>
#include <ostream>

// The answer must not depend on the manners of the third-party solvers, nor on their appetite.
namespace ratchet::cli {

// Returns the only way to standard output. Whatever else is printed there is dropped.
std::unique_ptr<std::ostream> reserve_standard_output();

// From now on, a crash in any thread but the first halts that thread and asks for the answer, as SIGTERM does.
void answer_on_crash();

// From now on, an allocation past the limit fails, unless it is by the first thread, which has the answer to write.
void limit_memory(std::uint64_t megabytes, std::uint32_t threads);

}  // namespace ratchet::cli
