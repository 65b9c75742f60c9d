#include "app/cli/RigOptions.h"

#include "app/cli/Console.h"
#include "core/run/Preflight.h"
#include "core/run/Tunnel.h"

namespace gustbench {

Parameter campaignOption()
{
    return Parameter::of(Parameter::Type::File, "campaign", Text::tr("The campaign's folder"))
        .explained(Text::tr("It is created if it is new, unless it is only to be read."));
}

Parameter rigOption()
{
    return Parameter::of(Parameter::Type::File, "rig", Text::tr("The rig file"))
        .explained(Text::tr("Without one, the tunnel is simulated."));
}

Parameter armOption()
{
    return Parameter::flag("arm", Text::tr("Allow real devices to move"));
}

Schema runningOptions()
{
    return {campaignOption().needed(), rigOption(), armOption(),
            Parameter::flag("fast", Text::tr("Do not wait for the clock (simulated rig only)"))};
}

Rig rigOf(const Invocation& invocation)
{
    return invocation.options.has("rig") ? Rig::load(invocation.options.text("rig")) : Rig();
}

std::shared_ptr<Lease> leaseOf(const Invocation& invocation, const Rig& rig)
{
    const QString holder = Text::tr("Command line");
    if (!rig.anyReal())
        return Tunnel::instance().lease(holder);
    const Preflight preflight = preflightOf(rig);
    if (!invocation.options.flag("arm"))
        throw Error(Text::tr("%1: this rig has real devices. Check the following, then add --arm.")
                        .arg(invocation.options.text("rig")) +
                    "\n  " + (preflight.facts + preflight.warnings + preflight.confirmations).join("\n  "));
    for (const Message& warning : preflight.warnings)
        printAside(Text::tr("Warning: %1").arg(warning));
    // --arm confirms the whole list.
    return Tunnel::instance().lease(holder, clearanceFor(rig, preflight.confirmations));
}

RunOptions runOptionsOf(const Invocation& invocation, const Rig& rig)
{
    if (rig.anyReal() && invocation.given.contains("fast"))
        throw Error(Text::tr("%1: this rig has real devices, which cannot run with --fast.")
                        .arg(invocation.options.text("rig")));
    return {.fast = invocation.given.contains("fast"), .lease = leaseOf(invocation, rig)};
}

std::function<Output(const Invocation&)> namingTheRecipe(Output (*run)(const Invocation&))
{
    return [run](const Invocation& invocation) {
        const QString& path = invocation.operands.front();
        try {
            return run(invocation);
        } catch (const SettingError& error) {
            throw Error(error.message().english().startsWith(path) ? error.message()
                                                                   : path + ": " + error.message());
        }
    };
}

} // namespace gustbench
