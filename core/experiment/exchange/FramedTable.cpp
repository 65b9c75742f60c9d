#include "core/experiment/exchange/FramedTable.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/experiment/Plans.h"
#include "core/protocol/GridPattern.h"
#include "core/protocol/Limits.h"
#include "core/signal/Fft.h"
#include "core/signal/Random.h"
#include "core/signal/Shaping.h"

#include <algorithm>

namespace gustbench {
namespace {

constexpr double marginOfLimits = 0.8;
constexpr double markS = 12;
constexpr double markDeg = 22; // each way
constexpr double restS = 2;    // for the wind to reach the probe

/// A multisine whose phases are drawn, pressed flat so that it is strong for its height. All such swings have
/// about one spectrum, so a flow's lag shifts each of them alike.
std::vector<double> drawSwing(Random& random, std::size_t steps)
{
    constexpr std::size_t lowestHarmonic = 4;
    constexpr std::size_t highestHarmonic = 30;
    std::vector<Complex> spectrum(steps / 2 + 1);
    for (std::size_t harmonic = lowestHarmonic; harmonic <= highestHarmonic; ++harmonic)
        spectrum[harmonic] = std::polar(1.0, random.uniform(0, 2 * pi));
    std::vector<double> swing = samplesOf(spectrum, steps);
    const double rms = rmsAbout(swing, 0);
    for (std::size_t step = 0; step < steps; ++step)
        swing[step] =
            std::tanh(swing[step] / rms) * ease(30 * real(std::min(step, steps - 1 - step)) / real(steps));
    return swing;
}

/// Both marks have one fan speed, so that the flow takes equally long from the grid to the probe. The speed
/// at one end of the protocol saves a wait, unless it is far from the others.
double markFanFor(std::span<const double> fan)
{
    const double mean = meanOf(fan);
    for (const double end : {fan.front(), fan.back()})
        if (end >= 0.6 * mean)
            return end;
    return mean;
}

struct Marks {
    std::array<std::vector<double>, 2> swings;
    std::array<Protocol, 2> protocols;
};

/// As quick as the shafts can follow them.
Marks drawMarks(std::uint64_t seed, const GridPattern& pattern, const TunnelSpec& tunnel, double fan)
{
    const Range rangeDeg = pattern.angleRangeDeg();
    double reachDeg = std::min(markDeg, 0.35 * rangeDeg.width());
    const double centreDeg =
        std::clamp(40.0, rangeDeg.low + 1.4 * reachDeg, rangeDeg.high - 1.4 * reachDeg + 1e-9);
    const double rateHz = tunnel.grid.updateRateHz;
    std::vector<Breach> breaches;
    for (double durationS = std::max(markS, 180 / rateHz); durationS < 300; durationS *= 1.15) {
        Random random(seed);
        Marks marks;
        breaches.clear();
        for (std::size_t mark = 0; mark < 2 && breaches.empty(); ++mark) {
            marks.swings[mark] = drawSwing(random, nearestCount(durationS * rateHz));
            std::vector<double> anglesDeg = marks.swings[mark];
            for (double& angleDeg : anglesDeg)
                angleDeg = centreDeg + reachDeg * angleDeg;
            marks.protocols[mark] = {.rateHz = rateHz, .fan = std::vector(anglesDeg.size(), fan)};
            pattern.drive(marks.protocols[mark], anglesDeg);
            breaches = checkLimits(marks.protocols[mark], tunnel);
        }
        if (breaches.empty())
            return marks;
        reachDeg = std::max(0.95 * reachDeg, std::min(reachDeg, 15.0));
    }
    throw Error(Text::tr("The grid cannot play the marks by which a recording is aligned. %1")
                    .arg(breaches.front().text()));
}

/// Appends protocols and the moves between them. Shafts that move alike in all parts share a track.
class TableBuilder {
public:
    TableBuilder(const Protocol& body, const Protocol& mark, const TunnelSpec& tunnel)
        : m_tunnel(tunnel), m_table{.rateHz = body.rateHz, .fan = {0}}
    {
        const auto alike = [&](std::size_t one, std::size_t other) {
            return body.shafts[one].track == body.shafts[other].track &&
                   mark.shafts[one].track == mark.shafts[other].track &&
                   body.shafts[one].sign * body.shafts[other].sign ==
                       mark.shafts[one].sign * mark.shafts[other].sign;
        };
        for (std::size_t shaft = 0; shaft < body.shafts.size(); ++shaft) {
            auto leader =
                std::ranges::find_if(m_leaders, [&](std::size_t other) { return alike(shaft, other); });
            if (leader == m_leaders.end())
                leader = m_leaders.insert(leader, shaft);
            m_table.shafts.push_back({static_cast<std::size_t>(leader - m_leaders.begin()),
                                      mark.shafts[shaft].sign * mark.shafts[*leader].sign});
        }
        m_table.tracksDeg.assign(m_leaders.size(), {0.0});
        m_halfTurnsDeg.assign(m_leaders.size(), 0);
    }

