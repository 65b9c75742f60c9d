#pragma once

#include "core/base/Numbers.h"

#include <QString>

#include <vector>

namespace gustbench {

/// What grid and fan do at each step, whatever recipe it came from.
///
/// Most shafts move alike but for their sign, so each motion is stored once, as a track.
/// 0° is open and ±90° closed. A shaft that rotates counts on beyond 360°.
struct Protocol {
    struct Drive {
        std::size_t track = 0;
        int sign = 1;
    };
    struct Trigger {
        double timeS = 0;
        QString label;
    };

    double rateHz = 0;
    std::vector<std::vector<double>> tracksDeg; ///< each with steps() values
    std::vector<Drive> shafts;
    std::vector<double> fan; ///< 0 to 1 of full speed, one a step
    std::vector<Trigger> triggers;

    std::size_t steps() const { return fan.size(); }
    double durationS() const { return real(steps()) / rateHz; }
    double fastestShaftDegPerS() const;
    double angleDeg(std::size_t step, std::size_t shaft) const
    {
        return shafts[shaft].sign * tracksDeg[shafts[shaft].track][step];
    }
};

} // namespace gustbench
