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
    /// The angle, as it was counted before, that was last made the home.
    virtual double homedAtDeg(std::size_t shaft) = 0;
    /// As an overheated drive: it stops, and says so.
    virtual void overheat(std::size_t shaft) = 0;
    /// The drive says once that more has come than it could take.
    virtual void overrun(std::size_t shaft) = 0;

    Peer peer;
};

/// Applied Motion drives with 20000 steps a turn and no encoder, which have been homed. Over the network,
/// drive i is end i.
class EmulatedSclDrives : public EmulatedShafts {
public:
    EmulatedSclDrives(Peer::Wire wire, std::size_t count);
    ~EmulatedSclDrives() override { peer.end(); }

    QJsonObject link() const override { return m_link; }
    double angleDeg(std::size_t shaft) override;
    void place(std::size_t shaft, double angleDeg) override;
    double homedAtDeg(std::size_t shaft) override;
    void overheat(std::size_t shaft) override;
    void overrun(std::size_t shaft) override;
    /// As a program that has crashed would leave it.
    void leaveJogging(std::size_t shaft);
    /// It counts from where it stands, and has forgotten its registers.
    void cyclePower(std::size_t shaft);
    /// All become servos, which report their positions in so many counts a turn.
    void fitEncoders(double countsPerTurn);
    bool anyJogging() const;
    bool anyMoving();
    /// The greatest angle that any shaft has reached, either way.
    double furthestDeg();
    /// The last value of a command such as ZE; -1 if it never came.
    double parameter(std::size_t shaft, const QByteArray& name) const;

private:
    struct Drive {
        bool enabled = false;
        bool jogging = false;
        bool jogsOnAfterMove = false; ///< after SJ, until SK
        bool full = false;
        double encoderCounts = 0;
        QByteArray register9 = "18498";
        int alarms = 0;
        double furthestSteps = 0;
        double homedAtSteps = 0;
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
/// Bus i is end i. They have no remote frames, and come with their second PDOs on.
class EmulatedCanDrives : public EmulatedShafts {
public:
    EmulatedCanDrives(std::size_t buses, std::size_t onEach);
    ~EmulatedCanDrives() override { peer.end(); }

    QJsonObject link() const override { return m_link; }
    double angleDeg(std::size_t shaft) override;
    void place(std::size_t shaft, double angleDeg) override;
    double homedAtDeg(std::size_t shaft) override;
    void overheat(std::size_t shaft) override;
    void overrun(std::size_t shaft) override;
    /// Its next `count` frames lack their last byte. A bus lets no frame through whose bits have changed.
    void shortenFrames(std::size_t shaft, int count);
    /// It reports no fault, but turns no more.
    void jam(std::size_t shaft);
    void removeObject(std::size_t shaft, int index, int subIndex);
    /// It homes by method 37 and refuses 35.
    void modernise(std::size_t shaft);
    /// It takes requests for a mode, and stays in the one that it has.
    void keepMode(std::size_t shaft);
    void failHoming(std::size_t shaft);
    std::uint32_t object(std::size_t shaft, int index, int subIndex) const;
    double largestStepDeg() const;
    /// The longest watchdog time that was set, and the number of heartbeats since.
    std::pair<int, int> watchdog() const;
    /// When each SYNC came on the last bus.
    std::vector<std::chrono::steady_clock::time_point> syncTimes() const;

private:
    struct Drive {
        int node = 0;
        bool operational = false;
        bool jammed = false;
        bool keepsMode = false;
        bool failsHoming = false;
        std::uint32_t homingMethod = 35;
        int emergency = 0; ///< yet to be sent
        int shortFrames = 0;
        int state = 0x40;
        int control = 0;
        std::int32_t target = 0;
        std::int32_t position = 0;
        std::int32_t homedAt = 0;
        std::map<std::pair<int, int>, std::uint32_t> objects;
    };

    static QByteArray frameOf(Drive& drive, int id, const QByteArray& data);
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
