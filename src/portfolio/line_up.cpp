#include "portfolio/line_up.hpp"

#include "engines/cadical_engine.hpp"
#include "engines/first_engine.hpp"
#include "engines/halves_engine.hpp"
#include "engines/linear_engine.hpp"
#include "engines/lp_engine.hpp"
#include "engines/mip_search.hpp"
#include "engines/moves_engine.hpp"
#include "engines/start_engine.hpp"

namespace ratchet {
namespace {

constexpr std::uint64_t kTicksPerSecond = 250'000'000;  // roughly
constexpr std::uint64_t kHour = 3600 * kTicksPerSecond;

// A work limit has the last word, so that it gives the same answer under any time limit that it beats.
std::uint64_t horizon_of(const SolveOptions& options) {
  if (options.work_limit != SolveOptions().work_limit || !options.seconds) return options.work_limit;
  return static_cast<std::uint64_t>(std::clamp(*options.seconds, 0.0, 1e9) * kTicksPerSecond);
}

// Cores first: they settle most small parts, and their solutions do not cling to the one that the part came from.
PartSolver exact_part_solver(Settings settings, std::uint64_t seed) {
  settings.cdcl.rlrp.enabled = settings.cdcl.rtorc.enabled = false;
  settings.cdcl.mode_ticks = settings.region.ticks / 2 + 1;
  settings.cores.clique_ticks = std::min(settings.cores.clique_ticks, settings.region.ticks / 10);
  settings.cores.probe_conflicts = std::min(settings.cores.probe_conflicts, 10U);
  settings.cores.patience = std::min(settings.cores.patience, 100U);
  const auto search = [settings, seed](Ledger& part, std::uint64_t ticks) {
    const auto prover = std::make_shared<Prover>(part, settings.cdcl, seed);
    CoreEngine cores(part, prover, settings.cores);
    LinearEngine linear(part, prover);
    const auto core_ticks = static_cast<std::uint64_t>(settings.region.core_share * static_cast<double>(ticks));
    std::uint64_t spent = 0;
    while (!part.closed() && spent < core_ticks) spent += 1 + cores.run(ticks / 10);
    while (!part.closed() && spent < ticks) spent += 1 + linear.run(ticks - spent);
    return spent;
  };
  return {search, true};
}

// A part that CBC has finished is only believed to be, which is enough to size the next. It is inline so that
// a build without CBC leaves it out.
[[maybe_unused]] inline PartSolver mip_part_solver(std::stop_token stop) {
  const auto search = [stop = std::move(stop)](Ledger& part, std::uint64_t ticks) {
    const mip::Effort effort = search_by_mip(part, 3 * ticks, stop);
    if (effort.finished) part.exhaust();
    return effort.ticks;
  };
  return {search, false};
}

// Engines that have no row for the cost meet no counting argument in a clausal model, so resolution serves them best.
cdcl::Settings without_bound(cdcl::Settings settings, const Model& model) {
  if (model.clausal() && settings.analysis == cdcl::Analysis::alternate) settings.analysis = cdcl::Analysis::clauses;
  return settings;
}

// Short calls build on the order of the variables that the last ones left.
cdcl::Settings for_short_calls(cdcl::Settings settings) {
  if (settings.mode == cdcl::Mode::alternate) settings.mode = cdcl::Mode::stable;
  return settings;
}

class Recruiter {
 public:
  Recruiter(Ledger& ledger, const Seat& seat, const SolveOptions& options, std::stop_token stop)
      : ledger_(ledger),
        seat_(seat),
        stop_(std::move(stop)),
        horizon_(horizon_of(options)),
        scheduler_(ledger, settings_.schedule, horizon_, {room(), comfort()}) {}

  Scheduler line_up() && {
    add_openings();
    add_local_search();
    add_conflict_driven_search();
    add_neighbourhood_search();
    return std::move(scheduler_);
  }

 private:
  bool frugal() const { return footprint_.solver > std::uint64_t{settings_.frugal_above} << 20U; }
  std::uint64_t comfort() const { return frugal() ? footprint_.solver * 5 / 2 : room(); }

  // Engines of gigabytes take minutes to set up, so more memory would hardly help. Each still fits alone.
  std::uint64_t room() const {
    const std::uint64_t largest = std::max(ledger_.model().clausal() ? footprint_.cadical : footprint_.terrain,
                                           footprint_.layout + footprint_.search);
    return std::min(seat_.bytes, std::max(largest, std::uint64_t{settings_.most_memory} << 20U));
  }

  template <class Kind, class... Arguments>
  void add(const char* name, double share, std::uint64_t bytes, const Arguments&... arguments) {
    const auto muster = [&ledger = ledger_, arguments...] {
      return Crew::Engines{std::make_shared<Kind>(ledger, arguments...)};
    };
    scheduler_.add({{{name, share}}, bytes, muster});
  }

