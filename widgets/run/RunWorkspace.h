#pragma once

#include "widgets/experiment/ExperimentMaker.h"
#include "widgets/run/RunController.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QPushButton;
class QTabWidget;

namespace gustbench {

class Banner;
class GridView;
class LivePlots;
class NotesPanel;
class QueuePanel;
class RunBar;

/// Starts and stops runs, and shows them as they go. Destroying it stops a run in order and saves it.
class RunWorkspace : public QWidget {
    Q_OBJECT

public:
    explicit RunWorkspace(QWidget* parent = nullptr);

    bool running() const { return m_controller->running(); }
    bool hasPlan() const { return m_plan.protocol != nullptr; }

public slots:
    /// These three concern the next run, and leave one that is going on alone.
    void setCampaign(std::shared_ptr<gustbench::Campaign> campaign);
    void setRig(const gustbench::Rig& rig);
    /// One without a protocol means that there is nothing to run.
    void setPlan(const gustbench::RunPlan& plan);

    /// With a real device in the rig, it first asks the user to arm it.
    void start();
    /// For a simulated rig.
    void setFast(bool fast);
    void startQueue();
    void stop();

signals:
    void runningChanged(bool running);
    void runSaved(const QString& path);
    void faulted(const QString& message);
    void inspectRequested(const QString& path);
    /// Follows inspectRequested() when a queue has saved several runs.
    void trendRequested(const QStringList& paths);
    void designRequested();
    /// In the place of a run, on an offline rig.
    void tableRequested(const gustbench::ExperimentMaker& make);
    void stateChanged(const gustbench::RunState& state);

private:
    QWidget* makeSidePanel();
    /// Why no run can start now; empty when one can.
    QString obstacle() const;
    /// Has the user arm the rig, and leases the tunnel. Nothing, if either fails.
    std::optional<RunOptions> arm(const QString& holder, const QString& what);
    void launch(Lease& lease, bool wholeQueue, RunController::Job job);
    void showNext();
    void showTitle(const RunPlan& plan);
    void showRunning(bool running);
    void showBegun(const WatchedRun& run);
    void showEnded(const RunResult& result);
    void showQueueEnd();
    void showFailure(const QString& message);
    void refresh();
    void reportRest();
    void updateControls();

    std::shared_ptr<Campaign> m_campaign;
    Rig m_rig;
    RunPlan m_plan;
    std::optional<WatchedRun> m_run;
    bool m_nextWaits = false; ///< a plan has come since the run on display began
    bool m_inQueue = false;
    QStringList m_savedPaths; ///< since the last start
    QString m_shownWarning;
    std::vector<DeviceReport> m_lastDevices;
    QTimer m_frames;

    RunController* m_controller;
    RunBar* m_bar;
    Banner* m_hint;
    QPushButton* m_design;
    Banner* m_outcome;
    QPushButton* m_inspect;
    LivePlots* m_plots;
    GridView* m_grid;
    QLabel* m_fan;
    QTabWidget* m_tabs;
    QueuePanel* m_queue;
    NotesPanel* m_notes;
};

} // namespace gustbench
