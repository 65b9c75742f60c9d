#include "app/cli/Arguments.h"

#include "core/analysis/Section.h"

#include <QCommandLineParser>

namespace gustbench {
namespace {

using Type = Parameter::Type;

/// A flag that is on by default is switched off by `--no-NAME`.
QString spelling(const Parameter& option)
{
    return optionName(option.type == Type::Flag && option.fallback.toBool() ? "no_" + option.key
                                                                            : option.key);
}

QString placeholder(const Parameter& option)
{
    switch (option.type) {
    case Type::Flag:
        return {};
    case Type::Number:
        return "X";
    case Type::Integer:
        return "N";
    case Type::File:
        return "PATH";
    case Type::Column:
        return "COLUMN";
    case Type::Columns:
        return "NAME,...";
    case Type::Interval:
        return "A:B";
    case Type::Numbers:
        return "X,...";
    default:
        return "TEXT";
    }
}

QString description(const Parameter& option)
{
    QString text = option.unit.isEmpty() ? option.label : QString("%1 (%2)").arg(option.label, option.unit);
    QStringList keys;
    for (const Choice& choice : option.choices)
        keys << choice.key;
    text += keys.isEmpty() ? "." : ": " + keys.join(", ") + u'.';
    if (!option.help.isEmpty())
        text += u' ' + option.help;
    if (option.required)
        text += u' ' + Text::tr("Needed.");
    else if (option.type != Type::Flag && !option.fallback.isNull())
        text += u' ' + Text::tr("Default: %1.").arg(option.format(option.fallback));
    return text;
}

void checkOperands(const Command& command, const QStringList& operands)
{
    const QStringList expected = command.operands.split(u' ', Qt::SkipEmptyParts);
    if (operands.size() < expected.size() && !expected[operands.size()].startsWith(u'['))
        throw UsageError(Text::tr("%1 is missing.").arg(QString(expected[operands.size()]).remove("...")));
    if (operands.size() > expected.size() && !command.operands.contains("..."))
        throw UsageError(Text::tr("Unexpected argument “%1”.").arg(operands[expected.size()]));
}

} // namespace

Arguments parseArguments(const Command& command, const QStringList& words)
{
    QCommandLineParser parser;
    parser.addOption(QCommandLineOption(QStringList{"h", "help"}));
    parser.addOption(QCommandLineOption("json"));
    for (const Parameter& option : command.options)
        parser.addOption(QCommandLineOption(spelling(option).mid(2), {}, placeholder(option)));
    if (!parser.parse(QStringList{command.name} + words))
        throw UsageError(parser.errorText());

    Arguments arguments{.help = parser.isSet("help"), .json = parser.isSet("json")};
    if (arguments.help)
        return arguments;
    checkOperands(command, parser.positionalArguments());

    QJsonObject values;
    for (const Parameter& option : command.options) {
        const QString name = spelling(option).mid(2);
        const bool given = parser.isSet(name);
        QJsonValue value;
        if (given)
            value = option.type == Type::Flag ? !option.fallback.toBool() : option.parse(parser.value(name));
        if (const QString objection = option.objectionTo(value); !objection.isEmpty())
            throw UsageError(QString("--%1 %2.").arg(name, objection));
        values[option.key] = value;
        arguments.draws = arguments.draws || (given && command.drawingOptions.contains(option.key));
    }
    arguments.invocation = {parser.positionalArguments(), Settings(command.options, values)};
    return arguments;
}

QString helpText(const Command& command)
{
    Table options;
    for (const Parameter& option : command.options)
        options.rows.push_back({spelling(option) + u' ' + placeholder(option), description(option)});
    options.rows.push_back({"--json", Text::tr("Print one JSON object instead of the summary.")});
    return Text::
        tr("Usage: gustbench-cli %1 %2 [options]\n\n%3\n\nOptions:\n%4\nExample:\n  gustbench-cli %1 %5\n")
            .arg(command.name, command.operands, command.summary, plainText(options), command.example);
}

QString overviewText(const std::vector<Command>& commands)
{
    Table list;
    for (const Command& command : commands)
        list.rows.push_back({command.name, command.summary});
    return Text::tr("Usage: gustbench-cli COMMAND [arguments]\n\nCommands:\n%1\n"
                    "Each command explains itself, with an example:\n  gustbench-cli analyze --help\n")
        .arg(plainText(list));
}

} // namespace gustbench
