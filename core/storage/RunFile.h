#pragma once

#include "core/base/Message.h"
#include "core/base/Progress.h"
#include "core/signal/Record.h"
#include "core/storage/RunDescription.h"

#include <QDateTime>

#include <map>

namespace gustbench {

/// By its content.
bool isRunFile(const QString& path);

/// Samples are read on demand, and reading a damaged block throws an Error.
Record openRunFile(const QString& path);
/// With the exact protocol, so that `plan` repeats the run.
RunDescription readRunDescription(const QString& path);

/// Reads all of the file. Gives what is wrong with it, and nothing when it is sound.
Messages verifyRunFile(const QString& path, const Progress& progress = {});

/// What people add to a run afterwards. The campaign keeps it, so that the run file never changes.
struct RunAnnotations {
    QString notes;
    QStringList tags;
    QString configuration; ///< what was in the tunnel

    bool operator==(const RunAnnotations&) const = default;
};

struct ChannelFigures {
    QString unit;
    double mean = undefined;
    double standardDeviation = undefined;
};

/// A row of the run table. It is read without touching the samples.
struct RunSummary {
    QString path;
    Message damage; ///< why the file cannot be read; then only `path` and `name` are known
    QString id;
    QString name;
    QDateTime startTime;
    RunStatus status = RunStatus::Complete;
    Message stopReason;
    bool simulated = false;
    double durationS = undefined; ///< as recorded
    double probeDistanceM = undefined;
    QJsonObject recipeValues; ///< the recipe's single values by their paths, such as `target.mean`
    std::map<QString, ChannelFigures> channels;
    RunAnnotations annotations;

    /// Undefined figures for a channel that the run lacks.
    ChannelFigures figuresOf(const QString& channel) const;
};

/// Without annotations. A file that cannot be read gives its `damage`, and no exception.
RunSummary readRunSummary(const QString& path);

} // namespace gustbench
