#include <gtest/gtest.h>

#include <sstream>

#include "files/reading.hpp"
#include "helpers/problems.hpp"
#include "opb/writer.hpp"
#include "wcnf/writer.hpp"

namespace ratchet::testing {
namespace {

std::string error_of(const std::string& text) {
  try {
    instance_of(text);
  } catch (const input::InputError& error) {
    return error.what();
  }
  return "no error";
}

// The v line for the bits, which go to the variables in the model's order.
std::string line_of(const std::string& text, const std::string& bits) {
  const input::Document document = files::read("test", input::prepend(text));
  const bool is_opb = document.format == input::Format::opb;
  std::ostringstream out;
  (is_opb ? opb::write_values : wcnf::write_values)(*document.instance.names, assignment_of(bits), out);
  EXPECT_LE(out.str().size(), (is_opb ? opb::values_length : wcnf::values_length)(*document.instance.names));
  return out.str();
}

std::optional<Integer> optimum_of(const std::string& text) {
  const Instance instance = instance_of(text);
  const std::optional<Integer> cost = brute_force_optimum(instance.model);
  return cost ? std::optional(stated(instance.goal, *cost)) : std::nullopt;
}

TEST(Wcnf, ReadsEveryForm) {
  for (const char* text : {
           "h 1 2 0\n3 -1 0\n4 -2 0\n",
           "c note\np wcnf 2 3 5\n5 1 2 0\n3 -1 0\n4 -2 0\n",
           "p wcnf 1 99\n100 1 2 0\n3 -1 0\n4 -2 0",
           "p cnf 1 6\n1 0 1 0 1 0\n-1 0 -1 0 -1 0\n%\n0\n",
           "3\nc between\n-1 -1 0 h 1\n2\n0 4 -2 0 0 1 0 9 1 -1 0",
           "\xef\xbb\xbf\tH 1\t2 0\r\nC caf\xe9\r3 -1 0\r4 -2 0\r",
       }) {
    EXPECT_EQ(optimum_of(text), 3) << text;
  }
  EXPECT_EQ(optimum_of(""), 0);
  EXPECT_EQ(optimum_of("h 0\n"), std::nullopt);
  EXPECT_EQ(optimum_of("h 1 0\n123456789012345678901234567890 -1 0\n"),
            Integer::parse("123456789012345678901234567890"));
}

TEST(Wcnf, WritesABitForEveryNumber) {
  EXPECT_EQ(line_of("h 5 2 0\n", "11"), "v 01001\n");
  EXPECT_EQ(line_of("p cnf 4 1\n2 0\n", "1"), "v 0100\n");
  const std::string far = line_of("h 3000000 70000 0\nh 1 3000000 0\n", "011");
  EXPECT_EQ(std::tuple(far.size(), far.find('1'), far.rfind('1')), std::tuple(3000003, 70001, 3000001));
}

TEST(Wcnf, MapsHugeVariableNumbers) { EXPECT_EQ(model_of("h 2000000000 0\n1 -2000000000 0\n").variable_count, 1); }

TEST(Wcnf, KeepsAVariableThatTheTableReachesLater) {
  std::string text = "h 1100000 0\nh";
  for (int number = 1; number <= 10000; ++number) text.append(" ").append(std::to_string(number));
  EXPECT_EQ(model_of(text + " 1100000 0\n").variable_count, 10001);
}

TEST(Wcnf, NamesThePlaceAndTheCause) {
  for (const auto& [text, error] : std::vector<std::pair<std::string, std::string>>{
           {"h 1 0\n0.5 1 0\n", "test:2: a weight must be a whole number"},
           {"h 1 0\r\n\r\n-3 1 0\r\n", "test:3: a weight must not be negative (plain CNF needs a 'p cnf' line)"},
           {"h 1 0\n4 -1\n2\n", "test:2: the input ends before this clause's closing 0"},
           {"h 2147483648 0\n", "test:1: a variable's number is above 2147483647"},
           {"h 1 2\nh 3 0\n", "test:2: expected a literal, found 'h'"},
           {"h 1-2 0\n", "test:1: expected a space after a literal, found '-2'"},
           {"h 1 0\np cnf 1 1\n", "test:2: the 'p' line must come once, before all clauses"},
           {"h 1 0\n% note\nh -1 0\n",
            "test:2: expected the end of the input after '%' (comments start with 'c'), found 'note'"},
           {"p wcnf 3\n", "test:1: expected the number of clauses, but the line ends"},
           {"p edge 3 3\n", "test:1: the 'p' line must go on with 'wcnf' or 'cnf'"},
           {"\x01\x02", "test:1: expected a weight, found '\\x01\\x02'"},
       }) {
    EXPECT_EQ(error_of(text).substr(0, error.size()), error);
  }
}

TEST(Opb, ReadsEveryDialect) {
  for (const char* text : {
           "* #variable= 2 #constraint= 1 #equal= 0 intsize= 3\nmin: +3 x1 +4 x2 ;\n+1 x1 +1 x2 >= 1 ;\n",
           "min:+3*x1+4*x2;- 1 x1-1 x2<=-1;",
           "MIN : 3 a 4 \"b ; c\" ;\n1 a\n* a comment\n1 \"b ; c\" ≥ +1; * another\n",
           "1 x0 1 x01 > 0 ;\nmin: 3 x0 4 x01 0 x1 ;",
           "min: 1 x1 2 ;\n1 ~x1 ≠ 1 ; 1 x1 == 1 ; 1 x1 < 2 ; 1 x1≤1;",
           "max: 3 x1 x2 ~x3 -1 x1 x1 ~x2 ;",
           "soft: 4 ;\n[3] 1 x1 1 x2 = 1 ;\n1 x1 -1 x2 = 0 ;",
       }) {
    EXPECT_EQ(optimum_of(text), 3) << text;
  }
  EXPECT_EQ(optimum_of("soft: 3 ; [3] 1 x1 >= 1 ; 1 x1 = 0 ;"), std::nullopt);
}

TEST(Opb, KnowsADecisionInstance) {
  EXPECT_EQ(instance_of("1 x1 >= 1;").goal, Goal::decide);
  EXPECT_EQ(instance_of("min: ; 1 x1 >= 1;").goal, Goal::minimise);
}

TEST(Opb, WritesEveryDeclaredVariableByItsName) {
  EXPECT_EQ(line_of("* #variable= 4\n1 x6 1 x2 >= 1;", "10"), "v -x1 x2 -x3 -x4 -x6\n");
  EXPECT_EQ(line_of("* #variable= 3\n1 b 1 x7 1 \"a z\" >= 1;", "101"), "v x7 -b \"a z\"\n");
}

TEST(Opb, NamesThePlaceAndTheCause) {
  for (const auto& [text, error] : std::vector<std::pair<std::string, std::string>>{
           {"min: 1 x1;\n1.5 x1 >= 1;", "test:2: a coefficient must be a whole number in digits"},
           {"+1e3 x1 >= 1;", "test:1: a coefficient must be a whole number in digits"},
           {"1 x1 1 x2 ;", "test:1: expected a coefficient or a relation such as '>=', found ';'"},
           {"1 x1 >= 1;\n1 x1\n1 x2", "test:2: the input ends before this statement's closing ';'"},
           {"1 x1 >= 1\n1 x2 >= 1;", "test:1: this constraint has no closing ';'"},
           {"1 x1 >= x2;", "test:1: expected the right-hand side, found 'x2;'"},
           {"1 x1 1 2 x2 >= 1;", "test:1: expected a variable, found '2'"},
           {"1 \"a\n", "test:1: expected the name's closing quote, but the line ends"},
           {"*\nx1 >= 1;", "test:2: expected a coefficient, 'min:', 'max:' or 'soft:', found 'x1'"},
           {"min: ;\nmax: ;", "test:2: only one 'min:', 'max:' or 'soft:' may come, before any soft constraint"},
           {"min: ;\n[1] 1 x1 >= 1;", "test:2: a soft constraint needs 'soft:' instead of an objective"},
           {"soft: ;\n[-1] 1 x1 >= 1;", "test:2: a weight must not be negative"},
       }) {
    EXPECT_EQ(error_of(text).substr(0, error.size()), error);
  }
}

TEST(Readers, RefuseWhatPassesALimit) {
  const std::string digits(input::kMostDigits, '9');
  const std::string name(input::kLongestName, 'n');
  EXPECT_EQ(error_of(digits + " " + name + " >= 1;"), "no error");
  EXPECT_EQ(error_of(digits + "9 1 0"), "test:1: a number must not have more than 100000 digits");
  EXPECT_EQ(error_of("1 n" + name + " >= 1;"), "test:1: a name must not be longer than 65536 bytes");
  EXPECT_EQ(error_of("p cnf 1000000000000 1\n"), "test:1: the number of variables is above 2147483647");
  EXPECT_EQ(error_of("* #variable= 1000000000000\n"), "test:1: the number of variables is above 2147483647");
}

class EndlessClauses : public input::ByteSource {
 public:
  std::size_t read(std::span<char> buffer) override {
    constexpr std::string_view kLine = "h 1 2 3 0\n";
    for (char& byte : buffer) byte = kLine[given_++ % kLine.size()];
    return buffer.size();
  }

 private:
  std::size_t given_ = 0;
};

TEST(Readers, GiveUpOnAStreamWithoutEnd) {
  EXPECT_THROW(files::read("test", std::make_unique<EndlessClauses>(), {.memory = 8 << 20}), input::InputError);
}

TEST(Readers, TakeTheInputAByteAtATime) {
  std::unique_ptr<input::ByteSource> source;
  const std::string text = "min: 3 x10 12345678901234567890123 \"b\";\r\n1 x10 1 \"b\" ≥ 1;";
  for (std::size_t index = text.size(); index-- > 0;) source = input::prepend({text[index]}, std::move(source));
  EXPECT_EQ(brute_force_optimum(files::read("test", std::move(source)).instance.model), 3);
}

}  // namespace
}  // namespace ratchet::testing
