#pragma once

#include "core/base/Parameter.h"
#include "core/base/Progress.h"
#include "core/inspect/RunList.h"
#include "core/signal/Record.h"

namespace gustbench {

/// What one analysis found, and with which settings.
struct ReportPart {
    Message title;
    Schema schema;
    QJsonObject settings;
    std::vector<Section> sections;
};

/// Pages about one record, or several that were analysed together. It holds no samples and no open file.
struct ReportChapter {
    Message title;
    bool simulated = false;
    std::vector<Table> opening;
    std::vector<ReportPart> parts; ///< their figures are drawable()
    std::vector<Table> provenance;
};

/// Reads the figures' traces, so call it off the GUI thread.
ReportChapter chapterOf(const std::vector<Record>& records, std::vector<ReportPart> parts,
                        const Progress& progress = {});

/// The table of `subjects`, without the columns that are empty.
ReportChapter frontChapter(const QString& title, const std::vector<Subject>& subjects,
                           std::vector<RunColumn> columns);

} // namespace gustbench
