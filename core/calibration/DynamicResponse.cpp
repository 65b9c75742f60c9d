#include "core/calibration/DynamicResponse.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/signal/Fits.h"
#include "core/signal/Interpolation.h"

#include <algorithm>

namespace gustbench {
namespace {

constexpr std::size_t tableSize = 200;

/// A parabola through the neighbouring points in ln k, each weighted by how well it is known.
Polynomial localFit(std::span<const ResponsePoint> points, double logK,
                    double (*valueOf)(const ResponsePoint&))
{
    constexpr double bestError = 0.015;
    std::vector<double> x, y, weights;
    // The damping law is straight beyond its knee, so the noisier points there can share a wider window.
    const auto nearest = std::ranges::min_element(
        points, {}, [&](const auto& point) { return std::abs(std::log(point.k) - logK); });
    const double width = std::clamp(0.25 + 8 * nearest->relativeError, 0.3, 0.6);
    for (const ResponsePoint& point : points) {
        x.push_back(std::log(point.k));
        y.push_back(valueOf(point));
        weights.push_back((std::exp(-square((x.back() - logK) / width) / 2) + 1e-9) /
                          (square(point.relativeError) + square(bestError)));
    }
    return fitPolynomial(x, y, 2, weights);
}

} // namespace

DynamicResponse::DynamicResponse(std::vector<ResponsePoint> points, double meanMps, double fanLagS)
    : m_points(std::move(points)), m_meanMps(meanMps), m_fanLagS(fanLagS)
{
    constexpr double worstError = 0.25;
    constexpr std::size_t fewestPoints = 5;
    std::vector<ResponsePoint> good;
    for (const ResponsePoint& point : m_points)
        if (point.relativeError < worstError && point.gain > 0 && std::isfinite(point.phaseRad) &&
            point.k > (good.empty() ? 0 : good.back().k))
            good.push_back(point);
    if (good.size() < fewestPoints)
        throw Error(Text::tr("Only %1 frequencies of the dynamic response stand out from the turbulence. "
                             "Measure it over more periods.")
                        .arg(good.size()));

    m_lowestK = good.front().k;
    m_trustedK = good.back().k;
    for (const double logK : linearSpace(std::log(m_lowestK), std::log(m_trustedK), tableSize)) {
        m_logGains.push_back(
            localFit(good, logK, [](const ResponsePoint& point) { return std::log(point.gain); })(logK));
        m_phasesRad.push_back(
            localFit(good, logK, [](const ResponsePoint& point) { return point.phaseRad; })(logK));
    }
    constexpr std::size_t slopeSteps = tableSize / 4;
    const double slopeSpan = std::log(m_trustedK / m_lowestK) * slopeSteps / (tableSize - 1);
    m_lastSlope = std::min((m_logGains.back() - m_logGains[tableSize - 1 - slopeSteps]) / slopeSpan, 0.0);
}

Complex DynamicResponse::logarithmAt(double k) const
{
    if (k <= m_lowestK)
        return Complex(m_logGains.front(), m_phasesRad.front()) * (k / m_lowestK);
    if (k >= m_trustedK)
        return {m_logGains.back() + m_lastSlope * std::log(k / m_trustedK), m_phasesRad.back()};
    const double place = std::log(k / m_lowestK) / std::log(m_trustedK / m_lowestK) * (tableSize - 1);
    return {sampleAt(m_logGains, place), sampleAt(m_phasesRad, place)};
}

DynamicResponse DynamicResponse::fromJson(const QJsonObject& json)
{
    requireFormat(json, 1);
    std::vector<ResponsePoint> points;
    for (const auto& entry : json["points"].toArray()) {
        const QJsonObject point = entry.toObject();
        points.push_back({point["k"].toDouble(), point["gain"].toDouble(),
                          point["phase_rad"].toDouble(undefined), point["coherence"].toDouble(undefined),
                          point["relative_error"].toDouble(undefined)});
    }
    return {std::move(points), json["mean_mps"].toDouble(undefined),
            std::max(json["fan_lag_s"].toDouble(), 0.0)};
}

QJsonObject DynamicResponse::toJson() const
{
    QJsonArray points;
    for (const ResponsePoint& point : m_points)
        points.append(QJsonObject{{"k", point.k},
                                  {"gain", jsonNumber(point.gain)},
                                  {"phase_rad", jsonNumber(point.phaseRad)},
                                  {"coherence", jsonNumber(point.coherence)},
                                  {"relative_error", jsonNumber(point.relativeError)}});
    return {{"format", 1}, {"mean_mps", jsonNumber(m_meanMps)}, {"fan_lag_s", m_fanLagS}, {"points", points}};
}

std::vector<ResponsePoint> measureResponse(std::span<const double> asked, std::span<const double> measured,
                                           std::span<const std::size_t> harmonics, double lowestK)
{
    const std::vector<Complex> input = spectrumOf(asked);
    std::vector<std::vector<Complex>> outputs;
    for (std::size_t first = 0; first + asked.size() <= measured.size(); first += asked.size())
        if (std::vector<Complex> output = spectrumOf(measured.subspan(first, asked.size()));
            std::isfinite(output[0].real()))
            outputs.push_back(std::move(output));
    if (outputs.size() < 2)
        throw Error(
            Text::tr("The wind was measured without a gap over fewer than two periods of the multisine."));

    const double periods = real(outputs.size());
    std::vector<ResponsePoint> points;
    for (const std::size_t harmonic : harmonics) {
        Complex mean;
        double power = 0;
        for (const std::vector<Complex>& output : outputs) {
            mean += output[harmonic] / input[harmonic] / periods;
            power += std::norm(output[harmonic] / input[harmonic]) / periods;
        }
        const double previousRad = points.empty() ? 0 : points.back().phaseRad;
        const double scatter = std::max(power / std::norm(mean) - 1, 0.0);
        points.push_back({.k = lowestK * real(harmonic),
                          .gain = std::abs(mean),
                          .phaseRad = previousRad + std::remainder(std::arg(mean) - previousRad, 2 * pi),
                          .coherence = std::norm(mean) / power,
                          .relativeError = std::sqrt(scatter / (2 * (periods - 1)))});
    }
    return points;
}

} // namespace gustbench
