#include "search/cadical/drat_relay.hpp"

namespace ratchet::cadical {

DratRelay::DratRelay(proof::Writer& writer)
    : writer_(writer), file_(fopencookie(this, "w", {nullptr, receive, nullptr, nullptr}), std::fclose) {
  if (!file_) throw std::bad_alloc();
}

ssize_t DratRelay::receive(void* relay, const char* bytes, std::size_t size) {
  auto& self = *static_cast<DratRelay*>(relay);
  try {
    self.received_.append(bytes, size);
  } catch (const std::bad_alloc&) {
    self.lost_bytes_ = true;
  }
  return static_cast<ssize_t>(size);
}

// A record is 'a' or 'd', its literals in groups of seven bits, and a zero byte, which occurs nowhere else.
void DratRelay::pass_on() {
  if (lost_bytes_) throw std::bad_alloc();
  std::size_t start = 0;
  for (std::size_t end = received_.find('\0'); end != std::string::npos; end = received_.find('\0', start)) {
    clause_.clear();
    std::uint64_t code = 0;
    unsigned shift = 0;
    for (const char letter : std::string_view(received_).substr(start + 1, end - start - 1)) {
      const auto byte = static_cast<unsigned char>(letter);
      code |= std::uint64_t{byte & 0x7fU} << std::exchange(shift, byte < 0x80 ? 0 : shift + 7);
      if (byte < 0x80) clause_.push_back(Lit::from_code(static_cast<std::uint32_t>(std::exchange(code, 0) - 2)));
    }
    if (received_[start] == 'd') {
      writer_.remove_clause(clause_);
    } else if (clause_.empty()) {
      writer_.model().goal().refute();
    } else {
      writer_.add_clause(clause_);
    }
    start = end + 1;
  }
  received_.erase(0, start);
}

}  // namespace ratchet::cadical
