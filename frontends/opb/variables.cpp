#include "opb/variables.hpp"

namespace ratchet::opb {

using input::is_digit;

bool Variables::name_goes_on(std::size_t ahead) {
  const int byte = scanner_.peek(ahead);
  if (byte <= ' ') return false;
  if (byte >= 0x80) return byte != 0xe2 || scanner_.peek(ahead + 1) != 0x89;  // the UTF-8 relations start so
  return input::is_letter(byte) || is_digit(byte) || byte == '_' || byte == '[' || byte == ']' || byte == '{' ||
         byte == '}' || byte == '^';
}

bool Variables::name_is_next() {
  const int byte = scanner_.peek();
  return input::is_letter(byte) || byte == '_' || byte == '"';
}

void Variables::take_letter() {
  if (name_.size() >= input::kLongestName) scanner_.fail("a name must not be longer than 65536 bytes");
  name_ += static_cast<char>(scanner_.peek());
  scanner_.advance();
}

void Variables::read_quoted() {
  name_ = '"';
  for (scanner_.advance(); !scanner_.take("\""); take_letter()) {
    if (scanner_.peek() < ' ' && scanner_.peek() != '\t') scanner_.fail_expecting("the name's closing quote");
  }
  name_ += '"';
}

Variables::Mention Variables::read() {
  if (scanner_.peek() == 'x') {
    constexpr std::size_t kMostDigits = 10;
    std::int64_t number = 0;
    std::size_t digits = 0;
    while (digits < kMostDigits && is_digit(scanner_.peek(digits + 1))) {
      number = number * 10 + (scanner_.peek(++digits) - '0');
    }
    const bool canonical = digits == 1 || (digits > 1 && scanner_.peek(1) != '0');
    if (canonical && number <= kLargestVariableNumber && !name_goes_on(digits + 1)) {
      scanner_.advance(digits + 1);
      numbered_.expect(static_cast<std::uint32_t>(number));
      return {static_cast<std::uint32_t>(number), true};
    }
  }
  if (scanner_.peek() == '"') {
    read_quoted();
  } else {
    for (name_.clear(); name_goes_on(0);) take_letter();
  }
  const auto [entry, fresh] = by_name_.try_emplace(name_);
  if (fresh) {
    entry->second = builder_.new_variable();
    other_names_.push_back(name_);
    other_variables_.push_back(entry->second);
  }
  return {entry->second, false};
}

std::pair<Names, std::vector<Var>> Variables::listing(std::uint32_t declared) && {
  auto [numbers, variables] = numbered_.listing();
  variables.insert(variables.end(), other_variables_.begin(), other_variables_.end());
  return {Names{std::move(numbers), std::move(other_names_), declared}, std::move(variables)};
}

}  // namespace ratchet::opb
