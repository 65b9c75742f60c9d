#pragma once

#include "core/base/Settings.h"
#include "core/calibration/HotWireCalibration.h"

namespace gustbench {

/// Mean volts at known speeds.
struct HotWirePoints {
    std::vector<double> speedsMps;
    std::vector<double> volts;
    std::vector<double> temperaturesC; ///< one for each, or none
    QString temperatureChannel;        ///< where runs find the temperature, if not in `temperature`
    QString source;
};

/// The keys that fitHotWire() reads.
Schema hotWireFitSchema();
/// Least squares in speed. The result keeps the points, with their volts corrected to one temperature.
HotWireCalibration fitHotWire(HotWirePoints points, const Settings& settings);

/// Empty for a calibration that came without its points.
HotWirePoints pointsOf(const HotWireCalibration& calibration);
/// The law's speed less the reference's, at each point.
std::vector<double> residualsMps(const HotWireCalibration& calibration);
/// At each point of `later`: by what fraction `earlier` would have read more.
std::vector<double> driftOf(const HotWireCalibration& earlier, const HotWireCalibration& later);
/// The drift that lies furthest from zero, with its sign.
double largestInSize(std::span<const double> drift);

/// Two slanted wires that give the speeds along and across the probe. Each is first calibrated alone with
/// the probe in line with the flow, and then reads u + v tan θ, where θ is its effective angle.
struct XWireCalibration {
    QString firstWire;
    QString secondWire;
    double firstAngleDeg = 0;
    double secondAngleDeg = 0;
    double rmsYawErrorDeg = undefined;
    std::vector<double> yawDeg;         ///< of the points, if they are known
    std::vector<double> measuredYawDeg; ///< what the calibration makes of each

    /// From the wires' readings with the flow at each yaw angle, at one speed.
    static XWireCalibration fit(std::span<const double> yawDeg, std::span<const double> firstMps,
                                std::span<const double> secondMps);
    static XWireCalibration fromJson(const QJsonObject& json);
    QJsonObject toJson() const;

    /// Turns the wires' readings into u and v, in place.
    void resolve(std::span<float> first, std::span<float> second) const;
};

} // namespace gustbench
