#pragma once

#include "core/base/Message.h"
#include "core/devices/common/ByteLink.h"

#include <atomic>

namespace gustbench {

/// Applied Motion drives that speak SCL: each on a link of its own over UDP or TCP, or all on one RS-485
/// line. It runs on its device's thread.
class SclBus {
public:
    /// A command for each drive, by its index; an empty one passes over that drive.
    using Commands = std::function<QByteArray(std::size_t)>;

    /// `names` are what messages call the drives.
    SclBus(LinkAddress::Kind kind, const Settings& settings, Messages names);

    std::size_t size() const { return m_drives.size(); }
    /// Also sets the drives' steps in a turn, and decimal positions, and stops those that are jogging.
    void open();
    /// Drives that may still move are left with their watchdog on.
    void close(bool allAtRest);
    /// From now on loadOf() also counts the time that a reply really takes. It throws on a problem.
    void measureRoundTrip();
    /// The share of the link's capacity that so many commands and their replies take each second. Any thread
    /// may ask.
    double loadOf(double commandsPerS) const;

    /// None of these throws. A drive that has failed to answer is passed over from then on, so that it
    /// delays no other, and its values are empty.
    std::vector<bool> tell(const Commands& commands); ///< whether each took its command
    void tell(const QByteArray& command);
    std::vector<std::optional<double>> positions(); ///< in steps
    /// Of `count` drives in turn, from where the last call ended; a fault or an alarm becomes the problem.
    std::vector<std::optional<std::uint16_t>> statuses(std::size_t count);
    /// Sends a stopping `command` to all at once, even to those that have failed, and then over new links.
    void halt(const QByteArray& command);
    /// Absolute moves, with speed and acceleration in turns of the motor. An undefined target makes none.
    void startMoves(double turnsPerS, double turnsPerS2, std::vector<double> targetSteps);
    /// For while drives jog: `exchanges` send and await nothing after the first problem or `allowedS`.
    void hurry(double allowedS, const std::function<void()>& exchanges);

    /// Makes the present positions 0 and marks the drives as homed, or throws.
    void declareHome();
    /// The name of the first drive that has lost that mark with its power; empty if none has. It throws on a
    /// problem.
    Message firstUnhomed();

    /// The first since the last call.
    Message takeProblem() { return std::exchange(m_problem, {}); }
    void throwProblem();
    void note(std::size_t drive, const Message& problem);

    static constexpr std::uint16_t enabledBit = 0x01;
    static constexpr std::uint16_t joggingBit = 0x20;
    static constexpr std::uint16_t movingBits = 0x70;

private:
    struct Drive {
        std::size_t link = 0;
        QByteArray prefix;
        bool failed = false;
    };
    struct Line {
        ByteLink link;
        QByteArray pending;
    };

    void open(Line& line);
    bool givenUp();
    std::vector<std::optional<QByteArray>> exchange(const Commands& commands, bool query);
    void send(std::size_t drive, const QByteArray& command);
    std::optional<QByteArray> await(std::size_t drive, const QByteArray& command, bool query,
                                    Clock::time_point deadline);
    std::vector<std::optional<std::int64_t>> numbers(const Commands& commands, int base);

    const Settings m_settings;
    const LinkAddress::Kind m_kind;
    const Messages m_names;
    std::vector<Line> m_lines;
    std::vector<Drive> m_drives;
    std::size_t m_nextStatus = 0;
    std::optional<Clock::time_point> m_giveUpAt;
    std::optional<std::size_t> m_refuser; ///< the last drive that has refused a command
    Message m_problem;
    std::atomic<double> m_commandS = 0; ///< measured, for one command and its reply
};

/// With a decimal point and four decimals, whatever the locale.
QByteArray sclNumber(double value);

} // namespace gustbench
