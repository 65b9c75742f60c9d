#pragma once

#include "core/inspect/Inspection.h"

#include <QObject>

class QAction;

namespace gustbench {

class AnalysisPane;
class RunTable;
class Task;
struct ReportOrder;

/// Writes what Inspect shows into files: reports, results and the run table.
class InspectExports : public QObject {
    Q_OBJECT

public:
    InspectExports(std::shared_ptr<Inspection> inspection, RunTable& table, AnalysisPane& pane,
                   QWidget* parent);

    /// They ask for a file name.
    QList<QAction*> actions() const { return {m_plots, m_report, m_results, m_campaignReport, m_runTable}; }
    Task* task() const { return m_task; }
    /// What the report of all rows is called.
    void setTitle(const QString& title) { m_title = title; }

    /// Of the open analysis for the selected rows.
    void writeReport(const QString& path);
    /// The same as the analysis's command prints with --json.
    void writeResults(const QString& path);
    /// An overview of every listed row.
    void writeCampaignReport(const QString& path);

signals:
    void done(const QString& message);

private:
    void updateActions();
    QString suggestedName() const;
    void startReport(ReportOrder order);

    std::shared_ptr<Inspection> m_inspection;
    RunTable& m_table;
    AnalysisPane& m_pane;
    Task* m_task;
    QString m_title;
    QAction* m_plots = nullptr;
    QAction* m_report = nullptr;
    QAction* m_results = nullptr;
    QAction* m_campaignReport = nullptr;
    QAction* m_runTable = nullptr;
};

} // namespace gustbench
