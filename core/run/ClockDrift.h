#pragma once

#include <optional>
#include <vector>

namespace gustbench {

/// Estimates how fast a device's clock runs against the computer's, from when its samples arrive. It takes
/// the shortest delay on their way to be the same early and late in a run.
class ClockDrift {
public:
    struct Estimate {
        double ppm = 0; ///< above 0 for a clock that runs fast
        double uncertaintyPpm = 0;
    };

    /// At `arrivalS` on the computer's clock, the samples have reached `sampledS` on the device's.
    void note(double arrivalS, double sampledS);
    /// Empty until samples have come in four different seconds.
    std::optional<Estimate> estimate() const;

private:
    /// The delays within some stretch of time.
    struct Delays {
        double shortestS = 0;
        double timeOfShortestS = 0;
        double sumS = 0;
        double count = 0;

        void add(const Delays& other);
    };

    std::vector<Delays> m_seconds;
    double m_secondEndsS = 0;
};

} // namespace gustbench
