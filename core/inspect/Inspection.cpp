#include "core/inspect/Inspection.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/formats/ImportPreview.h"
#include "core/inspect/FigureOrigin.h"
#include "core/inspect/Overlay.h"
#include "core/inspect/Overview.h"
#include "core/inspect/Provenance.h"
#include "core/inspect/Trend.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace gustbench {
namespace {

QString keyOf(std::span<const Subject> subjects, std::optional<Range> timeS)
{
    QJsonArray files;
    for (const Subject& subject : subjects)
        files << subject.path() << subject.version << subject.label;
    return jsonText({{"files", files}, {"time", timeS ? QJsonArray{timeS->low, timeS->high} : QJsonArray()}});
}

/// When the files that settings name, such as a calibration, were last changed.
QString fileStamps(const Inquiry& inquiry)
{
    QString stamps;
    for (const Parameter& parameter : inquiry.analysis.parameters) {
        const QFileInfo file(inquiry.settings[parameter.key].toString());
        if (parameter.type == Parameter::Type::File && file.isFile())
            stamps += QString(" %1 %2").arg(file.size()).arg(file.lastModified().toMSecsSinceEpoch());
    }
    return stamps;
}

QString keyOf(std::span<const Subject> subjects, const Inquiry& inquiry)
{
    return keyOf(subjects, inquiry.timeS) + inquiry.analysis.id + u' ' +
           inquiry.analysis.methods.at(inquiry.method).id + jsonText(inquiry.settings) + fileStamps(inquiry);
}

bool isGlance(const Inquiry& inquiry)
{
    return inquiry.analysis.id == u"overview" && inquiry.method == 0;
}

bool takesAllAtOnce(const Inquiry& inquiry)
{
    return inquiry.subjects.size() <= 1 || inquiry.combination == Combination::Pool ||
           inquiry.analysis.combinesRecordsItself();
}

Progress shareOf(const Progress& progress, std::size_t index, std::size_t count)
{
    return progress.part(real(index) / real(count), real(index + 1) / real(count));
}

Section failed(const Inquiry& inquiry, const Error& error)
{
    const Method& method = inquiry.analysis.methods.at(inquiry.method);
    const auto* setting = dynamic_cast<const SettingError*>(&error);
    return {.id = method.id,
            .title = method.title,
            .failure = error.message(),
            .failureKey = setting ? setting->key() : QString()};
}

/// Messages name a setting by its option; in the window it has a label.
QString withLabels(QString message, const Schema& schema)
{
    if (!message.contains("--"))
        return message;
    for (const Parameter& parameter : schema)
        message.replace(
            QRegularExpression("(?<![^\\s(])--" + QString(parameter.key).replace(u'_', u'-') + "(?![\\w-])"),
            Text::tr("“%1”").arg(parameter.label).translated());
    return withOptionLabels(message);
}

} // namespace

Parameter timeRangeParameter()
{
    return Parameter::of(Parameter::Type::Interval, "time_range", Text::tr("Time range"), "s")
        .explained(Text::tr(
            "Analyse only this stretch of each record. Drag over the time trace with Shift to choose it."));
}

template <typename Value, typename Make>
Value Inspection::cached(QCache<QString, Value>& cache, const QString& key, Make make)
{
    std::unique_lock lock(m_mutex);
    if (const Value* known = cache.object(key))
        return *known;
    lock.unlock();
    Value value = make();
    lock.lock();
    cache.insert(key, new Value(value)); // the cache owns it
    return value;
}

void Inspection::forget()
{
    const std::scoped_lock lock(m_mutex);
    m_inputs.clear();
    m_sections.clear();
    m_findings.clear();
}

AnalysisInput Inspection::inputOf(Subjects subjects, std::optional<Range> timeS)
{
    return cached(m_inputs, keyOf(subjects, timeS), [&] {
        if (timeS)
            return AnalysisInput(inputOf(subjects, {}).records(), timeS);
        std::vector<Record> records;
        for (const Subject& subject : subjects) {
            records.push_back(subject.record ? *subject.record : openRunFile(subject.path()));
            records.back().title = subject.label;
        }
        return AnalysisInput(std::move(records));
    });
}

Section Inspection::compute(Subjects subjects, const Inquiry& inquiry, const Progress& progress)
{
    try {
        // A failure is thrown past the cache: its cause, such as a missing file, may go away.
        return cached(m_sections, keyOf(subjects, inquiry), [&] {
            const Settings settings(inquiry.analysis.parameters, inquiry.settings);
            const AnalysisInput input = inputOf(subjects, inquiry.timeS);
            Section section =
                runMethod(inquiry.analysis.methods.at(inquiry.method), input, settings, progress);
            if (!section.failure.isEmpty())
                throw SettingError(section.failureKey, section.failure);
            for (const Record& record : input.records())
                for (const Message& warning : record.warnings)
                    section.warnings << (subjects.size() > 1 ? record.title + ": " + warning : warning);
            section.warnings.removeDuplicates();
            section.json = {}; // large, and only for the command line
            if (isGlance(inquiry) && inquiry.timeS && subjects.size() == 1)
                showWholeTrace(section, subjects, inquiry);
            return section;
        });
    } catch (const Error& error) {
        return failed(inquiry, error);
    }
}

