#include "app/cli/Inputs.h"
#include "app/cli/Plots.h"
#include "core/analysis/Analysis.h"
#include "core/analysis/DefaultChannels.h"
#include "core/inspect/ResultsJson.h"
#include "widgets/plots/WriteReport.h"

#include <algorithm>

// Every Analysis is a command.

namespace gustbench {
namespace {

Schema outputOptions(const Analysis& analysis)
{
    using Type = Parameter::Type;
    QStringList usual;
    QStringList slow;
    for (const Method& method : analysis.methods)
        (method.onRequest ? slow : usual) << method.id;
    const QString sectionsHelp =
        slow.isEmpty()
            ? Text::tr("Some of: %1. Default: all.").arg(usual.join(", "))
            : Text::tr("Default: %1. On request: %2, or all.").arg(usual.join(", "), slow.join(", "));
    Schema stretch;
    if (analysis.records != Analysis::Records::None)
        stretch.push_back(
            Parameter::of(Type::Interval, "time_range", Text::tr("Stretch of each record to analyse"), "s"));
    return stretch +
           Schema{Parameter::of(Type::Columns, "sections", Text::tr("Sections to compute"))
                      .explained(sectionsHelp),
                  Parameter::of(Type::File, "report", Text::tr("PDF file for a report"))} +
           plotOptions();
}

std::vector<Method> chosenMethods(const Analysis& analysis, const QStringList& ids)
{
    QStringList known{"all"};
    std::vector<Method> chosen;
    for (const Method& method : analysis.methods) {
        known << method.id;
        if (ids.isEmpty() ? !method.onRequest : ids.contains(method.id) || ids.contains("all"))
            chosen.push_back(method);
    }
    for (const QString& id : ids)
        if (!known.contains(id))
            throw UsageError(
                Text::tr("There is no section “%1”. The sections are: %2.").arg(id, known.join(", ")));
    return chosen;
}

Settings ownSettings(const Analysis& analysis, const Settings& options)
{
    QJsonObject values;
    for (const Parameter& parameter : analysis.parameters)
        values[parameter.key] = options.value(parameter.key);
    return {analysis.parameters, values};
}

QString namingTheFiles(const QString& message, const QStringList& paths)
{
    if (paths.isEmpty() ||
        std::ranges::any_of(paths, [&](const QString& path) { return message.contains(path); }))
        return message;
    return (paths.size() > 2 ? paths.front() + ", …" : paths.join(", ")) + ": " + message;
}

/// A section names a setting by its key, and the user knows it as an option.
QString namingTheOption(const Section& section, const Schema& parameters)
{
    const auto cause = std::ranges::find(parameters, section.failureKey, &Parameter::key);
    return cause != parameters.end() && !section.failureObjection.isEmpty()
               ? optionName(*cause) + u' ' + section.failureObjection + u'.'
               : section.failure;
}

[[noreturn]] void fail(const Section& section, const Schema& parameters, const Invocation& invocation)
{
    const auto namesFile = [&](const Parameter& parameter) {
        return parameter.type == Parameter::Type::File && invocation.options.has(parameter.key);
    };
    // Where no file is read, only the options can be at fault.
    if (invocation.operands.isEmpty() && std::ranges::none_of(parameters, namesFile))
        throw UsageError(section.failure);
    throw Error(namingTheFiles(section.failure, invocation.operands));
}

std::vector<Section> compute(const Schema& parameters, const std::vector<Method>& methods,
                             const AnalysisInput& input, const Settings& settings,
                             const Invocation& invocation)
{
    std::vector<Section> sections;
    const double share = 1 / real(methods.size());
    for (const Method& method : methods) {
        const double done = share * real(sections.size());
        sections.push_back(runMethod(method, input, settings, invocation.progress.part(done, done + share)));
        sections.back().failure = namingTheOption(sections.back(), parameters);
        if (method.essential && !sections.back().failure.isEmpty())
            fail(sections.back(), parameters, invocation);
    }
    if (!sections.empty() &&
        std::ranges::none_of(sections, [](const Section& section) { return section.failure.isEmpty(); }))
        fail(sections.front(), parameters, invocation);
    return sections;
}

Output merged(const std::vector<Section>& sections, const std::vector<Record>& records)
{
    QStringList texts;
    if (std::ranges::any_of(records, &Record::simulated))
        texts << Text::tr("These results come from the simulated tunnel.") + u'\n';
    for (const Section& section : sections)
        texts << plainText(section);
    return {
        .json = resultsJson(sections, records), .text = texts.join(u'\n'), .warnings = warningsOf(sections)};
}

/// Says which channels were taken without being asked for.
void nameDefaultChannels(const QJsonObject& channels, Output& output)
{
    if (channels.isEmpty())
        return;
    QStringList choices;
    for (const QString& key : channels.keys())
        choices << "--" + key + u' ' + Text::tr("“%1”").arg(channels[key].toString());
    output.json["default_channels"] = channels;
    output.text.prepend(Text::tr("Channels taken by default: %1").arg(choices.join(", ")).translated() +
                        "\n\n");
}

/// Each with its section's id before its own.
std::vector<Figure> figuresOf(const std::vector<Section>& sections)
{
    std::vector<Figure> figures;
    for (const Section& section : sections) {
        for (const Figure& figure : section.figures) {
            figures.push_back(figure);
            figures.back().id = section.id + u'-' + figure.id;
        }
    }
    return figures;
}

Output run(const Analysis& analysis, const Invocation& invocation)
{
    const Settings& options = invocation.options;
    // `--report *.h5` must not replace the first run.
    if (options.has("report") && !options.text("report").endsWith(".pdf", Qt::CaseInsensitive))
        throw UsageError(
            Text::tr("The file of --report must end in .pdf, unlike “%1”.").arg(options.text("report")));
    const std::vector<Method> methods = chosenMethods(analysis, options.texts("sections"));
    const AnalysisInput input = analysis.records == Analysis::Records::None
                                    ? AnalysisInput()
                                    : AnalysisInput(openRecords(invocation), options.interval("time_range"));
    const Settings settings = ownSettings(analysis, options);
    const std::vector<Section> sections = compute(analysis.parameters, methods, input, settings, invocation);
    Output output = merged(sections, input.records());
    nameDefaultChannels(defaultChannelsOf(analysis, input, settings), output);
    if (options.has("report")) {
        writeReport(options.text("report"), input.records(),
                    {{analysis.title, analysis.parameters, settings.toJson(), sections}});
        output.json["report"] = options.text("report");
    }
    if (options.has("plots"))
        savePlots(figuresOf(sections), output.json["simulated"].toBool(), invocation, output);
    return output;
}

const CommandRegistration registration([] {
    std::vector<Command> commands;
    for (const Analysis& analysis : allAnalyses()) {
        const bool readsFiles = analysis.records != Analysis::Records::None;
        commands.push_back(
            {.name = analysis.id,
             .operands = analysis.needsRecords() ? "FILE..."
                         : readsFiles            ? "[FILE...]"
                                                 : "",
             .summary = analysis.summary,
             .example = analysis.example,
             .options = analysis.parameters + outputOptions(analysis),
             .importOptions = readsFiles ? importOptions() : Schema(),
             .run = [analysis](const Invocation& invocation) { return run(analysis, invocation); }});
    }
    return commands;
});

} // namespace
} // namespace gustbench
