#include "core/devices/OfflineSpec.h"
#include "core/devices/Rig.h"
#include "core/devices/canopen/CanOpenGrid.h"
#include "core/devices/external/ExternalGrid.h"
#include "core/devices/labjack/LabJack.h"
#include "core/devices/modbus/ModbusFan.h"
#include "core/devices/ni/NiDevices.h"
#include "core/devices/program/ProgramDevices.h"
#include "core/devices/replay/Replay.h"
#include "core/devices/scl/SclDevices.h"

namespace gustbench {

const std::vector<Driver>& realDrivers()
{
    static const std::vector<Driver> drivers = [] {
        std::vector<Driver> all;
        for (const auto& family :
             {canOpenDrivers(), sclDrivers(), modbusFanDrivers(), externalTextDrivers(), niDrivers(),
              labJackDrivers(), programDrivers(), replayDrivers(), offlineDrivers()})
            all.insert(all.end(), family.begin(), family.end());
        return all;
    }();
    return drivers;
}

} // namespace gustbench