/// The range can only be widened on a trace that shows what lies outside it.
void Inspection::showWholeTrace(Section& section, Subjects subjects, const Inquiry& inquiry)
{
    // What a calibration or filter makes of the samples is known only within the range.
    Figure& trace = section.figures.at(0);
    if (inquiry.settings.contains("calibration") || inquiry.settings.contains("low_pass") ||
        trace.traces.empty())
        return;
    const AnalysisInput whole = inputOf(subjects, {});
    const Record& record = whole.records().front();
    for (Trace& each : trace.traces) {
        const auto prediction = std::ranges::find(record.predictions, each.channel.name, &Channel::name);
        if (each.role == Curve::Role::Data)
            each.channel = record.channel(inquiry.settings["column"].toString());
        else if (prediction != record.predictions.end())
            each.channel = *prediction;
    }
    trace.shades.push_back({*inquiry.timeS, Text::tr("Analysed"), timeRangeParameter().key});
}

Section Inspection::compare(const Inquiry& inquiry, const Progress& progress)
{
    const std::size_t count = std::min(inquiry.subjects.size(), mostOverlaid);
    std::vector<LabelledSection> results;
    for (const Subject& subject : Subjects(inquiry.subjects).first(count))
        results.push_back(
            {subject.label, compute({&subject, 1}, inquiry, shareOf(progress, results.size(), count))});
    Section section = inquiry.combination == Combination::Ratio ? ratioOf(results) : overlayOf(results);
    if (count < inquiry.subjects.size())
        section.warnings.prepend(
            Text::tr("Only the first %1 of the %2 records are shown. Pool and Trend take any number.")
                .arg(count)
                .arg(inquiry.subjects.size()));
    return section;
}

std::vector<Finding> Inspection::findingsOf(const Subject& subject, const Inquiry& inquiry,
                                            const Progress& progress)
{
    try {
        return cached(m_findings, keyOf({&subject, 1}, inquiry), [&] {
            const Section section = compute({&subject, 1}, inquiry, progress);
            if (!section.failure.isEmpty())
                throw Error(section.failure);
            return section.findings;
        });
    } catch (const Error&) {
        return {}; // the trend names the runs that it leaves out
    }
}

Answer Inspection::trend(const Inquiry& inquiry, const Progress& progress)
{
    const std::vector<Subject>& subjects = inquiry.subjects;
    std::vector<RunColumn> columns = runColumns(subjects);
    const QString varied = variedColumn(subjects, columns);
    std::vector<Finding> offered;
    for (std::size_t index = 0; offered.empty() && index < std::min<std::size_t>(subjects.size(), 3); ++index)
        offered = findingsOf(subjects[index], inquiry, shareOf(progress, 0, subjects.size()));
    // A run is analysed only when the plot asks for one of its findings.
    for (const Finding& kind : offered) {
        const auto cell = [&, key = kind.key](const Subject& subject) {
            const std::vector<Finding> findings =
                findingsOf(subject, inquiry, shareOf(progress, &subject - subjects.data(), subjects.size()));
            const auto found = std::ranges::find(findings, key, &Finding::key);
            return found == findings.end()
                       ? Cell()
                       : Cell{formatNumber(found->value), found->value, found->unit, found->band};
        };
        columns.push_back({.key = "result." + kind.key, .title = kind.label, .numeric = true, .cell = cell});
    }

    std::vector<Choice> numbers;
    std::vector<Choice> all;
    for (const RunColumn& column : columns) {
        all.push_back({column.key, column.key.startsWith("result.") ? Text::tr("Result: %1").arg(column.title)
                                                                    : column.title});
        if (column.numeric)
            numbers.push_back(all.back());
    }
    std::stable_partition(numbers.begin(), numbers.end(),
                          [](const Choice& each) { return each.key.startsWith("result."); });
    std::vector<Choice> groups{{"none", Text::tr("nothing")}};
    std::ranges::copy_if(all, std::back_inserter(groups),
                         [](const Choice& each) { return !each.key.startsWith("result."); });
    const Schema schema{
        Parameter::choice("trend_y", Text::tr("Plot", "verb"), numbers)
            .byDefault("intensity")
            .explained(
                Text::tr("A column of the table, which is of whole runs, or a result of the open tab.")),
        Parameter::choice("trend_x", Text::tr("against"), all).byDefault(varied),
        Parameter::choice("trend_group", Text::tr("A curve for each"), groups)};

    const auto chosen = [&](const Parameter& parameter) -> const RunColumn* {
        const QJsonValue given = inquiry.trend[parameter.key];
        const bool known = given.isString() && parameter.objectionTo(given).isEmpty();
        const auto found =
            std::ranges::find(columns, (known ? given : parameter.fallback).toString(), &RunColumn::key);
        return found == columns.end() ? nullptr : &*found;
    };
    Section section = trendOf(subjects, *chosen(schema[1]), *chosen(schema[0]), chosen(schema[2]));
    if (!chosen(schema[0])->key.startsWith("result.") && (inquiry.timeS || !inquiry.settings.isEmpty()))
        section.warnings << Text::tr(
            "The table’s figures are of whole runs. The settings apply only when a result is plotted.");
    return {.section = section, .trendSchema = schema};
}

