#include "core/protocol/learning/Correction.h"

#include "core/base/Json.h"
#include "core/base/JsonChecksum.h"
#include "core/protocol/FanPlan.h"
#include "core/protocol/WindDesign.h"
#include "core/protocol/learning/LearnedResponse.h"
#include "core/protocol/learning/RepeatableError.h"
#include "core/protocol/learning/Timing.h"
#include "core/signal/Interpolation.h"
#include "core/signal/Shaping.h"

#include <QJsonArray>

#include <algorithm>

namespace gustbench {
namespace {

/// Whether `better` has the smaller error by more than `sigmas` of what turbulence does to the difference.
bool clearlyBeats(const PlayedRound& better, const PlayedRound& worse, double sigmas)
{
    return square(worse.rmsErrorMps) - square(better.rmsErrorMps) >
           sigmas * std::hypot(better.squaredErrorScatter, worse.squaredErrorScatter);
}

/// The round to correct. A later one rests on more runs, so it is passed over only if it has done real harm.
std::size_t roundToCorrect(std::span<const PlayedRound> rounds)
{
    const PlayedRound& least = *std::ranges::min_element(rounds, {}, &PlayedRound::rmsErrorMps);
    std::size_t latest = rounds.size() - 1;
    while (rounds[latest].rmsErrorMps > 1.4 * least.rmsErrorMps && clearlyBeats(least, rounds[latest], 1.5))
        --latest;
    return latest;
}

/// Without their lags, where shifting the drive would cure those.
std::vector<PlayedRound> allOnTime(const Design& first, std::span<const PlayedRound> played)
{
    constexpr double longestLagS = 0.6;
    std::vector<PlayedRound> rounds(played.begin(), played.end());
    if (first.recipe.repetitions() == 1 || first.recipe.fan().splitHz)
        return rounds;
    for (PlayedRound& round : rounds) {
        round = onTime(std::move(round), wantedPeriodOf(first), longestLagS * first.protocol->rateHz);
        addRootMeanSquares(round, reducedFrequencyPerBin(first));
    }
    return rounds;
}

Range unionOf(Range range, std::span<const double> values)
{
    const auto [least, most] = std::ranges::minmax(values);
    return {std::min(range.low, least), std::max(range.high, most)};
}

Range comfortableMps(const StaticResponse& statics, double fan)
{
    const Range anglesDeg = comfortableDeg(statics);
    return {statics.windMps(anglesDeg.high, fan), statics.windMps(anglesDeg.low, fan)};
}

/// The fan speed, near `fan`, at which the flaps miss the least of the drive.
double fanWithRoomFor(std::span<const double> driveMps, double fan, const Design& design)
{
    constexpr double growth = 1.15; // later rounds ask for more than the first correction does
    const StaticResponse& statics = *design.context.statics;
    const auto [least, most] = std::ranges::minmax(wantedPeriodOf(design));
    const double meanMps = meanOf(driveMps);
    const double spread = square(rmsAbout(driveMps, meanMps)) * real(driveMps.size());
    const auto costOf = [&, least = least, most = most](double trial) {
        const Range reach = statics.reachableMps(trial);
        if (trial > design.context.tunnel.fan.maxSpeed || !reach.contains(least) || !reach.contains(most))
            return infinity;
        const Range room = comfortableMps(statics, trial);
        // Another fan speed voids some of what is known of the error, so it must pay.
        double cost = 0.01 * spread * std::abs(std::log(trial / fan));
        for (const double windMps : driveMps) {
            const double grownMps = meanMps + growth * (windMps - meanMps);
            cost += square(grownMps - std::clamp(grownMps, room.low, room.high));
        }
        return cost;
    };
    double best = fan;
    for (const double factor : logarithmicSpace(0.7, 1.4, 36))
        if (const double trial = std::round(fan * factor * 1e3) / 1e3; costOf(trial) < costOf(best))
            best = trial;
    return best;
}

/// Finds the drive that cancels an error best, in the least-squares sense, within what the flaps reach.
class DriveSolver {
public:
    DriveSolver(const Design& first, std::span<const PlayedRound> rounds, std::size_t base)
        : m_steps(first.periodSteps), m_kPerBin(reducedFrequencyPerBin(first)),
          m_limitK(std::min(first.recipe.compensationLimitK(), 1.3 * first.context.dynamics->trustedK())),
          m_learned(learnedResponse(first, rounds)),
          m_error(repeatableError(rounds, base, m_learned.response)),
          m_drive(spectrumOf(rounds[base].driveMps))
    {
        // Where the flow damps strongly, a little noise would ask for much motion. A correction is seldom as
        // large as the drive's strongest bin, so a step is shortened as far as noise could explain it.
        constexpr double caution = 6;
        double strongest = 1e-12;
        for (std::size_t bin = 1; bin < m_drive.size(); ++bin)
            strongest = std::max(strongest, std::norm(m_drive[bin]));
        for (const double noise : rounds[base].noisePower)
            m_stepCost.push_back(caution * noise / real(rounds.size()) / strongest);
        m_stepCost[0] = 0;
    }

