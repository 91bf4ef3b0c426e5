#include "tools/convert.hpp"

#include "api/box_search.hpp"
#include "formats/opb/writer.hpp"
#include "formats/wcnf/encoding.hpp"
#include "formats/wcnf/writer.hpp"

namespace ratchet::tools {

void convert(const std::string& path, Target to, formats::ReadOptions options, std::ostream& out) {
  options.for_proof = to == Target::opb;  // the model must be the one that a proof speaks of
  input::Document document = formats::read_file(path, options);
  Instance& instance = document.instance;
  if (!instance.further.list.empty())
    throw input::InputError(formats::display_name(path), instance.further.line,
                            "this is a second objective, and the formats to convert to have one");
  try {
    if (instance.open) instance = BoxSearch::proof_box_of(instance);
    if (to == Target::opb) {
      opb::write_instance(instance, out);
    } else {
      if (!instance.model.clausal()) instance.model = wcnf::encode_as_clauses(instance.model);
      wcnf::write_instance(instance, to == Target::wcnf ? wcnf::Form::of_2022 : wcnf::Form::old, out);
    }
  } catch (const std::range_error& error) {
    throw input::InputError(formats::display_name(path), error.what());
  }
  for (const std::string& warning : document.warnings)
    out << (to == Target::opb ? '*' : 'c') << " warning: " << warning << '\n';
}

}  // namespace ratchet::tools
