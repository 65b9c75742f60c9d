#pragma once

#include "core/devices/common/LinkSettings.h"

#include <functional>
#include <memory>
#include <vector>

namespace gustbench {
class ModbusLink;
}

namespace gustbench::t7 {

enum Register {
    AnalogOutput = 1000,
    DigitalLine = 2000,
    ScanRate = 4002,
    ScanListLength = 4004,
    SamplesInPacket = 4006,
    SettlingTime = 4008,
    Resolution = 4010,
    BufferBytes = 4012,
    ClockSource = 4014,
    StreamTarget = 4016,
    DataType = 4018,
    ScanCount = 4020,
    StartTrigger = 4024,
    StopWhenFull = 4028,
    ScanList = 4100,
    Streaming = 4990,
    InputRange = 40000,
    NegativeInput = 41000,
    LineFeatureOn = 44000,
    LineFeature = 44100,
    LastError = 55000,
    TestPattern = 55100,
    Firmware = 60004,
    WatchdogOn = 61600,
    WatchdogTime = 61604,
    WatchdogSetsOutput = 61640, ///< for DAC0; those of DAC1 are 10 further on
    WatchdogOutput = 61642,
    FlashPointer = 61810,
    FlashData = 61812
};

class Connection;

/// The T7's registers of 32 bits, high word first. A T7 takes only two connections, so all of a program's
/// users of one share a single one, from their own threads.
class Registers {
public:
    explicit Registers(const Settings& settings);

    const LinkAddress& address() const { return m_address; }
    /// Connects anew only if the shared connection has failed.
    void open();
    void identify();
    std::vector<std::uint32_t> read(int address, int count);
    std::uint32_t read(int address) { return read(address, 1).front(); }
    double readFloat(int address);
    void write(int address, std::size_t value);
    void writeFloat(int address, double value);
    /// For the few registers of 16 bits.
    void writeWord(int address, int value);

private:
    void use(const std::function<void(ModbusLink&)>& job);

    const LinkAddress m_address;
    const int m_retries;
    std::shared_ptr<Connection> m_connection;
};

} // namespace gustbench::t7
