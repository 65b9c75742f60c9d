#pragma once

#include "core/inspect/RunList.h"
#include "core/storage/Campaign.h"

namespace gustbench {

/// What the user has chosen in Inspect. It goes into the campaign for its runs; for other files, and for a
/// campaign that cannot be written, into the user's own settings. Data files are never written.
class SavedChoices {
public:
    explicit SavedChoices(std::shared_ptr<Campaign> campaign = {}) : m_campaign(std::move(campaign)) {}

    /// An analysis's settings, as far as they still fit `schema`. They are shared by a campaign's runs, and
    /// by the files of one folder that have the same channels. `subject` may be null.
    QJsonObject settings(const Subject* subject, const QString& key, const Schema& schema) const;
    void saveSettings(const Subject* subject, const QString& key, const QJsonObject& values) const;

    std::optional<Range> timeRange(const Subject& subject) const;
    void saveTimeRange(const Subject& subject, std::optional<Range> timeS) const;

    /// Notes, tags and configuration; of a data file also the probe's position and the import options.
    /// Throws for a run of a campaign that cannot be written.
    void saveNotes(const Subject& subject) const;
    /// Opens a file with what was saved about it. Import options count only while the file is unchanged.
    static Subject open(const QString& path, const Progress& progress = {});
    /// The same for a file that has been read already.
    static Subject adopt(Record record, const ImportOptions& options, const Progress& progress = {});

private:
    QJsonObject load(const Subject* subject, const QString& key) const;
    QString scopeOf(const Subject* subject) const;

    std::shared_ptr<Campaign> m_campaign;
};

} // namespace gustbench
