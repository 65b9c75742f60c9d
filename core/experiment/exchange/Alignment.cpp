#include "core/experiment/exchange/Alignment.h"

#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/protocol/FanPlan.h"

#include <QJsonArray>

#include <algorithm>

namespace gustbench {
namespace {

// Correlations of the wind with a mark. The wider the search, the more chance can reach.
constexpr double bothMarksSeen = 0.55;
constexpr double oneMarkSeen = 0.68;
constexpr double markSeenInItsPlace = 0.35;

/// Ordinary recorders are up to 100 ppm off.
constexpr double usualClockError = 60e-6;

Message seconds(double timeS)
{
    return formatQuantity(std::round(timeS * 10) / 10, "s", 6);
}

/// With the digits that a plot needs.
QJsonArray roundedJson(std::vector<double> values)
{
    for (double& value : values)
        value = std::round(value * 1e4) / 1e4;
    return jsonNumbers(values);
}

double meanCorrelation(const std::array<SeenMark, 2>& marks)
{
    const auto [weaker, stronger] = std::minmax(marks[0].correlation, marks[1].correlation);
    return weaker < markSeenInItsPlace ? 0 : (weaker + stronger) / 2;
}

} // namespace

QJsonObject Alignment::summary() const
{
    return {{"start_s", clock.startS},
            {"error_s", clock.errorS},
            {"clock_ppm", 1e6 * clock.fastBy},
            {"clock_error_ppm", 1e6 * clock.fastError},
            {"method", triggerColumn.isEmpty() ? "wind" : "trigger"}};
}

Alignment Alignment::fromJson(const QJsonObject& json)
{
    Alignment alignment{.clock = {json["start_s"].toDouble(), json["error_s"].toDouble(),
                                  json["clock_ppm"].toDouble() / 1e6,
                                  json["clock_error_ppm"].toDouble() / 1e6},
                        .triggerColumn = json["trigger_column"].toString(),
                        .edgesS = numbersOf(json["edges_s"]),
                        .edgesLateS = numbersOf(json["edges_late_s"])};
    alignment.edgesLateS.resize(alignment.edgesS.size(), undefined);
    for (int index = 0; SeenMark & mark : alignment.marks) {
        const QJsonValue stored = json["marks"][index++];
        mark = {stored["arrival_s"].toDouble(undefined), stored["error_s"].toDouble(undefined),
                stored["correlation"].toDouble(), numbersOf(stored["measured"]),
                numbersOf(stored["expected"])};
    }
    return alignment;
}

QJsonObject Alignment::toJson() const
{
    QJsonArray list;
    for (const SeenMark& mark : marks)
        list.append(QJsonObject{{"arrival_s", jsonNumber(mark.arrivalS)},
                                {"error_s", jsonNumber(mark.errorS)},
                                {"correlation", jsonNumber(mark.correlation)},
                                {"measured", roundedJson(mark.measured)},
                                {"expected", roundedJson(mark.expected)}});
    QJsonObject json = summary();
    json["trigger_column"] = triggerColumn;
    json["marks"] = list;
    json["edges_s"] = jsonNumbers(edgesS);
    json["edges_late_s"] = jsonNumbers(edgesLateS);
    return json;
}

Aligner::Aligner(const Channel& signal, std::optional<Channel> trigger, const TunnelSpec& tunnel)
    : m_signal(signal), m_trigger(std::move(trigger)), m_tunnel(tunnel), m_search(signal, tunnel.grid),
      m_edgesS(m_trigger ? edgeTimesOf(*m_trigger) : std::vector<double>())
{
}

double Aligner::evidenceFor(const TableLayout& layout) const
{
    if (m_trigger && matchPulses(layout.edgesS, m_edgesS, 1 / m_trigger->rateHz))
        return 1;
    return std::max({meanCorrelation(m_search.both(layout)) - bothMarksSeen,
                     m_search.anywhere(layout, 0).correlation - oneMarkSeen,
                     m_search.anywhere(layout, 1).correlation - oneMarkSeen});
}

Alignment Aligner::align(const TableLayout& layout) const
{
    Alignment alignment = m_trigger ? byTrigger(layout) : byWind(layout);
    if (std::abs(alignment.clock.fastBy) > 300e-6 + 3 * alignment.clock.fastError)
        alignment.warnings << Text::tr(
                                  "The clocks of recorder and controller differ by %1, which is far more "
                                  "than usual. Check the sample rate and the table's rate.")
                                  .arg(formatQuantity(1e6 * alignment.clock.fastBy, "ppm", 3));
    return alignment;
}

double Aligner::travelS(const TableLayout& layout, double arrivalS) const
{
    return convectionDelayS(
        m_tunnel, m_search.windDuringMps({arrivalS, arrivalS + layout.timeOf(layout.marks[0]).width()}));
}

void Aligner::requireLongEnough(const TableLayout& layout) const
{
    if (m_signal.durationS() < layout.neededS().width())
        throw Error(Text::tr("The recording is cut short, or of another table: it lasts %1, and the "
                             "table %2.")
                        .arg(seconds(m_signal.durationS()), seconds(layout.durationS)));
}

void Aligner::requireCovered(const TableLayout& layout, const ClockFit& clock) const
{
    constexpr double sparedS = 0.5; // a mark can do without its very ends
    const Range neededS{clock.recorded(layout.neededS().low), clock.recorded(layout.neededS().high)};
    if (const double lateS = m_signal.startS - neededS.low; lateS > sparedS)
        throw Error(Text::tr("The recording begins %1 too late, and misses the start of the table. Start the "
                             "recorder first, and play the table again.")
                        .arg(seconds(lateS)));
    if (const double earlyS = neededS.high - m_signal.startS - m_signal.durationS(); earlyS > sparedS)
        throw Error(
            Text::tr("The recording is cut short: it ends %1 too early. If it goes on in another file, "
                     "give all files together.")
                .arg(seconds(earlyS)));
}

Alignment Aligner::byTrigger(const TableLayout& layout) const
{
    const double sampleS = 1 / m_trigger->rateHz;
    const std::optional<PulseMatch> match = matchPulses(layout.edgesS, m_edgesS, sampleS);
    if (!match) {
        requireLongEnough(layout);
        throw Error(Text::tr("The column “%1” does not hold this table's trigger pulses. Either the "
                             "recording is of another table, or its sample rate is not %2.")
                        .arg(m_trigger->name, formatQuantity(m_trigger->rateHz, "Hz", 6)));
    }
    Alignment alignment{.clock = match->clock,
                        .triggerColumn = m_trigger->name,
                        .edgesS = match->sentS,
                        .edgesLateS = match->lateS};
    requireCovered(layout, alignment.clock);
    if (const Range foundS{match->sentS.front(), match->sentS.back()};
        foundS.low > layout.protocolS.low || foundS.high < layout.protocolS.high)
        throw Error(
            Text::tr("The trigger keeps to the table only from %1 to %2 of its %3. There the recorder "
                     "has lost samples, or the controller has stalled or stopped.")
                .arg(seconds(foundS.low), seconds(foundS.high), seconds(layout.durationS)));
    if (match->scatterS > 0.002)
        alignment.warnings << Text::tr("The trigger's edges scatter by %1, so the controller or the recorder "
                                       "does not keep an even pace.")
                                  .arg(formatQuantity(1000 * match->scatterS, "ms", 2));

    for (std::size_t mark = 0; mark < 2; ++mark) {
        const double playedS = alignment.clock.recorded(layout.marks[mark].startS);
        const double dueS = travelS(layout, playedS);
        alignment.marks[mark] = m_search.within(layout, mark, {playedS - 0.2, playedS + 2 * dueS + 0.5});
        if (layout.markFan > 0 && alignment.marks[mark].correlation < markSeenInItsPlace)
            throw Error(
                Text::tr("The trigger fits the table, but “%1” does not fall and rise with the flaps at "
                         "%2. The probe is dead, or it is not behind the shafts that follow the target.")
                    .arg(m_signal.name, seconds(playedS)));
    }
    return alignment;
}

Alignment Aligner::byWind(const TableLayout& layout) const
{
    Alignment alignment{.marks = m_search.both(layout)};
    if (!(meanCorrelation(alignment.marks) > bothMarksSeen))
        explainMissingMarks(layout);
    const auto& [first, last] = alignment.marks;
    const double apartS = layout.marks[1].startS - layout.marks[0].startS;
    ClockFit& clock = alignment.clock;
    clock.fastBy = (last.arrivalS - first.arrivalS) / apartS - 1;
    clock.fastError = std::hypot(first.errorS, last.errorS) / apartS;
    // Two marks tell the rate less well than one knows it beforehand, unless it is far off.
    if (const double spread = std::hypot(clock.fastError, usualClockError);
        std::abs(clock.fastBy) < 3.5 * spread) {
        clock.fastBy *= square(usualClockError / spread);
        clock.fastError *= usualClockError / spread;
    }
    const double travelledS = (travelS(layout, first.arrivalS) + travelS(layout, last.arrivalS)) / 2;
    clock.startS = (first.arrivalS + last.arrivalS) / 2 - travelledS -
                   (1 + clock.fastBy) * (layout.marks[0].startS + apartS / 2);
    // The wind cannot tell a late start from a slow flow. That error is the same for every table.
    const double lagS = m_search.usualLagS(m_search.windDuringMps({first.arrivalS, first.arrivalS + 10}));
    clock.errorS = std::hypot(std::hypot(first.errorS, last.errorS) / 2, 0.1 * travelledS, 0.7 * lagS);
    requireCovered(layout, clock);
    return alignment;
}

void Aligner::explainMissingMarks(const TableLayout& layout) const
{
    const std::array marks{m_search.anywhere(layout, 0), m_search.anywhere(layout, 1)};
    const std::size_t clearer = marks[1].correlation > marks[0].correlation ? 1 : 0;
    if (marks[clearer].correlation > oneMarkSeen) {
        const double arrivalS = marks[clearer].arrivalS;
        const double apartS = layout.marks[1].startS - layout.marks[0].startS;
        if (marks[1 - clearer].correlation > oneMarkSeen)
            throw Error(
                Text::tr("The table's two marks are %1 apart, but %2 in the recording. The recorder has "
                         "lost samples, or its sample rate is not %3.")
                    .arg(seconds(apartS), seconds(marks[1].arrivalS - marks[0].arrivalS),
                         formatQuantity(m_signal.rateHz, "Hz", 6)));
        requireCovered(layout, {.startS = arrivalS - layout.marks[clearer].startS});
        throw Error(
            Text::tr("“%1” shows the table's mark at %2, but not the one at %3. The probe has died, or "
                     "the table was not played whole.")
                .arg(m_signal.name, seconds(arrivalS),
                     seconds(arrivalS + (clearer == 0 ? apartS : -apartS))));
    }
    requireLongEnough(layout);
    throw Error(Text::tr("“%1” does not show this table's marks. The recording is of another table, its "
                         "sample rate is not %2, or the probe is dead or not behind the shafts that "
                         "follow the target.")
                    .arg(m_signal.name, formatQuantity(m_signal.rateHz, "Hz", 6)));
}

} // namespace gustbench