  void add_openings() {
    const std::span<const Lit> start = seat_.start;
    if (!start.empty()) add<StartEngine>("start", Scheduler::kAlone, footprint_.solver, start, unbounded_);
    if constexpr (mip::kAvailable) {
      const double ticks =
          seat_.worker == 0 ? settings_.mip_opening * static_cast<double>(std::min(horizon_, kHour)) : 0;
      if (ticks < 1) return;
      add<MipEngine>("mip", Scheduler::kAlone, footprint_.relaxation, static_cast<std::uint64_t>(ticks), stop_);
    }
  }

  void add_local_search() {
    std::vector<local::Settings> raced;
    for (const Settings& entry : seat_.settings) raced.push_back(entry.local);
    const auto bytes_for = [&](std::uint64_t searches) {
      const std::uint64_t views = searches > 1 && !ledger_.commons().soft_rows().empty() ? 2 : 1;
      return views * footprint_.layout / seat_.neighbours + searches * footprint_.search;
    };
    RaceGround ground{seat_.assumed, {}, static_cast<std::uint32_t>(raced.size())};
    if (seat_.pool != nullptr) ground.pool.emplace(*seat_.pool, settings_.pool);
    if (bytes_for(ground.room) > std::min(comfort(), room() / 2)) ground.room = std::min(ground.room, 2U);
    if (bytes_for(ground.room) > room() / 2) raced.resize(ground.room = 1);
    double share = shares_.local;
    if (settings_.race.warm_start > 0 && share > 0) share = Scheduler::kAlone;
    add<LocalEngine>("local", share, bytes_for(ground.room), raced, settings_.race, seat_.seed, ground);
  }

  void add_conflict_driven_search() {
    add<FirstEngine>("first", shares_.first, footprint_.solver, unbounded_, seat_.seed);
    if (CadicalEngine::applies_to(ledger_)) {
      add<CadicalEngine>("cadical", shares_.cadical, footprint_.cadical, seat_.seed, stop_);
    }
    const auto muster = [&ledger = ledger_, &settings = settings_, seed = seat_.seed] {
      const auto prover = std::make_shared<Prover>(ledger, settings.cdcl, seed);
      return Crew::Engines{std::make_shared<CoreEngine>(ledger, prover, settings.cores),
                           std::make_shared<LinearEngine>(ledger, prover)};
    };
    scheduler_.add({{{"cores", shares_.cores}, {"linear", shares_.linear}}, footprint_.solver, muster});
    add<PolishEngine>("polish", shares_.polish, footprint_.solver, for_short_calls(unbounded_), settings_.polish,
                      seat_.seed);
  }

  void add_neighbourhood_search() {
    if (moves::Network::fits(ledger_.model())) add<MovesEngine>("moves", shares_.moves, footprint_.network, seat_.seed);
    if (halves::System::fits(ledger_.model()))
      add<HalvesEngine>("halves", shares_.halves, footprint_.halves, seat_.seed);
    std::vector<Crew::Member> members{{"parts", shares_.parts}};
    std::vector<PartSolver> solvers{exact_part_solver(settings_, seat_.seed)};
    if constexpr (mip::kAvailable) {
      if (suits_relaxation(ledger_)) {
        add<LpEngine>("lp", shares_.lp, footprint_.relaxation, settings_.cdcl, seat_.seed, stop_);
        members.push_back({"mip-parts", shares_.mip_parts});
        solvers.push_back(mip_part_solver(stop_));
      }
    }
    const auto muster = [&ledger = ledger_, &settings = settings_, seed = seat_.seed, solvers] {
      const auto terrain = std::make_shared<Terrain>(ledger, settings.cdcl, seed);
      Crew::Engines engines;
      for (const PartSolver& solver : solvers) {
        engines.push_back(std::make_shared<RegionEngine>(ledger, terrain, solver, settings.region));
      }
      return engines;
    };
    scheduler_.add({members, footprint_.terrain, muster});
  }

  Ledger& ledger_;
  const Seat& seat_;
  const Settings& settings_ = seat_.settings.front();
  const Shares& shares_ = settings_.shares;
  const cdcl::Settings unbounded_ = without_bound(settings_.cdcl, ledger_.model());
  const Footprint footprint_{ledger_.model()};
  std::stop_token stop_;
  std::uint64_t horizon_;
  Scheduler scheduler_;
};

}  // namespace

Scheduler line_up(Ledger& ledger, const Seat& seat, const SolveOptions& options, const std::stop_token& stop) {
  return Recruiter(ledger, seat, options, stop).line_up();
}

}  // namespace ratchet
