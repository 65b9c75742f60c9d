#pragma once

#include "core/base/Numbers.h"

#include <optional>

namespace gustbench {

/// How many of some independent records show an event. All tests are exact.
struct Tally {
    std::size_t events = 0;
    std::size_t records = 0;

    double share() const { return real(events) / real(records); }
    /// Clopper and Pearson's 95 % interval.
    Range band() const;
    Tally operator+(const Tally& other) const { return {events + other.events, records + other.records}; }
};

/// The binomial probabilities of at most, and of at least, so many events.
double atMost(Tally tally, double probability);
double atLeast(Tally tally, double probability);

/// Fisher's one-sided test: the probability that `few` has so few events if both share one probability.
double fisherFewer(Tally few, Tally others);

/// The fewest records in which seeing no event at all has a probability below `significance`.
double recordsNeeded(double probability, double significance);

/// The fewest events that are significant at 5 % against `probability`; records + 1 when no number is.
std::size_t criticalEvents(std::size_t records, double probability);

/// Whether stable air shows fewer events than the other states do.
struct StableAirTest {
    double binomialProbability = undefined; ///< taking the others' share as exact
    double fisherProbability = undefined;

    static StableAirTest of(Tally stable, Tally others);
};

/// The one-sided test of a tally against a supposed share.
struct ShareTest {
    std::size_t rejectFrom = 0; ///< events
    double firstKindError = undefined;
    double secondKindError = undefined; ///< were the observed share true

    /// By default it rejects from criticalEvents(). The tally has records.
    static ShareTest of(Tally tally, double share, std::optional<std::size_t> rejectFrom = {});
};

} // namespace gustbench