    double nowS() const { return m_table.durationS(); }
    const Protocol& table() const { return m_table; }

    /// Moves to the part's first step, waits there, plays it, and gives the time at which it begins.
    double append(const Protocol& part, double settleS)
    {
        std::vector<double> goalsDeg;
        for (std::size_t track = 0; track < m_leaders.size(); ++track)
            goalsDeg.push_back(part.angleDeg(0, m_leaders[track]) + m_halfTurnsDeg[track]);
        const bool newSpeed = std::abs(part.fan.front() - m_table.fan.back()) > 0.02 * part.fan.front();
        moveTo(goalsDeg, part.fan.front());
        wait(newSpeed ? std::max(settleS, restS) : restS);

        const double startS = nowS();
        m_table.fan.insert(m_table.fan.end(), part.fan.begin(), part.fan.end());
        for (std::size_t track = 0; track < m_leaders.size(); ++track) {
            for (std::size_t step = 0; step < part.steps(); ++step)
                m_table.tracksDeg[track].push_back(part.angleDeg(step, m_leaders[track]) +
                                                   m_halfTurnsDeg[track]);
            // A shaft that has rotated is not wound back: half a turn leaves its flaps as they were.
            if (const double angleDeg = m_table.tracksDeg[track].back(); std::abs(angleDeg) > 90.001)
                m_halfTurnsDeg[track] = 180 * std::round(angleDeg / 180);
        }
        return startS;
    }

    void wait(double durationS)
    {
        const std::size_t steps = m_table.steps() + nearestCount(durationS * m_table.rateHz);
        m_table.fan.resize(steps, double{m_table.fan.back()});
        for (std::vector<double>& track : m_table.tracksDeg)
            track.resize(steps, double{track.back()});
    }

    void comeToRest() { moveTo(m_halfTurnsDeg, 0); }

private:
    void moveTo(const std::vector<double>& goalsDeg, double fan)
    {
        const GridSpec& grid = m_tunnel.grid;
        double farthestDeg = 0;
        for (std::size_t track = 0; track < goalsDeg.size(); ++track)
            farthestDeg = std::max(farthestDeg, std::abs(goalsDeg[track] - m_table.tracksDeg[track].back()));
        const double turnS =
            std::max({1.0, pi / 2 * farthestDeg / (marginOfLimits * grid.maxSpeedDegPerS),
                      pi * std::sqrt(farthestDeg / (2 * marginOfLimits * grid.maxAccelerationDegPerS2))});
        const double rampS = std::abs(fan - m_table.fan.back()) / (marginOfLimits * m_tunnel.fan.maxRatePerS);
        const double steps = std::ceil(std::max(turnS, rampS) * m_table.rateHz) + 1;
        const std::size_t from = m_table.steps() - 1;
        for (std::size_t step = 1; real(step) <= steps; ++step) {
            m_table.fan.push_back(std::lerp(m_table.fan[from], fan, real(step) / steps));
            for (std::size_t track = 0; track < goalsDeg.size(); ++track)
                m_table.tracksDeg[track].push_back(
                    std::lerp(m_table.tracksDeg[track][from], goalsDeg[track], ease(real(step) / steps)));
        }
    }

