#include "app/cli/Campaigns.h"
#include "app/cli/Command.h"
#include "app/cli/Inputs.h"
#include "app/cli/RigOptions.h"
#include "core/base/Text.h"
#include "core/storage/ImportedRun.h"

#include <QJsonArray>

namespace gustbench {
namespace {

Output add(const Invocation& invocation)
{
    const Settings& options = invocation.options;
    const std::vector<Record> files = openRecords(invocation);
    const std::shared_ptr<Campaign> campaign = openOrCreateCampaign(options.text("campaign"));
    const RunAnnotations annotations{options.text("note"), options.texts("tags"),
                                     options.text("configuration")};
    QStringList paths;
    Output output;
    try {
        for (const Record& file : files)
            paths << addToCampaign(*campaign, file, annotations, invocation.progress);
    } catch (const Error& error) {
        if (paths.isEmpty())
            throw;
        output.failure = error.message();
    }
    output.json["runs"] = QJsonArray::fromStringList(paths);
    output.text = paths.join(u'\n') + u'\n';
    return output;
}

const CommandRegistration registration([] {
    using Type = Parameter::Type;
    return std::vector<Command>{
        {.name = "add",
         .operands = "FILE...",
         .summary = Text::tr("Add data files to a campaign, each as a run without a protocol."),
         .example = "recording.csv --campaign my-campaign --tags empty-tunnel",
         .options = {campaignOption().needed(), Parameter::of(Type::Text, "note", Text::tr("Notes")),
                     Parameter::of(Type::Columns, "tags", Text::tr("Tags")),
                     Parameter::of(Type::Text, "configuration", Text::tr("Configuration"))},
         .importOptions = importOptions(),
         .run = add}};
});

} // namespace
} // namespace gustbench
