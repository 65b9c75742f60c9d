#pragma once

#include "core/stochastic/DriftAccumulator.h"
#include "core/turbine/LangevinFit.h"
#include "core/turbine/TurnMean.h"

namespace gustbench {

/// From simultaneous samples of x and y to a LangevinFit, during a run and afterwards. It holds the first
/// samples of the record, looks for a ripple in them, and starts again from them when it finds one. The
/// result does not depend on how often it has looked.
class LangevinAccumulator {
public:
    static constexpr std::size_t mostHeld = 1 << 19;

    /// Hands all pairs to the sink again, with a missing pair between segments.
    using Replay = std::function<void(const ChannelAligner::Sink&)>;

    /// `turnS` is the time to average over, 0 for none. By default it is the period of a ripple, where x is a
    /// wind by DriftSettings::overLags. The lags then begin so much later.
    explicit LangevinAccumulator(const DriftSettings& settings, std::optional<double> turnS = {});

    void push(std::span<const double> x, std::span<const double> y);
    void endSegment();
    /// Looks for a ripple in what has come so far. It is needed before the last result.
    void settle();
    /// The same, once the record has doubled.
    void settleIfDue();
    /// Without `replay`, the residuals are checked on the held samples alone.
    LangevinFit result(const Replay& replay = {}) const;

private:
    void restart(double turn, bool twice);
    void feed(std::span<const double> x, std::span<const double> y);

    DriftSettings m_settings;
    bool m_seeksRipple;
    std::optional<Ripple> m_ripple;
    double m_turn = 0; ///< in samples
    bool m_twice = false;
    TurnMean m_mean;
    TurnMean m_secondMean;
    DriftAccumulator m_drift;
    WindResponseAccumulator m_response;
    std::vector<double> m_heldX;
    std::vector<double> m_heldY;
    std::size_t m_examined = 0;
};

} // namespace gustbench
