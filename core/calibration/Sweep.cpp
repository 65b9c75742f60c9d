#include "core/calibration/Sweep.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/signal/Interpolation.h"
#include "core/signal/Series.h"
#include "core/signal/Shaping.h"
#include "core/turbulence/Increments.h"
#include "core/turbulence/Spectrum.h"

#include <QtEndian>

#include <algorithm>
#include <bit>
#include <map>

namespace gustbench {
namespace {

constexpr int fitOrder = 7;
constexpr double residualBinDeg = 10;

/// Keeps one mean for each degree.
void keepMeans(Sweep& sweep, std::span<const double> anglesDeg, std::span<const double> windMps)
{
    std::map<long, std::array<double, 3>> sums;
    for (std::size_t i = 0; i < anglesDeg.size(); ++i) {
        if (!std::isfinite(anglesDeg[i] + windMps[i]))
            continue;
        auto& [count, angle, wind] = sums[std::lround(anglesDeg[i])];
        count += 1;
        angle += anglesDeg[i];
        wind += windMps[i];
    }
    for (const auto& [degree, sum] : sums) {
        sweep.anglesDeg.push_back(sum[1] / sum[0]);
        sweep.windMps.push_back(sum[2] / sum[0]);
    }
}

void addResidual(Sweep& sweep, const Channel& wind, std::span<const double> seenDeg, double stepRateHz,
                 std::size_t firstStep, std::size_t steps)
{
    const std::size_t windowLength = std::bit_ceil(std::max<std::size_t>(nearestCount(wind.rateHz), 8));
    const Channel part =
        wind.during({real(firstStep) / stepRateHz, real(firstStep + steps - 1) / stepRateHz});
    if (part.size() < 2 * windowLength)
        return;
    std::vector<double> fitted(steps);
    std::ranges::transform(seenDeg.subspan(firstStep, steps), fitted.begin(), sweep.fit);
    std::vector<double> samples = part.readAll();
    for (std::size_t i = 0; i < samples.size(); ++i)
        samples[i] -= sampleAt(fitted, real(i) * stepRateHz / wind.rateHz);

    Residual residual{.angleDeg = seenDeg[firstStep + steps / 2]};
    for (std::size_t step = 0; step + 1 < steps; ++step)
        if (const double sample = sampleAt(samples, std::round(real(step) * wind.rateHz / stepRateHz));
            std::isfinite(sample))
            residual.stretchMps.push_back(sample);

    WelchAccumulator welch(wind.rateHz, windowLength);
    IncrementAccumulator increments(wind.rateHz, defaultLags(5 * windowLength));
    accumulate(Series::of(Channel::of({}, {}, wind.rateHz, std::move(samples))), {}, welch, increments);
    if (welch.result().empty())
        return;
    const Spectrum spectrum = logBinned(welch.result(), 8);
    sweep.frequencyHz = spectrum.frequencyHz;
    sweep.lagS = increments.result().lagsS();
    residual.density = spectrum.density;
    residual.s2 = increments.result().structureFunction(2);
    residual.s4 = increments.result().structureFunction(4);
    sweep.residuals.push_back(std::move(residual));
}

QString packed(std::span<const double> valuesMps)
{
    QByteArray bytes(std::ssize(valuesMps) * 2, Qt::Uninitialized);
    for (std::size_t i = 0; i < valuesMps.size(); ++i)
        qToLittleEndian(static_cast<qint16>(std::lround(std::clamp(valuesMps[i], -32.0, 32.0) * 1000)),
                        bytes.data() + 2 * i);
    return QString::fromLatin1(bytes.toBase64());
}

std::vector<double> unpacked(const QString& text)
{
    const QByteArray bytes = QByteArray::fromBase64(text.toLatin1());
    std::vector<double> valuesMps(bytes.size() / 2);
    for (std::size_t i = 0; i < valuesMps.size(); ++i)
        valuesMps[i] = qFromLittleEndian<qint16>(bytes.data() + 2 * i) / 1000.0;
    return valuesMps;
}

} // namespace

Sweep Sweep::tabulated(double fan, std::span<const double> anglesDeg, std::span<const double> windMps)
{
    Sweep sweep{.fan = fan};
    keepMeans(sweep, anglesDeg, windMps);
    const auto angles = static_cast<int>(sweep.anglesDeg.size());
    if (angles < 3)
        throw Error(Text::tr("At fan speed %1 the wind is known at %2 angles; a fit needs at least 3.")
                        .arg(fan)
                        .arg(angles));
    // With few angles, a high order would swing between them.
    sweep.fit = fitPolynomial(anglesDeg, windMps, std::clamp(angles / 2, 2, fitOrder));
    return sweep;
}

Sweep Sweep::measured(double fan, std::span<const double> anglesDeg, double stepRateHz, const Channel& wind,
                      double probeDistanceM)
{
    const std::vector<double> windMps = stepMeans(wind, stepRateHz, 0, anglesDeg.size());
    std::vector<double> seenDeg(anglesDeg.begin(), anglesDeg.end());
    Sweep sweep = tabulated(fan, seenDeg, windMps);
    // The delay depends on the wind that is being fitted, and settles in two rounds.
    for (int round = 0; round < 2; ++round) {
        for (std::size_t step = 0; step < seenDeg.size(); ++step) {
            const double delayS = probeDistanceM / std::max(sweep.fit(seenDeg[step]), 0.1);
            seenDeg[step] = sampleAt(anglesDeg, real(step) - delayS * stepRateHz);
        }
        sweep = tabulated(fan, seenDeg, windMps);
    }

    for (std::size_t first = 0, step = 0; step <= seenDeg.size(); ++step) {
        if (step < seenDeg.size() && std::abs(seenDeg[step] - seenDeg[first]) < residualBinDeg)
            continue;
        addResidual(sweep, wind, seenDeg, stepRateHz, first, step - first);
        first = step;
    }
    return sweep;
}

double Sweep::scatterMps() const
{
    double sum = 0;
    for (std::size_t i = 0; i < anglesDeg.size(); ++i)
        sum += square(windMps[i] - fit(anglesDeg[i]));
    return std::sqrt(sum / real(anglesDeg.size()));
}

QJsonObject Sweep::toJson(bool withResiduals) const
{
    QJsonObject json{{"fan", fan},
                     {"fit", QJsonObject{{"coefficients", jsonNumbers(fit.coefficients)},
                                         {"centre_deg", fit.centre},
                                         {"scale_deg", fit.scale}}},
                     {"angle_deg", jsonNumbers(anglesDeg)},
                     {"wind_mps", jsonNumbers(windMps)}};
    if (!withResiduals || residuals.empty())
        return json;
    QJsonArray list;
    for (const Residual& residual : residuals)
        list.append(QJsonObject{{"angle_deg", residual.angleDeg},
                                {"stretch_mm_s", packed(residual.stretchMps)},
                                {"density", jsonNumbers(residual.density)},
                                {"s2", jsonNumbers(residual.s2)},
                                {"s4", jsonNumbers(residual.s4)}});
    json["frequency_hz"] = jsonNumbers(frequencyHz);
    json["lag_s"] = jsonNumbers(lagS);
    json["residuals"] = list;
    return json;
}

Sweep Sweep::fromJson(const QJsonObject& json)
{
    const QJsonValue fit = json["fit"];
    Sweep sweep{.fan = json["fan"].toDouble(),
                .fit = {numbersOf(fit["coefficients"]), fit["centre_deg"].toDouble(undefined),
                        fit["scale_deg"].toDouble()},
                .anglesDeg = numbersOf(json["angle_deg"]),
                .windMps = numbersOf(json["wind_mps"]),
                .frequencyHz = numbersOf(json["frequency_hz"]),
                .lagS = numbersOf(json["lag_s"])};
    bool whole = sweep.fan > 0 && std::isfinite(sweep.fit(0)) && sweep.anglesDeg.size() >= 3 &&
                 sweep.anglesDeg.size() == sweep.windMps.size() && std::ranges::is_sorted(sweep.anglesDeg) &&
                 std::isfinite(meanOf(sweep.anglesDeg));
    for (const auto& entry : json["residuals"].toArray()) {
        const QJsonObject item = entry.toObject();
        const Residual& residual = sweep.residuals.emplace_back(
            Residual{item["angle_deg"].toDouble(), unpacked(item["stretch_mm_s"].toString()),
                     numbersOf(item["density"]), numbersOf(item["s2"]), numbersOf(item["s4"])});
        whole = whole && !residual.stretchMps.empty() &&
                residual.density.size() == sweep.frequencyHz.size() &&
                residual.s2.size() == sweep.lagS.size() && residual.s4.size() == sweep.lagS.size();
    }
    if (!whole)
        throw Error(Text::tr("A sweep of the calibration is incomplete."));
    return sweep;
}

} // namespace gustbench
