#include <gtest/gtest.h>

#include <sstream>

#include "formats/value_line.hpp"
#include "helpers/reading.hpp"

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
std::string line_of(const std::string& text, const std::string& bits, std::optional<formats::LineChoice> choice = {}) {
  const input::Document document = formats::read("test", input::prepend(text));
  const formats::ValueLine line = formats::value_line_for(document.format, choice);
  std::ostringstream out;
  formats::write_values(line, *document.instance.names, assignment_of(bits), out);
  EXPECT_LE(out.str().size(), formats::values_length(line, *document.instance.names));
  return out.str();
}

std::optional<Integer> optimum_of(const std::string& text) {
  const Instance instance = instance_of(text);
  const std::optional<Integer> cost = brute_force_optimum(instance.model);
  return cost ? std::optional(instance.units.stated(*cost).digits) : std::nullopt;
}

TEST(Wcnf, ReadsEveryForm) {
  for (const char* text : {
           "h 1 2 0\n3 -1 0\n4 -2 0\n",
           "c note\np wcnf 2 3 5\n5 1 2 0\n3 -1 0\n4 -2 0\n",
           "p wcnf 1 3\n100 1 2 0\n3 -1 0\n4 -2 0",
           "p cnf 1 6\n1 0 1 0 1 0\n-1 0 -1 0 -1 0\n%\n0\n",
           "3\nc between\n-1 -1 0 h 1\n2\n0 4 -2 0 0 1 0 9 1 -1 0",
           "\xef\xbb\xbf\tH 1\t2 0\r\nC caf\xe9\r3 -1 0\r4 -2 0\r",
       }) {
    EXPECT_EQ(optimum_of(text), 3) << text;
  }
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

TEST(Wcnf, WritesLiteralsOnRequest) {
  EXPECT_EQ(line_of("p cnf 4 1\n3 1 0\n", "01", formats::LineChoice::literals), "v -1 -2 3 -4\n");
}

TEST(Wcnf, ReadsDecimalWeightsExactly) {
  expect_outcomes({
      {"h 1 2 0\nh 2 3 0\n0.1 -1 0\n0.35 -2 0\n0.2 -3 0\n", "0.3"},
      {"4.0 -1 0\n1e+06 -2 0\nh 1 2 0\n", "4"},
      {"7 0\n.5 0\n1E-30 0\n", "7.500000000000000000000000000001"},
      {"p wcnf 1 3 2.5\n2.50 1.0 0.0\n2.49 -1 0\n0.01 -1 0\n", "2.5"},
      {"1e1 +1 0\nh -1 0\n", "10"},
  });
}

TEST(Wcnf, ReadsRowsOfPysatAndWecnf) {
  const std::string rows = "3 4 10\n10 2 1 1 1 2 1 3 0\n2 1 1 -1 0\n3 1 1 -2 0\n4 1 1 -3 0\n";
  expect_outcomes({
      {"p wcnf+ 3 5 10\n10 1 2 3 >= 2\n10 1 2 <= 1\n2 -1 0\n3 -2 0\n1 -3 0\n", "3"},
      {"p cnf+ 2 3\n1 0\n2 0\n1 2 <= 0\n", "2"},
      {"5 1 0\n6 2 0\nh w 2*1 3*2 <= 2\n", "6"},
      {"p wecnf " + rows, "5"},
  });
  EXPECT_EQ(outcome_of("p wcnf " + rows, input::Format::wecnf), "5");
  expect_outcomes_to_start({
      {"p wcnf " + rows, "test:2: these lines have degrees and coefficients, as in wecnf"},
      {"p wcnf 2 1 9\n9 2 1 1 1 2 0\n", "test:2: these lines could be clauses, or rows of wecnf"},
      {"p wcnf 2 1\n9 2 1 1 1 2 0\n", "test:2: these lines could be clauses, or rows of wecnf"},
      {"p wcnf+ 2 1 9\n3 1 2 <= 1\n", "test:2: this row has a soft weight, but PySAT's rows are all hard"},
      {"h 1 2\n3 1 <= 1\n", "test:1: this line has no closing 0"},
      {"p wecnf 2 1 9\n9 1 1 0 1 1 0\n", "test:2: 0 is no literal"},
  });
}

TEST(Wcnf, NoSlipIsSilent) {
  const std::string zero = ": 0 ends a clause, but this line goes on after it";
  expect_outcomes_to_start({
      {"h 0 1 0\n3 -1 0\n", "test:1" + zero},
      {"h 1 0\nh 1 0 -2 0\n", "test:2" + zero},
      {"h 1 2 0 0\n3 -1 0\n", "test:1" + zero},
      {"h 1 0\n3 1 0 0", "test:2" + zero},
      {"p cnf 2 1\n0 1 0\n", "test:2" + zero},
      {"h 1 -0 0\n", "test:1: -0 is no literal"},
      {"h 1 0 2 3 0\n", "test:1: this line could be several clauses"},
      {"h 1 2\n0 3 4 0\n", "test:2: this line could be several clauses"},
      {"h 1 2 0\nh -1 -2\n3 1 0\n4 2 0\n", "test:2: this line has no closing 0"},
      {"p cnf 2 2\n1 2\n-1 0\n", "test:2: this line has no closing 0"},
      {"p wcnf 2 2 0\n0 1 2 0\n2 -1 0\n", "test:1: a top weight of 0 makes every clause hard"},
      {"c\np wcnf 2 2 2\n2 1 2 0\n3 -1 0\n", "test:2: some weights are above the top and none is below"},
  });
  expect_outcomes({
      {"p cnf 2 3\n1\n2 0 -1 0 -2 0\n", "1"},
      {"h 1\n2\n0\n5 -1 0 7 -2 0\n", "5"},
      {"2 1 0 h -1 0\n", "2"},
      {"p wcnf 1 1 9\n9 1 0\n", "0"},
      {"p wcnf 1 2 1\n1 1 0\n1 -1 0\n", "UNSAT"},
  });
}

TEST(Wcnf, MapsHugeVariableNumbers) { EXPECT_EQ(model_of("h 2000000000 0\n1 -2000000000 0\n").variable_count, 1); }

TEST(Wcnf, KeepsAVariableThatTheTableReachesLater) {
  std::string text = "h 1100000 0\nh";
  for (int number = 1; number <= 10000; ++number) text.append(" ").append(std::to_string(number));
  EXPECT_EQ(model_of(text + " 1100000 0\n").variable_count, 10001);
}

TEST(Wcnf, NamesThePlaceAndTheCause) {
  for (const auto& [text, error] : std::vector<std::pair<std::string, std::string>>{
           {"h 1 0\n2 0.5 0\n", "test:2: a literal must be a whole number"},
           {"h 1 0\r\n\r\n-3 1 0\r\n", "test:3: a weight must not be negative (plain CNF needs a 'p cnf' line)"},
           {"h 1 0\n4 -1\n2\n", "test:2: the input ends before this clause's closing 0"},
           {"h 2147483648 0\n", "test:1: a variable's number is above 2147483647"},
           {"h 1 2\nh 3 0\n", "test:1: this line has no closing 0"},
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
           "1 x0 1 x01 > 0 ;\nmin: 3 x0 4 x01 0 x2 ;",
           "min: 1 x1 2 ;\n1 ~x1 ≠ 1 ; 1 x1 == 1 ; 1 x1 < 2 ; 1 x1≤1;",
           "max: 3 x1 x2 ~x3 -1 x1 x1 ~x2 ;",
           "soft: 4 ;\n[3] 1 x1 1 x2 = 1 ;\n1 x1 -1 x2 = 0 ;",
       }) {
    EXPECT_EQ(optimum_of(text), 3) << text;
  }
  EXPECT_EQ(optimum_of("soft: 3 ; [3] 1 x1 >= 1 ; 1 x1 = 0 ;"), std::nullopt);
}

TEST(Opb, ReadsWhatPeopleAndOtherProgramsWrite) {
  expect_outcomes({
      {"min: 0.1 a 3.0 b 2.5e-1 c;\n0.5 a +1e3 b + .25 c >= 0.75;", "0.35"},
      {"max: 0.1 a 0.2 b;", "0.3"},
      {"soft: 0.75;\n[0.5] 1 a >= 1; [2e-1] 1 b >= 1; 1 a 1 b = 0;", "0.7"},
      {"soft: 0.7;\n[0.5] 1 a >= 1; [2e-1] 1 b >= 1; 1 a 1 b = 0;", "UNSAT"},
      {"preserved: x1 x2 ;\nmin: 2 x1 3 x2 ;\n@cover 1 x1 1 x2 >= 1 ;", "2"},
      {"min: 5 t[eq-1] 2 t[eq0] 7 y[1,2];\n1 t[eq-1] 1 t[eq0] 1 y[1,2]>= 2 ;", "7"},
      {"min: x1 + 2 x2 + x3 ;\nx1 + x2 >= 1 ;\nx2 - x3 = 0 ;", "1"},
      {"c + d >= 1;\nmin: 4 c + -3 d + 9 ~e;", "-3"},
      {"h + ~p >= 2;\nmin: h+p;", "1"},
      {"name - rows >= 1;\nmin: -rows;", "0"},
      {"min: -5 go +1 a +1 b ;\ngo ==> +1 a +1 b >= 2 ;", "-3"},
      {"max: a + b + c;\na b ==> c + a <= 1;", "2"},
      {"min: 5 go -1 a -1 b ;\ngo <== a + b = 2 ;", "-1"},
      {"min: 3 ~a -1 b;\na <==> b <= 0;", "0"},
      {"* #variable= 3 #constraint= 2\n+1 x1 +1 x2 >= 1\n+1 ~x1 +1 x3 >= 2\n", "0"},
      {"min: 1 x1 2 x2\n* a comment\n1 x1 1 x2 >= 1\n1 ~x1 >= 1", "2"},
      {"soft:\n[3] 1 a >= 1\n1 a = 0\n", "3"},
      {"min: 1 x1\n+2 x2\n;1 x1\n+1 x2 = 2\n;", "3"},
      {"min: x1-x2 -1 x3-1x4;", "-3"},
      {"min: 3a-2b;", "-2"},
      {"min: 3*a-2*b;", "-2"},
      {"min: -2 a * b +1 a;", "-1"},
      {"min: 1 x1 2;", "2"},
  });
}

TEST(Opb, NoSlipIsSilent) {
  const std::string two_meanings = " could be one name, or a sum";
  expect_outcomes_to_start({
      {"min: +2 shift-1 +3 shift-2 ;", "test:1: 'shift-1'" + two_meanings},
      {"1 x1 >= 0;\n1 x1-1 >= 0;", "test:2: 'x1-1'" + two_meanings},
      {"1 night-shift >= 1;", "test:1: 'night-shift'" + two_meanings},
      {"+1 room-1a +1 room-2b >= 1;", "test:1: 'room-1a'" + two_meanings},
      {"1 t+1 >= 1;", "test:1: 't+1'" + two_meanings},
      {"1 x1.5 >= 1;", "test:1: 'x1.5' is no name"},
      {"1 x(1) >= 1;", "test:1: 'x(1)' is no name"},
      {"1 a~b >= 1;", "test:1: 'a~b' is no name"},
      {"1 t[a-1 >= 1;", "test:1: the name 't[a-1' lacks a closing bracket"},
      {"1 x1\u00a0+1 x2 >= 1;", "test:1: this line has a space or a dash that is not ASCII"},
      {"1 a\u22121 b >= 1;", "test:1: this line has a space or a dash that is not ASCII"},
      {"min: 2e1 +3e2;", "test:1: a term such as '2e1' could be a constant"},
      {"min: 1_000 x1;", "test:1: a number must not have separators"},
      {"min: 3 -x1;", "test:1: '-' before a name could negate or subtract it"},
      {"x1 x2 >= 1;", "test:1: names without a coefficient or a sign"},
      {"c made by me\n+1 x1 >= 1;", "test:1: expected a constraint"},
      {"min: 1 x1\n1 x1 >= 1;", "test:1: this statement has no closing ';'"},
      {"1 x1 >= 1;\n1 x2 >= 1\n", "test:2: the input ends before"},
      {"1 x1 >= 1", "test:1: the input ends before"},
      {"1 x1 >= 1\n1 x2\n1 x3 >= 1\n", "test:2: expected a coefficient or a relation"},
      {"1 oven-2 mixer >= 1;", "test:1: 'oven-2'" + two_meanings},
      {"1 x 1 +1 x 2 >= 1;", "test:1: a number without a sign or a variable"},
      {"min: 10k x1;", "test:1: letters right after a coefficient"},
      {"1 x1 * note\n+1 x2 >= 1;", "test:1: '*' inside a statement"},
      {"min: 1 a * note\n1 a >= 1\n", "test:1: '*' inside a statement"},
      {"* #variable= 2 #constraint= 1\n1 x1 x2 >= 1;", "test:2: two names in a row"},
      {"1 x1 >= 1;\n1 X1 <= 0;", "test:2: 'X1' and 'x1' could be one variable or two"},
      {"min: 1 x1^2 -1 x1;", "test:1: 'x1^2' and 'x1' could be one variable or two"},
      {"soft: 0;\n[1] 1 a >= 1;", "test:1: no solution can cost less than this top"},
  });
}

TEST(Opb, WritesBitsOnRequest) {
  EXPECT_EQ(line_of("1 b 1 x2 1 x0 >= 1;", "110", formats::LineChoice::bits), "v 0101\n");
}

TEST(Opb, KnowsADecisionInstance) {
  EXPECT_EQ(instance_of("1 x1 >= 1;").units.goal, Goal::decide);
  EXPECT_EQ(instance_of("min: ; 1 x1 >= 1;").units.goal, Goal::minimise);
}

TEST(Opb, WritesEveryDeclaredVariableByItsName) {
  EXPECT_EQ(line_of("* #variable= 4\n1 x6 1 x2 >= 1;", "10"), "v -x1 x2 -x3 -x4 -x6\n");
  EXPECT_EQ(line_of("* #variable= 3\n1 b 1 x7 1 \"a z\" >= 1;", "101"), "v x7 -b \"a z\"\n");
}

TEST(Opb, NamesThePlaceAndTheCause) {
  for (const auto& [text, error] : std::vector<std::pair<std::string, std::string>>{
           {"min: 1 x1;\n1,5 x1 >= 1;", "test:2: a number must not hold a comma"},
           {"+1e401 x1 >= 1;",
            "test:1: a number must not have more than 400 decimal places, nor an exponent above 400"},
           {"1 x1 1 x2 ;", "test:1: expected a coefficient or a relation such as '>=', found ';'"},
           {"1 x1 >= 1;\n1 x1\n1 x2", "test:2: the input ends before this statement's closing ';'"},
           {"1 x1 >= 1\n1 x2 >= 1;", "test:1: this statement has no closing ';'"},
           {"1 x1 >= x2;", "test:1: expected the right-hand side, found 'x2;'"},
           {"1 x1 1 2 x2 >= 1;", "test:1: expected a variable, found '2'"},
           {"1 \"a\n", "test:1: expected the name's closing quote, but the line ends"},
           {"*\nTitle\n+1 x1 >= 1;",
            "test:2: expected a constraint, 'min:', 'max:' or 'soft:' (comments start with '*')"},
           {"soft: ;\nmax: ;", "test:2: 'soft:' comes once, before any soft constraint, and not with 'min:' or 'max:'"},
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
  EXPECT_THROW(formats::read("test", std::make_unique<EndlessClauses>(), {.memory = 8 << 20}), input::InputError);
}

TEST(Readers, GetAsFarForACheckAsForASearch) {
  const auto bytes_read = [](input::Transcript* transcript) {
    std::uint64_t last = 0;
    const formats::ReadOptions options{
        .transcript = transcript, .memory = 160 << 20, .on_progress = [&](std::uint64_t bytes) { last = bytes; }};
    EXPECT_THROW(formats::read("test", std::make_unique<EndlessClauses>(), options), input::InputError);
    return last;
  };
  const std::uint64_t for_a_search = bytes_read(nullptr);
  input::Transcript transcript;
  EXPECT_GE(2 * bytes_read(&transcript), for_a_search);  // the allocator may serve the first from what it holds
}

TEST(Readers, TakeTheInputAByteAtATime) {
  std::unique_ptr<input::ByteSource> source;
  const std::string text = "min: 3 x10 12345678901234567890123 \"b\";\r\n1 x10 1 \"b\" ≥ 1;";
  for (std::size_t index = text.size(); index-- > 0;) source = input::prepend({text[index]}, std::move(source));
  EXPECT_EQ(brute_force_optimum(formats::read("test", std::move(source)).instance.model), 3);
}

}  // namespace
}  // namespace ratchet::testing
