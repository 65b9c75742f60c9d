#include "core/devices/Rig.h"

namespace gustbench {

std::vector<Driver> realDrivers()
{
    return {};
}

} // namespace gustbench
