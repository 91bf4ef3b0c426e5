#pragma once

#include <optional>
#include <string>

#include "ratchet/result.hpp"

namespace ratchet::cli {

// As in "best 12  bound 9  gap 25.00%".
std::string standing_text(const std::optional<Number>& cost, const std::optional<Number>& bound);

struct ReasonWords {
  const char* name;    // in a report
  const char* phrase;  // for people
};

ReasonWords words_for(StopReason reason);

}  // namespace ratchet::cli