    const TunnelSpec& m_tunnel;
    Protocol m_table;
    std::vector<std::size_t> m_leaders; ///< for each track, the first shaft that follows it
    std::vector<double> m_halfTurnsDeg;
};

/// Pulses and pauses of drawn lengths, all along the table.
void addPulses(FramedTable& table, std::uint64_t seed)
{
    Random random(seed, 1);
    const double rateHz = table.protocol.rateHz;
    const auto length = [&] { return nearestCount(random.uniform(0.2, 1) * std::max(rateHz, 10.0)); };
    table.trigger.assign(table.protocol.steps(), 0);
    for (std::size_t rise = length(), fall = rise + length(); fall < table.trigger.size();
         rise = fall + length(), fall = rise + length()) {
        std::fill_n(table.trigger.data() + rise, fall - rise, 1.0);
        table.layout.edgesS.insert(table.layout.edgesS.end(), {real(rise) / rateHz, real(fall) / rateHz});
    }
}

} // namespace

FramedTable frameTable(const Protocol& body, const QJsonObject& pattern, const Rig& rig, int number)
{
    const TunnelSpec& tunnel = rig.tunnel();
    const OfflineSpec& offline = *rig.offline();
    if (body.shafts.size() != tunnel.grid.shaftCount() || body.rateHz != tunnel.grid.updateRateHz)
        throw Error(Text::tr("The protocol is for %1 shafts at %2, but the grid has %3 at %4.")
                        .arg(QString::number(body.shafts.size()), formatQuantity(body.rateHz, "Hz"),
                             QString::number(tunnel.grid.shaftCount()),
                             formatQuantity(tunnel.grid.updateRateHz, "Hz")));
    const auto [slowest, fastest] = std::ranges::minmax(body.fan);
    if (!offline.table.hasFan && slowest != fastest)
        throw Error(
            Text::tr("This protocol changes the fan's speed, but the rig's table has no column for the "
                     "fan. Keep the fan steady, or let the controller run it."));

    const double markFan = markFanFor(body.fan);
    const std::uint64_t seed = std::uint64_t{checksumOf(body)} << 32 | static_cast<std::uint32_t>(number);
    Marks marks = drawMarks(seed, GridPattern(pattern, tunnel.grid), tunnel, markFan);
    TableBuilder builder(body, marks.protocols[0], tunnel);
    TableLayout layout{.rateHz = body.rateHz, .markFan = markFan};
    layout.marks[0] = {builder.append(marks.protocols[0], offline.settleS), std::move(marks.swings[0])};
    layout.protocolS.low = builder.append(body, offline.settleS);
    layout.protocolS.high = builder.nowS();
    builder.wait(restS / 2);
    layout.marks[1] = {builder.append(marks.protocols[1], offline.settleS), std::move(marks.swings[1])};
    builder.wait(restS);
    builder.comeToRest();
    layout.durationS = builder.nowS();

    FramedTable table{.protocol = builder.table(), .layout = std::move(layout)};
    if (const std::vector<Breach> breaches = checkLimits(table.protocol, tunnel); !breaches.empty())
        throw Error(Text::tr("The protocol is beyond this rig's limits. %1").arg(breaches.front().text()));
    if (offline.table.hasTrigger)
        addPulses(table, seed);
    return table;
}

double frameDurationS(const Rig& rig, const QJsonObject& pattern, bool changesFan)
{
    const TunnelSpec& tunnel = rig.tunnel();
    const double rampS = 0.5 * tunnel.fan.maxSpeed / (marginOfLimits * tunnel.fan.maxRatePerS);
    const double marksS =
        2 * drawMarks(0, GridPattern(pattern, tunnel.grid), tunnel, 0).protocols[0].durationS();
    return (changesFan ? 2 : 1) * rig.offline()->settleS + (changesFan ? 2.5 : 2) * rampS + marksS +
           4 * restS;
}

} // namespace gustbench
