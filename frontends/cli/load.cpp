#include "cli/load.hpp"

#include "input/decompression.hpp"
#include "opb/reader.hpp"
#include "wcnf/reader.hpp"

namespace ratchet::cli {

input::Instance load(const std::string& name, std::unique_ptr<input::ByteSource> source,
                     std::optional<input::Format> format) {
  input::Scanner scanner(name, input::decompressed(std::move(source)));
  if (!format) format = input::sniff_format(scanner);
  try {
    return *format == input::Format::opb ? opb::read(scanner) : wcnf::read(scanner);
  } catch (const std::length_error& error) {
    scanner.fail(error.what());
  }
}

input::Instance load_file(const std::string& path, std::optional<input::Format> format) {
  const std::string name = path == "-" ? "<stdin>" : path;
  try {
    return load(name, input::open_file(path), format);
  } catch (const input::SourceError& error) {
    throw input::InputError(name + ": " + error.what());  // before the first line
  }
}

}  // namespace ratchet::cli
