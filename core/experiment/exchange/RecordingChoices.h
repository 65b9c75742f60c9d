#pragma once

#include "core/base/Progress.h"
#include "core/formats/ImportOptions.h"
#include "core/signal/Record.h"
#include "core/storage/Campaign.h"

namespace gustbench {

/// What a user has answered about the lab's recordings. The campaign keeps it, so that nobody is asked twice.
class RecordingChoices {
public:
    explicit RecordingChoices(const Campaign& campaign);
    void save(Campaign& campaign) const;

    /// With the keys of recordingSchema().
    const QJsonObject& columns() const { return m_columns; }
    void setColumns(const QJsonObject& values) { m_columns = values; }
    /// They hold for all files with the ending of `path`.
    ImportOptions importOptionsFor(const QString& path) const;
    void setImportOptions(const QString& path, const ImportOptions& options);

    /// In the natural order of their names, in which “part 9” comes before “part 10”.
    std::vector<Record> open(QStringList paths, const Progress& progress = {}) const;

private:
    QJsonObject m_columns;
    QJsonObject m_importByEnding;
};

} // namespace gustbench
