#pragma once

#include "core/protocol/Design.h"
#include "core/protocol/GridPattern.h"

namespace gustbench {

/// Closes the flaps slowly over the pattern's whole range, at one fan speed.
struct SweepProtocol {
    SweepProtocol(const TunnelSpec& tunnel, const GridPattern& pattern, double fan, double degPerS);
    Sweep evaluate(const Channel& wind) const;

    TunnelSpec spec;
    std::vector<double> anglesDeg;
    std::shared_ptr<const Protocol> protocol;
};

/// Sweeps at several fan speeds in one protocol. Between two, the flaps open and the flow settles.
class SweepSeries {
public:
    SweepSeries(const TunnelSpec& tunnel, const GridPattern& pattern, std::span<const double> fanSpeeds,
                double degPerS, double settleS);
    const std::shared_ptr<const Protocol>& protocol() const { return m_protocol; }
    std::vector<Sweep> evaluate(const Channel& wind) const;

private:
    std::vector<SweepProtocol> m_sweeps;
    std::vector<double> m_startsS;
    std::shared_ptr<const Protocol> m_protocol;
};

/// Plays a multisine in the quasi-steady wind. With `stepsFan`, a change of the fan's speed follows, which
/// gives the fan's lag.
class MultisineProtocol {
public:
    MultisineProtocol(const DesignContext& context, const GridPattern& pattern, double fan,
                      std::size_t periods, bool stepsFan = true);
    /// About how long it lasts at this mean wind.
    static double durationS(const GridSpec& grid, double windMps, std::size_t periods, bool stepsFan);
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
    bool m_stepsFan;
    double m_lowestK = 0;
    std::vector<std::size_t> m_harmonics;
    std::vector<double> m_askedMps; ///< one period
    std::shared_ptr<const Protocol> m_protocol;
};

} // namespace gustbench
