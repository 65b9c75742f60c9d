#pragma once

#include "core/turbine/LangevinAccumulator.h"

namespace gustbench {

struct LangevinSettings {
    /// The bins and lags of Neuhaus (2022), which are the defaults for a run's `u` and `power`.
    static constexpr double runWindBin = 0.2;
    static constexpr double runPowerBinW = 5;
    static constexpr Range runTauS{0.012, 0.0774};

    StreamAlignment alignment;
    DriftSettings drift;

    /// What the live curve and the analysis of the saved run both use. An undefined distance means no delay.
    static LangevinSettings forRun(double windRateHz, double powerRateHz, double probeToRotorM);
};

/// The drift field of a turbine from its wind and power as they arrive: at their own rates, in blocks of any
/// length and in any interleaving. A gap is pushed as undefined samples.
class LangevinEstimator {
public:
    explicit LangevinEstimator(const LangevinSettings& settings);

    void pushWind(std::span<const double> block);
    void pushPower(std::span<const double> block);
    /// Takes in the last samples, which were waiting for the centred mean of the wind. What is pushed
    /// afterwards is a new record, whose streams start together again.
    void endSegment();
    LangevinFit result() const { return m_accumulator.result(); }

private:
    void deliver(bool atEnd);

    StreamAlignment m_alignment;
    ChannelAligner m_aligner;
    LangevinAccumulator m_accumulator;
};

} // namespace gustbench
