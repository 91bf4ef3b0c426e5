#include "cli/cgroup.hpp"

#include <fstream>
#include <string>

#include "support/machine.hpp"

namespace ratchet::cli {
namespace {

namespace fs = std::filesystem;

// No limit is spelled "max" or -1.
std::optional<double> read_limit(std::istream&& file) {
  double value = 0;
  return file >> value && value > 0 ? std::optional(value) : std::nullopt;
}

void tighten(std::optional<double>& limit, const std::optional<double>& other) {
  if (other && (!limit || *other < *limit)) limit = other;
}

void read_group(const fs::path& folder, Quota& quota) {
  double time = 0;
  double period = 0;
  if (std::ifstream(folder / "cpu.max") >> time >> period && period > 0) tighten(quota.cores, time / period);
  const auto old_time = read_limit(std::ifstream(folder / "cpu.cfs_quota_us"));
  const auto old_period = read_limit(std::ifstream(folder / "cpu.cfs_period_us"));
  if (old_time && old_period) tighten(quota.cores, *old_time / *old_period);
  for (const char* name : {"memory.max", "memory.limit_in_bytes"}) {
    tighten(quota.bytes, read_limit(std::ifstream(folder / name)));
  }
}

}  // namespace

Quota read_quota(const fs::path& membership, const fs::path& mount) {
  Quota quota;
  std::ifstream file(membership);
  for (std::string id, controllers, group;
       std::getline(file, id, ':') && std::getline(file, controllers, ':') && std::getline(file, group);) {
    fs::path folder = mount / controllers;
    read_group(folder, quota);
    for (const fs::path& part : fs::path(group).relative_path()) read_group(folder /= part, quota);
  }
  return quota;
}

// A part of a core is left unused, since the threads would be halted for the rest of each period.
std::uint32_t usable_cores() {
  const double cores = allowed_cores();
  return static_cast<std::uint32_t>(std::clamp(read_quota().cores.value_or(cores), 1.0, cores));
}

std::uint64_t usable_memory() {
  const auto bytes = static_cast<double>(physical_memory());
  return static_cast<std::uint64_t>(std::min(read_quota().bytes.value_or(bytes), bytes));
}

}  // namespace ratchet::cli
