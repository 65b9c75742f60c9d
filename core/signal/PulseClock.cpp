#include "core/signal/PulseClock.h"

#include "core/signal/Fits.h"
#include "core/signal/Interpolation.h"
#include "core/signal/Shaping.h"

#include <algorithm>
#include <cmath>

namespace gustbench {
namespace {

constexpr std::size_t fewestEdges = 16;

struct EdgePair {
    double sentS = 0;
    double recordedS = 0;
};

/// From means over 50 ms, which a spike hardly moves.
Range levelsOf(const Channel& pulses)
{
    const double rateHz = std::min(20.0, pulses.rateHz);
    Range levels{infinity, -infinity};
    for (const double mean : stepMeans(pulses, rateHz, pulses.startS + 0.5 / rateHz,
                                       nearestCount(pulses.durationS() * rateHz - 1)))
        if (std::isfinite(mean))
            levels = {std::min(levels.low, mean), std::max(levels.high, mean)};
    return levels;
}

/// Goes on from a pair of edges that belong together, each time to the recorded edge nearest to where the
/// next is due, until several in a row are missing.
void follow(std::vector<EdgePair>& pairs, EdgePair last, std::span<const double> sentS, std::ptrdiff_t from,
            std::ptrdiff_t direction, std::span<const double> recordedS, double toleranceS)
{
    constexpr int mostMissed = 12;
    int missed = 0;
    std::size_t confirmed = pairs.size();
    for (std::ptrdiff_t edge = from + direction, inARow = 0;
         edge >= 0 && edge < std::ssize(sentS) && missed < mostMissed; edge += direction) {
        const double dueS = last.recordedS + sentS[edge] - last.sentS;
        auto nearest = std::ranges::lower_bound(recordedS, dueS);
        if (nearest == recordedS.end() ||
            (nearest != recordedS.begin() && dueS - nearest[-1] < *nearest - dueS))
            --nearest;
        if (std::abs(*nearest - dueS) > toleranceS) {
            // A lone edge among missing ones fits by chance.
            pairs.resize(confirmed);
            last = pairs.back();
            inARow = 0;
            ++missed;
            continue;
        }
        pairs.push_back(last = {sentS[edge], *nearest});
        if (++inARow >= 3 || missed == 0) {
            confirmed = pairs.size();
            missed = 0;
        }
    }
    pairs.resize(confirmed);
}

std::vector<EdgePair> longestMatch(std::span<const double> sentS, std::span<const double> recordedS,
                                   double toleranceS)
{
    constexpr std::size_t anchorEdges = 9;
    constexpr std::size_t mostAnchors = 400;
    std::vector<EdgePair> longest;
    Range covered{infinity, -infinity};
    for (std::size_t recorded = 0; recorded + anchorEdges <= recordedS.size();
         recorded += std::max(anchorEdges / 2, recordedS.size() / mostAnchors)) {
        for (std::size_t sent = 0;
             sent + anchorEdges <= sentS.size() && !covered.contains(recordedS[recorded]); ++sent) {
            std::size_t alike = 1;
            while (alike < anchorEdges &&
                   std::abs(recordedS[recorded + alike] - recordedS[recorded + alike - 1] -
                            (sentS[sent + alike] - sentS[sent + alike - 1])) <= toleranceS)
                ++alike;
            if (alike < anchorEdges)
                continue;
            const EdgePair anchor{sentS[sent], recordedS[recorded]};
            std::vector<EdgePair> pairs{anchor};
            follow(pairs, anchor, sentS, static_cast<std::ptrdiff_t>(sent), -1, recordedS, toleranceS);
            std::ranges::reverse(pairs);
            follow(pairs, anchor, sentS, static_cast<std::ptrdiff_t>(sent), 1, recordedS, toleranceS);
            if (pairs.size() > longest.size()) {
                covered = {pairs.front().recordedS, pairs.back().recordedS};
                longest = std::move(pairs);
            }
        }
    }
    return longest;
}

/// A sharp edge is known only to lie between two samples, and where the rates are commensurate those errors
/// do not average out. So this takes the centre of all lines that pass every edge within half a sample.
std::optional<ClockFit> centreOfPossibleLines(std::span<const double> sentS, std::span<const double> aheadS,
                                              double slope, double sampleS)
{
    const double reach = 2 * sampleS / (sentS.back() - sentS.front());
    const double halfWidthS = 0.55 * sampleS; // noise on the two levels moves a crossing a little
    double area = 0;
    ClockFit mean;
    ClockFit meanSquare;
    for (const double trial : linearSpace(slope - reach, slope + reach, 801)) {
        Range startS{-infinity, infinity};
        for (std::size_t edge = 0; edge < sentS.size(); ++edge) {
            const double restS = aheadS[edge] - trial * sentS[edge];
            startS = {std::max(startS.low, restS - halfWidthS), std::min(startS.high, restS + halfWidthS)};
        }
        const double weight = std::max(startS.width(), 0.0);
        const double departureS = startS.centre() - aheadS.front();
        area += weight;
        mean.startS += weight * departureS;
        meanSquare.startS += weight * (square(departureS) + square(weight) / 12);
        mean.fastBy += weight * trial;
        meanSquare.fastBy += weight * square(trial);
    }
    if (!(area > 0))
        return {};
    const auto deviation = [area](double sum, double squares) {
        return std::sqrt(std::max(squares / area - square(sum / area), 0.0));
    };
    return ClockFit{aheadS.front() + mean.startS / area, deviation(mean.startS, meanSquare.startS),
                    mean.fastBy / area, deviation(mean.fastBy, meanSquare.fastBy)};
}

} // namespace

std::vector<double> edgeTimesOf(const Channel& pulses)
{
    const Range levels = levelsOf(pulses);
    std::vector<double> edgesS;
    if (!(levels.width() > 0))
        return edgesS;
    // An edge counts once the signal is well past the middle, so that noise makes none.
    const double margin = 0.2 * levels.width();
    int side = 0;
    double before = undefined;
    double crossingS = undefined;
    std::vector<double> block;
    for (std::size_t first = 0; first < pulses.size(); first += block.size()) {
        block.resize(std::min<std::size_t>(1 << 16, pulses.size() - first));
        pulses.read(first, block);
        for (std::size_t index = 0; index < block.size(); ++index) {
            const double now = block[index] - levels.centre();
            if (std::isnan(now))
                side = 0;
            else if ((before < 0) != (now < 0))
                crossingS = pulses.startS + (real(first + index) - now / (now - before)) / pulses.rateHz;
            if (std::abs(now) > margin) {
                const int newSide = now > 0 ? 1 : -1;
                if (side == -newSide)
                    edgesS.push_back(crossingS);
                side = newSide;
            }
            before = now;
        }
    }
    return edgesS;
}

bool holdsPulses(const Channel& signal)
{
    constexpr double mostPerS = 5;
    const std::size_t edges = edgeTimesOf(signal).size();
    return edges >= fewestEdges && real(edges) < mostPerS * signal.durationS();
}

std::optional<PulseMatch> matchPulses(std::span<const double> sentS, std::span<const double> recordedS,
                                      double sampleS)
{
    constexpr double jitterS = 0.02; // of a controller that a desktop computer times
    const std::vector<EdgePair> pairs = longestMatch(sentS, recordedS, jitterS + sampleS);
    if (pairs.size() < fewestEdges)
        return {};
    PulseMatch match;
    std::vector<double> aheadS;
    for (const EdgePair& pair : pairs) {
        match.sentS.push_back(pair.sentS);
        aheadS.push_back(pair.recordedS - pair.sentS);
    }
    const Line line = fitLine(match.sentS, aheadS);
    double squaresS2 = 0;
    for (std::size_t edge = 0; edge < pairs.size(); ++edge)
        squaresS2 += square(aheadS[edge] - line(match.sentS[edge]));
    const double rmsS = std::sqrt(squaresS2 / real(pairs.size()));
    match.scatterS = std::sqrt(std::max(square(rmsS) - square(sampleS / 2), 0.0));
    // Neighbouring edges may be off alike, as after a stall, so the scatter is not divided among them.
    match.clock =
        centreOfPossibleLines(match.sentS, aheadS, line.slope, sampleS)
            .value_or(ClockFit{line.intercept, std::hypot(rmsS, sampleS / 4), line.slope,
                               2 * std::max(rmsS, sampleS / 3) / (match.sentS.back() - match.sentS.front())});
    // Real edges are not ideal steps.
    const double leastErrorS = sampleS / 5;
    match.clock.errorS = std::hypot(match.clock.errorS, leastErrorS);
    match.clock.fastError =
        std::hypot(match.clock.fastError, leastErrorS / (match.sentS.back() - match.sentS.front()));
    for (std::size_t edge = 0; edge < pairs.size(); ++edge)
        match.lateS.push_back(pairs[edge].recordedS - match.clock.recorded(match.sentS[edge]));
    return match;
}

} // namespace gustbench
