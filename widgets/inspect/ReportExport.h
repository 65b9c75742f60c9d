#pragma once

#include "core/inspect/Inspection.h"

namespace gustbench {

class Task;

struct ReportOrder {
    QString path;
    QString title;
    std::optional<ReportChapter> front;
    std::vector<Inquiry> chapters;
};

/// Computes a chapter off the GUI thread, draws it, and goes on to the next, so that the window stays alive
/// and memory does not grow with the campaign. A cancelled or failed report leaves no file.
void startReport(Task* task, const std::shared_ptr<Inspection>& inspection, ReportOrder order,
                 std::function<void()> done);

} // namespace gustbench
