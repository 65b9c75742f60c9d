#pragma once

#include "core/base/Error.h"
#include "core/devices/modbus/ModbusLink.h"

#include <array>
#include <bit>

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
    TestPattern = 55100,
    WatchdogOn = 61600,
    WatchdogTime = 61604,
    WatchdogSetsOutput = 61640,
    WatchdogOutput = 61642,
    FlashPointer = 61810,
    FlashData = 61812
};

/// The T7's registers of 32 bits, high word first.
class Registers {
public:
    explicit Registers(const Settings& settings)
        : link(LinkAddress::from(LinkAddress::Kind::Tcp, settings), 1)
    {
    }

    void open()
    {
        link.open();
        identify();
    }
    void identify()
    {
        if (read(TestPattern) != 0x00112233)
            throw Error(Text::tr("%1: this is not a LabJack.").arg(link.address().text()));
    }
    std::vector<std::uint32_t> read(int address, int count)
    {
        const std::vector<std::uint16_t> words = link.read(address, 2 * count);
        std::vector<std::uint32_t> values;
        for (std::size_t index = 0; index < words.size(); index += 2)
            values.push_back(static_cast<std::uint32_t>(words[index]) << 16 | words[index + 1]);
        return values;
    }
    std::uint32_t read(int address) { return read(address, 1).front(); }
    void write(int address, std::size_t value)
    {
        link.write(address,
                   std::array{static_cast<std::uint16_t>(value >> 16), static_cast<std::uint16_t>(value)});
    }
    void writeFloat(int address, double value)
    {
        write(address, std::bit_cast<std::uint32_t>(static_cast<float>(value)));
    }

    ModbusLink link;
};

} // namespace gustbench::t7
