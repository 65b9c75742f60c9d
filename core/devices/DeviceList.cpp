#include "core/devices/DeviceList.h"

#include "core/base/Text.h"

namespace gustbench {

QString labelOf(DeviceRole role)
{
    switch (role) {
    case DeviceRole::Grid:
        return Text::tr("Grid");
    case DeviceRole::Fan:
        return Text::tr("Fan");
    case DeviceRole::Acquisition:
        return Text::tr("Acquisition");
    case DeviceRole::Traverse:
        break;
    }
    return Text::tr("Traverse");
}

QString labelOf(DeviceState state)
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

std::shared_ptr<Device> deviceOf(const Devices& devices, DeviceRole role)
{
    switch (role) {
    case DeviceRole::Grid:
        return devices.grid;
    case DeviceRole::Fan:
        return devices.fan;
    case DeviceRole::Acquisition:
        return devices.acquisition;
    case DeviceRole::Traverse:
        break;
    }
    return devices.traverse;
}

std::vector<DeviceReport> reportOn(const Devices& devices)
{
    std::vector<DeviceReport> reports;
    for (const DeviceRole role : deviceRoles)
        if (const auto device = deviceOf(devices, role))
            reports.push_back({role, device->simulated(), device->status()});
    return reports;
}

std::vector<DeviceReport> reportOn(const Rig& rig)
{
    std::vector<DeviceReport> reports;
    for (const DeviceRole role : deviceRoles)
        reports.push_back({.role = role, .simulated = !rig.isReal(role) && !rig.offline()});
    return reports;
}

std::vector<DeviceReport> withFaultsOf(std::vector<DeviceReport> reports,
                                       const std::vector<DeviceReport>& earlier)
{
    for (DeviceReport& report : reports)
        for (const DeviceReport& before : earlier)
            if (before.role == report.role && before.status.state == DeviceState::Fault)
                report = before;
    return reports;
}

QString troubleIn(const std::vector<DeviceReport>& reports, bool connected)
{
    for (const DeviceReport& report : reports) {
        if (report.status.state == DeviceState::Fault)
            return labelOf(report.role) + ": " + report.status.fault;
        if (report.status.state == DeviceState::Offline && connected)
            return Text::tr("%1: the link is lost.").arg(labelOf(report.role));
    }
    return {};
}

} // namespace gustbench