    /// `share` scales the step. `smoothing` is the weight of the drive's roughness against the error.
    std::vector<double> solve(double share, double smoothing, Range boundsMps) const
    {
        std::vector<Complex> sums;
        std::vector<double> weights;
        for (std::size_t bin = 0; bin < m_drive.size(); ++bin) {
            constexpr double weakestGain = 0.05;
            const double k = m_kPerBin * real(bin);
            const Complex response = m_learned.response[bin];
            const double passed = taper(k, m_limitK);
            const double inertia =
                (std::norm(response) + square(weakestGain)) / std::max(passed, 0.01) + m_stepCost[bin];
            weights.push_back(inertia + smoothing * std::pow(k / 0.1, 4));
            sums.push_back(inertia * m_drive[bin] - (passed > 0 ? share * m_learned.share[bin] : 0) *
                                                        std::conj(response) * m_error[bin]);
        }
        return bounded(sums, weights, boundsMps);
    }

    /// Whether the response predicts a smaller error for this drive.
    bool improves(std::span<const double> driveMps) const
    {
        const std::vector<Complex> drive = spectrumOf(driveMps);
        double growth = 0;
        for (std::size_t bin = 0; bin < drive.size(); ++bin)
            growth += (bin == 0 ? 1 : 2) *
                      (std::norm(m_error[bin] + m_learned.response[bin] * (drive[bin] - m_drive[bin])) -
                       std::norm(m_error[bin]));
        return growth < 0;
    }

private:
    /// Minimises the sum of weights |drive - sums / weights|² within the bounds, by the alternating direction
    /// method of multipliers. So the rest of the drive makes up for a peak that is cut.
    std::vector<double> bounded(std::span<const Complex> sums, std::span<const double> weights,
                                Range boundsMps) const
    {
        constexpr int mostRounds = 200;
        constexpr double closeEnoughMps = 2e-3;
        Fft fft(m_steps);
        std::vector<double> driveMps(m_steps);
        std::vector<double> multipliersMps(m_steps);
        std::ranges::fill(fft.spectrum(), Complex());
        for (int round = 0; round < mostRounds; ++round) {
            const double pull = round == 0 ? 0 : 0.2;
            for (std::size_t bin = 0; bin < sums.size(); ++bin)
                fft.spectrum()[bin] = (sums[bin] + pull * fft.spectrum()[bin]) / (weights[bin] + pull);
            fft.inverse();
            double movedMps = 0;
            for (std::size_t step = 0; step < m_steps; ++step) {
                const double freeMps = fft.samples()[step];
                const double heldMps =
                    std::clamp(freeMps + multipliersMps[step], boundsMps.low, boundsMps.high);
                movedMps = std::max({movedMps, std::abs(freeMps - heldMps),
                                     round == 0 ? 0 : 10 * std::abs(freeMps - driveMps[step])});
                driveMps[step] = freeMps;
                multipliersMps[step] += freeMps - heldMps;
                fft.samples()[step] = heldMps - multipliersMps[step];
            }
            if (movedMps < closeEnoughMps)
                break;
            fft.forward();
        }
        return driveMps;
    }

