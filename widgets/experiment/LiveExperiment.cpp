#include "widgets/experiment/LiveExperiment.h"

#include "core/analysis/design/ExperimentSections.h"
#include "core/base/Duration.h"
#include "core/run/Tunnel.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Task.h"
#include "widgets/common/TaskBar.h"
#include "widgets/common/Theme.h"
#include "widgets/experiment/LivePlots.h"

#include <QBoxLayout>

namespace gustbench {

LiveExperiment::LiveExperiment(QWidget* parent)
    : QWidget(parent), m_task(new Task(this)), m_step(new ElidedLabel),
      m_plots(new LivePlots(LivePlots::Extent::Brief))
{
    m_step->setObjectName("liveStep");
    Theme::setRole(m_step, "heading");
    auto* head = new QHBoxLayout;
    head->addWidget(m_step, 2);
    head->addWidget(new TaskBar(m_task), 1);
    head->addStrut(fontMetrics().height() + 12); // the bar comes a moment later, and must move nothing
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(head);
    layout->addWidget(m_plots, 1);
    hide();

    m_frames.setInterval(33);
    connect(&m_frames, &QTimer::timeout, m_plots, &LivePlots::refresh);
    connect(m_task, &Task::failed, this, &LiveExperiment::failed);
    connect(m_task, &Task::busyChanged, this, [this](bool busy) {
        m_step->setText(tr("Preparing"));
        m_plots->showPlan({});
        busy ? m_frames.start() : m_frames.stop();
        setVisible(busy);
        emit playingChanged(busy);
    });
}

bool LiveExperiment::playing() const
{
    return m_task->busy();
}

void LiveExperiment::play(const ExperimentMaker& make, const std::shared_ptr<Campaign>& campaign,
                          const RunOptions& options, bool anew)
{
    m_task->start(
        [this, make, campaign, options, anew](const Progress& progress) {
            options.lease->cancelOnStop(progress);
            const std::shared_ptr<Experiment> experiment = make();
            if (campaign && !anew && experiment->resume(*campaign))
                report(*experiment, campaign.get());
            const ExperimentWatch watch{
                .beforeRun = [&](const RunPlan& plan, RunOptions& own) { watchRun(*experiment, plan, own); },
                .afterRun =
                    [this](const RunResult& result) {
                        m_task->post([this, path = result.path] { emit runSaved(path); });
                    },
                .afterStep = [&](const Experiment& stepped) { report(stepped, campaign.get()); }};
            const ExperimentOutcome outcome =
                playOnDevices(*experiment, campaign.get(), options, progress, watch);
            // A cancelled task drops its result, but the completed steps and any fault must still be shown.
            m_task->post([this, experiment, outcome] { emit ended(*experiment, outcome); });
        },
        [] {});
}

void LiveExperiment::watchRun(const Experiment& experiment, const RunPlan& plan, RunOptions& options)
{
    const auto live = std::make_shared<LiveAnalysis>();
    options.monitor = std::make_shared<RunMonitor>();
    options.listener = live;
    const std::size_t done = experiment.log().steps.size();
    const QString step =
        tr("Step %1 of up to %2: %3 (%4)")
            .arg(QString::number(done + 1), QString::number(done + experiment.remainingStepsS().size()),
                 plan.name, formatDuration(plan.protocol->durationS()));
    m_task->post([this, plan, live, step] {
        m_step->setText(step);
        m_plots->showPlan(plan, live);
    });
}

void LiveExperiment::report(const Experiment& experiment, const Campaign* campaign)
{
    if (campaign)
        m_task->post([this, section = reportOf(experiment, *campaign).section] { emit progressed(section); });
}

} // namespace gustbench
