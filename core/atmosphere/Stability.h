#pragma once

#include "core/base/Message.h"
#include "core/base/Numbers.h"

#include <QString>

#include <array>
#include <optional>
#include <span>

namespace gustbench {

enum class Stability { Unstable, Neutral, Stable };
inline constexpr std::array allStabilities{Stability::Unstable, Stability::Neutral, Stability::Stable};

/// `unstable`, `neutral` or `stable`.
QString keyOf(Stability state);
Message labelOf(Stability state);
/// Neutral below 0.02 in size; nothing for an undefined number.
std::optional<Stability> stabilityOf(double richardson);

/// θ = T (1000 hPa / p)^(R / cₚ)
double potentialTemperatureK(double temperatureK, double pressureHpa);
/// Without a pressure: referred to the ground by the dry adiabatic lapse rate.
double potentialTemperatureAtHeightK(double temperatureK, double heightM);

struct AirLevel {
    double heightM = undefined;
    double speedMps = undefined;
    double thetaK = undefined;
    double temperatureK = undefined;
};

/// Ri = (g / T) Δθ Δz / Δv², with T the mean of the levels. Infinite without shear.
double richardsonNumber(const AirLevel& lower, const AirLevel& upper);

/// Monin and Obukhov's wind profile, u = (u* / κ) (ln(z / z₀) - ψ(z / L)).
struct WindProfile {
    double frictionMps = undefined;
    double roughnessM = undefined;
    double inverseLengthPerM = 0; ///< 1 / L; 0 is neutral

    double speedMps(double heightM) const;
    /// L; infinite in neutral air.
    double obukhovLengthM() const { return std::isfinite(frictionMps) ? 1 / inverseLengthPerM : undefined; }

    /// With this 1 / L, through both levels; or, where a roughness is given, through the upper one.
    static WindProfile through(const AirLevel& lower, const AirLevel& upper, double inverseLengthPerM,
                               std::optional<double> roughnessM = {});
    /// The same, with L from the levels' Richardson number. A lower level on the ground needs a roughness.
    static WindProfile between(const AirLevel& lower, const AirLevel& upper,
                               std::optional<double> roughnessM = {});
    /// Least squares from four heights or more, with the sign of L that the state demands.
    /// Undefined where the speeds do not rise, or call for an L within 3 m of zero.
    static WindProfile fit(std::span<const double> heightsM, std::span<const double> speedsMps,
                           Stability state);
};

/// ψ of that profile.
double stabilityCorrection(double heightOverLength);
/// 1 / L from Ri between two heights above zero, by the same flux-profile relations as ψ.
/// Undefined from Ri = 0.2, where they allow no turbulence.
double inverseObukhovLengthPerM(double richardson, Range heightsM);

/// f* = 4π ν / δ²: faster fluctuations die out within a boundary layer of this thickness.
inline double stokesCutoffHz(double thicknessM, double viscosityM2PerS)
{
    return 4 * pi * viscosityM2PerS / square(thicknessM);
}

struct IecClass {
    const char* name;
    double referenceIntensity;

    /// The normal turbulence model of IEC 61400-1.
    constexpr double intensityAt(double speedMps) const
    {
        return referenceIntensity * (0.75 * speedMps + 5.6) / speedMps;
    }
};

inline constexpr std::array iecClasses{IecClass{"A+", 0.18}, IecClass{"A", 0.16}, IecClass{"B", 0.14},
                                       IecClass{"C", 0.12}};

} // namespace gustbench
