#include "mpi/serialisation.hpp"

#include <string>

#include "model/packed_assignment.hpp"

namespace ratchet::mpi {
namespace {

class Encoder {
 public:
  void word(std::size_t value) { message_.push_back(static_cast<std::uint32_t>(value)); }

  void two_words(std::uint64_t value) {
    word(value);
    word(value >> 32U);
  }

  // A small value stands for itself. Any other is spelled, after an odd word that gives the length.
  void integer(const Integer& value) {
    if (value >= 0 && value <= INT32_MAX) return word(2 * static_cast<std::size_t>(value.to_int64()));
    const std::string digits = value.to_string();
    word(2 * digits.size() + 1);
    for (const char digit : digits) word(static_cast<unsigned char>(digit));
  }

  void terms(const std::vector<Term>& terms) {
    word(terms.size());
    for (const auto& [coefficient, literal] : terms) {
      integer(coefficient);
      word(literal.code());
    }
  }

  Payload finish() && { return std::move(message_); }

 private:
  Payload message_;
};

class Decoder {
 public:
  explicit Decoder(const Payload& payload) : message_(payload) {}

  std::uint32_t word() { return message_.at(next_++); }

  std::uint64_t two_words() {
    const std::uint64_t low = word();
    return std::uint64_t{word()} << 32U | low;
  }

  Integer integer() {
    const std::uint32_t head = word();
    if (head % 2 == 0) return head / 2;
    std::string digits(head / 2, '0');
    for (char& digit : digits) digit = static_cast<char>(word());
    return Integer::parse(digits).value();
  }

  std::vector<Term> terms() {
    std::vector<Term> terms(word());
    for (Term& term : terms) term = {integer(), Lit::from_code(word())};
    return terms;
  }

 private:
  const Payload& message_;
  std::size_t next_ = 0;
};

}  // namespace

Payload encode(const Model& model) {
  Encoder out;
  out.word(model.variable_count);
  out.word(model.recovered_rows);
  out.integer(model.objective.offset);
  out.terms(model.objective.terms);
  out.word(model.rows.size());
  Inequality inequality;
  for (RowId row = 0; row < model.rows.size(); ++row) {
    out.integer(model.rows[row].degree());
    if (model.rows.is_clause(row)) {
      out.word(model.rows.literals(row).size());
      for (const Lit lit : model.rows.literals(row)) out.word(lit.code());
    } else {
      model.rows[row].copy_to(inequality);
      out.terms(inequality.terms);
    }
  }
  return std::move(out).finish();
}

Model decode_model(const Payload& payload) {
  Decoder in(payload);
  Model model;
  model.variable_count = in.word();
  model.recovered_rows = in.word();
  model.objective = {in.integer(), in.terms()};
  std::vector<Lit> clause;
  for (RowId left = in.word(); left > 0; --left) {
    if (const Integer degree = in.integer(); degree > 1) {
      model.rows.add(Inequality{in.terms(), degree});
      continue;
    }
    clause.resize(in.word());
    for (Lit& lit : clause) lit = Lit::from_code(in.word());
    model.rows.add_clause(clause);
  }
  return model;
}

Payload encode(const Update& update) {
  Encoder out;
  out.integer(update.lower_bound);
  out.word(update.unsatisfiable ? 1 : 0);
  out.word(update.solution ? 1 : 0);
  for (const std::uint64_t bits : update.solution ? pack(*update.solution) : Packed()) out.two_words(bits);
  return std::move(out).finish();
}

Update decode_update(const Payload& payload, Var variable_count) {
  Decoder in(payload);
  Update update{std::nullopt, in.integer(), in.word() == 1};
  if (in.word() == 0) return update;
  Packed packed(packed_size(variable_count));
  for (std::uint64_t& bits : packed) bits = in.two_words();
  update.solution = unpack(packed, variable_count);
  return update;
}

}  // namespace ratchet::mpi
