#pragma once

#include "core/signal/Fits.h"
#include "core/signal/Record.h"

#include <QJsonObject>

namespace gustbench {

/// Turns a hot-wire's volts into m/s.
class HotWireCalibration {
public:
    /// `{"kind": "polynomial", "coefficients": [...]}`, or `{"kind": "king", "a", "b", "n"}` for
    /// E² = a + b uⁿ.
    static HotWireCalibration fromJson(const QJsonObject& json);
    static HotWireCalibration load(const QString& path);
    const QJsonObject& toJson() const { return m_json; }

    /// Undefined for a voltage below King's law's value in still air.
    double speedMps(double volts) const;
    /// Whether a result lies within the speeds that were calibrated, as far as those are known.
    bool covers(double speedMps) const { return m_rangeMps.contains(speedMps); }
    void convert(std::span<double> volts) const;

    /// The channel whose air temperature corrects the volts; empty when the calibration does not ask for it.
    QString temperatureChannel() const;
    /// What the wire would give in air as warm as at its calibration.
    double corrected(double volts, double airC) const;

    /// Without a correction for temperature.
    Channel applyTo(const Channel& volts) const;
    /// With it, from the record's channel, exactly as during a run. Throws if it is needed and absent.
    Channel applyTo(const Channel& volts, const Record& record) const;

    bool operator==(const HotWireCalibration& other) const { return m_json == other.m_json; }

private:
    QJsonObject m_json;
    Range m_rangeMps{-infinity, infinity};
    Polynomial m_polynomial;
    double m_kingA = 0;
    double m_kingB = 0;
    double m_kingExponent = 0;
    double m_temperatureC = undefined;
    double m_overheatK = undefined;
};

/// The air's temperature for correcting hot-wires. It is smoothed over 2 s, so that the thermometer's noise
/// does not become turbulence, and looks only back, so that a live run and its file agree.
class AirTemperature {
public:
    explicit AirTemperature(double rateHz) : m_rateHz(rateHz) {}

    void push(std::size_t index, double valueC);
    /// Undefined before the first sample.
    double at(double timeS) const;

private:
    double m_rateHz;
    double m_count = 0;
    double m_smoothedC = 0;
    std::vector<double> m_knotsC;
};

} // namespace gustbench
