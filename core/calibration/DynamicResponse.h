#pragma once

#include "core/signal/Fft.h"

#include <QJsonObject>

namespace gustbench {

/// The measured wind over the quasi-steady one, at one reduced frequency, without the convection delay.
struct ResponsePoint {
    double k = 0;
    double gain = 0;
    double phaseRad = 0; ///< unwrapped; a lag is negative
    double coherence = 0;
    double relativeError = 0; ///< standard error of the gain, and of the phase in radians
};

/// How the flow damps and delays the grid's faster motions, and how slowly the fan follows.
class DynamicResponse {
public:
    /// By rising k. Throws when too few points stand out from the turbulence.
    DynamicResponse(std::vector<ResponsePoint> points, double meanMps, double fanLagS);
    static DynamicResponse fromJson(const QJsonObject& json);
    QJsonObject toJson() const;

    const std::vector<ResponsePoint>& points() const { return m_points; }
    /// The wind at which it was measured.
    double meanMps() const { return m_meanMps; }
    double fanLagS() const { return m_fanLagS; }
    /// The highest k up to which the measurement is good enough to invert.
    double trustedK() const { return m_trustedK; }

    /// ln gain + i phase, smoothed. Beyond the measurement the gain keeps its last slope.
    Complex logarithmAt(double k) const;
    Complex at(double k) const { return std::exp(logarithmAt(k)); }

private:
    std::vector<ResponsePoint> m_points;
    double m_meanMps;
    double m_fanLagS;
    double m_trustedK = 0;
    double m_lowestK = 0;
    std::vector<double> m_logGains; ///< at even steps in ln k from m_lowestK to m_trustedK
    std::vector<double> m_phasesRad;
    double m_lastSlope = 0;
};

/// Compares whole periods of a multisine: `asked` is one period, and `measured` several, with the delay
/// taken out. Each of `harmonics` gives a point at that multiple of `lowestK`.
std::vector<ResponsePoint> measureResponse(std::span<const double> asked, std::span<const double> measured,
                                           std::span<const std::size_t> harmonics, double lowestK);

} // namespace gustbench
