#pragma once

#include <memory>

#include "formats/input/scanner.hpp"
#include "model/builder.hpp"
#include "problem/sources.hpp"

namespace ratchet::input {

// Notes the words and the rows of each hard statement, if the scanner quotes.
class SourceRecorder {
 public:
  SourceRecorder(Scanner& scanner, const ModelBuilder& builder)
      : scanner_(scanner), builder_(builder), sources_(scanner.quotes() ? std::make_shared<Sources>() : nullptr) {}

  bool active() const { return sources_ != nullptr; }

  void begin_statement() {
    if (!active()) return;
    scanner_.begin_quote();
    line_ = scanner_.line();
    rows_.reset();
  }

  // The statement is hard, and all rows from here to its end are its own.
  void begin_rows() {
    if (active() && !rows_) rows_ = {builder_.row_count()};
  }
  void end_statement() {
    if (rows_) sources_->statements.push_back({{line_, scanner_.take_quote()}, {rows_->first, builder_.row_count()}});
  }

  const std::shared_ptr<Sources>& sources() const { return sources_; }

 private:
  Scanner& scanner_;
  const ModelBuilder& builder_;
  std::shared_ptr<Sources> sources_;
  std::uint64_t line_ = 0;
  std::optional<RowRange> rows_;
};

}  // namespace ratchet::input
