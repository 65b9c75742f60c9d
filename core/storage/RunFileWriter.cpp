#include "core/storage/RunFileWriter.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/Version.h"
#include "core/storage/CheckedDataset.h"
#include "core/storage/Disk.h"
#include "core/storage/Journal.h"
#include "core/storage/RunFile.h"
#include "core/storage/RunTexts.h"

#include <QDir>
#include <QJsonDocument>
#include <QScopeGuard>

#include <algorithm>

namespace gustbench {
namespace {

/// The first pass over a journal: everything that must be known before the datasets are made.
struct JournalContents : RunSink {
    struct Sums {
        std::size_t length = 0;
        std::size_t valid = 0;
        double origin = 0; ///< the first valid sample, which keeps the sums small
        double sum = 0;
        double sumOfSquares = 0;
    };

    explicit JournalContents(const RunDescription& description) : channels(description.channels.size()) {}

    void started(const QJsonObject& startFacts) override { facts = startFacts; }
    void actualAngles(std::span<const float> anglesDeg) override { angleCount += anglesDeg.size(); }
    void event(const Event& happening) override { events.push_back(happening); }
    void samples(std::size_t channel, std::size_t first, std::span<const float> values) override
    {
        Sums sums = channels.at(channel);
        sums.length = first + values.size();
        for (const double value : values) {
            if (!std::isfinite(value))
                continue;
            if (sums.valid++ == 0)
                sums.origin = value;
            sums.sum += value - sums.origin;
            sums.sumOfSquares += square(value - sums.origin);
        }
        channels[channel] = sums;
    }

    QJsonObject facts;
    std::vector<Sums> channels;
    std::size_t angleCount = 0;
    std::vector<Event> events;
    double durationS = 0;
};

/// The second pass.
struct Copier : RunSink {
    void started(const QJsonObject& /*facts*/) override {}
    void event(const Event& /*event*/) override {}
    void actualAngles(std::span<const float> anglesDeg) override
    {
        if (angles)
            angles->append(anglesDeg);
    }
    void samples(std::size_t channel, std::size_t first, std::span<const float> values) override
    {
        channels.at(channel).skipTo(first);
        channels[channel].append(values);
    }

