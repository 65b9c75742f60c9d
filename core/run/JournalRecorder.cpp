#include "core/run/JournalRecorder.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/storage/Disk.h"

#include <QDir>
#include <QFileInfo>
#include <QStandardPaths>

namespace gustbench {
namespace {

/// Left to the rest of the computer, and for what is still queued when a run is stopped.
constexpr double reserveBytes = 200e6;

Message displacedText(const Campaign& campaign, const QString& path)
{
    return Text::tr("The run's place in %1 was moved or deleted while it was recorded. Its data are in %2.")
        .arg(campaign.folder(), path);
}

} // namespace

RunSink& JournalRecorder::open(const RunDescription& run)
{
    m_run = run;
    // Journal and run file exist side by side until the second is verified.
    const double needed = 2 * runFileBytes(run, run.plan.protocol->durationS()) + reserveBytes;
    if (const std::optional<double> free = freeBytes(); free && *free < needed)
        throw Error(Text::tr("%1: the run needs %2 of disk space, but only %3 are free.")
                        .arg(m_campaign.folder(), formatBytes(needed), formatBytes(*free)));
    m_claim = m_campaign.claimJournal(run.plan.name);
    m_path = *m_claim;
    return m_journal.emplace(m_path, run);
}

void JournalRecorder::maintain(double recordedS)
{
    if (const auto now = std::chrono::steady_clock::now(); now - m_lastSync >= m_options.syncInterval) {
        m_lastSync = now;
        if (followJournal())
            show([&](RunState& state) { state.lastWarning = displacedText(m_campaign, m_path); });
        m_journal->sync();
        show([&](RunState& state) { state.syncedS = recordedS; });
    }
    const std::optional<double> free = freeBytes();
    if (!free)
        return;
    const double fileBytes = runFileBytes(m_run, recordedS);
    const double bytesPerS = 2 * (runFileBytes(m_run, recordedS + 1) - fileBytes);
    const double timeLeftS = (*free - fileBytes - reserveBytes) / bytesPerS;
    show([&](RunState& state) {
        state.diskTimeLeftS = std::max(timeLeftS, 0.0);
        state.diskFreeBytes = *free;
    });
    if (timeLeftS < 0 && recordedS < m_run.plan.protocol->durationS())
        throw Error(Text::tr("The disk is nearly full: %1 are left.").arg(formatBytes(*free)));
}

bool JournalRecorder::followJournal()
{
    const QString place = m_journal->place();
    if (!place.isEmpty() && place == QFileInfo(m_path).canonicalFilePath())
        return false;
    m_displaced = true;
    if (!place.isEmpty()) {
        m_path = place;
        return true;
    }
    // The file has no name any more, and lives only as long as it is open. Nothing is put into the deleted
    // campaign's place, where it might be taken for that campaign, or deleted again.
    const QString name = QFileInfo(m_campaign.folder()).fileName() + "-rescued";
    Messages causes;
    for (const QString& parent :
         {QFileInfo(m_campaign.folder()).path(),
          QStandardPaths::writableLocation(QStandardPaths::AppDataLocation), QDir::tempPath()}) {
        try {
            m_rescue = Campaign::openOrCreate(firstFreeName(parent + u'/' + name, {}));
            m_claim = m_rescue->claimJournal(m_run.plan.name);
            m_journal->continueAt(*m_claim);
            m_path = *m_claim;
            return true;
        } catch (const Error& error) {
            causes << error.message();
        }
    }
    m_path.clear();
    throw Error(Text::tr("The run's journal has been deleted, and its data could not be saved elsewhere. %1")
                    .arg(causes.join(u' ')));
}

void JournalRecorder::discard()
{
    if (m_journal)
        QFile::remove(m_journal->place());
    m_journal.reset();
}

SealedRun JournalRecorder::seal(RunStatus status, const Message& reason)
{
    // The journal stays open meanwhile, since its folder may go while the run file is being made.
    for (followJournal();;) {
        try {
            SealedRun sealed = sealJournal(m_path, status, reason);
            if (m_displaced && !sealed.path.isEmpty())
                sealed.warnings << displacedText(m_campaign, sealed.path);
            return sealed;
        } catch (const Error&) {
            if (!followJournal())
                throw;
        }
    }
}

std::optional<double> JournalRecorder::freeBytes() const
{
    return m_options.freeBytes ? m_options.freeBytes()
                               : freeDiskBytes(m_displaced ? QFileInfo(m_path).path() : m_campaign.folder());
}

void JournalRecorder::show(const std::function<void(RunState&)>& change) const
{
    if (m_options.monitor)
        m_options.monitor->update(change);
}

} // namespace gustbench
