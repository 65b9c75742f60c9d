#pragma once

#include "tests/core/devices/emulators/Peer.h"

#include <QJsonObject>

#include <map>
#include <optional>

namespace gustbench::test {

/// What tests ask of any emulated grid.
class EmulatedShafts {
public:
    virtual ~EmulatedShafts() = default;
    /// The keys of a rig's device that lead to it.
    virtual QJsonObject link() const = 0;
    virtual double angleDeg(std::size_t shaft) = 0;
    virtual void place(std::size_t shaft, double angleDeg) = 0;
    /// As an overheated drive: it stops, and says so.
    virtual void overheat(std::size_t shaft) = 0;

    Peer peer;
};

/// Applied Motion drives with 20000 steps a turn. Over the network, drive i is end i.
class EmulatedSclDrives : public EmulatedShafts {
public:
    EmulatedSclDrives(Peer::Wire wire, std::size_t count);
    ~EmulatedSclDrives() override { peer.end(); }

    QJsonObject link() const override { return m_link; }
    double angleDeg(std::size_t shaft) override;
    void place(std::size_t shaft, double angleDeg) override;
    void overheat(std::size_t shaft) override;
    bool anyJogging() const;

private:
    struct Drive {
        bool enabled = false;
        bool jogging = false;
        int alarms = 0;
        double steps = 0;
        double stepsPerS = 0;
        std::optional<double> goal;
        std::map<QByteArray, double> parameters;
        std::chrono::steady_clock::time_point time;

        void advance();
        QByteArray answer(const QByteArray& command);
    };

    std::vector<Drive> m_drives;
    QJsonObject m_link;
};

/// CiA 402 drives with 36000 counts a turn, behind the wire protocol of Qt's virtual CAN plug-in.
/// Bus i is end i.
class EmulatedCanDrives : public EmulatedShafts {
public:
    EmulatedCanDrives(std::size_t buses, std::size_t onEach);
    ~EmulatedCanDrives() override { peer.end(); }

    QJsonObject link() const override { return m_link; }
    double angleDeg(std::size_t shaft) override;
    void place(std::size_t shaft, double angleDeg) override;
    void overheat(std::size_t shaft) override;
    /// It reports no fault, but turns no more.
    void jam(std::size_t shaft);
    std::uint32_t object(std::size_t shaft, int index, int subIndex) const;
    double largestStepDeg() const;
    /// The longest watchdog time that was set, and the number of heartbeats since.
    std::pair<int, int> watchdog() const;
    /// When each SYNC came on the first bus.
    std::vector<std::chrono::steady_clock::time_point> syncTimes() const;

private:
    struct Drive {
        int node = 0;
        bool operational = false;
        bool jammed = false;
        bool announced = true;
        int state = 0x40;
        int control = 0;
        std::int32_t target = 0;
        std::int32_t position = 0;
        std::map<std::pair<int, int>, std::uint32_t> objects{{{0x6502, 0}, 0xA1}};
    };

    QByteArray answer(Drive& drive, int id, const QByteArray& data);
    QByteArray answerSdo(Drive& drive, const QByteArray& data);
    QByteArray answerSync(Drive& drive);

    std::vector<Drive> m_drives;
    QJsonObject m_link;
    std::int32_t m_largestStep = 0;
    std::pair<int, int> m_watchdog;
    std::vector<std::chrono::steady_clock::time_point> m_syncTimes;
};

} // namespace gustbench::test
