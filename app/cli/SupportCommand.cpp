#include "app/cli/Command.h"
#include "app/cli/RigOptions.h"
#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/devices/common/Diagnostics.h"

namespace gustbench {
namespace {

Output run(const Invocation& invocation)
{
    const QString& path = invocation.operands.front();
    // A slip must not cost a rig, a recipe or a run.
    if (!path.endsWith(".txt", Qt::CaseInsensitive))
        throw UsageError(Text::tr("The report's name must end in .txt."));
    writeWholeFile(path, supportReport(rigOf(invocation)).toUtf8());
    return {.json = {{"report", path}}, .text = path + u'\n'};
}

const CommandRegistration registration([] {
    return std::vector<Command>{
        {.name = "support",
         .operands = "FILE",
         .summary =
             Text::tr("Save a report for support: the versions, the rig and the latest faults of devices."),
         .example = "report.txt --rig rig.json",
         .options = {rigOption()},
         .run = run}};
});

} // namespace
} // namespace gustbench
