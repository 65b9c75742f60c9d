#include "core/storage/RunFile.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/storage/CheckedDataset.h"
#include "core/storage/RunProvenance.h"
#include "core/storage/RunTexts.h"

#include <QFileInfo>

#include <algorithm>

namespace gustbench {
namespace {

bool looksLikeRun(const hdf5::Handle& file)
{
    return hdf5::numberAttribute(file, "format_version") && hdf5::exists(file, "provenance");
}

hdf5::Handle openRun(const QString& path)
{
    hdf5::Handle file = hdf5::openFile(path);
    const double format = hdf5::numberAttribute(file, "format_version").value_or(0);
    if (format > runFileFormat)
        throw Error(Text::tr("%1: format %2 needs a newer Gustbench; this one reads up to format %3.")
                        .arg(path, formatNumber(format), QString::number(runFileFormat)));
    if (!looksLikeRun(file))
        throw Error(Text::tr("%1: this is not a Gustbench run.").arg(path));
    return file;
}

void requireSoundTexts(const hdf5::Handle& file)
{
    if (hdf5::numberAttribute(file, "text_crc32") != textChecksumOf(file))
        throw Error(Text::tr("%1: the run's description is damaged or was changed: its checksum is wrong.")
                        .arg(file.place()));
}

QJsonObject provenanceOf(const hdf5::Handle& file)
{
    return parseJsonObject(hdf5::readText(hdf5::open(file, "provenance")).toUtf8(), file.place());
}

Channel channelAt(const hdf5::Handle& group, const QString& name)
{
    hdf5::Handle dataset = hdf5::open(group, name);
    return {.name = name,
            .unit = hdf5::textAttribute(dataset, "unit").value_or(QString()),
            .rateHz = hdf5::numberAttribute(dataset, "rate_hz").value_or(undefined),
            .startS = hdf5::numberAttribute(dataset, "start_s").value_or(0),
            .source = checkedSource(std::move(dataset))};
}

std::vector<Channel> channelsIn(const hdf5::Handle& file, const QString& groupName)
{
    std::vector<Channel> channels;
    const hdf5::Handle group = hdf5::open(file, groupName);
    for (const QString& name : hdf5::childrenOf(group))
        channels.push_back(channelAt(group, name));
    return channels;
}

RunSummary summaryOf(const hdf5::Handle& file)
{
    const auto text = [&](const char* name) { return hdf5::textAttribute(file, name).value_or(QString()); };
    const QJsonObject json = parseJsonObject(text("summary").toUtf8(), file.place());
    RunSummary summary{.path = file.place(),
                       .id = json["id"].toString(),
                       .name = text("name"),
                       .startTime = QDateTime::fromString(text("start_time"), Qt::ISODateWithMs),
                       .status = RunStatus::Recovered,
                       .stopReason = Text::tr(qUtf8Printable(json["stop_reason"].toString())),
                       .simulated = hdf5::numberAttribute(file, "simulated") != 0.0,
                       .durationS = json["duration_s"].toDouble(undefined),
                       .probeDistanceM = json["probe_distance_m"].toDouble(undefined),
                       .recipeValues = json["recipe_values"].toObject()};
    for (const RunStatus status : {RunStatus::Complete, RunStatus::Aborted})
        if (text("status") == keyOf(status))
            summary.status = status;
    for (const QJsonValue channel : json["channels"].toArray())
        summary.channels[channel["name"].toString()] = {channel["unit"].toString(),
                                                        channel["mean"].toDouble(undefined),
                                                        channel["std"].toDouble(undefined)};
    return summary;
}

Messages warningsOf(const RunSummary& summary, const std::vector<Event>& events)
{
    Messages warnings;
    const Message duration = formatQuantity(summary.durationS, "s");
    if (summary.status == RunStatus::Aborted)
        warnings << Text::tr("The run was aborted after %1. %2").arg(duration, summary.stopReason);
    if (summary.status == RunStatus::Recovered)
        warnings << Text::tr("The run was recovered after a crash, and holds %1.").arg(duration);
    if (const auto gaps = std::ranges::count(events, "gap", &Event::kind); gaps > 0)
        warnings << Text::tr("Gaps in the recording: %1.").arg(gaps);
    for (const Event& event : events)
        if (event.kind == "warning")
            warnings << event.text;
    return warnings;
}

} // namespace

bool isRunFile(const QString& path)
{
    try {
        return hdf5::isHdf5(path) && looksLikeRun(hdf5::openFile(path));
    } catch (const Error&) {
        return false;
    }
}

Record openRunFile(const QString& path)
{
    const hdf5::Handle file = openRun(path);
    requireSoundTexts(file);
    const RunSummary summary = summaryOf(file);
    Record record{.path = path,
                  .title = QFileInfo(path).completeBaseName(),
                  .format = Text::tr("Gustbench run").translated(),
                  .channels = channelsIn(file, "channels"),
                  .events = readEvents(file),
                  .simulated = summary.simulated,
                  .provenance = provenanceOf(file)};
    // An added data file is analysed as the file was, with no channel's meaning taken from its name.
    record.isRun = !record.provenance.value("planned_duration_s").isNull();
    record.warnings = warningsOf(summary, record.events);
    record.probeToRotorM = RunProvenance::of(record).probeToRotorM.value_or(undefined);
    int column = 0;
    for (Channel& channel : record.channels)
        channel.column = ++column;
    for (const Channel& wind : channelsIn(file, "prediction"))
        record.predictions.push_back(
            summary.status == RunStatus::Complete ? wind : wind.during({wind.startS, summary.durationS}));
    return record;
}

RunDescription readRunDescription(const QString& path)
{
    const hdf5::Handle file = openRun(path);
    requireSoundTexts(file);
    return RunDescription::fromJson(provenanceOf(file),
                                    [&](const QString& name) { return channelAt(file, name).readAll(); });
}

Messages verifyRunFile(const QString& path, const Progress& progress)
{
    Messages problems;
    const auto attempt = [&](const std::function<void()>& step) {
        try {
            step();
        } catch (const Error& error) {
            problems << error.message();
        }
    };
    std::vector<Channel> datasets;
    attempt([&] {
        const hdf5::Handle file = openRun(path);
        attempt([&] { readRunDescription(path); });
        for (const char* group : {"channels", "grid"})
            for (Channel& dataset : channelsIn(file, group))
                datasets.push_back(std::move(dataset));
    });

    std::vector<double> block(65536);
    for (std::size_t index = 0; index < datasets.size(); ++index)
        attempt([&] {
            const Channel& dataset = datasets[index];
            for (std::size_t first = 0; first < dataset.size(); first += block.size()) {
                progress.report((real(index) + real(first) / real(dataset.size())) / real(datasets.size()));
                dataset.read(first, std::span(block).first(std::min(block.size(), dataset.size() - first)));
            }
        });
    return problems;
}

ChannelFigures RunSummary::figuresOf(const QString& channel) const
{
    const auto found = channels.find(channel);
    return found == channels.end() ? ChannelFigures() : found->second;
}

RunSummary readRunSummary(const QString& path)
{
    try {
        return summaryOf(openRun(path));
    } catch (const Error& error) {
        return {.path = path, .damage = error.message(), .name = QFileInfo(path).completeBaseName()};
    }
}

} // namespace gustbench
