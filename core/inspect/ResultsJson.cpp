#include "core/inspect/ResultsJson.h"

#include "core/analysis/DefaultChannels.h"
#include "core/base/Json.h"
#include "core/storage/RunFile.h"

#include <QJsonArray>

#include <algorithm>

namespace gustbench {
namespace {

QJsonObject findingJson(const Finding& finding)
{
    const Range band = finding.band.value_or(Range{undefined, undefined});
    return {{"value", jsonNumber(finding.value)},
            {"unit", finding.unit.english()},
            {"low", jsonNumber(band.low)},
            {"high", jsonNumber(band.high)},
            {"note", finding.note.translated()}};
}

} // namespace

Messages warningsOf(const std::vector<Section>& sections)
{
    Messages warnings;
    for (const Section& section : sections)
        warnings += section.warnings;
    warnings.removeDuplicates();
    return warnings;
}

QJsonObject resultsJson(const std::vector<Section>& sections, const std::vector<Record>& records)
{
    QJsonObject json;
    QJsonObject findings;
    QJsonObject failures;
    for (const Section& section : sections) {
        for (auto entry = section.json.begin(); entry != section.json.end(); ++entry)
            json.insert(entry.key(), entry.value());
        for (const Finding& finding : section.findings)
            findings.insert(finding.key, findingJson(finding));
        if (!section.failure.isEmpty())
            failures.insert(section.id, section.failure.translated());
    }
    Messages recordWarnings;
    for (const Record& record : records)
        recordWarnings += record.warnings;
    json.insert("findings", findings);
    json.insert("failures", failures);
    json.insert("warnings", QJsonArray::fromStringList((recordWarnings + warningsOf(sections)).translated()));
    json.insert("simulated", std::ranges::any_of(records, &Record::simulated));
    return json;
}

QJsonObject resultsJson(const Inquiry& inquiry, bool wholeAnalysis, const Progress& progress)
{
    std::vector<Record> records;
    for (const Subject& subject : inquiry.subjects)
        records.push_back(subject.record ? *subject.record : openRunFile(subject.path()));
    const AnalysisInput input(records, inquiry.timeS);
    const Settings settings(inquiry.analysis.parameters, inquiry.settings);
    const std::vector<Method>& methods = inquiry.analysis.methods;
    const double share = 1 / real(methods.size());
    std::vector<Section> sections;
    for (std::size_t index = 0; index < methods.size(); ++index)
        if (index == inquiry.method || (wholeAnalysis && !methods[index].onRequest))
            sections.push_back(runMethod(methods[index], input, settings,
                                         progress.part(share * real(index), share * real(index + 1))));
    QJsonObject json = resultsJson(sections, records);
    if (const QJsonObject channels = defaultChannelsOf(inquiry.analysis, input, settings);
        !channels.isEmpty())
        json["default_channels"] = channels;
    return json;
}

} // namespace gustbench
