#include "core/protocol/Limits.h"

#include "core/base/Error.h"

#include <algorithm>
#include <array>
#include <tuple>

namespace gustbench {

using Kind = Breach::Kind;

namespace {

/// |sin| by its series, to 1e-11. For millions of angles, many turns on, std::sin would hold up the preview.
double closureOf(double angleDeg)
{
    const double x = radians(angleDeg - 180 * std::rint(angleDeg * (1.0 / 180)));
    const double y = x * x;
    const double z = y * y;
    const double low = (1 - y * (1.0 / 6)) + z * (1.0 / 120 - y * (1.0 / 5040));
    const double high =
        (1.0 / 362880 - y * (1.0 / 39916800)) + z * (1.0 / 6227020800 - y * (1.0 / 1307674368000));
    return std::abs(x * (low + z * z * high));
}

} // namespace

QString Breach::key() const
{
    constexpr std::array keys{"wind",     "angle",          "speed",     "acceleration",
                              "blockage", "blockage_drift", "fan_speed", "fan_rate"};
    return keys.at(static_cast<std::size_t>(kind));
}

Message Breach::text() const
{
    const auto filled = [this](const Message& sentence, const QString& unit, double factor = 1) {
        return sentence.arg(QString::number(timeS, 'f', 2), formatQuantity(value * factor, unit),
                            formatQuantity(limit * factor, unit));
    };
    const std::size_t number = shaft.value_or(0) + 1;
    switch (kind) {
    case Kind::Wind:
        return filled(
            value > limit
                ? Text::tr("At %1 s the target needs %2, but the grid reaches at most %3 at that fan speed.")
                : Text::tr("At %1 s the target needs %2, but the grid slows the wind only to %3 at that fan "
                           "speed."),
            "m/s");
    case Kind::Angle:
        return filled(Text::tr("At %1 s shaft %4 would stand at %2; the limit of the angle is %3."), "°")
            .arg(number);
    case Kind::Speed:
        return filled(Text::tr("At %1 s shaft %4 would turn at %2; the limit of the speed is %3."), "°/s")
            .arg(number);
    case Kind::Acceleration:
        return filled(
                   Text::tr("At %1 s shaft %4 would accelerate at %2; the limit of the acceleration is %3."),
                   "°/s²")
            .arg(number);
    case Kind::Blockage:
        return filled(Text::tr("At %1 s the blockage would be %2; the limit is %3."), "%", 100);
    case Kind::BlockageDrift:
        return filled(
            Text::tr(
                "At %1 s the blockage would be %2, beyond %3: the other shafts cannot hold it constant."),
            "%", 100);
    case Kind::FanSpeed:
        return filled(Text::tr("At %1 s the fan would have to run at %2 of its full speed; the limit is %3."),
                      "%", 100);
    case Kind::FanRate:
        break;
    }
    return filled(Text::tr("At %1 s the fan's speed would change by %2; the limit is %3."), "%/s", 100);
}

void BreachFinder::note(std::size_t step, double value, double limit, std::optional<std::size_t> shaft)
{
    constexpr std::size_t mostStretches = 40;
    constexpr double joinedS = 0.25;
    const double timeS = real(step) / m_rateHz;
    std::vector<Range>& stretches = m_breach.stretchesS;
    if (stretches.empty() || std::abs(value - limit) > std::abs(m_breach.value - m_breach.limit))
        std::tie(m_breach.timeS, m_breach.shaft, m_breach.value, m_breach.limit) =
            std::tuple(timeS, shaft, value, limit);
    if (!stretches.empty() && Range{stretches.back().low, stretches.back().high + joinedS}.contains(timeS))
        stretches.back().high = std::max(stretches.back().high, timeS + 1 / m_rateHz);
    else if (stretches.size() < mostStretches)
        stretches.push_back({timeS, timeS + 1 / m_rateHz});
}

void BreachFinder::addTo(std::vector<Breach>& breaches) const
{
    if (!m_breach.stretchesS.empty())
        breaches.push_back(m_breach);
}

std::vector<double> blockageOf(const Protocol& protocol, const GridSpec& grid)
{
    std::vector<double> blockage(protocol.steps(), grid.blockage.low);
    for (std::size_t track = 0; track < protocol.tracksDeg.size(); ++track) {
        const double share =
            grid.blockage.width() *
            static_cast<double>(std::ranges::count(protocol.shafts, track, &Protocol::Drive::track)) /
            real(protocol.shafts.size());
        for (std::size_t step = 0; step < blockage.size(); ++step)
            blockage[step] += share * closureOf(protocol.tracksDeg[track][step]);
    }
    return blockage;
}

std::vector<Breach> checkLimits(const Protocol& protocol, const TunnelSpec& tunnel, double heldBlockage)
{
    const GridSpec& grid = tunnel.grid;
    if (protocol.shafts.size() != grid.shaftCount())
        throw Error(Text::tr("The protocol moves %1 shafts, but the grid has %2.")
                        .arg(protocol.shafts.size())
                        .arg(grid.shaftCount()));
    const double rateHz = protocol.rateHz;
    const std::size_t steps = protocol.steps();
    // A grid that can rotate has no end stop, unless the rig sets one.
    const double mostDeg = grid.canRotate && grid.maxAngleDeg >= 90 ? infinity : grid.maxAngleDeg;

    BreachFinder angle(Kind::Angle, rateHz), speed(Kind::Speed, rateHz),
        acceleration(Kind::Acceleration, rateHz);
    for (std::size_t track = 0; track < protocol.tracksDeg.size(); ++track) {
        const std::size_t shaft =
            std::ranges::find(protocol.shafts, track, &Protocol::Drive::track) - protocol.shafts.begin();
        const std::vector<double>& anglesDeg = protocol.tracksDeg[track];
        double lastDegPerS = 0;
        for (std::size_t step = 0; step < steps && shaft < protocol.shafts.size(); ++step) {
            const double degPerS = step + 1 < steps ? (anglesDeg[step + 1] - anglesDeg[step]) * rateHz : 0;
            angle.check(step, std::abs(anglesDeg[step]), {0, mostDeg}, shaft);
            speed.check(step, std::abs(degPerS), {0, grid.maxSpeedDegPerS}, shaft);
            acceleration.check(step, std::abs(degPerS - lastDegPerS) * rateHz,
                               {0, grid.maxAccelerationDegPerS2}, shaft);
            lastDegPerS = degPerS;
        }
    }

    constexpr double heldWithin = 0.001;
    BreachFinder greatest(Kind::Blockage, rateHz), drift(Kind::BlockageDrift, rateHz);
    BreachFinder fanSpeed(Kind::FanSpeed, rateHz), fanRate(Kind::FanRate, rateHz);
    const std::vector<double> blockage = blockageOf(protocol, grid);
    for (std::size_t step = 0; step < steps; ++step) {
        greatest.check(step, blockage[step], {0, grid.maxBlockage});
        if (std::isfinite(heldBlockage))
            drift.check(step, blockage[step],
                        {heldBlockage * (1 - heldWithin), heldBlockage * (1 + heldWithin)});
        fanSpeed.check(step, protocol.fan[step], {0, tunnel.fan.maxSpeed});
        if (step > 0)
            fanRate.check(step, std::abs(protocol.fan[step] - protocol.fan[step - 1]) * rateHz,
                          {0, tunnel.fan.maxRatePerS});
    }

    std::vector<Breach> breaches;
    for (const BreachFinder* finder : {&angle, &speed, &acceleration, &greatest, &drift, &fanSpeed, &fanRate})
        finder->addTo(breaches);
    return breaches;
}

} // namespace gustbench