Answer Inspection::answer(const Inquiry& inquiry, const Progress& progress)
{
    // Or each selected row would get a copy of the result, and lend it its stamp.
    if (inquiry.analysis.records == Analysis::Records::None && !inquiry.subjects.empty())
        return answer({.analysis = inquiry.analysis, .method = inquiry.method, .settings = inquiry.settings},
                      progress);
    Answer result;
    if (inquiry.combination == Combination::Trend && !inquiry.subjects.empty())
        result = trend(inquiry, progress);
    else
        result.section = takesAllAtOnce(inquiry) ? compute(inquiry.subjects, inquiry, progress)
                                                 : compare(inquiry, progress);
    markOrigin(result.section.figures, inquiry);
    result.section.failure = withLabels(result.section.failure.translated(), inquiry.analysis.parameters);
    for (Message& warning : result.section.warnings)
        warning = withLabels(warning.translated(), inquiry.analysis.parameters);
    if (inquiry.subjects.empty())
        return result;
    const Subject& first = inquiry.subjects.front();
    if (first.record)
        for (const Channel& channel : first.record->channels)
            result.channels << channel.name;
    else
        for (const auto& entry : first.summary.channels)
            result.channels << entry.first;
    return result;
}

Section Inspection::preview(const Inquiry& inquiry)
{
    if (!isGlance(inquiry) || inquiry.subjects.size() != 1 || inquiry.combination == Combination::Trend)
        return {};
    try {
        Section section{.figures = {overviewTrace(inputOf(inquiry.subjects, {}).records(),
                                                  inquiry.settings["column"].toString())}};
        markOrigin(section.figures, inquiry);
        section.figures.resize(4, {.emptyReason = Text::tr("Computing…")});
        return section;
    } catch (const Error&) {
        return {}; // the answer will say why
    }
}

ReportChapter Inspection::chapter(const Inquiry& inquiry, bool wholeAnalysis, const Progress& progress)
{
    const std::vector<Method>& methods = inquiry.analysis.methods;
    ReportPart part{inquiry.analysis.title, Schema{timeRangeParameter()} + inquiry.analysis.parameters,
                    inquiry.settings};
    if (inquiry.timeS)
        part.settings[timeRangeParameter().key] = QJsonArray{inquiry.timeS->low, inquiry.timeS->high};
    if (inquiry.subjects.size() > 1 && inquiry.combination == Combination::Pool)
        part.title = Text::tr("%1, pooled").arg(part.title);

    Inquiry each = inquiry;
    wholeAnalysis =
        wholeAnalysis && inquiry.combination != Combination::Trend && inquiry.analysis.id != u"overview";
    for (each.method = 0; each.method < methods.size(); ++each.method)
        if (each.method == inquiry.method || (wholeAnalysis && !methods[each.method].onRequest))
            part.sections.push_back(
                answer(each, shareOf(progress.part(0, 0.9), each.method, methods.size())).section);

    std::vector<Record> records;
    for (const Subject& subject : inquiry.subjects) {
        try {
            records.push_back(inputOf({&subject, 1}, {}).records().front());
        } catch (const Error& error) {
            records.push_back(
                {.path = subject.path(), .title = subject.label, .warnings = {error.message()}});
        }
    }
    ReportChapter result = chapterOf(records, {part}, progress.part(0.9, 1));
    std::vector<RunColumn> columns = runColumns(inquiry.subjects);
    std::erase_if(columns, [](const RunColumn& column) { return !column.usual; });
    result.opening = frontChapter({}, inquiry.subjects, columns).opening;
    for (const Subject& subject : inquiry.subjects)
        if (const QJsonObject options = subject.options.toJson(); !options.isEmpty()) {
            result.provenance.push_back(settingsTable(ImportOptions::schema(), options));
            result.provenance.back().title = Text::tr("%1: import settings").arg(subject.label);
        }
    return result;
}

} // namespace gustbench
