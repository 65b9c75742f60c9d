#pragma once

#include "core/devices/Rig.h"
#include "core/devices/common/DeviceThread.h"

namespace gustbench {

/// One entry of a rig's `acquisition.channels`.
struct AnalogInput {
    QString name;
    QString input; ///< as the device calls it
    QString unit;
    double scale = 1; ///< the value is offset + scale × volts
    double offset = 0;
    double rangeV = 0;
    QString speedName;

    static Schema schema();
    /// Throws a SettingError that names the entry.
    static std::vector<AnalogInput> listFrom(const Settings& settings);
};

/// The wire's end of a device that samples all its inputs at one rate. It runs on the device's thread.
class Scanner {
public:
    virtual ~Scanner() = default;
    virtual void open() = 0;
    virtual void close() = 0;
    /// Gives the rate that the device will really use.
    virtual double configure(double rateHz, bool onTrigger) = 0;
    /// Whether its settings name a start trigger. Any thread may ask.
    virtual bool hasTrigger() const = 0;
    virtual void start() = 0;
    /// When sample 0 is taken, for a device that knows more than that it is during start().
    virtual std::optional<TimeBracket> firstSampleTime() const { return {}; }
    /// Whether the other end has said that it is no hardware.
    virtual bool pretends() const { return false; }
    /// Appends what has come, input after input and scan after scan, without waiting. What it has appended
    /// counts even if it then throws.
    virtual void collect(std::vector<double>& volts) = 0;
    virtual void stop() = 0;
};

/// `rate_hz`, and `channels` with one hot-wire on `firstInput`.
Schema scannedAcquisitionSchema(const QString& firstInput);
/// `mostSamplesPerS` is the device's limit over all inputs.
std::shared_ptr<Acquisition> scannedAcquisition(std::unique_ptr<Scanner> scanner, const Settings& settings,
                                                double mostSamplesPerS = infinity);

} // namespace gustbench
