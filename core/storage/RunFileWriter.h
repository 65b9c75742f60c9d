#pragma once

#include "core/base/Message.h"
#include "core/base/Progress.h"
#include "core/storage/RunDescription.h"

namespace gustbench {

struct SealedRun {
    QString path; ///< empty when the journal ends before the run's start
    Messages warnings;
};

/// Builds the run file beside a journal under a temporary name, verifies it, renames it and only then drops
/// the journal. It may be interrupted at any moment and called again. It replaces no run, and a journal
/// that is damaged in its middle is set aside rather than dropped.
/// `reason` becomes the stop event if the journal holds none.
SealedRun sealJournal(const QString& journalPath, RunStatus status, const Message& reason,
                      const Progress& progress = {});

/// What the run file takes once the run has lasted `durationS`. The journal takes less.
double runFileBytes(const RunDescription& description, double durationS);

} // namespace gustbench
