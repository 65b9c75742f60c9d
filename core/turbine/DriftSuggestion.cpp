#include "core/turbine/DriftSuggestion.h"

#include "core/base/Error.h"
#include "core/signal/Fits.h"

#include <algorithm>

namespace gustbench {
namespace {

/// A few thousand samples from all over the record, each with its increments over lags of 1, 2, 4...
struct Subsample {
    std::vector<double> x;
    std::vector<double> y;
    std::vector<std::vector<double>> increments; ///< [octave][sample]
};

Subsample subsampleOf(const Pairing& pairing, const Progress& progress)
{
    const std::size_t stride = pairing.size() / 20'000 + 1;
    Subsample result;
    for (std::size_t lag = 1; lag <= pairing.size() / 20; lag *= 2)
        result.increments.emplace_back();
    std::vector<std::size_t> indices;
    std::size_t first = 0;
    const auto push = [&](std::span<const double> x, std::span<const double> y) {
        for (std::size_t at = (stride - first % stride) % stride; at < y.size(); at += stride) {
            if (std::isfinite(x[at]) && std::isfinite(y[at])) {
                indices.push_back(first + at);
                result.x.push_back(x[at]);
                result.y.push_back(y[at]);
            }
        }
        std::size_t lag = 1;
        for (std::vector<double>& steps : result.increments) {
            while (steps.size() < indices.size() && indices[steps.size()] + lag < first + y.size())
                steps.push_back(y[indices[steps.size()] + lag - first] - result.y[steps.size()]);
            lag *= 2;
        }
        first += y.size();
    };
    const auto endSegment = [&] {
        for (std::vector<double>& steps : result.increments)
            steps.resize(indices.size(), undefined);
    };
    forEachPair(pairing, push, endSegment, progress);
    return result;
}

/// Without the outermost half percent at either end.
Range bulkOf(std::vector<double> values)
{
    std::ranges::sort(values);
    const std::size_t tail = values.size() / 200;
    return {values[tail], values[values.size() - 1 - tail]};
}

/// What is left of y after a polynomial in x; undefined for outliers.
std::vector<double> departures(const Subsample& samples, Range xBulk, Range yBulk)
{
    std::vector<double> y = samples.y;
    for (std::size_t index = 0; index < y.size(); ++index)
        if (!xBulk.contains(samples.x[index]) || !yBulk.contains(y[index]))
            y[index] = undefined;
    // A wind of few levels determines fewer coefficients.
    Polynomial usual;
    for (int order = 6; order >= 0; --order) {
        usual = fitPolynomial(samples.x, y, order);
        if (std::isfinite(usual(xBulk.centre())))
            break;
    }
    for (std::size_t index = 0; index < y.size(); ++index)
        y[index] -= usual(samples.x[index]);
    return y;
}

/// In samples. The decay is counted from the first lag, so that white noise on y does not shorten it.
double relaxationOf(const Subsample& samples, const std::vector<double>& departure)
{
    double atFirstLag = undefined;
    double lag = 1;
    for (const std::vector<double>& steps : samples.increments) {
        double product = 0;
        double squares = 0;
        for (std::size_t index = 0; index < steps.size(); ++index) {
            if (std::isfinite(steps[index] + departure[index])) {
                product += steps[index] * departure[index];
                squares += square(departure[index]);
            }
        }
        const double kept = 1 + product / squares;
        if (lag == 1)
            atFirstLag = kept;
        if (!(atFirstLag > 0.1))
            return 1;
        if (kept < 0.7 * atFirstLag)
            return (lag - 1) / -std::log(std::max(kept / atFirstLag, 0.1));
        lag *= 2;
    }
    return lag;
}

/// The variance of white noise on y: the mean square of the increments, carried back to no lag, is twice
/// that.
double noiseOf(const Subsample& samples, const std::vector<double>& departure)
{
    double sum = 0;
    double count = 0;
    for (std::size_t index = 0; index < samples.increments.at(1).size(); ++index) {
        const double excess = square(samples.increments[0][index]) - square(samples.increments[1][index]) / 2;
        if (std::isfinite(excess + departure[index])) {
            sum += excess;
            count += 1;
        }
    }
    return std::fmax(sum / count, 0);
}

} // namespace

double roundNumberNear(double value)
{
    const double decade = std::floor(std::log10(value));
    const double digits = value / std::pow(10.0, decade);
    const double rounded = digits < 1.42 ? 1 : digits < 3.17 ? 2 : digits < 7.08 ? 5 : 10;
    return decade < 0 ? rounded / std::pow(10.0, -decade) : rounded * std::pow(10.0, decade);
}

DriftSuggestion suggestDriftSettings(const Pairing& pairing, const Progress& progress)
{
    const Subsample samples = subsampleOf(pairing, progress);
    const ChannelPair& pair = pairing.segments.front();
    if (samples.y.size() < 100)
        throw Error((pair.condition
                         ? Text::tr("Too little of “%1” and “%2” meets the condition for a drift field.")
                         : Text::tr("“%1” and “%2” have too few samples in common for a drift field."))
                        .arg(pair.x.name, pair.y.name));
    const Range xBulk = bulkOf(samples.x);
    const Range yBulk = bulkOf(samples.y);
    if (!(yBulk.width() > 0))
        throw Error(Text::tr("“%1” is constant, so it has no drift.").arg(pair.y.name));

    const std::vector<double> departure = departures(samples, xBulk, yBulk);
    const double relaxation = relaxationOf(samples, departure);
    double squares = 0;
    double count = 0;
    for (const double value : departure) {
        if (std::isfinite(value)) {
            squares += square(value);
            count += 1;
        }
    }

    // More bins where the record holds more relaxation times; several cells across the scatter of y.
    const double columns = std::clamp(std::sqrt(real(pairing.size()) / relaxation) * 0.7, 8.0, 25.0);
    const double yBin = std::fmax(yBulk.width() / 200,
                                  std::fmin(std::sqrt(squares / count) / 2, yBulk.width() / (2 * columns)));
    const double xWidth = xBulk.width() > 0 ? xBulk.width() : std::max(std::abs(xBulk.low), 1.0);
    // Lags up to a twentieth of the relaxation time weaken the drift by under 3 %.
    const double firstLag = std::clamp(std::round(relaxation / 200), 1.0, 1e4);
    // Noise on y needs more, since its part in the variance of a slope falls with the cube of their number.
    const double forNoise = 2 * std::cbrt(noiseOf(samples, departure) * count / squares * square(relaxation));
    const double lags = std::fmin(std::fmax(relaxation / 20, forNoise), relaxation / 4);
    const double lastLag = std::clamp(std::round(lags), firstLag + 2, 1e5);
    return {roundNumberNear(xWidth / columns),
            roundNumberNear(yBin),
            {firstLag / pairing.rateHz(), lastLag / pairing.rateHz()},
            relaxation / pairing.rateHz()};
}

std::size_t suggestBlockLength(std::size_t samples, std::size_t lastLag)
{
    return std::clamp(samples / 256, 8 * lastLag, 100 * lastLag);
}

} // namespace gustbench
