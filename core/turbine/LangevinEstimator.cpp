#include "core/turbine/LangevinEstimator.h"

namespace gustbench {

LangevinSettings LangevinSettings::forRun(double windRateHz, double powerRateHz, double probeToRotorM)
{
    // A slow logger has no two lags in the usual range.
    const Range tauS{runTauS.low, std::fmax(runTauS.high, 3 / powerRateHz)};
    DriftSettings drift = DriftSettings::of(powerRateHz, runWindBin, runPowerBinW, tauS);
    drift.overLags = true;
    return {
        {.rateHz = powerRateHz, .x = {windRateHz}, .probeDistanceM = probeToRotorM > 0 ? probeToRotorM : 0},
        drift};
}

LangevinEstimator::LangevinEstimator(const LangevinSettings& settings)
    : m_alignment(settings.alignment), m_aligner(settings.alignment), m_accumulator(settings.drift)
{
}

void LangevinEstimator::pushWind(std::span<const double> block)
{
    m_aligner.pushX(block);
    deliver(false);
}

void LangevinEstimator::pushPower(std::span<const double> block)
{
    m_aligner.pushY(block);
    deliver(false);
}

void LangevinEstimator::endSegment()
{
    deliver(true);
    m_accumulator.endSegment();
    m_accumulator.settle();
    m_aligner = ChannelAligner(m_alignment);
}

void LangevinEstimator::deliver(bool atEnd)
{
    m_aligner.deliver([this](auto x, auto y) { m_accumulator.push(x, y); }, atEnd);
    m_accumulator.settleIfDue();
}

} // namespace gustbench
