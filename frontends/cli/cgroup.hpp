#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>

// What this process may use of the machine, in a container or a batch job too.
namespace ratchet::cli {

// The tightest limits from the process's own groups up to the root, in cgroup v2 or v1.
struct Quota {
  std::optional<double> cores;
  std::optional<double> bytes;
};
Quota read_quota(const std::filesystem::path& membership = "/proc/self/cgroup",
                 const std::filesystem::path& mount = "/sys/fs/cgroup");

std::uint32_t usable_cores();
std::uint64_t usable_memory();

}  // namespace ratchet::cli
