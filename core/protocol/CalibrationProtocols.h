#pragma once

#include "core/protocol/Design.h"
#include "core/protocol/GridPattern.h"

namespace gustbench {

/// Closes the flaps slowly over the pattern's whole range, at one fan speed.
struct SweepExperiment {
    SweepExperiment(const TunnelSpec& tunnel, const GridPattern& pattern, double fan, double degPerS);
    Sweep evaluate(const Channel& wind) const;

    TunnelSpec spec;
    std::vector<double> anglesDeg;
    std::shared_ptr<const Protocol> protocol;
};

/// Plays a multisine in the quasi-steady wind, and then raises the fan's speed.
class MultisineExperiment {
public:
    MultisineExperiment(const DesignContext& context, const GridPattern& pattern, double fan,
                        std::size_t periods);
    const std::shared_ptr<const Protocol>& protocol() const { return m_protocol; }
    DynamicResponse evaluate(const Channel& wind) const;

private:
    std::vector<double> unitMultisine(std::size_t periodSteps) const;
    Protocol protocolFor(const GridPattern& pattern) const;
    double fanLagFrom(const Channel& wind) const;

    DesignContext m_context;
    double m_fan;
    double m_meanMps;
    std::size_t m_periods;
    double m_lowestK = 0;
    std::vector<std::size_t> m_harmonics;
    std::vector<double> m_askedMps; ///< one period
    std::shared_ptr<const Protocol> m_protocol;
};

} // namespace gustbench
