#include "core/atmosphere/Occurrence.h"

#include <boost/math/special_functions/beta.hpp>

namespace gustbench {
namespace {

double logChoose(std::size_t all, std::size_t some)
{
    using boost::math::lgamma; // unlike std::lgamma it writes no global
    return lgamma(real(all + 1)) - lgamma(real(some + 1)) - lgamma(real(all - some + 1));
}

} // namespace

Range Tally::band() const
{
    if (records == 0)
        return {undefined, undefined};
    const double others = real(records - events);
    return {events == 0 ? 0 : boost::math::ibeta_inv(real(events), others + 1, 0.025),
            events == records ? 1 : boost::math::ibeta_inv(real(events + 1), others, 0.975)};
}

double atLeast(Tally tally, double probability)
{
    if (std::isnan(probability))
        return undefined;
    if (tally.events == 0 || tally.events > tally.records)
        return tally.events == 0 ? 1 : 0;
    return boost::math::ibeta(real(tally.events), real(tally.records - tally.events + 1), probability);
}

double atMost(Tally tally, double probability)
{
    return atLeast({tally.records - std::min(tally.events, tally.records), tally.records}, 1 - probability);
}

double fisherFewer(Tally few, Tally others)
{
    if (few.records == 0 || others.records == 0)
        return undefined;
    const Tally all = few + others;
    double sum = 0;
    for (std::size_t events = all.events - std::min(all.events, others.records); events <= few.events;
         ++events)
        sum += std::exp(logChoose(few.records, events) + logChoose(others.records, all.events - events) -
                        logChoose(all.records, all.events));
    return std::min(sum, 1.0);
}

double recordsNeeded(double probability, double significance)
{
    return probability > 0 ? std::floor(std::log(significance) / std::log1p(-probability)) + 1 : undefined;
}

std::size_t criticalEvents(std::size_t records, double probability)
{
    std::size_t events = nearestCount(std::floor(probability * real(records)));
    while (atLeast({events, records}, probability) > 0.05)
        ++events;
    return events;
}

StableAirTest StableAirTest::of(Tally stable, Tally others)
{
    return {stable.records > 0 ? atMost(stable, others.share()) : undefined, fisherFewer(stable, others)};
}

ShareTest ShareTest::of(Tally tally, double share, std::optional<std::size_t> rejectFrom)
{
    const std::size_t critical = rejectFrom ? *rejectFrom : criticalEvents(tally.records, share);
    return {critical, atLeast({critical, tally.records}, share),
            atMost({critical - 1, tally.records}, tally.share())};
}

} // namespace gustbench
