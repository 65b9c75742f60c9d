#pragma once

#include "core/signal/Record.h"

// The one place that tells which of a file's channels is the wind, the power and so on.

namespace gustbench {

enum class ChannelRole { Wind, Power, RotorSpeed, Torque, Voltage, Angle };

enum class RoleFit {
    Excluded, ///< its name, unit or values say that it is something else
    Unknown,  ///< nothing speaks for or against it
    Likely,
};

RoleFit fitOf(const Channel& channel, ChannelRole role);

/// The likely channels that suit the role best, by name, unit and first values, in the file's order. There
/// is one if the winner is clear, and none if no channel is likely. Those named in `taken` are passed over.
std::vector<const Channel*> bestChannelsFor(const Record& record, ChannelRole role,
                                            const QStringList& taken = {});

/// The clear winner; null if no channel is likely. A close call throws a SettingError that lists the
/// candidates and names `optionKey`, the setting that settles it.
const Channel* channelFor(const Record& record, ChannelRole role, const QString& optionKey,
                          const QStringList& taken = {});

/// Throws the SettingError that asks for `optionKey`, because no channel is likely.
[[noreturn]] void askForChannel(const Record& record, ChannelRole role, const QString& optionKey);

/// Whether the name says that it holds a direction, a status or the like, which nobody means by "the signal".
bool namesNoSignal(const QString& name);

} // namespace gustbench
