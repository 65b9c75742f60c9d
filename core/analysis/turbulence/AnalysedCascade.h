#pragma once

#include "core/analysis/turbulence/AnalysedSignal.h"
#include "core/base/Message.h"
#include "core/turbulence/cascade/CascadeFit.h"

namespace gustbench {

/// The stages that the sections of `cascade` share. Each is computed once and remembered in the input.
class AnalysedCascade {
public:
    /// Throws when the record has no cascade to speak of.
    AnalysedCascade(const AnalysisInput& input, const Settings& settings, const Progress& progress);

    const AnalysedSignal& signal() const { return m_signal; }
    double rateHz() const { return m_signal.series().rateHz; }
    const CascadeSamples& samples() const { return *m_samples; }
    const MarkovLength& markov() const { return *m_markov; }
    Messages warnings() const;

    /// Throws when the record is too short for it.
    std::shared_ptr<const CascadeFit> fit() const;
    /// The same, but it also throws when the fit gives no usable model.
    std::shared_ptr<const CascadeFit> usableFit() const;
    /// The index of the fitted scale nearest to the one that the user wants to see.
    std::size_t shownScale() const;

private:
    AnalysisInput m_input;
    Settings m_settings;
    Progress m_progress;
    AnalysedSignal m_signal;
    double m_direction = 1;
    std::size_t m_integralScale = 0;
    std::shared_ptr<const CascadeSamples> m_samples;
    std::shared_ptr<const MarkovLength> m_markov;
};

} // namespace gustbench