    std::vector<CheckedWriter<float>> channels;
    std::optional<CheckedWriter<float>> angles;
};

JournalContents contentsOf(JournalReader& journal, const Message& reason, const Progress& progress)
{
    const RunDescription& run = *journal.description();
    JournalContents contents(run);
    journal.replay(contents, [&](double fraction) { progress.report(fraction); });
    for (std::size_t index = 0; index < run.channels.size(); ++index)
        contents.durationS =
            std::max(contents.durationS, real(contents.channels[index].length) / run.channels[index].rateHz);

    std::vector<Event>& events = contents.events;
    const auto stop = std::ranges::find(events, "stop", &Event::kind);
    const Event end{contents.durationS, "stop", stop == events.end() ? reason : stop->text};
    std::erase_if(events, [](const Event& event) { return event.kind == "stop"; });
    for (const Protocol::Trigger& trigger : run.plan.protocol->triggers)
        if (trigger.timeS <= contents.durationS)
            events.push_back({trigger.timeS, "trigger", trigger.label});
    std::ranges::stable_sort(events, {}, &Event::timeS);
    events.push_back(end);
    return contents;
}

void addSingleValues(const QJsonObject& object, const QString& prefix, QJsonObject& values)
{
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        if (entry->isObject())
            addSingleValues(entry->toObject(), prefix + entry.key() + u'.', values);
        else if (!entry->isArray())
            values[prefix + entry.key()] = entry.value();
    }
}

QJsonObject summaryOf(const RunDescription& run, const JournalContents& contents)
{
    QJsonArray channels;
    for (std::size_t index = 0; index < run.channels.size(); ++index) {
        const JournalContents::Sums& sums = contents.channels[index];
        const double offset = sums.sum / real(sums.valid);
        const double variance = sums.sumOfSquares / real(sums.valid) - square(offset);
        channels.append(QJsonObject{{"name", run.channels[index].name},
                                    {"unit", run.channels[index].unit},
                                    {"mean", jsonNumber(sums.origin + offset)},
                                    {"std", jsonNumber(std::sqrt(std::max(variance, 0.0)))}});
    }
    QJsonObject recipeValues;
    addSingleValues(run.plan.recipe, {}, recipeValues);
    return {{"id", run.id},
            {"duration_s", contents.durationS},
            {"stop_reason", contents.events.back().text.english()},
            {"probe_distance_m", jsonNumber(run.probeDistanceM)},
            {"recipe_values", recipeValues},
            {"channels", channels}};
}

void describeSamples(const hdf5::Handle& dataset, double rateHz, const QString& unit)
{
    hdf5::setAttribute(dataset, "rate_hz", rateHz);
    hdf5::setAttribute(dataset, "unit", unit);
}

void writeTexts(const hdf5::Handle& file, const RunDescription& run, const JournalContents& contents,
                RunStatus status)
{
    hdf5::setIntegerAttribute(file, "format_version", runFileFormat);
    hdf5::setIntegerAttribute(file, "simulated", run.simulated ? 1 : 0);
    hdf5::setAttribute(file, "name", run.plan.name);
    hdf5::setAttribute(file, "status", keyOf(status));
    hdf5::setAttribute(file, "start_time", contents.facts["start_time"].toString());
    hdf5::setAttribute(file, "program_version", contents.facts["program_version"].toString(programVersion()));
    hdf5::setAttribute(
        file, "summary",
        QString::fromUtf8(QJsonDocument(summaryOf(run, contents)).toJson(QJsonDocument::Compact)));
    QJsonObject provenance = run.toJson();
    provenance["start"] = contents.facts;
    provenance["status"] = keyOf(status);
    hdf5::writeText(file, "provenance", QJsonDocument(provenance).toJson(QJsonDocument::Compact)).close();
    writeEvents(file, contents.events);
    hdf5::setIntegerAttribute(file, "text_crc32", textChecksumOf(file));
}

void writePlan(const hdf5::Handle& file, const RunDescription& run)
{
    hdf5::createGroup(file, "protocol").close();
    hdf5::createGroup(file, "prediction").close();
    for (const auto& [path, values] : run.arrays()) {
        CheckedWriter<double> writer(file, path, values.size());
        if (path.startsWith("prediction/")) {
            const Channel& wind = path.endsWith("wanted") ? run.plan.wantedWind : run.plan.predictedWind;
            describeSamples(writer.dataset(), wind.rateHz, "m/s");
            hdf5::setAttribute(writer.dataset(), "start_s", wind.startS);
        } else {
            describeSamples(writer.dataset(), run.plan.protocol->rateHz, path.endsWith("_deg") ? "deg" : "");
        }
        writer.append(values);
        writer.close();
    }
}

void writeCommandedAngles(const hdf5::Handle& grid, const Protocol& protocol, std::size_t steps)
{
    CheckedWriter<double> writer(grid, "commanded_deg", steps, protocol.shafts.size());
    describeSamples(writer.dataset(), protocol.rateHz, "deg");
    std::vector<double> row(protocol.shafts.size());
    for (std::size_t step = 0; step < steps; ++step) {
        for (std::size_t shaft = 0; shaft < row.size(); ++shaft)
            row[shaft] = protocol.angleDeg(step, shaft);
        writer.append(row);
    }
    writer.close();
}

void writeSamples(const hdf5::Handle& file, JournalReader& journal, const JournalContents& contents,
                  RunStatus status, const Progress& progress)
{
    const RunDescription& run = *journal.description();
    const Protocol& protocol = *run.plan.protocol;
    const hdf5::Handle channels = hdf5::createGroup(file, "channels");
    const hdf5::Handle grid = hdf5::createGroup(file, "grid");
    const std::size_t steps =
        status == RunStatus::Complete
            ? protocol.steps()
            : std::min(protocol.steps(),
                       nearestCount(std::ceil(contents.durationS * protocol.rateHz - 1e-6)));
    if (protocol.steps() > 0)
        writeCommandedAngles(grid, protocol, steps);

    Copier copier;
    for (std::size_t index = 0; index < run.channels.size(); ++index) {
        const RecordedChannel& channel = run.channels[index];
        describeSamples(
            copier.channels.emplace_back(channels, channel.name, contents.channels[index].length).dataset(),
            channel.rateHz, channel.unit);
    }
    if (const std::size_t shafts = protocol.shafts.size(); contents.angleCount > 0 && shafts > 0) {
        copier.angles.emplace(grid, "actual_deg", steps, shafts);
        describeSamples(copier.angles->dataset(), protocol.rateHz, "deg");
    }
    journal.replay(copier, [&](double fraction) { progress.report(fraction); });
    for (CheckedWriter<float>& writer : copier.channels)
        writer.close();
    if (copier.angles)
        copier.angles->close();
}

} // namespace

