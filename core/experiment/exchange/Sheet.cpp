#include "core/experiment/exchange/Sheet.h"

#include "core/base/Duration.h"
#include "core/base/Text.h"

#include <QFileInfo>

#include <algorithm>

namespace gustbench {
namespace {

Message percent(double fan)
{
    return formatQuantity(100 * fan, "%", 4);
}

Message channelsToRecord(const Experiment& experiment)
{
    const OfflineSpec& offline = *experiment.rig().offline();
    const QStringList raw = experiment.rawColumns();
    const QString wind =
        offline.windColumn.isEmpty() ? experiment.rig().tunnel().probes.front().channel : offline.windColumn;
    Message text =
        raw.isEmpty()
            ? Text::tr(
                  "Record the wind %1 behind the grid, on the centre line, as the column “%2” in m/s. A "
                  "calibrated hot-wire's volts will do too, if the file gives their unit, as in “%2 [V]”.")
                  .arg(formatQuantity(experiment.rig().tunnel().probeDistanceM, "m"), wind)
            : Text::tr("Record the volts of %1, and the reference “%2” in m/s or Pa, under these names.")
                  .arg(raw.first(raw.size() - 1).join(", "), raw.back());
    if (offline.table.hasTrigger && offline.triggerColumn != "none")
        text += u' ' + Text::tr("If the controller can put out the table's trigger, record that as “%1”; the "
                                "timing is then exact.")
                           .arg(offline.triggerColumn.isEmpty() ? "trigger" : offline.triggerColumn);
    return text + u' ' + Text::tr("Sample at 1 kHz or more. Further channels are kept with the run.");
}

} // namespace

Message sheetFor(const StoredTable& table, const Protocol& framed, const Experiment& experiment)
{
    const OfflineSpec& offline = *experiment.rig().offline();
    const Message duration = formatDuration(std::ceil(framed.durationS()));
    const Messages steps{
        Text::tr("Load %1 into the grid's controller, to be played at %2.")
                .arg(QFileInfo(table.path).fileName(), formatQuantity(framed.rateHz, "Hz")) +
            u' ' + offline.table.description(framed.shafts.size()),
        offline.table.hasFan
            ? Text::tr(
                  "Begin with the grid open and the fan off. The table takes the fan up to %1 of its full "
                  "speed, and down again.")
                  .arg(percent(std::ranges::max(framed.fan)))
            : Text::tr("Begin with the grid open. Set the fan to %1 of its full speed, and leave it there.")
                  .arg(percent(table.layout.markFan)),
        channelsToRecord(experiment),
        Text::tr("Start the recorder, and then the table. Record until the table has ended, which takes %1.")
            .arg(duration),
        Text::tr("Drop the recording on Gustbench's window, or give it to “gustbench-cli accept”.")};
    Message text =
        Text::tr("Table %1: %2 (%3)").arg(QString::number(table.number), table.name, duration) + "\n\n";
    for (int number = 1; const Message& step : steps)
        text += QString::number(number++) + ". " + step + u'\n';
    return text + u'\n' +
           Text::tr("The flaps shake for some seconds near both ends. These marks tie the recording to this "
                    "table.") +
           u'\n';
}

double tunnelTimeS(const Experiment& experiment)
{
    const Rig& rig = experiment.rig();
    const double frameS =
        rig.offline() ? frameDurationS(rig, experiment.pattern(), experiment.changesFan()) : 0;
    double sumS = 0;
    for (const double stepS : experiment.remainingStepsS())
        sumS += stepS + frameS;
    return sumS;
}

Message timeNeededText(const Experiment& experiment)
{
    const auto steps = static_cast<int>(experiment.remainingStepsS().size());
    const double timeS = tunnelTimeS(experiment);
    return (experiment.rig().offline()
                ? Text::tr("%1: up to %n table(s) to play, in about %2 of the tunnel's time.", nullptr, steps)
                : Text::tr("%1: up to %n run(s) to play, in about %2 of the tunnel's time.", nullptr, steps))
        .arg(experiment.title(), formatDuration(timeS < 60 ? timeS : 60 * std::round(timeS / 60)));
}

} // namespace gustbench
