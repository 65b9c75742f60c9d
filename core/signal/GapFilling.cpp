#include "core/signal/GapFilling.h"

#include "core/signal/Random.h"

#include <algorithm>
#include <array>

namespace gustbench {
namespace {

constexpr std::size_t order = 16;
/// Each tile has its own model. Tiles lie at fixed places, so that it does not matter how they are read.
constexpr std::size_t tileSamples = 1 << 14;
constexpr std::size_t marginSamples = 256;

using Taps = std::array<double, order + 1>;

/// The sum of taps[k] x[t - k] is white noise of this deviation.
struct Autoregression {
    Taps taps{1};
    double deviation = 0;
};

/// Burg's method, over the terms that no gap touches. `values` have the mean 0.
Autoregression fitAutoregression(std::vector<double> values, double variance, Random& random)
{
    // A trace of noise keeps the model of a perfectly smooth signal within the digits of a double.
    for (double& value : values)
        value += 1e-6 * std::sqrt(variance) * random.uniform(-1, 1);
    std::vector<double> forward = values, backward = std::move(values);
    Autoregression model{.deviation = std::sqrt(variance)};
    for (std::size_t stage = 1; stage <= order; ++stage) {
        double products = 0, squares = 0, terms = 0;
        for (std::size_t t = stage; t < forward.size(); ++t) {
            if (const double product = forward[t] * backward[t - 1]; std::isfinite(product)) {
                products += product;
                squares += square(forward[t]) + square(backward[t - 1]);
                ++terms;
            }
        }
        if (terms < real(10 * stage) || !(squares > 0))
            break;
        const double reflection = -2 * products / squares;
        const Taps before = model.taps;
        for (std::size_t k = 1; k <= stage; ++k)
            model.taps[k] += reflection * before[stage - k];
        model.deviation = std::sqrt(squares / (2 * terms) * (1 - square(reflection)));
        for (std::size_t t = forward.size() - 1; t >= stage; --t) {
            backward[t] = backward[t - 1] + reflection * forward[t];
            forward[t] += reflection * backward[t - 1];
        }
    }
    return model;
}

/// The places of the samples in short gaps that have enough samples before them, and one after.
std::vector<std::size_t> fillablePlaces(std::span<const double> values)
{
    std::vector<std::size_t> places;
    std::size_t run = 0;
    for (std::size_t first = 0, end = 0; first < values.size(); first = end + 1, ++run) {
        for (end = first; end < values.size() && !std::isfinite(values[end]);)
            ++end;
        if (end == first)
            continue;
        if (run < order || end - first > longestFilledGap || end == values.size())
            run = 0;
        else
            for (std::size_t place = first; place < end; ++place)
                places.push_back(place);
    }
    return places;
}

/// Solves symmetric equations by elimination. rows[i][k] is the factor of the unknown i + k in row i.
std::vector<double> solveBanded(std::vector<Taps> rows, std::vector<double> sides)
{
    const auto width = [&](std::size_t row) { return std::min(order + 1, rows.size() - row); };
    for (std::size_t i = 0; i < rows.size(); ++i) {
        for (std::size_t k = 1; k < width(i); ++k) {
            const double factor = rows[i][k] / rows[i][0];
            for (std::size_t column = k; column < width(i) && factor != 0; ++column)
                rows[i + k][column - k] -= factor * rows[i][column];
            sides[i + k] -= factor * sides[i];
        }
    }
    for (std::size_t i = rows.size(); i-- > 0;) {
        for (std::size_t k = 1; k < width(i); ++k)
            sides[i] -= rows[i][k] * sides[i + k];
        sides[i] /= rows[i][0];
    }
    return sides;
}

/// The values at `places` that bring the model's residuals closest to fresh noise. That is a draw from their
/// distribution, given all the others.
std::vector<double> drawAt(std::span<const std::size_t> places, std::vector<double> values,
                           const Autoregression& model, Random& random)
{
    for (const std::size_t place : places)
        values[place] = 0;
    std::vector<Taps> rows(places.size());
    std::vector<double> sides(places.size());
    std::size_t first = 0, end = 0; // of the places that the residual at t holds
    for (std::size_t t = places.front(); t < values.size(); ++t) {
        while (end < places.size() && places[end] <= t)
            ++end;
        while (first < end && places[first] + order < t)
            ++first;
        if (first == end)
            continue;
        double wanted = model.deviation * random.normal();
        for (std::size_t k = 0; k <= order; ++k)
            wanted -= model.taps[k] * values[t - k];
        for (std::size_t i = first; i < end && std::isfinite(wanted); ++i) {
            sides[i] += model.taps[t - places[i]] * wanted;
            for (std::size_t j = i; j < end; ++j)
                rows[i][j - i] += model.taps[t - places[i]] * model.taps[t - places[j]];
        }
    }
    return solveBanded(std::move(rows), std::move(sides));
}

void fillShortGaps(std::vector<double>& samples, std::uint64_t seed)
{
    const std::vector<std::size_t> places = fillablePlaces(samples);
    if (places.empty() || 10 * places.size() > samples.size())
        return;
    double count = 0, mean = 0, squares = 0;
    for (const double sample : samples) {
        if (std::isfinite(sample)) {
            const double step = sample - mean;
            mean += step / ++count;
            squares += step * (sample - mean);
        }
    }
    std::vector<double> values = samples;
    for (double& value : values)
        value -= mean;
    Random random(seed, 0x6a95); // a stream that no made-up signal shares
    const Autoregression model = fitAutoregression(values, squares / count, random);
    const std::vector<double> drawn = drawAt(places, std::move(values), model, random);
    for (std::size_t i = 0; i < places.size(); ++i)
        samples[places[i]] = mean + drawn[i];
}

class FilledSource : public SampleSource {
public:
    explicit FilledSource(Channel raw) : m_raw(std::move(raw)) {}

    std::size_t size() const override { return m_raw.size(); }

    void read(std::size_t first, std::span<double> samples) const override
    {
        m_raw.read(first, samples);
        while (!samples.empty()) {
            const std::size_t tile = first / tileSamples;
            const std::span part = samples.first(std::min(samples.size(), tileSamples - first % tileSamples));
            if (!std::ranges::all_of(part, [](double sample) { return std::isfinite(sample); })) {
                // The last tile reaches back, so that its model rests on as many samples as the others'.
                const std::size_t start =
                    std::min(tile * tileSamples, size() - std::min(size(), tileSamples));
                const std::size_t from = start - std::min(start, marginSamples);
                std::vector<double> wide = m_raw.slice(from, tileSamples + 2 * marginSamples).readAll();
                fillShortGaps(wide, tile);
                std::copy_n(&wide[first - from], part.size(), part.begin());
            }
            first += part.size();
            samples = samples.subspan(part.size());
        }
    }

private:
    Channel m_raw;
};

} // namespace

Channel withShortGapsFilled(const Channel& channel)
{
    Channel view = channel;
    view.source = std::make_shared<FilledSource>(channel);
    return view;
}

Series withShortGapsFilled(Series series)
{
    for (Channel& segment : series.segments)
        segment = withShortGapsFilled(segment);
    return series;
}

} // namespace gustbench
