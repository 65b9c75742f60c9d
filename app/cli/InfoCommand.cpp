#include "app/cli/Inputs.h"
#include "core/inspect/ChannelTable.h"
#include "core/inspect/Provenance.h"
#include "core/storage/RunProvenance.h"

#include <QJsonArray>

namespace gustbench {
namespace {

Output describeFile(const Invocation& invocation)
{
    const Record record = openRecords(invocation).front();
    const Section section = channelTableOf(record, invocation.progress);
    const QString format =
        record.simulated ? Text::tr("%1, simulated").arg(record.format).translated() : record.format;
    Output output{.json = {{"format", record.format},
                           {"simulated", record.simulated},
                           {"channels", section.json["channels"]},
                           {"warnings", QJsonArray::fromStringList(record.warnings)}},
                  .text =
                      QString("%1: %2\n\n%3").arg(record.path, format, plainText(section.tables.front()))};
    QJsonArray sources;
    for (const SourcePlacement& source : RunProvenance::of(record).sources)
        sources.append(source.toJson());
    if (!sources.isEmpty()) {
        output.json["sources"] = sources;
        output.text += u'\n' + plainText(sourceTable(record));
    }
    return output;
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
