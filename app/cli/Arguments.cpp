#include "app/cli/Arguments.h"

#include "app/cli/Console.h"
#include "core/base/TypedNumbers.h"

#include <QCommandLineParser>

#include <algorithm>
#include <numeric>
#include <utility>

namespace gustbench {
namespace {

/// The fewest letters to add, drop or change.
int editDistance(const QString& from, const QString& to)
{
    std::vector<int> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar letter : from) {
        int diagonal = row[0]++;
        for (qsizetype at = 0; at < to.size(); ++at) {
            const int best = std::min({row[at] + 1, row[at + 1] + 1, diagonal + (letter == to[at] ? 0 : 1)});
            diagonal = std::exchange(row[at + 1], best);
        }
    }
    return row.back();
}

/// A question to append to a message; empty when no known word is close.
QString suggestionFor(const QString& word, const QStringList& known)
{
    constexpr int mostSlips = 2;
    const auto distance = [&](const QString& other) { return editDistance(word, other); };
    const QString closest = *std::ranges::min_element(known, {}, distance);
    return distance(closest) <= mostSlips ? u' ' + Text::tr("Did you mean “%1”?").arg(closest) : Message();
}

void checkOperands(const Command& command, const QStringList& operands)
{
    const QStringList expected = command.operands.split(u' ', Qt::SkipEmptyParts);
    if (operands.size() < expected.size() && !expected[operands.size()].startsWith(u'['))
        throw UsageError(Text::tr("%1 is missing.").arg(QString(expected[operands.size()]).remove("...")));
    if (operands.size() > expected.size() && !command.operands.contains("..."))
        throw UsageError(Text::tr("Unexpected argument “%1”.").arg(operands[expected.size()]));
    if (operands.contains(""))
        throw UsageError(Text::tr("An argument is empty."));
}

/// What was typed for an option; null when it is absent.
QJsonValue valueOf(const Parameter& option, const QCommandLineParser& parser, const QStringList& known)
{
    const QString name = optionName(option);
    if (!parser.isSet(name.mid(2)))
        return {};
    if (option.type == Parameter::Type::Flag)
        return !option.fallback.toBool();
    const QStringList texts = parser.values(name.mid(2));
    if (texts.size() > 1)
        throw UsageError(Text::tr("%1 is given more than once.").arg(name));
    // An unset shell variable must not pass for the default: `--rig $RIG` would run the simulated tunnel.
    if (texts.front().trimmed().isEmpty() || known.contains(texts.front()))
        throw UsageError(Text::tr("%1 lacks its value.").arg(name));
    // A list such as 1,4,16 is the usual way here, and needs no remark.
    if (const QString doubt = doubtAbout(option, texts.front());
        !doubt.isEmpty() && option.type != Parameter::Type::Numbers)
        printAside(Text::tr("Warning: %1").arg(name + ": " + doubt));
    return option.parse(texts.front());
}

} // namespace

const Command& commandNamed(const QString& name, const std::vector<Command>& commands)
{
    QStringList known;
    for (const Command& command : commands) {
        if (command.name == name)
            return command;
        known << command.name;
    }
    if (name.startsWith(u'-'))
        throw UsageError(Text::tr("The command must come before its options."));
    throw UsageError(Text::tr("There is no command “%1”.").arg(name) + suggestionFor(name, known));
}

Arguments parseArguments(const Command& command, const QStringList& words)
{
    const Schema options = command.options + command.importOptions;
    QStringList known{"--help", "--json"};
    QCommandLineParser parser;
    parser.setSingleDashWordOptionMode(QCommandLineParser::ParseAsLongOptions);
    parser.addOption(QCommandLineOption(QStringList{"h", "help"}));
    parser.addOption(QCommandLineOption("json"));
    for (const Parameter& option : options) {
        known << optionName(option);
        parser.addOption(
            QCommandLineOption(known.back().mid(2), {}, option.type == Parameter::Type::Flag ? "" : "value"));
    }
    if (!parser.parse(QStringList{command.name} + words)) {
        if (parser.unknownOptionNames().isEmpty())
            throw UsageError(parser.errorText());
        const QString name = "--" + parser.unknownOptionNames().front();
        throw UsageError(Text::tr("There is no option “%1”.").arg(name) + suggestionFor(name, known));
    }

    Arguments arguments{.help = parser.isSet("help"), .json = parser.isSet("json")};
    if (arguments.help)
        return arguments;
    checkOperands(command, parser.positionalArguments());

    QJsonObject values;
    for (const Parameter& option : options) {
        const QJsonValue value = valueOf(option, parser, known);
        if (const QString objection = option.objectionTo(value); !objection.isEmpty())
            throw UsageError(QString("%1 %2.").arg(optionName(option), objection));
        values[option.key] = value;
    }
    arguments.draws = values.value("plots").isString() || values.value("report").isString();
    arguments.invocation = {parser.positionalArguments(), Settings(options, values)};
    for (const QString& key : values.keys())
        if (!values.value(key).isNull())
            arguments.invocation.given << key;
    if (!values.value("plots").isString())
        arguments.invocation.refuseWithout("--plots", {"plot_format"});
    if (arguments.invocation.operands.isEmpty())
        arguments.invocation.refuseWithout("FILE", keysOf(command.importOptions) << "time_range");
    return arguments;
}

} // namespace gustbench
