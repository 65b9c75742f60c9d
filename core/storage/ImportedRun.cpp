#include "core/storage/ImportedRun.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/NewFile.h"
#include "core/base/Text.h"
#include "core/base/Version.h"
#include "core/formats/DataFile.h"
#include "core/storage/Disk.h"
#include "core/storage/Journal.h"
#include "core/storage/RunFileWriter.h"

#include <QDir>
#include <QFileInfo>
#include <QScopeGuard>
#include <QUuid>

#include <algorithm>

namespace gustbench {
namespace {

/// Recovery leaves a journal of this ending alone: its source still exists, and half of it is no run.
const QString importSuffix = ".importing";

/// A stretch of a channel that may begin before its first sample, and end after its last.
class PaddedSource : public SampleSource {
public:
    PaddedSource(Channel channel, std::ptrdiff_t first, std::size_t count)
        : m_channel(std::move(channel)), m_first(first), m_count(count)
    {
    }
    std::size_t size() const override { return m_count; }
    void read(std::size_t first, std::span<double> samples) const override
    {
        std::ranges::fill(samples, undefined);
        const std::ptrdiff_t wanted = m_first + static_cast<std::ptrdiff_t>(first);
        const std::ptrdiff_t from = std::max<std::ptrdiff_t>(wanted, 0);
        const std::ptrdiff_t end = std::min(wanted + std::ssize(samples), std::ssize(m_channel));
        if (from < end)
            m_channel.read(from, samples.subspan(from - wanted, end - from));
    }

private:
    Channel m_channel;
    std::ptrdiff_t m_first;
    std::size_t m_count;
};

void writeJournal(const QString& path, const ImportedRun& run, const Progress& progress)
{
    constexpr std::size_t blockSize = 1 << 16;
    JournalWriter journal(path, run.description);
    journal.started(run.start);
    for (const Message& warning : run.warnings)
        journal.event({0, "warning", warning});
    for (const Event& event : run.events)
        journal.event(event);
    for (std::size_t index = 0; index < run.channels.size(); ++index) {
        const Channel& channel = run.channels[index];
        for (std::size_t first = 0; first < channel.size(); first += blockSize) {
            progress.report((real(index) + real(first) / real(channel.size())) / real(run.channels.size()));
            const std::vector<double> block = channel.slice(first, blockSize).readAll();
            journal.samples(index, first, std::vector<float>(block.begin(), block.end()));
        }
    }
    journal.sync();
}

/// A run file holds 32-bit floats, so the file itself is kept too.
QString keepOriginal(const Campaign& campaign, const QString& path)
{
    const QString folder = campaign.folder() + "/originals";
    createFolder(folder);
    const QFileInfo info(path);
    const QString copy = firstFreeName(folder + u'/' + info.baseName(),
                                       info.completeSuffix().isEmpty() ? "" : u'.' + info.completeSuffix());
    constexpr std::size_t blockBytes = 1 << 20;
    const formats::DataFile source(path);
    formats::DataFile::Reader reader = source.open();
    NewFile file(copy);
    for (std::size_t offset = 0; offset < source.size(); offset += blockBytes)
        file.write(reader.readUpTo(offset, blockBytes));
    file.commit();
    return copy;
}

} // namespace

void ImportedRun::add(const Channel& channel, Range timeS, double rateFactor, const QString& derivedFrom)
{
    if (!(channel.rateHz > 0)) {
        warnings << Text::tr("“%1” has no sample rate, and is left out.").arg(channel.name);
        return;
    }
    const QString plain = QString(channel.name).replace(u'/', u'_');
    const QString name =
        firstFreeName(plain.isEmpty() || plain == "." ? "unnamed" : plain, {}, [&](const QString& tried) {
            return std::ranges::count(channels, tried, &Channel::name) > 0;
        });
    const double first =
        std::clamp(std::nearbyint((timeS.low - channel.startS) * channel.rateHz), -1e15, 1e15);
    channels.push_back(
        {.name = name,
         .unit = channel.unit,
         .rateHz = channel.rateHz * rateFactor,
         .column = static_cast<int>(channels.size() + 1),
         .source = std::make_shared<PaddedSource>(channel, static_cast<std::ptrdiff_t>(first),
                                                  nearestCount(timeS.width() * channel.rateHz))});
    description.channels.push_back({name, channel.unit, channels.back().rateHz, derivedFrom});
}

Record ImportedRun::record() const
{
    Record result{.path = description.plan.name,
                  .title = description.plan.name,
                  .channels = channels,
                  .events = events,
                  .warnings = warnings,
                  .isRun = true,
                  .simulated = description.simulated,
                  .provenance = description.toJson(),
                  .probeToRotorM = description.probeToRotorM};
    result.provenance["start"] = start;
    return result;
}

QJsonObject startFactsOf(const Record& source)
{
    const QDateTime now = QDateTime::currentDateTime();
    return {{"start_time", now.toOffsetFromUtc(now.offsetFromUtc()).toString(Qt::ISODateWithMs)},
            {"program_version", programVersion()},
            {"source", source.path}};
}

QString storeRun(Campaign& campaign, const ImportedRun& run, const Progress& progress)
{
    campaign.requireWritable();
    for (const QString& abandoned : campaign.numberedFiles("runs", u'*' + importSuffix)) {
        QFile::remove(abandoned.chopped(importSuffix.size()) + ".partial");
        QFile::remove(abandoned);
    }
    if (const QStringList paths = campaign.runPaths();
        !paths.isEmpty() && campaign.summaryOf(paths.back()).id == run.description.id)
        return paths.back();
    const std::shared_ptr<const QString> claim = campaign.claimJournal(run.description.plan.name);
    const QString journal = claim->left(claim->lastIndexOf(u'.')) + importSuffix;
    const auto tidy = qScopeGuard([&] { QFile::remove(journal); });
    writeJournal(journal, run, progress.part(0, 0.4));
    return sealJournal(journal, RunStatus::Complete, Text::tr("It was read from a file."),
                       progress.part(0.4, 1))
        .path;
}

QString addToCampaign(Campaign& campaign, const Record& file, const RunAnnotations& annotations,
                      const Progress& progress)
{
    campaign.requireWritable();
    Range timeS{infinity, -infinity};
    double samples = 0;
    double rateSumHz = 0;
    for (const Channel& channel : file.channels)
        if (channel.rateHz > 0) {
            timeS = {std::min(timeS.low, channel.startS),
                     std::max(timeS.high, channel.startS + channel.durationS())};
            samples += real(channel.size());
            rateSumHz += channel.rateHz;
        }
    if (!(timeS.width() > 0))
        throw SettingError(
            "rate", Text::tr("%1: the file gives no sample rate. Supply one with the import setting --rate.")
                        .arg(file.path));
    if (timeS.width() * rateSumHz > 100 * samples + 1e7)
        throw Error(Text::tr("%1: its channels lie too far apart in time to make one run.").arg(file.path));

    ImportedRun run{.description = {.id = QUuid::createUuid().toString(QUuid::WithoutBraces),
                                    .plan = {.name = QFileInfo(file.path).completeBaseName(),
                                             .protocol = std::make_shared<const Protocol>()},
                                    .simulated = file.simulated},
                    .start = startFactsOf(file),
                    .warnings = file.warnings};
    for (const Channel& channel : file.channels)
        run.add(channel, {timeS.low, channel.startS + channel.durationS()});
    for (const Event& event : file.events)
        if (event.kind != "warning" && event.kind != "stop")
            run.events.push_back({event.timeS - timeS.low, event.kind, event.text});
    const QString original = keepOriginal(campaign, file.path);
    auto tidy = qScopeGuard([&] { QFile::remove(original); });
    run.start["original"] = QDir(campaign.folder()).relativeFilePath(original);
    run.start["source_start_s"] = timeS.low;
    QString path = storeRun(campaign, run, progress);
    tidy.dismiss();
    if (annotations != RunAnnotations())
        campaign.annotate(path, annotations);
    return path;
}

} // namespace gustbench
