#include "core/protocol/Prediction.h"

#include "core/base/Json.h"
#include "core/protocol/FanPlan.h"
#include "core/signal/Interpolation.h"
#include "core/signal/Shaping.h"
#include "core/turbulence/Increments.h"
#include "core/turbulence/Spectrum.h"

#include <algorithm>

namespace gustbench {
namespace {

void addSmallScales(Prediction& prediction, const Design& design, double meanFan)
{
    const Sweep& sweep = design.context.statics->nearestSweep(meanFan);
    if (sweep.residuals.empty() || meanFan <= 0)
        return;
    // The eddies keep their sizes, so their speeds and frequencies both go with the fan.
    const double ratio = meanFan / sweep.fan;
    std::vector<std::size_t> used(sweep.residuals.size());
    for (const double angleDeg : design.anglesDeg) {
        const auto nearest = std::ranges::min_element(sweep.residuals, {}, [&](const Residual& residual) {
            return std::abs(residual.angleDeg - angleDeg);
        });
        prediction.residualMps.push_back(
            ratio *
            nearest->stretchMps[used[nearest - sweep.residuals.begin()]++ % nearest->stretchMps.size()]);
    }

    const auto weighted = [&](std::vector<double> Residual::*member, int power) {
        std::vector<double> sum((sweep.residuals.front().*member).size());
        for (std::size_t bin = 0; bin < used.size(); ++bin)
            for (std::size_t i = 0; i < sum.size() && used[bin] > 0; ++i)
                sum[i] += std::pow(ratio, power) * (sweep.residuals[bin].*member)[i] * real(used[bin]) /
                          real(design.anglesDeg.size());
        return sum;
    };
    prediction.smallScales = {.density = weighted(&Residual::density, 1),
                              .s2 = weighted(&Residual::s2, 2),
                              .s4 = weighted(&Residual::s4, 4)};
    for (const double frequencyHz : sweep.frequencyHz)
        prediction.frequencyHz.push_back(frequencyHz * ratio);
    for (const double lagS : sweep.lagS)
        prediction.lagS.push_back(lagS / ratio);

    // A few seconds at each angle say little about the lowest frequencies, where the spectrum is flat.
    const double flatBelowHz = 0.15 * prediction.meanMps / design.context.tunnel.grid.meshM;
    const auto flat =
        std::ranges::lower_bound(prediction.frequencyHz, flatBelowHz) - prediction.frequencyHz.begin();
    if (std::vector<double>& density = prediction.smallScales.density; flat > 2)
        std::fill_n(density.begin(), flat, meanOf(std::span(density).subspan(1, flat - 1)));
}

void addSpectrum(WindStatistics& statistics, std::span<const double> windMps, double rateHz,
                 const Prediction* small)
{
    // The same resolution as a run's live spectrum, so that peaks are equally high in both.
    constexpr double probeRateHz = 20000;
    const double windowS =
        real(defaultWelchLength(probeRateHz, nearestCount(real(windMps.size()) / rateHz * probeRateHz))) /
        probeRateHz;
    WelchAccumulator welch(rateHz, std::clamp<std::size_t>(nearestCount(windowS * rateHz), 2,
                                                           std::max<std::size_t>(windMps.size(), 2)));
    welch.push(windMps);
    const Spectrum large = logBinned(welch.result());
    statistics.frequencyHz = large.frequencyHz;
    statistics.density = large.density;
    if (!small)
        return;
    for (std::size_t i = 0; i < large.density.size(); ++i)
        statistics.density[i] +=
            interpolate(small->frequencyHz, small->smallScales.density, large.frequencyHz[i]);
    for (std::size_t i = 0; i < small->frequencyHz.size(); ++i) {
        if (small->frequencyHz[i] <= rateHz / 2)
            continue;
        statistics.frequencyHz.push_back(small->frequencyHz[i]);
        statistics.density.push_back(small->smallScales.density[i]);
    }
}

void addShapeFactor(WindStatistics& statistics, std::span<const double> windMps, double rateHz,
                    const Prediction* small)
{
    IncrementAccumulator accumulator(rateHz, defaultLags(windMps.size()));
    accumulator.push(windMps);
    const std::vector<double> lagsS = accumulator.result().lagsS();
    const std::vector<double> s2 = accumulator.result().structureFunction(2);
    const std::vector<double> s4 = accumulator.result().structureFunction(4);
    const auto add = [&](double lagS, double second, double fourth) {
        if (small) {
            const double ownSecond = interpolate(small->lagS, small->smallScales.s2, lagS);
            fourth += 6 * second * ownSecond + interpolate(small->lagS, small->smallScales.s4, lagS);
            second += ownSecond;
        }
        constexpr double roundingMps = 1e-9;
        statistics.lagS.push_back(lagS);
        statistics.shapeFactor.push_back(
            second > square(roundingMps) ? std::log(fourth / (3 * square(second))) / 4 : undefined);
    };
    // Within one step the large scales are smooth, so their increments go with the lag.
    for (std::size_t i = 0;
         small && !lagsS.empty() && i < small->lagS.size() && small->lagS[i] < 0.9 * lagsS[0]; ++i)
        add(small->lagS[i], s2[0] * std::pow(small->lagS[i] / lagsS[0], 2),
            s4[0] * std::pow(small->lagS[i] / lagsS[0], 4));
    for (std::size_t i = 0; i < lagsS.size(); ++i)
        add(lagsS[i], s2[i], s4[i]);
}

} // namespace

Prediction predictWind(const Design& design)
{
    const DesignContext& context = design.context;
    if (!context.statics || design.anglesDeg.empty())
        return {};
    const double rateHz = design.protocol->rateHz;
    const std::vector<double> fanSpeeds = fanSpeedsFrom(design.protocol->fan, context);
    const double meanFan = meanOf(fanSpeeds);

    Prediction prediction;
    for (std::size_t step = 0; step < fanSpeeds.size(); ++step)
        prediction.quasiSteadyMps.push_back(
            context.statics->windMps(std::abs(design.anglesDeg[step]), fanSpeeds[step]));
    prediction.meanMps = meanOf(prediction.quasiSteadyMps);
    // By the wanted mean where there is one, so that the wanted wind arrives on time whatever the drive is.
    const double carrierMps = design.wantedMps.empty() ? prediction.meanMps : meanOf(design.wantedMps);
    for (const double fan : fanSpeeds)
        prediction.delayS.push_back(
            convectionDelayS(context.tunnel, meanFan > 0 ? carrierMps * fan / meanFan : 0));
    if (context.dynamics && prediction.meanMps > 0)
        prediction.dynamicMps = filteredBy(
            prediction.quasiSteadyMps, rateHz,
            [&](double frequencyHz) {
                return context.dynamics->at(
                    context.tunnel.grid.reducedFrequency(frequencyHz, prediction.meanMps));
            },
            Ends::Held);
    addSmallScales(prediction, design, meanFan);
    prediction.deviationMps =
        std::hypot(rmsAbout(prediction.bestMps(), prediction.meanMps),
                   prediction.residualMps.empty() ? 0 : rmsAbout(prediction.residualMps, 0));
    return prediction;
}

std::vector<double> Prediction::atProbe(std::span<const double> series, double rateHz) const
{
    std::vector<double> delayed(series.size());
    for (std::size_t step = 0; step < delayed.size(); ++step)
        delayed[step] = splineAt(series, real(step) - delayS[step] * rateHz);
    return delayed;
}

QJsonObject WindStatistics::toJson() const
{
    return {
        {"psd", QJsonObject{{"frequency_hz", jsonNumbers(frequencyHz)}, {"density", jsonNumbers(density)}}},
        {"increments",
         QJsonObject{{"lag_s", jsonNumbers(lagS)}, {"shape_factor", jsonNumbers(shapeFactor)}}}};
}

WindStatistics statisticsOf(std::span<const double> windMps, double rateHz, const Prediction* prediction)
{
    const Prediction* small = prediction && !prediction->frequencyHz.empty() ? prediction : nullptr;
    WindStatistics statistics;
    addSpectrum(statistics, windMps, rateHz, small);
    addShapeFactor(statistics, windMps, rateHz, small);
    return statistics;
}

} // namespace gustbench
