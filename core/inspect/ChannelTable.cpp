#include "core/inspect/ChannelTable.h"

#include "core/base/Json.h"
#include "core/base/Parallel.h"
#include "core/base/Text.h"
#include "core/formats/ChannelSummary.h"

#include <QJsonArray>

namespace gustbench {

Section channelTableOf(const Record& record, const Progress& progress)
{
    Table table{.header = {Text::tr("Column"), Text::tr("Channel"), Text::tr("Unit"), Text::tr("Samples"),
                           Text::tr("Missing"), Text::tr("Gaps"), Text::tr("Rate (Hz)"), Text::tr("Mean"),
                           Text::tr("Minimum"), Text::tr("Maximum")}};
    const double share = 1 / real(record.channels.size());
    std::vector<ChannelSummary> summaries(record.channels.size());
    inParallel(summaries.size(), [&](std::size_t index) {
        const double done = share * real(index);
        summaries[index] = summarize(record.channels[index], progress.part(done, done + share));
    });
    QJsonArray channels;
    for (const Channel& channel : record.channels) {
        const ChannelSummary& summary = summaries[channels.size()];
        channels.append(QJsonObject{{"name", channel.name},
                                    {"unit", channel.unit},
                                    {"column", channel.column > 0 ? channel.column : QJsonValue()},
                                    {"samples", real(summary.valid)},
                                    {"missing", real(summary.missing)},
                                    {"gaps", real(summary.gaps)},
                                    {"rate_hz", jsonNumber(channel.rateHz)},
                                    {"start_s", jsonNumber(channel.startS)},
                                    {"mean", jsonNumber(summary.mean)},
                                    {"min", jsonNumber(summary.minimum)},
                                    {"max", jsonNumber(summary.maximum)}});
        table.rows.push_back({channel.column > 0 ? QString::number(channel.column) : QString(), channel.name,
                              channel.unit, QString::number(summary.valid), QString::number(summary.missing),
                              QString::number(summary.gaps), formatNumber(channel.rateHz, 8),
                              formatNumber(summary.mean, 7), formatNumber(summary.minimum, 7),
                              formatNumber(summary.maximum, 7)});
    }
    return {.tables = {table}, .json = {{"channels", channels}}};
}

} // namespace gustbench
