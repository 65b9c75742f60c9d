#include "core/devices/common/PulsePlan.h"

#include "core/base/Text.h"

#include <algorithm>

namespace gustbench {

Schema PulsePlan::schema()
{
    return {
        Parameter::number("pulse_s", Text::tr("Length of a pulse"), "s").within(0.001, 10).byDefault(0.01),
        Parameter::flag("at_start", Text::tr("Also pulse when the protocol starts"))
            .explained(Text::tr("Otherwise only gusts, steps, parts and repetitions get a pulse."))};
}

PulsePlan PulsePlan::from(const Settings& settings)
{
    return {settings.number("pulse_s"), settings.flag("at_start")};
}

std::vector<Protocol::Trigger> PulsePlan::marksOf(const Protocol& protocol) const
{
    std::vector<Protocol::Trigger> all = protocol.triggers;
    if (atStart)
        all.insert(all.begin(), {0, "start"});
    std::ranges::stable_sort(all, {}, &Protocol::Trigger::timeS);
    std::vector<Protocol::Trigger> marks;
    for (const Protocol::Trigger& mark : all) {
        if (mark.timeS >= protocol.durationS())
            break;
        if (!marks.empty() && mark.timeS - marks.back().timeS < 0.5 / protocol.rateHz)
            marks.back().label += ", " + mark.label;
        else
            marks.push_back(mark);
    }
    return marks;
}

Message PulsePlan::objectionTo(const Protocol& protocol) const
{
    constexpr double roundingS = 1e-9;
    const std::vector<Protocol::Trigger> marks = marksOf(protocol);
    for (std::size_t index = 1; index < marks.size(); ++index)
        if (marks[index].timeS - marks[index - 1].timeS < 2 * lengthS - roundingS)
            return Text::tr("The marks at %1 and %2 are too close for pulses of %3 (“pulse_s”).")
                .arg(formatQuantity(marks[index - 1].timeS, "s", 7),
                     formatQuantity(marks[index].timeS, "s", 7), formatQuantity(lengthS, "s"));
    return {};
}

} // namespace gustbench
