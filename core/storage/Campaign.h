#pragma once

#include "core/base/Message.h"
#include "core/storage/RunFile.h"

#include <functional>
#include <mutex>
#include <optional>

class QLockFile;

namespace gustbench {

struct StoredCalibration {
    QString path;
    QDateTime time;
    QJsonObject json; ///< as it was added
};

struct Recovery {
    QStringList recovered; ///< run files
    Messages warnings;
    Messages emptyJournals; ///< about journals that gave no run
    Messages failures;      ///< about journals that are left as they were
};

/// A folder of runs, with their calibrations and recipes. Any thread may use it.
///
/// One instance at a time may write to it. For any other, and on a disk that cannot be written, it opens
/// all the same, and whatever would write throws readOnlyReason().
class Campaign {
public:
    static bool isCampaign(const QString& folder);
    /// Both also take the path of the campaign's `campaign.json`. Neither recovers anything.
    static std::shared_ptr<Campaign> open(const QString& folder);
    static std::shared_ptr<Campaign> openOrCreate(const QString& folder, const QString& name = {});
    explicit Campaign(const QString& folder);
    ~Campaign();

    const QString& folder() const { return m_folder; }
    const QString& name() const { return m_name; }
    bool writable() const { return m_readOnlyReason.isEmpty(); }
    const Message& readOnlyReason() const { return m_readOnlyReason; }
    /// It also throws once the folder has been moved or deleted.
    void requireWritable() const;
    /// What opening has found cut off by a full disk, and has set aside or done without.
    const Messages& repairs() const { return m_repairs; }

    /// Adds a dated file and gives its path. Earlier ones stay.
    QString addCalibration(const QString& kind, const QJsonObject& json);
    /// Newest first. Files that cannot be read are left out.
    std::vector<StoredCalibration> calibrations(const QString& kind) const;
    /// The newest of those that `suits`, or of all. Throws if a newer one cannot be read, so that an older
    /// one is never used unnoticed.
    std::optional<QJsonObject>
    newestCalibration(const QString& kind, const std::function<bool(const QJsonObject&)>& suits = {}) const;

    /// Replaces the recipe of the same `name`, unless that would lose its learning, and gives the path.
    QString saveRecipe(const QJsonObject& recipe);
    QStringList recipePaths() const;

    /// Both oldest first. A damaged run is listed with its `damage`.
    QStringList runPaths() const;
    std::vector<RunSummary> runs() const;
    RunSummary summaryOf(const QString& runPath) const;
    void annotate(const QString& runPath, const RunAnnotations& annotations);

    /// A document of the campaign's own, such as an analysis's settings. Empty when absent or unreadable.
    QJsonObject settings(const QString& key) const;
    /// Why that document cannot be read; empty when it can, or is absent.
    Message damageOfSettings(const QString& key) const;
    void saveSettings(const QString& key, const QJsonObject& json);

    /// The files in one of its folders whose names begin with a number, oldest first.
    QStringList numberedFiles(const QString& subfolder, const QString& pattern) const;
    /// A path in that folder with the next number before `name`.
    QString newNumberedPath(const QString& subfolder, const QString& name) const;
    /// Replaces one of its documents in one step. A damaged one is set aside first.
    void write(const QString& path, const QJsonObject& json) const;
    /// Takes one of its files out of use, and keeps it as NAME.withdrawn.
    void withdraw(const QString& path) const;

    /// The path for a new run's journal. While the pointer lives, recovery leaves that journal alone.
    std::shared_ptr<const QString> claimJournal(const QString& runName);
    /// Whether a crash has left journals behind.
    bool needsRecovery() const;
    /// Turns those journals into run files. It may be interrupted and repeated.
    Recovery recover(const Progress& progress = {});

private:
    struct KnownRun {
        QDateTime modified;
        qint64 size = -1;
        RunSummary summary;
    };

    void repair(bool manifestIsCutOff);
    QString notesPathOf(const QString& runPath) const;
    QStringList abandonedJournals() const;

    QString m_folder;
    QString m_name;
    Message m_readOnlyReason;
    Messages m_repairs;
    std::unique_ptr<QLockFile> m_lock;
    std::mutex m_recoveryMutex;
    mutable std::mutex m_mutex; ///< for the members below, and for choosing the names of new files
    mutable std::map<QString, KnownRun> m_knownRuns;
    std::map<QString, std::weak_ptr<const QString>> m_claims;
    qint64 m_lastRunNumber = 0;
};

} // namespace gustbench
