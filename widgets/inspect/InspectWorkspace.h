#pragma once

#include "core/analysis/Section.h"

#include <QWidget>

#include <memory>

class QSplitter;

namespace gustbench {

class AnalysisPane;
class Banner;
class Campaign;
class InspectBar;
class InspectExports;
class Inspection;
class NoSelectionView;
class RunTable;
class SubjectSource;
class Task;
class Verification;
struct Subject;

/// A campaign's runs and any opened files in a table, and below it every analysis of the selected ones.
class InspectWorkspace : public QWidget {
    Q_OBJECT

public:
    explicit InspectWorkspace(QWidget* parent = nullptr);
    ~InspectWorkspace() override;

    /// While it lists, reads, computes, draws a long trace, verifies or exports.
    bool busy() const;
    /// What the open tab shows, and the id of its analysis.
    const Section& section() const;
    QString analysisId() const;
    InspectExports& exports() const { return *m_exports; }
    QAction* verifyAllAction() const { return m_verifyAll; }

public slots:
    /// Null for none. Only one Campaign of a folder can write, so share the one that runs use.
    void setCampaign(std::shared_ptr<gustbench::Campaign> campaign);
    /// Lists the campaign's runs again, keeping the selection.
    void refresh();
    /// Selects a run, also one that has just been recorded.
    void showRun(const QString& path);
    void showTrend(const QStringList& runPaths);
    /// Data or run files. The import dialog opens for those that need settling.
    void openFiles(const QStringList& paths);
    /// Always through the import dialog.
    void importFiles(const QStringList& paths);
    bool showAnalysis(const QString& id, const QString& methodId = {});
    void focusFilter();

signals:
    void repeatRequested(const QString& runPath);
    void designRequested(const QJsonObject& recipe);
    void openCampaignRequested();
    void openFilesRequested();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void createActions();
    void createBar();
    std::vector<Task*> tasks() const;
    void fitTable();
    void showSubjects(const QStringList& wanted);
    void followSelection();
    void updateControls();
    bool save(const Subject& subject);
    void designSurrogate();
    QStringList selectedFiles() const;

    std::shared_ptr<Inspection> m_inspection;
    SubjectSource* m_source;
    RunTable* m_table;
    AnalysisPane* m_pane;
    Banner* m_banner;
    NoSelectionView* m_empty;
    QSplitter* m_split;
    InspectExports* m_exports;
    Verification* m_verification;
    Task* m_fitting;
    InspectBar* m_bar = nullptr;
    QAction* m_compare = nullptr;
    QAction* m_repeat = nullptr;
    QAction* m_importSettings = nullptr;
    QAction* m_add = nullptr;
    QAction* m_close = nullptr;
    QAction* m_verify = nullptr;
    QAction* m_verifyAll = nullptr;
    bool m_splitChosen = false;
    bool m_listWaits = false;
};

} // namespace gustbench