SealedRun sealJournal(const QString& journalPath, RunStatus status, const Message& reason,
                      const Progress& progress)
{
    const QFileInfo info(journalPath);
    const QString stem = info.dir().filePath(info.completeBaseName());
    SealedRun sealed;
    bool damaged = false;
    if (JournalReader journal(journalPath); journal.description()) {
        const RunDescription& run = *journal.description();
        const JournalContents contents = contentsOf(journal, reason, progress.part(0, 0.2));
        // An earlier attempt may have got as far as the renaming.
        sealed.path = firstFreeName(stem, ".h5", [&](const QString& path) {
            return QFile::exists(path) &&
                   (readRunSummary(path).id != run.id || !verifyRunFile(path).isEmpty());
        });
        if (!QFile::exists(sealed.path)) {
            const QString temporary = stem + ".partial";
            const auto tidy = qScopeGuard([&] { QFile::remove(temporary); });
            QFile::remove(temporary);
            hdf5::Handle file = hdf5::createFile(temporary);
            writeSamples(file, journal, contents, status, progress.part(0.2, 0.7));
            writePlan(file, run);
            writeTexts(file, run, contents, status);
            file.close();
            syncFile(temporary);
            if (const Messages problems = verifyRunFile(temporary, progress.part(0.7, 1));
                !problems.isEmpty())
                throw Error(problems.front());
            renameWithoutReplacing(temporary, sealed.path);
        }
        damaged = journal.damaged();
    } else {
        damaged = journal.damaged();
    }

    if (damaged) {
        const QString kept = firstFreeName(stem, ".damaged");
        renameWithoutReplacing(journalPath, kept);
        sealed.warnings << Text::tr("%1: the journal is damaged. What comes before the damage was read, and "
                                    "the journal is kept as %2.")
                               .arg(journalPath, QFileInfo(kept).fileName());
    } else if (QFile file(journalPath); !file.remove()) {
        sealed.warnings << Text::tr("%1: cannot remove the file: %2").arg(journalPath, file.errorString());
    }
    return sealed;
}

double runFileBytes(const RunDescription& description, double durationS)
{
    const Protocol& protocol = *description.plan.protocol;
    double bytesPerS = real(protocol.shafts.size() * (sizeof(double) + sizeof(float))) * protocol.rateHz;
    for (const RecordedChannel& channel : description.channels)
        bytesPerS += channel.rateHz * sizeof(float);
    const std::size_t planned = (protocol.tracksDeg.size() + 1) * protocol.steps() +
                                description.plan.wantedWind.size() + description.plan.predictedWind.size();
    return real(planned * sizeof(double)) + bytesPerS * durationS;
}

} // namespace gustbench
