#include "core/experiment/exchange/MarkSearch.h"

#include "core/signal/Gaps.h"
#include "core/signal/Interpolation.h"
#include "core/signal/PatternSearch.h"
#include "core/signal/Shaping.h"

#include <algorithm>

namespace gustbench {
namespace {

constexpr double coarseHz = 25;
constexpr double usualWindMps = 7;

/// Without gaps, and without what is too slow or too fast to be a mark.
std::vector<double> inBand(std::vector<double> values, double rateHz)
{
    const std::size_t count = values.size();
    values = withGapsBridged(std::move(values), count);
    if (count == 0 || std::isnan(values.front()))
        return std::vector<double>(count);
    return filteredBy(
        values, rateHz, [](double frequencyHz) { return taper(frequencyHz, 3) * ease(frequencyHz / 0.4); },
        Ends::Held);
}

} // namespace

MarkSearch::MarkSearch(const Channel& signal, const GridSpec& grid)
    : m_signal(signal), m_flapM(grid.flapM),
      m_coarse(inBand(stepMeans(signal, coarseHz, signal.startS, nearestCount(signal.durationS() * coarseHz)),
                      coarseHz))
{
}

double MarkSearch::windDuringMps(Range timeS) const
{
    const double meanMps = stepMeans(m_signal, 1 / timeS.width(), timeS.centre(), 1).front();
    return m_signal.unit == "m/s" && meanMps > 0.3 ? meanMps : usualWindMps;
}

double MarkSearch::usualLagS(double windMps) const
{
    constexpr double cornerK = 0.1; // where the flow of Neuhaus (2022) has lost a third of its amplitude
    return m_flapM / (2 * cornerK * windMps);
}

std::vector<double> MarkSearch::patternOf(const TableLayout& layout, std::size_t mark, double stepsHz,
                                          double lagS) const
{
    const std::vector<double>& swing = layout.marks[mark].swing;
    std::vector<double> pattern(nearestCount(real(swing.size()) / layout.rateHz * stepsHz));
    for (std::size_t step = 0; step < pattern.size(); ++step)
        pattern[step] = -sampleAt(swing, real(step) / stepsHz * layout.rateHz);
    return inBand(filteredBy(
                      pattern, stepsHz,
                      [lagS](double frequencyHz) { return 1.0 / Complex(1, 2 * pi * frequencyHz * lagS); },
                      Ends::Held),
                  stepsHz);
}

std::vector<double> MarkSearch::correlationsOf(const TableLayout& layout, std::size_t mark) const
{
    return slidingCorrelation(m_coarse, patternOf(layout, mark, coarseHz, usualLagS(usualWindMps)));
}

SeenMark MarkSearch::around(const TableLayout& layout, std::size_t mark, std::size_t coarseStep) const
{
    constexpr double reachS = 0.15;
    const double arrivalS = m_signal.startS + real(coarseStep) / coarseHz;
    return within(layout, mark, {arrivalS - reachS, arrivalS + reachS});
}

SeenMark MarkSearch::within(const TableLayout& layout, std::size_t mark, Range arrivalS) const
{
    constexpr double marginS = 2; // for the filter
    const double lengthS = layout.timeOf(layout.marks[mark]).width();
    const double lagS = usualLagS(windDuringMps({arrivalS.centre(), arrivalS.centre() + lengthS}));
    const std::vector<double> pattern = patternOf(layout, mark, rateHz, lagS);
    const std::size_t margin = nearestCount(marginS * rateHz);
    const std::size_t steps = pattern.size() + nearestCount(arrivalS.width() * rateHz) + 2;
    const std::vector<double> wide =
        inBand(stepMeans(m_signal, rateHz, arrivalS.low - marginS, steps + 2 * margin), rateHz);
    const std::span<const double> signal = std::span(wide).subspan(margin, steps);

    const PatternPlace place = locatePattern(signal, pattern);
    SeenMark seen{arrivalS.low + place.index / rateHz, place.error / rateHz, place.correlation};
    for (std::size_t step = 0; step < pattern.size(); ++step) {
        seen.measured.push_back(sampleAt(signal, place.index + real(step)));
        seen.expected.push_back(place.gain * pattern[step]);
    }
    return seen;
}

SeenMark MarkSearch::anywhere(const TableLayout& layout, std::size_t mark) const
{
    const std::vector<double> fits = correlationsOf(layout, mark);
    return fits.empty() ? SeenMark() : around(layout, mark, std::ranges::max_element(fits) - fits.begin());
}

std::array<SeenMark, 2> MarkSearch::both(const TableLayout& layout) const
{
    constexpr double worstClock = 0.002;
    const std::vector<double> first = correlationsOf(layout, 0);
    const std::vector<double> last = correlationsOf(layout, 1);
    const double apart = (layout.marks[1].startS - layout.marks[0].startS) * coarseHz;
    const std::size_t least = nearestCount(apart * (1 - worstClock) - 1);
    const std::size_t most = nearestCount(apart * (1 + worstClock) + 1);
    double bestSum = -infinity;
    std::array<std::size_t, 2> best{};
    for (std::size_t begin = 0; begin < first.size(); ++begin)
        for (std::size_t end = begin + least; end <= begin + most && end < last.size(); ++end)
            if (const double sum = first[begin] + last[end]; sum > bestSum) {
                bestSum = sum;
                best = {begin, end};
            }
    if (bestSum == -infinity)
        return {};
    return {around(layout, 0, best[0]), around(layout, 1, best[1])};
}

} // namespace gustbench
