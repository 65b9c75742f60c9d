#include "app/cli/Command.h"
#include "app/cli/Console.h"
#include "app/cli/RigOptions.h"
#include "core/devices/DeviceList.h"
#include "core/devices/program/ProgramCheck.h"
#include "core/devices/program/ProgramDevices.h"

#include <QJsonArray>

namespace gustbench {
namespace {

Output checkPrograms(const Invocation& invocation)
{
    const QString& path = invocation.operands.front();
    const Rig rig = Rig::load(path);
    const bool armed = invocation.options.flag("arm");
    const std::shared_ptr<Lease> lease = armed ? leaseOf(invocation, rig) : nullptr;

    Output output;
    QJsonArray checks;
    QStringList problems;
    for (const DeviceId& device : rig.devices()) {
        // Arming has said it already.
        if (const QString notice = programNotice(rig, device); !notice.isEmpty() && !armed)
            printAside(labelOf(device) + ": " + notice);
        for (const ProgramCheck& check : checkProgram(rig, device, armed, invocation.progress)) {
            const bool passed = check.problem.isEmpty();
            checks.append(QJsonObject{{"role", Rig::keyOf(device)},
                                      {"check", check.key},
                                      {"ok", passed},
                                      {"problem", check.problem.translated()}});
            output.text += (passed ? Text::tr("%1: %2: passed") : Text::tr("%1: %2: FAILED"))
                               .arg(labelOf(device), check.label) +
                           u'\n';
            if (!passed)
                problems << labelOf(device) + ": " + check.problem;
        }
    }
    if (checks.isEmpty())
        throw Error(Text::tr("%1: no device has the driver “program” or “program-tcp”.").arg(path));
    if (!armed)
        output.text += Text::tr("A drive's stop and watchdog are checked only with --arm.") + u'\n';
    output.json = {{"ok", problems.isEmpty()}, {"checks", checks}};
    output.failure = problems.join(u'\n');
    return output;
}

const CommandRegistration registration([] {
    return std::vector<Command>{
        {.name = "check-program",
         .operands = "RIG",
         .summary = Text::tr("Start or reach a rig's own device programs, and check their replies."),
         .example = "programs/rig.json",
         .options = {armOption()},
         .run = checkPrograms}};
});

} // namespace
} // namespace gustbench
