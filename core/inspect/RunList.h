#pragma once

#include "core/analysis/Section.h"
#include "core/base/Message.h"
#include "core/formats/ImportOptions.h"
#include "core/storage/RunFile.h"

namespace gustbench {

/// A row of the run table: a run of the campaign, or a file that was opened by itself.
struct Subject {
    RunSummary summary;
    QString label;
    ChannelFigures main; ///< of the channel that analyses take by default
    /// Set for a file outside the campaign. The campaign's runs are opened when they are needed.
    std::shared_ptr<const Record> record;
    ImportOptions options;
    /// Differs whenever the samples may.
    QString version;

    static Subject ofRun(RunSummary summary);
    /// Reads a data file's main channel once, for its key figures.
    static Subject ofFile(Record record, const ImportOptions& options = {}, const Progress& progress = {});

    const QString& path() const { return summary.path; }
    bool isRun() const { return !record || record->isRun; }
};

struct Cell {
    Message text; ///< as it is shown
    double number = undefined;
    Message unit;
    std::optional<Range> band;
};

struct RunColumn {
    QString key; ///< for filters and saved settings
    Message title;
    bool numeric = false;
    bool usual = true; ///< shown unless the user hides it
    std::function<Cell(const Subject&)> cell;
    Message unit; ///< if all cells share it; else each shows its own
};

/// The fixed columns, then the mean and spread of the other channels, then the recipes' values.
std::vector<RunColumn> runColumns(const std::vector<Subject>& subjects);
QString textOf(const RunColumn& column, const Subject& subject);

/// Whether each word of `filter` occurs in the row. A word such as `mean>6` compares a numeric column.
bool matchesFilter(const Subject& subject, const std::vector<RunColumn>& columns, const QString& filter);

/// With exact numbers, for export, or else rounded for reading.
Table runTableOf(const std::vector<Subject>& subjects, const std::vector<RunColumn>& columns, bool exact);

} // namespace gustbench
