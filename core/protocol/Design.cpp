#include "core/protocol/Design.h"

#include "core/base/Error.h"
#include "core/protocol/GridPattern.h"
#include "core/protocol/WindDesign.h"
#include "core/signal/Shaping.h"

#include <algorithm>

namespace gustbench {
namespace {

using Family = TargetKind::Family;

std::size_t periodSteps(const Recipe& recipe, const GridSpec& grid)
{
    constexpr double mostAngles = 1e8;
    const double steps = std::round(recipe.durationS() * grid.updateRateHz);
    if (steps < 2)
        throw SettingError("duration_s", Text::tr("“duration_s” must be at least two steps of the grid, %1.")
                                             .arg(formatQuantity(2 / grid.updateRateHz, "s")));
    const double tracks = recipe.kind().family == Family::Shafts ? real(grid.shaftCount()) : 10;
    if (steps * real(recipe.repetitions()) * tracks > mostAngles)
        throw SettingError(
            "duration_s", Text::tr("“duration_s” times “repetitions” is %1; this target may last at most %2.")
                              .arg(formatQuantity(recipe.durationS() * real(recipe.repetitions()), "s"),
                                   formatQuantity(mostAngles / tracks / grid.updateRateHz, "s")));
    return nearestCount(steps);
}

std::vector<Protocol::Trigger> repeatedTriggers(const TargetSignal& period, std::size_t repetitions,
                                                double periodS)
{
    std::vector<Protocol::Trigger> triggers;
    for (std::size_t repetition = 0; repetition < repetitions; ++repetition) {
        const double startS = real(repetition) * periodS;
        if (repetitions > 1)
            triggers.push_back({startS, "repetition"});
        for (const Protocol::Trigger& trigger : period.triggers)
            triggers.push_back({startS + trigger.timeS, trigger.label});
    }
    return triggers;
}

/// Gives shafts that move alike, but for their sign, one track.
void driveEach(Protocol& protocol, std::vector<std::vector<double>> shaftsDeg, std::size_t repetitions)
{
    for (std::vector<double>& anglesDeg : shaftsDeg) {
        Protocol::Drive drive{protocol.tracksDeg.size(), 1};
        for (std::size_t track = 0; track < drive.track; ++track)
            for (const int sign : {1, -1})
                if (std::equal(anglesDeg.begin(), anglesDeg.end(), protocol.tracksDeg[track].begin(),
                               [sign](double own, double other) { return own == sign * other; }))
                    drive = {track, sign};
        if (drive.track == protocol.tracksDeg.size())
            protocol.tracksDeg.push_back(repetitions == 1 ? std::move(anglesDeg)
                                                          : repeated(anglesDeg, repetitions));
        protocol.shafts.push_back(drive);
    }
}

void designMotion(Design& design, TargetSignal period, Protocol protocol)
{
    const std::size_t repetitions = design.recipe.repetitions();
    const TunnelSpec& tunnel = design.context.tunnel;
    protocol.fan = repeated(period.fan, repetitions);
    if (period.shaftsDeg.empty()) {
        const GridPattern pattern(design.recipe.grid(), tunnel.grid);
        design.heldBlockage = pattern.blockage();
        design.anglesDeg = repeated(period.values, repetitions);
        pattern.drive(protocol, design.anglesDeg);
    } else {
        driveEach(protocol, std::move(period.shaftsDeg), repetitions);
        design.warnings << Text::tr(
                               "The transfer function does not predict the wind of this motion. The blockage "
                               "varies, and is only kept below %1.")
                               .arg(formatQuantity(100 * tunnel.grid.maxBlockage, "%"));
    }
    // Only the modes that are meant to may pass the closed position.
    TunnelSpec limits = tunnel;
    limits.grid.canRotate &= design.recipe.kind().rotates || design.recipe.kind().playedAsGiven;
    design.breaches = checkLimits(protocol, limits, design.heldBlockage);
    design.protocol = std::make_shared<const Protocol>(std::move(protocol));
}

void warnBeyondCalibration(Design& design)
{
    if (!design.context.statics || design.anglesDeg.empty())
        return;
    const Range measured = design.context.statics->measuredFan();
    const auto [slowest, fastest] = std::ranges::minmax(design.protocol->fan);
    if (design.feasible() && (slowest < 0.8 * measured.low || fastest > 1.2 * measured.high))
        design.warnings
            << Text::tr("The fan runs at %1, but was calibrated from %2 to %3. Beyond that, the wind is "
                        "taken as proportional to its speed.")
                   .arg(formatNumber(slowest < 0.8 * measured.low ? slowest : fastest, 3),
                        formatNumber(measured.low, 3), formatNumber(measured.high, 3));
}

} // namespace

std::vector<double> repeated(std::span<const double> period, std::size_t repetitions)
{
    std::vector<double> values;
    values.reserve(period.size() * repetitions);
    for (std::size_t repetition = 0; repetition < repetitions; ++repetition)
        values.insert(values.end(), period.begin(), period.end());
    return values;
}

TargetSignal periodOf(const Recipe& recipe, const DesignContext& context)
{
    const GridSpec& grid = context.tunnel.grid;
    TargetSignal signal = generateTarget(recipe.target(), {periodSteps(recipe, grid), grid, recipe.seed(),
                                                           recipe.joinS(), context.openRecord});
    if (const double scale = recipe.scale(), mean = meanOf(signal.values); scale != 1)
        for (double& value : signal.values)
            value = mean + scale * (value - mean);

    // A table is played as it is; the check of the limits finds any jump.
    const bool joins = recipe.repetitions() > 1 && !recipe.kind().playedAsGiven;
    const auto close = [&](std::vector<double>& series, double joinS) {
        if (series.empty())
            return;
        if (joins)
            leadInto(series, series.front(), nearestCount(joinS * grid.updateRateHz));
        series.pop_back();
    };
    close(signal.values, recipe.joinS());
    close(signal.fan, recipe.durationS());
    for (std::vector<double>& anglesDeg : signal.shaftsDeg)
        close(anglesDeg, recipe.joinS());
    return signal;
}

Design designProtocol(const Recipe& recipe, const DesignContext& context)
{
    const double rateHz = context.tunnel.grid.updateRateHz;
    TargetSignal period = periodOf(recipe, context);
    Design design{
        .recipe = recipe, .context = context, .periodSteps = periodSteps(recipe, context.tunnel.grid)};
    const Protocol empty{
        .rateHz = rateHz,
        .triggers = repeatedTriggers(period, recipe.repetitions(), real(design.periodSteps) / rateHz)};
    if (recipe.kind().family == Family::Wind)
        designWind(design, period.values, empty);
    else
        designMotion(design, std::move(period), empty);
    warnBeyondCalibration(design);
    return design;
}

} // namespace gustbench
