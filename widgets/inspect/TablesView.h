#pragma once

#include "core/analysis/Section.h"

#include <QScrollArea>

namespace gustbench {

/// A section's findings with their notes, and its tables, one below the other; each can be copied and
/// exported.
class TablesView : public QScrollArea {
    Q_OBJECT

public:
    explicit TablesView(QWidget* parent = nullptr);
    void setSection(const Section& section);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void rebuild();
    QWidget* cardOf(const Table& shown, const Table& exported);

    std::vector<Finding> m_findings;
    std::vector<Table> m_tables;
    bool m_stale = false;
};

/// Asks for a file and writes the table as CSV.
void askToExport(QWidget* parent, const Table& table);

} // namespace gustbench
