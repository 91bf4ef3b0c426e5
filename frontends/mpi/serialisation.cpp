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
    list(terms, [this](const Term& term) {
      integer(term.coefficient);
      word(term.literal.code());
    });
  }

  void flag(bool value) { word(value ? 1 : 0); }

  template <class Items, class Put>
  void list(const Items& items, Put put) {
    word(items.size());
    for (const auto& item : items) put(item);
  }

  void literals(std::span<const Lit> literals) {
    list(literals, [this](Lit lit) { word(lit.code()); });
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

  bool flag() { return word() == 1; }
  Lit literal() { return Lit::from_code(word()); }
  Scope scope() { return flag() ? Scope::all_solutions : Scope::better_solutions; }

  template <class Get>
  std::vector<std::invoke_result_t<Get>> list(Get get) {
    std::vector<std::invoke_result_t<Get>> items;
    for (std::uint32_t left = word(); left > 0; --left) items.push_back(get());
    return items;
  }

  std::vector<Lit> literals() {
    return list([this] { return literal(); });
  }

  std::vector<Term> terms() {
    return list([this] { return Term{integer(), literal()}; });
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
      out.literals(model.rows.literals(row));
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
    for (Lit& lit : clause) lit = in.literal();
    model.rows.add_clause(clause);
  }
  return model;
}

Payload encode(const Update& update) {
  Encoder out;
  out.integer(update.lower_bound);
  out.flag(update.unsatisfiable);
  out.list(update.fixed, [&](const SharedState::Fixed& fixed) {
    out.word(fixed.literal.code());
    out.flag(fixed.scope == Scope::all_solutions);
  });
  out.list(update.constraints, [&](const std::pair<cdcl::Narrow, Scope>& constraint) {
    out.list(constraint.first.terms, [&](const cdcl::Narrow::Term& term) {
      out.integer(term.coefficient);
      out.word(term.literal.code());
    });
    out.integer(constraint.first.degree);
    out.flag(constraint.second == Scope::all_solutions);
  });
  out.list(update.reports, [&](const CubeReport& report) {
    out.word(report.worker);
    out.flag(report.is_searching);
    out.two_words(report.cube);
    out.flag(report.split.has_value());
    if (report.split) out.word(report.split->code());
    out.flag(report.refuted.has_value());
    if (report.refuted) out.literals(*report.refuted);
  });
  out.list(update.cubes, [&](const std::pair<std::uint32_t, Cube>& given) {
    out.word(given.first);
    out.two_words(given.second.id);
    out.literals(given.second.literals);
    out.flag(given.second.is_crowded);
  });
  out.list(update.component_bounds, [&](const std::pair<std::uint32_t, Integer>& bound) {
    out.word(bound.first);
    out.integer(bound.second);
  });
  out.flag(update.solution.has_value());
  for (const std::uint64_t bits : update.solution ? pack(*update.solution) : Packed()) out.two_words(bits);
  return std::move(out).finish();
}

Update decode_update(const Payload& payload, Var variable_count) {
  Decoder in(payload);
  Update update{std::nullopt, in.integer(), in.flag()};
  update.fixed = in.list([&] { return SharedState::Fixed{in.literal(), in.scope()}; });
  update.constraints = in.list([&] {
    cdcl::Narrow row{in.list([&] {
                       return cdcl::Narrow::Term{in.integer().to_int64(), in.literal()};
                     }),
                     in.integer().to_int64()};
    return std::pair(std::move(row), in.scope());
  });
  update.reports = in.list([&] {
    CubeReport report{in.word(), in.flag(), in.two_words()};
    if (in.flag()) report.split = in.literal();
    if (in.flag()) report.refuted = in.literals();
    return report;
  });
  update.cubes = in.list([&] {
    const std::uint32_t worker = in.word();
    return std::pair(worker, Cube{in.two_words(), in.literals(), in.flag()});
  });
  update.component_bounds = in.list([&] { return std::pair{in.word(), in.integer()}; });
  if (!in.flag()) return update;
  Packed packed(packed_size(variable_count));
  for (std::uint64_t& bits : packed) bits = in.two_words();
  update.solution = unpack(packed, variable_count);
  return update;
}

}  // namespace ratchet::mpi
