#include "portfolio/line_up.hpp"

#include "engines/cadical_engine.hpp"
#include "engines/first_engine.hpp"
#include "engines/linear_engine.hpp"

namespace ratchet {

Scheduler line_up(Ledger& ledger, const Configuration& configuration, std::uint64_t seed, const std::stop_token& stop) {
  const std::vector<Settings> all = configuration.resolve(traits_of(ledger.model(), ledger.relaxers()));
  std::vector<local::Settings> raced;
  raced.reserve(all.size());
  for (const Settings& settings : all) raced.push_back(settings.local);
  const Settings& settings = all.front();
  const Shares& shares = settings.shares;

  Scheduler scheduler(ledger, settings.schedule);
  scheduler.add("local", shares.local, std::make_unique<LocalEngine>(ledger, raced, settings.race, seed));
  scheduler.add("first", shares.first, std::make_unique<FirstEngine>(ledger, settings.cdcl, seed));
  if (CadicalEngine::applies_to(ledger)) {
    scheduler.add("cadical", shares.cadical, std::make_unique<CadicalEngine>(ledger, seed, stop));
  }
  const auto prover = std::make_shared<Prover>(ledger, settings.cdcl, seed);
  scheduler.add("cores", shares.cores, std::make_unique<CoreEngine>(ledger, prover, settings.cores));
  scheduler.add("linear", shares.linear, std::make_unique<LinearEngine>(ledger, prover));
  return scheduler;
}

}  // namespace ratchet
