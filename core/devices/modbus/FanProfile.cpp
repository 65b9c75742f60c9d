#include "core/devices/modbus/FanProfile.h"

#include "core/base/Text.h"
#include "core/devices/common/LinkSettings.h"

namespace gustbench {
namespace {

FanProfile abbProfile()
{
    return {.controlRegister = 0,
            .referenceRegister = 1,
            .statusRegister = 3,
            .actualRegister = 4,
            .fullScale = 20000,
            .startSteps = {{0x0476, 0x0001}, {0x0477, 0x0002}, {0x047F, 0x0004}},
            // 0x0476 would also inhibit operation, and the fan would coast.
            .stopWord = 0x047E,
            .resetWord = 0x04F6,
            .runningBits = 0x0004,
            .remoteBits = 0x0200,
            .tripBits = 0x0008,
            .atSetPointBits = 0x0100,
            .statusNames = {Text::tr("ready to switch on"), Text::tr("ready to run"),
                            Text::tr("operation enabled"), Text::tr("tripped"), Text::tr("no emergency off"),
                            Text::tr("no emergency stop"), Text::tr("switch-on inhibited"),
                            Text::tr("warning"), Text::tr("at set point"), Text::tr("remote control")}};
}

FanProfile danfossProfile()
{
    return {.controlRegister = 49999,
            .referenceRegister = 50009,
            .statusRegister = 50199,
            .actualRegister = 50209,
            .fullScale = 16384,
            .startSteps = {{0x043C, 0x0003}, {0x047C, 0x0800}},
            .stopWord = 0x043C,
            .resetWord = 0x04BC,
            .runningBits = 0x0800,
            .remoteBits = 0x0200,
            .tripBits = 0x0048,
            .atSetPointBits = 0x0100,
            .statusNames = {Text::tr("control ready"),
                            Text::tr("drive ready"),
                            Text::tr("not coasting"),
                            Text::tr("tripped"),
                            {},
                            {},
                            Text::tr("locked until the power is cycled"),
                            Text::tr("warning"),
                            Text::tr("at set point"),
                            Text::tr("remote control"),
                            {},
                            Text::tr("running")}};
}

} // namespace

Schema FanProfile::schema()
{
    const Message instead = Text::tr("Left empty, the profile's own holds.");
    const auto address = [&](const QString& key, const Message& label) {
        return Parameter::integer(key, label)
            .within(0, 65535)
            .explained(Text::tr("The address on the wire, from 0.") + u' ' + instead)
            .folded();
    };
    const auto words = [&](const QString& key, const Message& label) {
        return textParameter(key, label).explained(Text::tr("Such as 0x047F.") + u' ' + instead).folded();
    };
    return {Parameter::choice(
                "profile", Text::tr("Profile"),
                {{"abb", "ABB Drives"}, {"danfoss", "Danfoss FC"}, {"custom", Text::tr("Your own")}}),
            address("control_register", Text::tr("Control register")),
            address("reference_register", Text::tr("Reference register")),
            address("status_register", Text::tr("Status register")),
            address("actual_register", Text::tr("Actual-speed register")),
            Parameter::integer("full_scale", Text::tr("Reference at full speed"))
                .within(1, 65535)
                .explained(instead)
                .folded(),
            words("start_words", Text::tr("Control words to start")),
            words("stop_word", Text::tr("Control word to stop")),
            words("reset_word", Text::tr("Control word to reset")),
            words("running_bits", Text::tr("Status bits when running")),
            words("remote_bits", Text::tr("Status bits in remote control")),
            words("trip_bits", Text::tr("Status bits of a trip")),
            words("set_point_bits", Text::tr("Status bits at the set point"))};
}

FanProfile FanProfile::from(const Settings& settings)
{
    const QString key = settings.text("profile");
    FanProfile profile = key == "abb" ? abbProfile() : key == "danfoss" ? danfossProfile() : FanProfile();
    if (key == "custom")
        for (const char* needed : {"control_register", "reference_register", "status_register", "full_scale",
                                   "start_words", "stop_word", "trip_bits"})
            if (!settings.has(needed))
                settings.refuse(needed, Text::tr("is needed for a profile of your own"));

    const auto number = [&](const char* name, auto& field) {
        if (settings.has(name))
            field = static_cast<int>(settings.integer(name));
    };
    const auto word = [&](const char* name, auto& field) {
        if (!settings.has(name))
            return;
        if (wordsIn(settings, name).size() != 1)
            settings.refuse(name, Text::tr("must be one number"));
        field = wordsIn(settings, name).front();
    };
    number("control_register", profile.controlRegister);
    number("reference_register", profile.referenceRegister);
    number("status_register", profile.statusRegister);
    number("actual_register", profile.actualRegister);
    number("full_scale", profile.fullScale);
    word("stop_word", profile.stopWord);
    word("reset_word", profile.resetWord);
    word("running_bits", profile.runningBits);
    word("remote_bits", profile.remoteBits);
    word("trip_bits", profile.tripBits);
    word("set_point_bits", profile.atSetPointBits);
    if (settings.has("start_words")) {
        profile.startSteps.clear();
        for (const std::uint16_t control : wordsIn(settings, "start_words"))
            profile.startSteps.push_back({control});
        if (profile.startSteps.empty())
            settings.refuse("start_words", Text::tr("must hold at least one number"));
    }
    profile.startSteps.back().awaited = profile.runningBits;
    if (profile.startSteps.back().control == profile.stopWord)
        settings.refuse("stop_word", Text::tr("must differ from the last of “start_words”"));
    return profile;
}

} // namespace gustbench
