#include "core/experiment/exchange/RecordedRun.h"

#include "core/base/Text.h"
#include "core/experiment/HotWires.h"
#include "core/formats/ChannelSummary.h"

#include <QFileInfo>
#include <QUuid>

namespace gustbench {
namespace {

/// The same recording of the same table gives the same, so that taking it again after a crash adds no run.
QString idOf(const Recording& recording, const StoredTable& table)
{
    QStringList facts{table.path.section(u'/', -1), QString::number(table.alignment->clock.startS, 'g', 17),
                      QString::number(summarize(recording.signal).mean, 'g', 17)};
    for (const Channel& channel : recording.record.channels)
        facts << channel.name << channel.unit;
    return QUuid::createUuidV5({}, facts.join(u'\n')).toString(QUuid::WithoutBraces);
}

QJsonObject calibrationsOf(const RunPlan& plan, const Recording& recording)
{
    // A repeated run brings those of its first playing.
    QJsonObject all = recording.calibrations;
    for (const QString& kind : plan.calibrations.keys())
        if (kind.startsWith("grid-"))
            all[kind] = plan.calibrations[kind];
    return all;
}

Messages doubtsAbout(const Channel& signal, const Recording& recording, const Rig& rig)
{
    Messages doubts;
    const ChannelSummary summary = summarize(signal);
    if (summary.missing > 0)
        doubts << Text::tr("%1: %2 of %3 samples are missing.")
                      .arg(signal.name, QString::number(summary.missing), QString::number(signal.size()));
    if (signal.rateHz < 0.99 * rig.tunnel().grid.updateRateHz)
        doubts << Text::tr(
                      "%1 is sampled more slowly than the grid moves, so its fastest changes are not seen.")
                      .arg(signal.name);
    for (const QJsonValue json : recording.calibrations)
        if (const auto calibration = HotWireCalibration::fromJson(json.toObject());
            !calibration.covers(summary.minimum) || !calibration.covers(summary.maximum))
            doubts << Text::tr("The wind went from %1 to %2, beyond the range of the hot-wire's calibration.")
                          .arg(formatQuantity(summary.minimum, "m/s", 3),
                               formatQuantity(summary.maximum, "m/s", 3));
    return doubts;
}

} // namespace

ImportedRun runOf(const Recording& recording, const RunPlan& plan, const StoredTable& table, const Rig& rig)
{
    const ClockFit& clock = table.alignment->clock;
    const double beginS = clock.recorded(table.layout.protocolS.low);
    const Range playedS{beginS, clock.recorded(table.layout.protocolS.high)};
    ImportedRun run{.description = {.id = idOf(recording, table),
                                    .plan = plan,
                                    .rig = rig.toJson(),
                                    .probeDistanceM = rig.tunnel().probeDistanceM,
                                    .probeToRotorM = rig.probeToRotorM()}};
    run.description.plan.calibrations = calibrationsOf(plan, recording);
    run.warnings = recording.record.warnings + table.alignment->warnings +
                   doubtsAbout(recording.signal.during(playedS), recording, rig);
    for (const Channel& channel : recording.record.channels)
        run.add(channel, playedS, 1 + clock.fastBy,
                channel.source == recording.signal.source ? recording.volts : QString());

    // The run begins with the sample that is nearest to the protocol's start.
    const Channel& signal = recording.signal;
    const double offsetS = std::remainder((beginS - signal.startS) * signal.rateHz, 1) / signal.rateHz;
    QJsonObject alignment = table.alignment->summary();
    alignment["protocol_start_s"] = beginS;
    run.start = startFactsOf(recording.record);
    run.start["motion_offset_s"] = offsetS;
    run.start["triggered"] = false;
    run.start["table"] = QFileInfo(table.path).fileName();
    run.start["alignment"] = alignment;
    return run;
}

} // namespace gustbench
