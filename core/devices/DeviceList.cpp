#include "core/devices/DeviceList.h"

#include "core/base/Text.h"

namespace gustbench {

bool isOptional(const DeviceId& device)
{
    return device.source || device.role == DeviceRole::Trigger;
}

Message labelOf(const DeviceId& device)
{
    switch (device.role) {
    case DeviceRole::Grid:
        return Text::tr("Grid");
    case DeviceRole::Fan:
        return Text::tr("Fan");
    case DeviceRole::Acquisition:
        return device.source ? Text::tr("Source “%1”").arg(device.name) : Text::tr("Acquisition");
    case DeviceRole::Trigger:
        return Text::tr("Trigger output");
    case DeviceRole::Traverse:
        break;
    }
    return Text::tr("Traverse");
}

Message labelOf(DeviceState state)
{
    switch (state) {
    case DeviceState::Offline:
        return Text::tr("offline");
    case DeviceState::Ready:
        return Text::tr("ready");
    case DeviceState::Running:
        return Text::tr("running");
    case DeviceState::Fault:
        break;
    }
    return Text::tr("fault");
}

std::vector<DeviceId> idsOf(const Devices& devices)
{
    std::vector<DeviceId> ids(deviceRoles.begin(), deviceRoles.end());
    for (std::size_t index = 0; index < devices.sources.size(); ++index)
        ids.emplace_back(index, devices.sources[index].name);
    ids.emplace_back(DeviceRole::Trigger);
    std::erase_if(ids, [&](const DeviceId& id) { return !deviceOf(devices, id); });
    return ids;
}

std::vector<DeviceId> acquisitionsOf(const Devices& devices)
{
    std::vector<DeviceId> ids = idsOf(devices);
    std::erase_if(ids, [](const DeviceId& id) { return id.role != DeviceRole::Acquisition; });
    return ids;
}

std::shared_ptr<Acquisition> acquisitionOf(const Devices& devices, const DeviceId& id)
{
    return id.source ? devices.sources.at(*id.source).acquisition : devices.acquisition;
}

std::shared_ptr<Device> deviceOf(const Devices& devices, const DeviceId& id)
{
    switch (id.role) {
    case DeviceRole::Grid:
        return devices.grid;
    case DeviceRole::Fan:
        return devices.fan;
    case DeviceRole::Acquisition:
        return acquisitionOf(devices, id);
    case DeviceRole::Trigger:
        return devices.trigger;
    case DeviceRole::Traverse:
        break;
    }
    return devices.traverse;
}

std::vector<DeviceReport> reportOn(const Devices& devices)
{
    std::vector<DeviceReport> reports;
    for (const DeviceId& id : idsOf(devices)) {
        const std::shared_ptr<Device> device = deviceOf(devices, id);
        const DeviceStatus status = device->status();
        reports.push_back({id, device->simulated() || status.pretends, status});
    }
    return reports;
}

std::vector<DeviceReport> reportOn(const Rig& rig)
{
    std::vector<DeviceReport> reports;
    for (const DeviceId& id : rig.devices())
        reports.push_back({.id = id, .simulated = !rig.isReal(id) && !rig.offline()});
    return reports;
}

std::vector<DeviceReport> withFaultsOf(std::vector<DeviceReport> reports,
                                       const std::vector<DeviceReport>& earlier)
{
    for (DeviceReport& report : reports)
        for (const DeviceReport& before : earlier)
            if (before.id == report.id && before.status.state == DeviceState::Fault)
                report = before;
    return reports;
}

Message troubleIn(const std::vector<DeviceReport>& reports, bool connected)
{
    for (const DeviceReport& report : reports) {
        if (report.status.state == DeviceState::Fault)
            return labelOf(report.id) + ": " + report.status.fault;
        if (report.status.state == DeviceState::Offline && connected)
            return Text::tr("%1: the link is lost.").arg(labelOf(report.id));
    }
    return {};
}

} // namespace gustbench
