#include "core/base/Version.h"

namespace gustbench {

QString programVersion()
{
    return GUSTBENCH_VERSION;
}

} // namespace gustbench
