#include "formats/answer_reader.hpp"

#include <cstdlib>

// Any bytes must give an error, or literals of the instance.
// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace ratchet;
  Names names{{0, 1, 2, 5, 70}, {"a", "\"b c\""}, 3};
  if (size % 2 == 1)
    names = {.numbers = {}, .others = {"a", "low", "high"}, .integers = {{"a", {}, 0, 1}, {"b c", {-2}, 1, 2}}};
  try {
    input::Scanner scanner("fuzz", input::prepend({data, data + size}));
    for (const Lit lit : formats::read_answer(scanner, names).literals) {
      if (lit.var() >= names.size()) std::abort();
    }
  } catch (const input::InputError&) {
    return 0;
  }
  return 0;
}
