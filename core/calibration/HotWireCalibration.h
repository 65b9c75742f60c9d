#pragma once

#include "core/signal/Channel.h"
#include "core/signal/Fits.h"

#include <QJsonObject>

namespace gustbench {

/// Turns a hot-wire's volts into m/s.
class HotWireCalibration {
public:
    /// `{"kind": "polynomial", "coefficients": [...]}`, or `{"kind": "king", "a", "b", "n"}` for E² = a + b
    /// uⁿ.
    static HotWireCalibration fromJson(const QJsonObject& json);
    static HotWireCalibration load(const QString& path);
    const QJsonObject& toJson() const { return m_json; }

    /// Undefined for a voltage below King's law's value in still air.
    double speedMps(double volts) const;
    /// Whether a result lies within the speeds that were calibrated, as far as those are known.
    bool covers(double speedMps) const { return m_rangeMps.contains(speedMps); }
    void convert(std::span<double> volts) const;
    Channel applyTo(const Channel& volts) const;

private:
    QJsonObject m_json;
    Range m_rangeMps{-infinity, infinity};
    Polynomial m_polynomial;
    double m_kingA = 0;
    double m_kingB = 0;
    double m_kingExponent = 0;
};

} // namespace gustbench
