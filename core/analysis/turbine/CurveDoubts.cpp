#include "core/analysis/turbine/CurveDoubts.h"

#include "core/analysis/turbine/EstimateReporting.h"
#include "core/base/Text.h"

namespace gustbench {

Message nameOf(CurveDoubt doubt)
{
    switch (doubt) {
    case CurveDoubt::Probe:
        return Text::tr("The probe misses part of the wind");
    case CurveDoubt::Delay:
        return Text::tr("The delay is wrong");
    case CurveDoubt::HeavyTails:
        return Text::tr("The response jumps");
    case CurveDoubt::Memory:
        return Text::tr("The residuals have a memory");
    case CurveDoubt::None:
        break;
    }
    return {};
}

Message windObjectionTo(const LangevinFit& fit)
{
    if (!fit.response)
        return {};
    if (fit.curve.doubt == CurveDoubt::Probe)
        return Text::tr("“%1” correlates only %2 with the wind that drives “%3”. That weakens the drift and "
                        "tilts the curve, and more data will not mend it. Measure closer to the rotor, "
                        "average several probes, or use the binned curve (power-curve).")
            .arg(fit.curve.x.name, formatNumber(fit.response->correlation.value, 2), fit.curve.y.name);
    if (fit.curve.doubt == CurveDoubt::Delay)
        return Text::tr("“%1” acts on “%2” with a further delay of %3, which distorts the drift. Correct "
                        "--probe-distance, or add that time to --delay.")
            .arg(fit.curve.x.name, fit.curve.y.name, formatQuantity(fit.response->delayS.value, "s", 3));
    return {};
}

Messages curveWarningsOf(const LangevinFit& fit)
{
    const LangevinCurve& curve = fit.curve;
    Messages warnings;
    // The other checks then fail for the same cause.
    if (const Message objection = windObjectionTo(fit); !objection.isEmpty()) {
        warnings << objection;
        if (curve.doubt == CurveDoubt::Probe && !curve.points.empty())
            warnings << Text::tr(
                "No fixed point is firm, and their intervals are widened. Their slopes are scaled to the "
                "relaxation time from the wind’s history, or left out if that is too uncertain.");
        return warnings;
    }
    if (fit.checks.hasHeavyTails())
        warnings << Text::tr(
            "The increments have far heavier tails than a diffusion gives, so no fixed point is firm. The "
            "drift still is their mean, but a model with Gaussian noise will miss the large steps.");
    if (fit.checks.hasMemory())
        warnings << Text::tr(
            "The residuals are correlated, so x and y are not the whole state, and no fixed point is firm. "
            "Wind that the probe misses, a ripple or a controller’s own state can be the cause.");
    const Range tauS = fit.field.settings.tauS();
    if (curve.points.empty())
        warnings << Text::tr("The data support no fixed point. Each bin needs repeated visits with “%1” both "
                             "below and above its steady value; a longer record or wider bins may help.")
                        .arg(curve.y.name);
    else if (curve.relaxesWithin(tauS))
        warnings
            << (fit.field.settings.overLags
                    ? Text::tr("The mean lag of %1 is not short against the relaxation time of about %2, so "
                               "the cells’ drift and diffusion come out too small. The fixed points and "
                               "their slopes allow for that.")
                    : Text::tr(
                          "The mean lag of %1 is not short against the relaxation time of about %2, so drift "
                          "and diffusion come out too small. Choose shorter lags, or sample faster."))
                   .arg(formatQuantity(tauS.centre(), "s", 3),
                        formatQuantity(1 / curve.relaxationRatePerS(), "s", 2));
    return warnings;
}

void addCorrections(Section& section, const LangevinFit& fit, double delayS)
{
    const WindResponse response = fit.response.value_or(WindResponse{});
    const Message unknown = Text::tr("Unknown, since the history of x explains too little of y.");
    Finding correlation =
        findingOf("probe_correlation", Text::tr("Correlation with the rotor’s wind"), response.correlation,
                  {}, fit.response ? Text::tr("Of x, as the response shows it.") : unknown);
    Finding relaxation = findingOf(
        "relaxation_time_s", Text::tr("Relaxation time"), ratioOf({1, 0}, response.ratePerS), "s",
        fit.response ? Text::tr("From the wind’s history, so a poor probe does not lengthen it.") : unknown);
    correlation.band = relaxation.band = std::nullopt;
    if (fit.response) {
        correlation.band = {std::max(response.correlation.band().low, 0.0),
                            std::min(response.correlation.band().high, 1.0)};
        relaxation.band = {1 / response.ratePerS.band().high,
                           1 / std::max(response.ratePerS.band().low, 0.0)};
    }
    section.findings.push_back(
        {.key = "delay_s", .label = Text::tr("Further delay"), .value = delayS, .unit = "s"});
    section.findings.push_back(
        {.key = "turn_s", .label = Text::tr("Mean over a turn"), .value = fit.turnS, .unit = "s"});
    if (fit.ripple)
        section.findings.push_back({.key = "ripple",
                                    .label = Text::tr("Ripple taken out"),
                                    .value = fit.ripple->deviation,
                                    .unit = fit.curve.y.unit,
                                    .note = Text::tr("Its standard deviation.")});
    if (fit.field.settings.overLags)
        section.findings.insert(section.findings.end(), {correlation, relaxation});
    section.json["delay_s"] = delayS;
    section.json["turn_s"] = fit.turnS;
    section.json["probe_correlation"] = estimateJson(response.correlation);
    section.json["relaxation_rate"] = estimateJson(response.ratePerS);
}

} // namespace gustbench
