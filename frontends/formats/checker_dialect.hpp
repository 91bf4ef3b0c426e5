#pragma once

#include <string>
#include <string_view>

#include "formats/input/format.hpp"

namespace ratchet::formats {

// Watches a file's text go by, and tells whether the VeriPB checker 3.0.2 reads it as Ratchet does. That reads the
// WCNF of 2022, and linear OPB with one statement a line.
class CheckerDialect {
 public:
  void see(std::string_view text);
  bool covers(input::Format format);  // once all is seen

 private:
  void end_line();

  std::string line_;
  bool may_be_opb_ = true;
  bool may_be_wcnf_ = true;
};

}  // namespace ratchet::formats
