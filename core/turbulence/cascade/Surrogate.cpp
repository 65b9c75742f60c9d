#include "core/turbulence/cascade/Surrogate.h"

#include "core/base/Error.h"
#include "core/signal/Interpolation.h"
#include "core/signal/OrnsteinUhlenbeck.h"
#include "core/turbulence/Distributions.h"
#include "core/turbulence/cascade/FokkerPlanck.h"

#include <algorithm>
#include <numeric>

// The wind is a sum of Ornstein-Uhlenbeck processes, one an octave. Their noise has a common log-normal
// amplitude, whose logarithm is such a sum too. The first variances set S₂, and the second the shape factor.

namespace gustbench {
namespace {

using Matrix = std::vector<std::vector<double>>;

/// Factors of the columns, none negative, that come close to `wanted` (Richardson and Lucy).
/// With `inRatio` a small value must be met as well as a large one.
std::vector<double> positiveFactors(const Matrix& rows, std::span<const double> wanted, bool inRatio)
{
    std::vector<double> factors(rows.front().size(), 0.01);
    for (int round = 0; round < 500; ++round) {
        std::vector<double> gains(factors.size()), totals(factors.size());
        for (std::size_t row = 0; row < rows.size(); ++row) {
            const double reached = std::inner_product(factors.begin(), factors.end(), rows[row].begin(), 0.0);
            for (std::size_t column = 0; column < factors.size(); ++column) {
                const double weight = rows[row][column] / (inRatio ? wanted[row] : 1);
                gains[column] += weight * wanted[row] / reached;
                totals[column] += weight;
            }
        }
        for (std::size_t column = 0; column < factors.size(); ++column)
            factors[column] *= gains[column] / totals[column];
    }
    return factors;
}

/// What a unit of variance in each octave adds to S₂.
std::vector<double> structureRow(std::span<const double> timesS, double lagS)
{
    std::vector<double> row(timesS.size());
    std::ranges::transform(timesS, row.begin(), [=](double timeS) { return -2 * std::expm1(-lagS / timeS); });
    return row;
}

/// Draws of the time between two moments whose noise an increment holds.
std::vector<double> separationsS(std::span<const double> timesS, std::span<const double> variances,
                                 double lagS, double stepS)
{
    std::vector<double> shares = structureRow(timesS, lagS);
    std::ranges::transform(shares, variances, shares.begin(), std::multiplies());
    std::partial_sum(shares.begin(), shares.end(), shares.begin());
    Random random(0);
    const auto ageS = [&] {
        const double timeS =
            timesS[std::ranges::lower_bound(shares, random.uniform() * shares.back()) - shares.begin()];
        const double kept = std::exp(-lagS / timeS);
        const bool withinLag = random.uniform() < (1 + kept) / 2;
        const double exact = (withinLag ? 0 : lagS) -
                             timeS / 2 * std::log1p(-random.uniform() * (withinLag ? 1 - square(kept) : 1));
        return std::floor(exact / stepS) * stepS;
    };
    std::vector<double> draws(2000);
    for (double& draw : draws) {
        const double firstS = ageS(), secondS = ageS();
        draw = std::abs(firstS - secondS);
    }
    return draws;
}

/// What a unit of variance in each octave of the log amplitude adds to a small λ²: its mean correlation over
/// those times.
std::vector<double> shapeRow(std::span<const double> timesS, std::span<const double> drawsS)
{
    std::vector<double> row(timesS.size());
    for (const double drawS : drawsS)
        for (std::size_t octave = 0; octave < row.size(); ++octave)
            row[octave] += std::exp(-drawS / timesS[octave]) / real(drawsS.size());
    return row;
}

/// The λ² that these variances really give. It is more than the rows' sum, since close moments weigh more.
double shapeFactorOf(std::span<const double> timesS, std::span<const double> logAmplitudeVariances,
                     std::span<const double> drawsS)
{
    double sum = 0;
    for (const double drawS : drawsS) {
        double covariance = 0;
        for (std::size_t octave = 0; octave < timesS.size(); ++octave)
            covariance += logAmplitudeVariances[octave] * std::exp(-drawS / timesS[octave]);
        sum += std::exp(4 * covariance);
    }
    return std::log(sum / real(drawsS.size())) / 4;
}

struct Octaves {
    std::vector<double> timesS;
    std::vector<double> variances; ///< in units of 2σ²
    std::vector<double> logAmplitudeVariances;
};

Octaves octavesOf(const CascadeModel& model, double stepS)
{
    const std::size_t count = nearestCount(std::log2(model.largeScaleS / stepS));
    Octaves octaves{logarithmicSpace(4 * model.largeScaleS, stepS / 2, count + 4)};
    FokkerPlanckSolution solution(model, [&](double u) {
        return castaingDensity(u, model.largeScaleShapeFactor, std::sqrt(model.largeScaleVariance));
    });
    const std::vector<double> lagsS = logarithmicSpace(model.largeScaleS, stepS, count + 2);
    // Over an endless lag S₂ is twice the variance, which is 1 in these units.
    Matrix rows{structureRow(octaves.timesS, infinity)};
    std::vector<double> wanted{1}, shapeFactors;
    for (const double lagS : lagsS) {
        solution.advanceTo(lagS);
        rows.push_back(structureRow(octaves.timesS, lagS));
        wanted.push_back(solution.moment(2));
        shapeFactors.push_back(std::max(solution.shapeFactor(), 0.002));
    }
    octaves.variances = positiveFactors(rows, wanted, true);
    const double total = std::accumulate(octaves.variances.begin(), octaves.variances.end(), 0.0);
    for (double& variance : octaves.variances)
        variance /= 2 * total;

    rows.clear();
    Matrix drawsS;
    for (const double lagS : lagsS) {
        drawsS.push_back(separationsS(octaves.timesS, octaves.variances, lagS, stepS));
        rows.push_back(shapeRow(octaves.timesS, drawsS.back()));
    }
    octaves.logAmplitudeVariances = positiveFactors(rows, shapeFactors, false);
    // The rows are linear, and a compromise between the scales; both overshoot at the shortest, whose tails
    // matter most. A model without a step keeps the wind that it has always given.
    for (int round = 0; round < 3 && model.markovStepS; ++round) {
        const double reached = shapeFactorOf(octaves.timesS, octaves.logAmplitudeVariances, drawsS.back());
        for (double& variance : octaves.logAmplitudeVariances)
            variance *= std::clamp(shapeFactors.back() / reached, 0.8, 1.0);
    }
    return octaves;
}

} // namespace

std::vector<double> surrogateWind(const CascadeModel& model, double rateHz, std::size_t count,
                                  std::uint64_t seed)
{
    const double durationS = real(count) / rateHz;
    const double stepS = std::clamp(1 / rateHz, model.smallScaleS, model.largeScaleS);
    if (!(durationS / stepS < 0x1p26))
        throw Error(Text::tr("%1 of surrogate wind at %2 is too much. Ask for less.")
                        .arg(formatQuantity(durationS, "s"), formatQuantity(rateHz, "Hz")));
    const Octaves octaves = octavesOf(model, stepS);

    struct Octave {
        OrnsteinUhlenbeck logAmplitude;
        double logDeviation, memory, kick, value;
    };
    Random random(seed);
    std::vector<Octave> states;
    for (std::size_t i = 0; i < octaves.timesS.size(); ++i) {
        const double memory = std::exp(-stepS / octaves.timesS[i]),
                     deviation = std::sqrt(octaves.variances[i]);
        states.push_back({OrnsteinUhlenbeck(octaves.timesS[i], stepS, Random(seed, i + 1)),
                          std::sqrt(octaves.logAmplitudeVariances[i]), memory,
                          deviation * std::sqrt(1 - square(memory)), deviation * random.normal()});
    }
    std::vector<double> steps(nearestCount(durationS / stepS) + 3);
    for (double& sum : steps) {
        double logAmplitude = 0;
        for (Octave& octave : states)
            logAmplitude += octave.logDeviation * (octave.logAmplitude.next() - octave.logDeviation);
        const double amplitude = std::exp(logAmplitude);
        for (Octave& octave : states)
            sum += octave.value = octave.memory * octave.value + octave.kick * amplitude * random.normal();
    }

    std::vector<double> wind(count);
    for (std::size_t i = 0; i < count; ++i)
        wind[i] =
            model.mean + std::numbers::sqrt2 * model.deviation * splineAt(steps, real(i) / rateHz / stepS);
    return wind;
}

} // namespace gustbench
