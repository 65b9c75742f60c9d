#pragma once

#include "core/base/Settings.h"

namespace gustbench {

/// How a make of fan drive is spoken to. Registers are addresses on the wire.
struct FanProfile {
    struct Step {
        std::uint16_t control = 0;
        std::uint16_t awaited = 0; ///< status bits that must be set before the next step
    };

    int controlRegister = 0;
    int referenceRegister = 0;
    int statusRegister = 0;
    std::optional<int> actualRegister;
    double fullScale = 0;
    std::vector<Step> startSteps; ///< the last one's word keeps the drive running
    std::uint16_t stopWord = 0;
    std::optional<std::uint16_t> resetWord;
    std::uint16_t runningBits = 0;
    std::uint16_t remoteBits = 0; ///< set while it obeys the bus, and not its own keypad
    std::uint16_t tripBits = 0;
    std::uint16_t atSetPointBits = 0;
    Messages statusNames; ///< from bit 0

    static Schema schema();
    static FanProfile from(const Settings& settings);
};

} // namespace gustbench
