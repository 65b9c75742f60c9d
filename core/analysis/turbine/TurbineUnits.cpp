#include "core/analysis/turbine/TurbineUnits.h"

#include "core/analysis/turbine/TurbineInputs.h"
#include "core/base/Error.h"
#include "core/signal/SpeedUnits.h"

#include <QRegularExpression>

#include <map>

namespace gustbench {
namespace {

using Factors = std::map<QString, double>;

/// A view in `unit`, which a channel without a unit is taken to have. `factors` go by a unit's plain letters.
Channel inUnit(const Channel& channel, const QString& unit, const Factors& factors, Messages& warnings)
{
    if (channel.unit.isEmpty()) {
        warnings << Text::tr("“%1” has no unit and is taken to be in %2.").arg(channel.name, unit);
        return channel;
    }
    const QString letters = QString(channel.unit).remove(QRegularExpression("[ .*·-]"));
    // Only the case tells milli from mega.
    const auto known = factors.find(factors.contains(letters) ? letters : letters.toLower());
    if (known == factors.end())
        throw Error(Text::tr("“%1” is in %2, which cannot be converted to %3.")
                        .arg(channel.name, channel.unit, unit));
    return channel.converted(unit, [factor = known->second](std::span<double> block) {
        for (double& sample : block)
            sample *= factor;
    });
}

} // namespace

Channel windInMps(const Record& record, const Settings& settings, Messages& warnings)
{
    const Channel wind = ChannelChoice::of(settings).forcingIn(record);
    return wind.unit.isEmpty() ? inUnit(wind, "m/s", {}, warnings) : inMps(wind);
}

Channel powerInWatts(const Record& record, const Settings& settings, Messages& warnings)
{
    return inUnit(ChannelChoice::of(settings).responseIn(record), "W",
                  {{"w", 1}, {"kw", 1e3}, {"mW", 1e-3}, {"MW", 1e6}}, warnings);
}

Channel speedInRpm(const Record& record, const Settings& settings, Messages& warnings)
{
    const QString usual = record.find("RotSpeed") ? "RotSpeed" : "rotor_speed";
    return inUnit(record.channel(settings.has("speed") ? settings.text("speed") : usual), "rpm",
                  {{"rpm", 1},
                   {"1/min", 1},
                   {"u/min", 1},
                   {"min1", 1},
                   {"rad/s", 1 / radPerSPerRpm},
                   {"hz", 60},
                   {"1/s", 60}},
                  warnings);
}

Channel torqueInNm(const Channel& torque, Messages& warnings)
{
    return inUnit(torque, "N m", {{"nm", 1}, {"knm", 1e3}, {"mNm", 1e-3}, {"MNm", 1e6}}, warnings);
}

} // namespace gustbench
