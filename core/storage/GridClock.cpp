#include "core/storage/GridClock.h"

namespace gustbench {

double motionOffsetS(const Record& record)
{
    return record.provenance["start"]["motion_offset_s"].toDouble();
}

Channel windOnGridClock(const Record& record)
{
    Channel wind = record.channel("u");
    wind.startS -= motionOffsetS(record);
    return wind;
}

} // namespace gustbench
