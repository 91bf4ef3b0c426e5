#pragma once

#include <cstdint>
#include <memory>
#include <ostream>
#include <string>

// The answer must not depend on what the third-party solvers print, how they fail, or how much memory they take.
namespace ratchet::cli {

bool is_standard_output(const std::string& path);  // to be asked before that is reserved

// Returns the only way to standard output. Whatever else is printed there is dropped.
std::unique_ptr<std::ostream> reserve_standard_output();

// From now on, a crash or a call of exit() in any thread but the first halts that thread and asks for the answer,
// as SIGTERM does.
void answer_on_crash();

// From now on, an allocation past the limit fails, unless it is by the first thread, which has the answer to write.
void limit_memory(std::uint64_t megabytes, std::uint32_t threads);

}  // namespace ratchet::cli
