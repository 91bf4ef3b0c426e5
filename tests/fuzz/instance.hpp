#pragma once

#include <cstdlib>
#include <sstream>

#include "formats/opb/writer.hpp"
#include "formats/reading.hpp"

namespace ratchet::testing {

// Any bytes must give an error of one line, or an instance that can be written as OPB and read again.
inline int read_any(const std::uint8_t* data, std::size_t size, input::Format format) {
  input::Transcript transcript;
  const formats::ReadOptions options{size % 2 == 0 ? std::optional(format) : std::nullopt, &transcript};
  std::ostringstream text;
  try {
    const Instance instance = formats::read("fuzz", input::prepend({data, data + size}), options).instance;
    Assignment values(instance.model.variable_count);
    evaluate(instance.model, values);
    if (instance.names->largest_number() > 1'000'000) return 0;
    opb::write_instance(instance, text);
  } catch (const input::InputError& error) {
    if (std::string_view(error.what()).find_first_of("\r\n") != std::string_view::npos) std::abort();
    return 0;
  } catch (const std::bad_alloc&) {
    return 0;  // from a decompressor: the sanitizer ends the run if operator new fails
  }
  if (!formats::read("written", input::prepend(text.str())).warnings.empty()) std::abort();
  return 0;
}

}  // namespace ratchet::testing
