#include "portfolio/strategy_table.hpp"

#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <sstream>

#include "helpers/problems.hpp"
#include "helpers/search_fixture.hpp"

namespace ratchet::testing {
namespace {

std::string size_limits(const SizeGate& gate) {
  std::string text;
  for (const auto& [limit, things] :
       {std::pair(gate.rows, " rows"), {gate.literals, " literals"}, {gate.terms, " terms"}}) {
    if (limit == SizeGate::kAny) continue;
    std::string digits = std::to_string(limit);
    for (std::size_t place = digits.size(); place > 3;) digits.insert(place -= 3, 1, ',');
    text.append(text.empty() ? "" : ", ").append(digits).append(things);
  }
  return text;
}

std::string as_markdown() {
  constexpr std::array kSolvers{"",           "plain",        "bounded", "LP tree",
                                "bound tree", "network tree", "encoded", "symmetric copy"};
  std::ostringstream text;
  text << "| Strategy | What it is | Solver | Aim | Shares | At most |\n|---|---|---|---|---|---|\n";
  for (const StrategyRow& row : strategy_table()) {
    text << "| `" << row.name << "` | " << row.summary << " | " << kSolvers.at(static_cast<std::size_t>(row.solver))
         << " | " << (row.aim == Aim::proof ? "proof" : "solutions") << " | " << row.shares.front();
    for (const double share : std::span(row.shares).subspan(1)) text << " / " << share;
    text << " | " << size_limits(row.gate) << " |\n";
  }
  return text.str();
}

TEST(StrategyTable, IsTheOneInTheManual) {
  std::ostringstream manual;
  manual << std::ifstream(std::filesystem::path(RATCHET_DOCS) / "default-mode.md").rdbuf();
  EXPECT_NE(manual.str().find(as_markdown()), std::string::npos) << "docs/default-mode.md needs:\n" << as_markdown();
}

TEST(StrategyTable, AGateIsAParameter) {
  const auto row = std::ranges::find(strategy_table(), "symmetry", &StrategyRow::name);
  for (const int most : {2, 3}) {
    const SearchFixture search(model_of("1 x1 1 x2 1 x3 >= 1;"),
                               {"share.symmetry=1", "symmetry.most-literals=" + std::to_string(most)});
    EXPECT_EQ(search.context.settings<Lineup>().admits(*row, search.context), most == 3);
  }
}

}  // namespace
}  // namespace ratchet::testing
