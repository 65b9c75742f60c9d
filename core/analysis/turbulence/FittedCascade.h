#pragma once

#include "core/analysis/turbulence/AnalysedSignal.h"
#include "core/turbulence/cascade/Coefficients.h"

namespace gustbench {

/// The stages that the sections of `cascade` share. Each is computed once and remembered in the input.
class FittedCascade {
public:
    struct Markov {
        std::vector<double> stepsS;
        std::vector<MarkovTest> tests;
        std::size_t step = 0; ///< the Einstein-Markov length in samples; 0 when no test was possible
        bool passed = false;  ///< else `step` is merely where the test came closest
    };

    struct Fit {
        std::size_t step = 0;
        std::vector<std::size_t> scales; ///< rising, in samples
        std::vector<CoefficientsAtScale> estimates;
        CascadeModel refined;
    };

    /// Throws when the record has no cascade to speak of.
    FittedCascade(const AnalysisInput& input, const Settings& settings, const Progress& progress);

    const AnalysedSignal& signal() const { return m_signal; }
    double rateHz() const { return m_signal.series().rateHz; }
    const Markov& markov() const { return *m_markov; }
    QStringList warnings() const;
    /// Throws when the record is too short for it.
    std::shared_ptr<const Fit> fit() const;
    /// Throws when the fit gives no usable model.
    CascadeModel model() const;
    /// At most `most`, from the large scale down. They refer to this object.
    Trajectories trajectories(std::size_t most) const;
    /// The index of the fitted scale nearest to the one that the user wants to see.
    std::size_t shownScale() const;

private:
    Markov testMarkov() const;
    Fit fitScales(std::size_t step, std::size_t largest) const;

    AnalysisInput m_input;
    Settings m_settings;
    Progress m_progress;
    AnalysedSignal m_signal;
    std::size_t m_integralSamples = 0;
    std::shared_ptr<const CascadeSamples> m_samples;
    std::shared_ptr<const Markov> m_markov;
};

} // namespace gustbench
