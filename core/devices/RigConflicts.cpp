#include "core/devices/RigConflicts.h"

#include "core/base/Error.h"
#include "core/devices/DeviceList.h"

namespace gustbench {
namespace {

[[noreturn]] void refuse(const DeviceId& device, const QString& key, const Message& problem)
{
    throw SettingError(Rig::keyOf(device) + u'.' + key, labelOf(device) + ": " + problem);
}

/// What tells one device or line from another; empty where the settings name none.
QString addressOf(const Rig& rig, const DeviceId& device)
{
    const QJsonObject settings = rig.settingsOf(device).toJson();
    QStringList parts;
    for (const char* key : {"host", "port", "program", "line"})
        parts << settings[key].toVariant().toString();
    return parts.join(QString()).isEmpty()
               ? QString()
               : (parts << settings["arguments"].toString().simplified()).join(u'\n');
}

void requireSourcesFit(const Rig& rig)
{
    const Devices devices = rig.createDevices();
    std::map<DeviceId, std::vector<ChannelInfo>> channels;
    for (const DeviceId& id : acquisitionsOf(devices)) {
        if (id.source && id.name.trimmed().isEmpty())
            refuse(id, "name", Text::tr("it needs a name."));
        for (const auto& earlier : channels) {
            if (earlier.first.name == id.name)
                refuse(id, "name", Text::tr("another source has this name."));
            if (!addressOf(rig, id).isEmpty() && addressOf(rig, id) == addressOf(rig, earlier.first))
                refuse(id, "driver",
                       Text::tr("this device is in use already (%1). List all its channels there.")
                           .arg(labelOf(earlier.first)));
        }
        const Acquisition& acquisition = *acquisitionOf(devices, id);
        if (!acquisition.computesSamples() && acquisition.triggered() != devices.acquisition->triggered())
            refuse(id, "driver",
                   Text::tr("it cannot be placed on the run's clock, because the computer does not see a "
                            "start trigger. Start all acquisitions by the same edge, or none."));
        channels[id] = acquisition.channels();
    }
    requireDistinctChannels(channels);
}

} // namespace

void requireNoConflicts(const Rig& rig)
{
    if (rig.toJson().contains("sources"))
        requireSourcesFit(rig);
    if (rig.isReal(DeviceRole::Trigger) && rig.settingsOf(DeviceRole::Trigger).toJson().contains("line") &&
        addressOf(rig, DeviceRole::Trigger).compare(addressOf(rig, DeviceRole::Grid), Qt::CaseInsensitive) ==
            0)
        refuse(DeviceRole::Trigger, "line", Text::tr("this line starts the grid. Choose another."));
}

void requireDistinctChannels(const std::map<DeviceId, std::vector<ChannelInfo>>& channels)
{
    const QString wind = ProbePoint().channel;
    std::map<QString, DeviceId> owners;
    for (const auto& [id, ownChannels] : channels)
        for (const ChannelInfo& channel : ownChannels) {
            // Calibrations, and the rules on simulated wind, know only the main acquisition.
            if (id.source && (channel.name == wind || !channel.speedName.isEmpty()))
                refuse(id, "channels",
                       Text::tr("hot-wires and the wind “%1” belong to the main acquisition.").arg(wind));
            for (const QString& name : {channel.name, channel.speedName})
                if (const DeviceId& owner = owners.try_emplace(name, id).first->second;
                    !name.isEmpty() && owner != id)
                    refuse(id, "channels",
                           Text::tr("the channel “%1” exists already (%2). Give one of the two another name.")
                               .arg(name, labelOf(owner)));
        }
}

} // namespace gustbench
