#pragma once

#include "core/inspect/RunList.h"

#include <QObject>

namespace gustbench {

class Banner;
class Task;

/// Checks run files against their checksums, and tells the outcome in a banner.
class Verification : public QObject {
    Q_OBJECT

public:
    Verification(Banner& banner, QObject* parent);

    /// Data files have no checksums, and are passed over.
    void start(const std::vector<Subject>& subjects);
    Task* task() const { return m_task; }

private:
    Banner& m_banner;
    Task* m_task;
};

} // namespace gustbench
