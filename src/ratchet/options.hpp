// How to solve. The defaults are those of the program.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

#include "ratchet/notice.hpp"
#include "ratchet/result.hpp"

namespace ratchet {

struct Options {
  std::optional<double> time_limit{};           // seconds of wall time, within which solve() returns
  std::optional<std::uint64_t> work_limit{};    // ticks for each thread; with one thread, the answer repeats
  std::optional<std::uint64_t> memory_limit{};  // MB, by estimate: strategies that would not fit are left out
  std::optional<Number> target{};               // stop at a solution this good
  std::uint32_t seed = 1;
  std::uint32_t threads = 1;  // 1 to 1024
  std::string preset = "auto";
  std::vector<std::string> settings{};  // "name=value", as `ratchet --list-options` lists them

  std::vector<Literal> assumptions{};  // they hold for this solve only
  std::vector<Literal> start{};        // may be partial or infeasible; the default is the solver's last solution

  // The functions are called on the thread that called solve(), while the search goes on. If one throws, solve() stops
  // the search and passes the exception on. Improvements in quick succession are thinned out, but for the last.
  std::function<void(const Result&)> on_improvement{};
  std::function<void(const Number&)> on_bound{};
  std::function<void(const std::string&)> on_log{};  // lines for people
  std::function<bool()> should_stop{};               // asked about every 5 ms
  std::stop_token stop{};

  // Where to write a proof of the result for the VeriPB checker, compressed if the name ends in .gz, .bz2, .xz or .zst.
  // It does not go with assumptions. solve() throws std::runtime_error if it cannot be opened, or would
  // replace a file that is no proof; see also Result::proof_error().
  std::filesystem::path proof{};

  std::function<void(const Notice&)> on_notice{};  // hears the lines of on_log, each with its kind

  bool repeatable = false;  // threads exchange at fixed ticks, so that their answer repeats like that of one

  std::optional<double> gap{};           // stop once the bound is within this fraction of the cost
  std::optional<Number> absolute_gap{};  // or within this much of it
  std::optional<double> stall{};         // or after so many seconds without a solution that beats the best

  bool lexicographic = false;  // several objectives count in their order, each more than any amount of the next
};

}  // namespace ratchet