    std::size_t m_steps;
    double m_kPerBin;
    double m_limitK;
    LearnedResponse m_learned;
    std::vector<Complex> m_error;
    std::vector<Complex> m_drive;
    std::vector<double> m_stepCost; ///< the weight of a change of the drive, against the error
};

} // namespace

std::optional<Design> corrected(const Design& first, std::span<const PlayedRound> played)
{
    const StaticResponse& statics = *first.context.statics;
    const std::vector<PlayedRound> rounds = allOnTime(first, played);
    const std::size_t base = roundToCorrect(rounds);
    const DriveSolver solver(first, rounds, base);
    // After a round that did harm, the step is taken again from the better one, and shorter.
    const double share = std::pow(0.7, real(rounds.size() - 1 - base));

    double fan = rounds[base].fan;
    Range boundsMps{-infinity, infinity};
    Range reachMps = boundsMps;
    if (!first.recipe.fan().splitHz) {
        if (rounds.size() == 1 && !first.recipe.fan().speed && !first.recipe.learned())
            fan = fanWithRoomFor(solver.solve(share, 0, boundsMps), fan, first);
        boundsMps = unionOf(comfortableMps(statics, fan), wantedPeriodOf(first));
        reachMps = statics.reachableMps(fan);
    }
    const auto attempt = [&](double stepShare, double smoothing) -> std::optional<Design> {
        PlayedRound next{.driveMps = solver.solve(stepShare, smoothing, boundsMps), .fan = fan};
        for (double& windMps : next.driveMps)
            windMps = std::clamp(windMps, reachMps.low, reachMps.high);
        Design design = designProtocol(frozen(first, next), first.context);
        return design.feasible() ? std::optional(std::move(design)) : std::nullopt;
    };
    if (std::optional<Design> free = attempt(share, 0))
        return free;

    // The shafts cannot follow: find the least smoothing with which they can.
    std::optional<Design> best;
    Range exponents{-7, 1};
    for (int halving = 0; halving < 7; ++halving) {
        std::optional<Design> trial = attempt(share, std::pow(10, exponents.centre()));
        (trial ? exponents.high : exponents.low) = exponents.centre();
        if (trial)
            best = std::move(trial);
    }
    for (int halving = 1; halving <= 4 && !(best && solver.improves(best->driveMps)); ++halving)
        best = attempt(std::ldexp(share, -halving), 0);
    return best && solver.improves(best->driveMps) ? best : std::nullopt;
}

std::size_t bestOf(const Design& first, std::span<const PlayedRound> rounds, Tie tie)
{
    // A round may have the smaller error only because it comes on time, and yet have the worse shape.
    const std::vector<PlayedRound> shapes = allOnTime(first, rounds);
    const auto beatsFirst = [&](std::size_t round) {
        return clearlyBeats(rounds[round], rounds.front(), 2) &&
               (shapes.front().nearNoise() ? !clearlyBeats(shapes.front(), shapes[round], 1)
                                           : clearlyBeats(shapes[round], shapes.front(), 1));
    };
    std::size_t least = 0;
    for (std::size_t round = 1; round < rounds.size(); ++round)
        if (rounds[round].rmsErrorMps < rounds[least].rmsErrorMps && beatsFirst(round))
            least = round;
    for (std::size_t round = rounds.size() - 1; tie == Tie::Latest && round > least; --round)
        if (beatsFirst(round) && !clearlyBeats(rounds[least], rounds[round], 1.5))
            return round;
    return least;
}

Recipe frozen(const Design& first, const PlayedRound& round)
{
    QJsonObject learned{{"fingerprint", first.recipe.fingerprint()},
                        {"calibration", fingerprintOf(*first.context.statics)},
                        {"wanted_outline_mps", jsonNumbers(outlineOf(wantedPeriodOf(first)))},
                        {"rate_hz", first.protocol->rateHz},
                        {"drive_mps", jsonNumbers(round.driveMps)}};
    if (!first.recipe.fan().splitHz)
        learned["fan"] = round.fan;
    if (std::isfinite(round.rmsErrorMps))
        learned["rms_error"] = round.rmsErrorMps;
    return first.recipe.with("learned", withChecksum(learned));
}

} // namespace gustbench
