#pragma once

#include "core/analysis/Section.h"

#include <QWidget>

#include <memory>

class QButtonGroup;
class QLabel;
class QLayout;
class QLineEdit;
class QSplitter;

namespace gustbench {

class AnalysisPane;
class Banner;
class Campaign;
class EmptyState;
class Inspection;
class RunTable;
class SubjectSource;
class Task;
struct ReportOrder;
struct Subject;

/// A campaign's runs and any opened files in a table, and below it every analysis of the selected ones.
class InspectWorkspace : public QWidget {
    Q_OBJECT

public:
    explicit InspectWorkspace(QWidget* parent = nullptr);
    ~InspectWorkspace() override;

    /// While it lists, reads, computes, draws a long trace or writes a report.
    bool busy() const;
    /// What the open tab shows.
    const Section& section() const;

    /// A report of the open analysis for the selected rows, and one with an overview of every listed row.
    void writeReport(const QString& path);
    void writeCampaignReport(const QString& path);

public slots:
    /// Null for none. Only one Campaign of a folder can write, so share the one that runs use.
    void setCampaign(std::shared_ptr<gustbench::Campaign> campaign);
    void setCampaign(const QString& folder);
    /// Lists the campaign's runs again, keeping the selection.
    void refresh();
    /// Selects a run, also one that has just been recorded.
    void showRun(const QString& path);
    /// Data or run files. The import dialog opens for those that need settling.
    void openFiles(const QStringList& paths);
    /// Always through the import dialog.
    void importFiles(const QStringList& paths);
    bool showAnalysis(const QString& id, const QString& methodId = {});
    /// These ask for a file name.
    void exportReport();
    void exportCampaignReport();

signals:
    void repeatRequested(const QString& runPath);
    void openCampaignRequested();
    void openFilesRequested();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitTable();
    void createActions();
    QLayout* createBar();
    void showSubjects(const QStringList& wanted);
    void followSelection();
    void updateControls();
    void describeEmptiness();
    bool save(const Subject& subject);
    void startReport(ReportOrder order);
    QStringList selectedFiles() const;

    std::shared_ptr<Inspection> m_inspection;
    SubjectSource* m_source;
    RunTable* m_table;
    AnalysisPane* m_pane;
    Banner* m_banner;
    EmptyState* m_empty;
    QSplitter* m_split;
    QLabel* m_title;
    QLineEdit* m_filter;
    QButtonGroup* m_combination;
    Task* m_reporting;
    QAction* m_repeat = nullptr;
    QAction* m_importSettings = nullptr;
    QAction* m_close = nullptr;
    QAction* m_report = nullptr;
    QAction* m_campaignReport = nullptr;
    QAction* m_exportTable = nullptr;
    bool m_splitChosen = false;
    bool m_listWaits = false;
};

} // namespace gustbench
