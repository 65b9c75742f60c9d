#pragma once

#include "tests/core/devices/emulators/Peer.h"

#include <QJsonObject>

#include <map>

namespace gustbench::test {

/// Functions 3, 6 and 16 over a table of registers.
class ModbusDevice {
public:
    virtual ~ModbusDevice() = default;
    std::uint16_t at(int address) const;
    /// The keys of a rig's device that lead to this one. They turn retries off, so that one trouble shows.
    QJsonObject link() const;
    /// It turns the next request down as one more than it can take.
    void beBusyOnce();
    /// It turns all requests down so.
    void setBusy(bool busy);

    Peer peer;

protected:
    void listen(Peer::Wire wire);
    virtual void written(int address) = 0;
    virtual void beforeReading(int /*address*/) {}
    virtual bool refuses(int /*address*/) { return false; }

    std::map<int, std::uint16_t> registers;

private:
    QByteArray answer(const QByteArray& request);

    Peer::End m_end;
    bool m_busyOnce = false;
    bool m_busy = false;
};

/// An ABB or Danfoss drive that runs only after its maker's start sequence.
class EmulatedFanDrive : public ModbusDevice {
public:
    EmulatedFanDrive(Peer::Wire wire, bool danfoss);
    ~EmulatedFanDrive() override { peer.end(); }

    void trip();
    /// In local control it echoes all that is written, and runs at 90 %.
    void switchToLocal();
    /// It runs on, whatever its control word says.
    void ignoreStops(bool ignore);
    /// After a stop it runs on through so many readings of its status, slower at each.
    void runDownIn(int readings);
    /// Its speed is this share of the reference.
    void slip(double share);
    bool running() const;
    /// Whether a stop has cut its power, and not ramped it down.
    bool coasted() const;
    /// The speeds that it was given while running, 0 to 1.
    std::vector<double> speeds() const;
    std::size_t writes() const;
    /// When it last ceased to run.
    std::chrono::steady_clock::time_point stopTime() const;

private:
    void written(int address) override;
    void beforeReading(int address) override;
    void report();

    bool m_danfoss;
    bool m_local = false;
    bool m_ignoresStops = false;
    bool m_coasted = false;
    int m_runDownReadings = 0;
    int m_readingsLeft = 0;
    double m_share = 1;
    double m_actual = 0; ///< in the reference's counts
    int m_stage = 0;     ///< 3 is running
    bool m_tripped = false;
    std::size_t m_writes = 0;
    std::vector<double> m_speeds;
    std::chrono::steady_clock::time_point m_stopTime;
};

/// A LabJack T7 whose stream counts up: sample i of the stream is 20000 + i % 30000. Its stream is end 1.
/// Its digital line 1 is wired to DIO0. It takes two connections for commands.
class EmulatedT7 : public ModbusDevice {
public:
    /// Its clock misses the rate asked for by this factor.
    static constexpr double rateFactor = 1.001;
    static double voltsOf(std::size_t sample);

    explicit EmulatedT7(double firmware = 1.03);
    ~EmulatedT7() override { peer.end(); }

    int streamPort() const { return m_streamPort; }
    void overrun();
    double number(int address) const;
    /// All that was written to DAC0 and the digital lines.
    std::vector<double> outputs() const;

private:
    void written(int address) override;
    bool refuses(int address) override;
    void setNumber(int address, double value);
    void stream();

    int m_streamPort = 0;
    std::chrono::steady_clock::time_point m_start;
    std::size_t m_samples = 0;
    int m_packets = 0;
    int m_status = 0;
    bool m_awaitsEdge = false;
    std::vector<double> m_outputs;
};

} // namespace gustbench::test
