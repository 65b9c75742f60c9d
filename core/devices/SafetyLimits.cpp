#include "core/devices/SafetyLimits.h"

#include "core/base/Text.h"

namespace gustbench {

Schema SafetyLimits::schema()
{
    return {
        Parameter::number("max_rotor_speed", Text::tr("Greatest rotor speed"))
            .positive()
            .explained(Text::tr("In the unit of the rotor's channel. A real fan does not start without it "
                                "if the acquisition has that channel.")),
        Parameter::of(Parameter::Type::Text, "rotor_channel", Text::tr("Rotor's channel"))
            .byDefault("rotor_speed"),
        Parameter::number("following_error_deg", Text::tr("Greatest following error"), "°")
            .positive()
            .byDefault(15)
            .explained(Text::tr("How far a shaft may be from every angle that it was sent lately.")),
        Parameter::number("following_delay_s", Text::tr("Delay allowed to a shaft"), "s")
            .within(0, 10)
            .byDefault(0.2)
            .explained(Text::tr("How far back “lately” reaches.")),
        Parameter::number("silence_s", Text::tr("Longest time without samples"), "s")
            .within(0.1, 600)
            .byDefault(2)
            .explained(Text::tr("It is also the longest wait for a start trigger.")),
        Parameter::number("stop_timeout_s", Text::tr("Time to keep trying a stop"), "s")
            .within(0, 3600)
            .byDefault(30)
            .explained(Text::tr("On the command line. The window goes on until you give up."))};
}

SafetyLimits SafetyLimits::from(const Settings& settings)
{
    return {.silenceS = settings.number("silence_s"),
            .stopTimeoutS = settings.number("stop_timeout_s"),
            .followingErrorDeg = settings.number("following_error_deg"),
            .followingDelayS = settings.number("following_delay_s"),
            .rotorChannel = settings.text("rotor_channel"),
            .maxRotorSpeed = settings.number("max_rotor_speed")};
}

} // namespace gustbench
