#include "core/devices/common/StreamedShaft.h"

#include "core/base/Text.h"

#include <algorithm>

namespace gustbench {

void StreamedShaft::approach(double longestDeg, double changeDeg)
{
    const double lastDeg = nextDeg - nowDeg;
    const double leftDeg = goalDeg - nextDeg;
    const double wishedDeg = std::copysign(
        std::min({longestDeg, std::sqrt(changeDeg * std::abs(leftDeg)), std::abs(leftDeg)}), leftDeg);
    const double stepDeg = std::clamp(wishedDeg, lastDeg - changeDeg, lastDeg + changeDeg);
    nowDeg = nextDeg;
    nextDeg = stepDeg == leftDeg ? goalDeg : nextDeg + stepDeg;
}

Schema streamedGridSchema()
{
    return {Parameter::number("ramp_speed_deg_s", Text::tr("Speed of ramps"), "°/s")
                .within(1)
                .byDefault(90)
                .explained(Text::tr("Into and out of a protocol, and by hand."))
                .folded(),
            Parameter::number("max_stall_s", Text::tr("Longest time without an update"), "s")
                .within(0.01, 60)
                .byDefault(0.25)
                .explained(Text::tr("A run ends if the computer or the link stalls for longer."))
                .folded(),
            Parameter::of(Parameter::Type::Numbers, "reversed_shafts", Text::tr("Reversed shafts"))
                .within(1)
                .explained(Text::tr("The numbers of those whose drives count the other way."))
                .folded(),
            Parameter::of(Parameter::Type::Numbers, "zero_offsets_deg", Text::tr("Open positions"), "°")
                .within(-360, 360)
                .explained(Text::tr("For each shaft, the angle from its home at which the flaps are open."))
                .folded()};
}

std::vector<StreamedShaft> shaftsOf(const Settings& settings, std::size_t count)
{
    std::vector<StreamedShaft> shafts(count);
    for (const double number : settings.numbers("reversed_shafts")) {
        if (number != std::round(number) || number > real(count))
            settings.refuse("reversed_shafts", Text::tr("must hold shaft numbers from 1 to %1").arg(count));
        shafts[nearestCount(number) - 1].sign = -1;
    }
    const std::vector<double> zerosDeg = settings.numbers("zero_offsets_deg");
    if (!zerosDeg.empty() && zerosDeg.size() != count)
        settings.refuse("zero_offsets_deg",
                        Text::tr("must hold one angle for each of the %1 shafts").arg(count));
    for (std::size_t index = 0; index < zerosDeg.size(); ++index)
        shafts[index].zeroDeg = zerosDeg[index];
    return shafts;
}

} // namespace gustbench
