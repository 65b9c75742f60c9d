#include "app/cli/Campaigns.h"
#include "app/cli/Command.h"
#include "core/base/Files.h"
#include "core/storage/Campaign.h"

#include <QFileInfo>
#include <QJsonArray>

namespace gustbench {
namespace {

Output recover(const Invocation& invocation)
{
    const Recovery recovery = openCampaign(invocation.operands.front())->recover(invocation.progress);
    Output output{.json = {{"recovered", QJsonArray::fromStringList(recovery.recovered)}},
                  .warnings = recovery.warnings,
                  .failure = (recovery.emptyJournals + recovery.failures).join(u'\n')};
    for (const QString& path : recovery.recovered)
        output.text += Text::tr("Recovered %1, which holds %2.")
                           .arg(path, formatQuantity(readRunSummary(path).durationS, "s")) +
                       u'\n';
    if (recovery.recovered.isEmpty() && output.failure.isEmpty())
        output.text = Text::tr("There is no run to recover.") + u'\n';
    return output;
}

Output verify(const Invocation& invocation)
{
    Output output;
    QStringList paths;
    for (const QString& operand : invocation.operands) {
        if (!QFileInfo(operand).isDir() && !Campaign::isCampaign(operand)) {
            requireFile(operand);
            paths << operand;
            continue;
        }
        const std::shared_ptr<Campaign> campaign = openCampaign(operand);
        paths << campaign->runPaths();
        if (campaign->needsRecovery())
            output.warnings
                << Text::tr("%1: a crash has left a run unfinished; the command “recover” restores it.")
                       .arg(operand);
    }

    QJsonArray runs;
    QStringList problems;
    int damaged = 0;
    const auto count = static_cast<double>(paths.size());
    for (double done = 0; const QString& path : paths) {
        const QStringList found =
            verifyRunFile(path, invocation.progress.part(done / count, (done + 1) / count));
        runs.append(QJsonObject{
            {"run", path}, {"ok", found.isEmpty()}, {"problems", QJsonArray::fromStringList(found)}});
        output.text += (found.isEmpty() ? Text::tr("%1: sound") : Text::tr("%1: DAMAGED")).arg(path) + u'\n';
        problems << found;
        damaged += found.isEmpty() ? 0 : 1;
        ++done;
    }
    const QString verdict = Text::tr("Runs checked: %1. Damaged: %2.").arg(paths.size()).arg(damaged);
    output.json = {{"ok", damaged == 0}, {"runs", runs}};
    output.text += verdict + u'\n';
    output.failure = problems.join(u'\n');
    return output;
}

const CommandRegistration registration([] {
    return std::vector<Command>{
        {.name = "recover",
         .operands = "DIR",
         .summary = Text::tr("Restore the runs that a crash has left unfinished in a campaign."),
         .example = "my-campaign",
         .run = recover},
        {.name = "verify",
         .operands = "PATH...",
         .summary = Text::tr("Check campaigns or run files against their checksums."),
         .example = "my-campaign",
         .run = verify}};
});

} // namespace
} // namespace gustbench
