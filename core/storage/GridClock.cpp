#include "core/storage/GridClock.h"

#include "core/storage/RunProvenance.h"

namespace gustbench {

double motionOffsetS(const Record& record)
{
    return RunProvenance::of(record).motionOffsetS.value_or(0);
}

Channel windOnGridClock(const Record& record)
{
    Channel wind = record.channel(RunProvenance::of(record).windChannel);
    wind.startS -= motionOffsetS(record);
    return wind;
}

} // namespace gustbench
