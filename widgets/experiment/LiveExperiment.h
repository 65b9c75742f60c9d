#pragma once

#include "core/analysis/Section.h"
#include "core/run/ExperimentPlayer.h"
#include "widgets/experiment/ExperimentMaker.h"

#include <QTimer>
#include <QWidget>

class QLabel;

namespace gustbench {

class LivePlots;
class Task;

/// Plays an experiment on a rig with devices, and shows its runs as they go. It is hidden while idle.
class LiveExperiment : public QWidget {
    Q_OBJECT

public:
    explicit LiveExperiment(QWidget* parent = nullptr);

    /// `options` hold the lease. Unless `anew`, it goes on where the campaign's like experiment has stopped.
    void play(const ExperimentMaker& make, const std::shared_ptr<Campaign>& campaign,
              const RunOptions& options, bool anew);
    bool playing() const;

signals:
    void playingChanged(bool playing);
    void runSaved(const QString& path);
    /// What the experiment has found so far.
    void progressed(const gustbench::Section& section);
    /// Also after a stop or a fault, with the steps that were completed before.
    void ended(const gustbench::Experiment& experiment, const gustbench::ExperimentOutcome& outcome);
    /// It could not begin.
    void failed(const QString& message, const QString& settingKey);

private:
    /// These two run on the playing thread.
    void watchRun(const Experiment& experiment, const RunPlan& plan, RunOptions& options);
    void report(const Experiment& experiment, const Campaign* campaign);

    Task* m_task;
    QLabel* m_step;
    LivePlots* m_plots;
    QTimer m_frames;
};

} // namespace gustbench
