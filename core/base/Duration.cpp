#include "core/base/Duration.h"

#include "core/base/Numbers.h"
#include "core/base/Text.h"

namespace gustbench {

Message formatDuration(double durationS)
{
    if (!(durationS >= 59.5))
        return formatQuantity(durationS < 10 ? durationS : std::round(durationS), "s", 2);
    const std::size_t seconds = nearestCount(durationS);
    const bool hours = seconds >= 3600;
    const std::size_t count = hours ? (seconds + 30) / 60 : seconds;
    const Message large = formatQuantity(std::floor(real(count) / 60), hours ? "h" : "min", 9);
    return count % 60 == 0 || count >= 6000
               ? large
               : large + u' ' + formatQuantity(real(count % 60), hours ? "min" : "s");
}

} // namespace gustbench
