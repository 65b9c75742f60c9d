#include "app/cli/Command.h"

#include <algorithm>

namespace gustbench {
namespace {

std::vector<std::function<std::vector<Command>()>>& registry()
{
    static std::vector<std::function<std::vector<Command>()>> describers;
    return describers;
}

} // namespace

CommandRegistration::CommandRegistration(std::function<std::vector<Command>()> describe)
{
    registry().push_back(std::move(describe));
}

std::vector<Command> allCommands()
{
    std::vector<Command> commands;
    for (const auto& describe : registry())
        for (Command& command : describe())
            commands.push_back(std::move(command));
    std::ranges::sort(commands, [](const Command& a, const Command& b) { return a.name < b.name; });
    return commands;
}

QString optionName(const Parameter& option)
{
    const bool switchesOff = option.type == Parameter::Type::Flag && option.fallback.toBool();
    return (switchesOff ? "--no-" : "--") + QString(option.key).replace(u'_', u'-');
}

void Invocation::refuseWith(const QString& other, const QStringList& uselessKeys) const
{
    for (const QString& key : uselessKeys)
        if (given.contains(key))
            throw UsageError(Text::tr("%1 has no effect with %2.").arg(optionName({.key = key}), other));
}

void Invocation::refuseWithout(const QString& other, const QStringList& uselessKeys) const
{
    for (const QString& key : uselessKeys)
        if (given.contains(key))
            throw UsageError(Text::tr("%1 has no effect without %2.").arg(optionName({.key = key}), other));
}

QStringList keysOf(const Schema& schema)
{
    QStringList keys;
    for (const Parameter& parameter : schema)
        keys << parameter.key;
    return keys;
}

} // namespace gustbench
