#pragma once

#include "core/analysis/Section.h"

#include <QWidget>

namespace gustbench {

/// A section's warnings, and its findings with their bands. A value's label is named by the finding's key.
class FindingsView : public QWidget {
    Q_OBJECT

public:
    explicit FindingsView(QWidget* parent = nullptr);
    void setSection(const Section& section);

private:
    void rebuild();
    static QWidget* rowOf(const Finding& finding);

    std::vector<Finding> m_findings;
    QStringList m_warnings;
    QWidget* m_body = nullptr;
};

} // namespace gustbench
