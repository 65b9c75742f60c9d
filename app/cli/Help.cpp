#include "app/cli/Help.h"

#include "core/figure/FigureView.h"

#include <algorithm>
#include <utility>

namespace gustbench {
namespace {

using Type = Parameter::Type;

constexpr qsizetype lineWidth = 79;
constexpr qsizetype widestTerm = 24;

QString placeholder(const Parameter& option)
{
    switch (option.type) {
    case Type::Flag:
        return {};
    case Type::Number:
        return "X";
    case Type::Integer:
        return "N";
    case Type::Choice:
        return "WORD";
    case Type::File:
        return option.key == "campaign" || option.key == "plots" ? "DIR" : "FILE";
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

QString termFor(const Parameter& option)
{
    return (optionName(option) + u' ' + placeholder(option)).trimmed();
}

QString description(const Parameter& option)
{
    QString text = labelWithUnit(option.label, option.unit);
    if (option.type == Type::Flag && option.fallback.toBool())
        text = Text::tr("Switches off: %1").arg(text);
    QStringList keys;
    for (const Choice& choice : option.choices)
        keys << choice.key;
    text += keys.isEmpty() ? "." : ": " + keys.join(", ") + u'.';
    if (!option.help.isEmpty())
        text += u' ' + option.help;
    if (option.type != Type::Flag && !option.fallback.isNull())
        text += u' ' + Text::tr("Default: %1.").arg(option.format(option.fallback).replace(", ", ","));
    return text;
}

std::vector<HelpEntry> entriesFor(const Schema& options)
{
    std::vector<HelpEntry> entries;
    for (const Parameter& option : options)
        entries.push_back({termFor(option), description(option)});
    return entries;
}

/// `start`, and then the words of `text` in lines that begin at the column `indent`.
QString wrapped(const QString& start, const QString& text, qsizetype indent)
{
    QString done;
    QString line = start;
    const auto breakLine = [&] { done += std::exchange(line, {}) + u'\n'; };
    if (!start.isEmpty() && start.size() + 2 > indent)
        breakLine();
    for (const QString& word : text.simplified().split(u' ')) {
        if (line.size() > indent && line.size() + 1 + word.size() > lineWidth)
            breakLine();
        line = (line.size() > indent ? line + u' ' : line.leftJustified(indent)) + word;
    }
    return done + line + u'\n';
}

} // namespace

Help helpFor(const Command& command)
{
    QStringList usage{"gustbench-cli", command.name, command.operands};
    for (const Parameter& option : command.options)
        if (option.required)
            usage << termFor(option);
    usage << "[OPTION...]";

    Help help{.usage = usage.join(u' ').simplified(),
              .summary = command.summary,
              .lists = {{Text::tr("Options"), entriesFor(command.options)}},
              .example = QString("gustbench-cli %1 %2").arg(command.name, command.example)};
    help.lists.front().entries.push_back(
        {"--json", Text::tr("Print one JSON object instead of the summary.")});
    if (!command.importOptions.empty())
        help.lists.push_back({Text::tr("Options for reading data files"), entriesFor(command.importOptions)});
    return help;
}

Help overviewOf(const std::vector<Command>& commands)
{
    std::vector<HelpEntry> summaries;
    summaries.reserve(commands.size());
    for (const Command& command : commands)
        summaries.push_back({command.name, command.summary});
    return {.usage = "gustbench-cli COMMAND [ARGUMENT...]",
            .summary = Text::tr("Design, run and analyse experiments with active grids, without a display."),
            .lists = {{Text::tr("Commands"), summaries},
                      {Text::tr("Options"),
                       {{"--help", Text::tr("Print this. After a command: its options, and an example.")},
                        {"--version", Text::tr("Print the version.")}}},
                      {Text::tr("Exit status"),
                       {{"0", Text::tr("Done.")},
                        {"1", Text::tr("Bad input, a failure, or an interruption.")},
                        {"2", Text::tr("Wrong usage.")}}}},
            .example = "gustbench-cli analyze --help"};
}

QString plainText(const Help& help)
{
    QString text = Text::tr("Usage: %1").arg(help.usage) + "\n\n" + wrapped({}, help.summary, 0);
    for (const HelpList& list : help.lists) {
        qsizetype width = 0;
        for (const HelpEntry& entry : list.entries)
            width = std::max(width, std::min(entry.term.size(), widestTerm));
        text += u'\n' + list.title + ":\n";
        for (const HelpEntry& entry : list.entries)
            text += wrapped("  " + entry.term, entry.description, width + 4);
    }
    return text + u'\n' + Text::tr("Example") + ":\n  " + help.example + u'\n';
}

} // namespace gustbench
