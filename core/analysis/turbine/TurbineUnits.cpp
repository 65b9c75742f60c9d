#include "core/analysis/turbine/TurbineUnits.h"

#include "core/analysis/turbine/TurbineInputs.h"
#include "core/base/Error.h"
#include "core/signal/ChannelRoles.h"
#include "core/signal/Units.h"

namespace gustbench {
namespace {

/// A view in the standard unit, which a channel without a unit is taken to have.
Channel inUnit(const Channel& channel, Dimension dimension, Messages& warnings)
{
    if (unitOf(channel, dimension).isEmpty())
        warnings << Text::tr("“%1” has no unit and is taken to be in %2.")
                        .arg(channel.name, standardUnitOf(dimension));
    return inStandardUnit(channel, dimension);
}

} // namespace

Channel rotorSpeedIn(const Record& record, const Settings& settings)
{
    if (settings.has("speed"))
        return record.channel(settings.text("speed"));
    const Channel* speed = channelFor(record, ChannelRole::RotorSpeed, "speed");
    if (!speed)
        askForChannel(record, ChannelRole::RotorSpeed, "speed");
    return *speed;
}

std::optional<Channel> torqueIn(const Record& record, const Settings& settings)
{
    if (settings.has("torque"))
        return record.channel(settings.text("torque"));
    // A shaft's gauge also feels the rotor's inertia, so the power over the speed comes before any other
    // name.
    const Channel* torque = record.find("torque");
    if (!torque && bestChannelsFor(record, ChannelRole::Power).empty())
        torque = channelFor(record, ChannelRole::Torque, "torque");
    return torque ? std::optional(*torque) : std::nullopt;
}

Channel windInMps(const Record& record, const Settings& settings, Messages& warnings)
{
    return inUnit(ChannelChoice::of(settings).forcingIn(record), Dimension::Speed, warnings);
}

Channel powerInWatts(const Record& record, const Settings& settings, Messages& warnings)
{
    return inUnit(ChannelChoice::of(settings).responseIn(record), Dimension::Power, warnings);
}

Channel speedInRpm(const Record& record, const Settings& settings, Messages& warnings)
{
    return inUnit(rotorSpeedIn(record, settings), Dimension::Rotation, warnings);
}

Channel torqueInNm(const Channel& torque, Messages& warnings)
{
    return inUnit(torque, Dimension::Torque, warnings);
}

} // namespace gustbench
