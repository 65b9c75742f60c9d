#include "core/devices/Rig.h"

namespace gustbench {

const std::vector<Driver>& realDrivers()
{
    static const std::vector<Driver> drivers;
    return drivers;
}

} // namespace gustbench
