#include "app/cli/Inputs.h"
#include "core/analysis/Section.h"
#include "core/base/Json.h"
#include "core/formats/ChannelSummary.h"

namespace gustbench {
namespace {

Output describeFile(const Invocation& invocation)
{
    const Record record = openRecords(invocation).front();
    Table table{.header = {Text::tr("Column"), Text::tr("Channel"), Text::tr("Unit"), Text::tr("Samples"),
                           Text::tr("Missing"), Text::tr("Gaps"), Text::tr("Rate (Hz)"), Text::tr("Mean"),
                           Text::tr("Minimum"), Text::tr("Maximum")}};
    QJsonArray channels;
    const double share = 1 / real(record.channels.size());
    for (const Channel& channel : record.channels) {
        const double done = share * real(channels.size());
        const ChannelSummary summary = summarize(channel, invocation.progress.part(done, done + share));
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
    const QString format = record.simulated ? Text::tr("%1, simulated").arg(record.format) : record.format;
    return {.json = {{"format", record.format},
                     {"simulated", record.simulated},
                     {"channels", channels},
                     {"warnings", QJsonArray::fromStringList(record.warnings)}},
            .text = QString("%1: %2\n\n%3").arg(record.path, format, plainText(table))};
}

const CommandRegistration registration([] {
    return std::vector<Command>{{.name = "info",
                                 .operands = "FILE",
                                 .summary = Text::tr("List the channels of a run file or a data file."),
                                 .example = "hotwire.csv --rate 20000",
                                 .importOptions = importOptions(),
                                 .run = describeFile}};
});

} // namespace
} // namespace gustbench
