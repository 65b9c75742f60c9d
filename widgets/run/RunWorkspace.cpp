#include "widgets/run/RunWorkspace.h"

#include "core/base/Duration.h"
#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/experiment/RunExperiment.h"
#include "core/run/Tunnel.h"
#include "core/storage/Disk.h"
#include "widgets/common/Arming.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"
#include "widgets/common/TunnelWatch.h"
#include "widgets/design/GridView.h"
#include "widgets/experiment/LivePlots.h"
#include "widgets/run/NotesPanel.h"
#include "widgets/run/QueuePanel.h"
#include "widgets/run/RunBar.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>

namespace gustbench {

RunWorkspace::RunWorkspace(QWidget* parent)
    : QWidget(parent), m_controller(new RunController(this)), m_bar(new RunBar), m_hint(new Banner),
      m_design(new QPushButton(tr("Go to Design"))), m_outcome(new Banner),
      m_inspect(new QPushButton(tr("Inspect"))), m_plots(new LivePlots), m_grid(new GridView),
      m_fan(plainLabel({}, "muted")), m_tabs(new QTabWidget), m_queue(new QueuePanel), m_notes(new NotesPanel)
{
    auto* splitter = new QSplitter;
    splitter->setObjectName("runSplitter");
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_plots);
    splitter->addWidget(makeSidePanel());
    splitter->setSizes({990, 290});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 8, 8, 8);
    layout->setSpacing(6);
    layout->addWidget(m_bar);
    layout->addWidget(m_hint);
    layout->addWidget(m_outcome);
    layout->addWidget(splitter, 1);

    m_hint->setObjectName("hint");
    m_hint->setClosable(false);
    m_hint->addButton(m_design);
    m_outcome->setObjectName("outcome");
    m_outcome->addButton(m_inspect);
    m_inspect->setObjectName("inspect");
    m_frames.setInterval(33);
    connect(&m_frames, &QTimer::timeout, this, &RunWorkspace::refresh);
    connect(m_bar, &RunBar::startRequested, this, &RunWorkspace::start);
    connect(m_design, &QPushButton::clicked, this, &RunWorkspace::designRequested);
    connect(m_inspect, &QPushButton::clicked, this, [this] {
        emit inspectRequested(m_savedPaths.last());
        if (m_savedPaths.size() > 1)
            emit trendRequested(m_savedPaths);
    });
    connect(m_plots, &LivePlots::failed, this, &RunWorkspace::showFailure);
    connect(m_queue, &QueuePanel::failed, this, &RunWorkspace::showFailure);
    connect(m_queue, &QueuePanel::startRequested, this, &RunWorkspace::startQueue);
    connect(m_queue, &QueuePanel::inspectRequested, this, &RunWorkspace::inspectRequested);
    connect(m_queue, &QueuePanel::waitingChanged, this, [this](int count) {
        m_tabs->setTabText(m_tabs->indexOf(m_queue), count > 0 ? tr("Queue (%1)").arg(count) : tr("Queue"));
    });
    connect(m_controller, &RunController::runningChanged, this, &RunWorkspace::showRunning);
    connect(m_controller, &RunController::runBegan, this, &RunWorkspace::showBegun);
    connect(m_controller, &RunController::runEnded, this, &RunWorkspace::showEnded);
    connect(m_controller, &RunController::failed, this, &RunWorkspace::showFailure);
    connect(m_controller, &RunController::cancelled, this, [this] {
        m_inspect->hide();
        m_outcome->showInfo(tr("Stopped before the recording began."));
    });
    connect(new TunnelWatch(this), &TunnelWatch::changed, this, &RunWorkspace::updateControls);
    showNext();
}

QWidget* RunWorkspace::makeSidePanel()
{
    m_grid->setAccessibleName(tr("The grid's flaps"));
    m_tabs->setAccessibleName(tr("Queue and notes"));
    m_tabs->setDocumentMode(true);
    m_tabs->addTab(m_queue, tr("Queue"));
    m_tabs->addTab(m_notes, tr("Notes"));

    auto* heading = new QHBoxLayout;
    heading->addWidget(plainLabel(tr("Grid"), "heading"), 1);
    heading->addWidget(m_fan);
    auto* panel = new QWidget;
    auto* layout = new QVBoxLayout(panel);
    layout->setContentsMargins(4, 4, 0, 0);
    layout->setSpacing(6);
    layout->addLayout(heading);
    layout->addWidget(m_grid, 2);
    layout->addWidget(m_tabs, 3);
    return panel;
}

void RunWorkspace::setCampaign(std::shared_ptr<Campaign> campaign)
{
    if (campaign == m_campaign)
        return;
    m_campaign = std::move(campaign);
    m_plots->setCampaign(m_campaign);
    showNext();
    m_queue->setCampaign(m_campaign);
}

void RunWorkspace::setRig(const Rig& rig)
{
    if (rig.toJson() == m_rig.toJson())
        return;
    m_rig = rig;
    m_lastDevices.clear();
    m_queue->setRig(rig);
    showNext();
}

void RunWorkspace::setPlan(const RunPlan& plan)
{
    if (plan.protocol == m_plan.protocol && plan.name == m_plan.name)
        return;
    m_plan = plan;
    m_queue->setRecipe(plan.recipe);
    showNext();
}

void RunWorkspace::showNext()
{
    m_nextWaits = running();
    if (running())
        return;
    m_run.reset();
    // A fault stays until it is closed, or another run starts.
    if (m_outcome->kind() != Banner::Kind::Error)
        m_outcome->clear();
    m_notes->setRun(nullptr);
    m_plots->showPlan(m_plan);
    m_grid->setGrid(m_rig.tunnel().grid);
    m_fan->clear();
    m_bar->setRig(m_rig);
    m_bar->showStage({});
    showTitle(m_plan);
    updateControls();
    reportRest();
}

void RunWorkspace::showTitle(const RunPlan& plan)
{
    m_bar->setTitle(plan.protocol
                        ? plan.name + "  ·  " + formatDuration(plan.protocol->durationS()).translated()
                        : tr("Nothing to run yet"));
}

QString RunWorkspace::obstacle() const
{
    if (!m_campaign)
        return tr("Runs are recorded into a campaign. Open one, or make a new one.");
    if (!m_campaign->writable())
        return m_campaign->readOnlyReason();
    if (const QString holder = Tunnel::instance().holder(); !holder.isEmpty())
        return tr("The tunnel is already in use: %1.").arg(holder);
    return m_plan.protocol ? QString()
                           : tr("Say in Design what wind you want. It then appears here, ready to run.");
}

void RunWorkspace::updateControls()
{
    const QString why = running() ? QString() : obstacle();
    const bool leased = Tunnel::instance().leased();
    m_hint->showInfo(why);
    m_design->setVisible(m_campaign && m_campaign->writable() && !leased);
    m_queue->setBusy(leased);
    m_bar->setStartable(!running() && why.isEmpty(), running());
    m_notes->setRunning(running());
}

void RunWorkspace::setFast(bool fast)
{
    m_bar->setFast(fast);
}

std::optional<RunOptions> RunWorkspace::arm(const QString& holder, const QString& what)
{
    try {
        if (const std::optional<Clearance> clearance = confirmArming(m_rig, what, this))
            return RunOptions{.fast = m_bar->fast(), .lease = Tunnel::instance().lease(holder, *clearance)};
    } catch (const Error& error) {
        showFailure(error.message());
    }
    return std::nullopt;
}

void RunWorkspace::launch(Lease& lease, bool wholeQueue, RunController::Job job)
{
    m_inQueue = wholeQueue;
    m_savedPaths.clear();
    m_controller->start(lease, std::move(job));
}

void RunWorkspace::start()
{
    if (!obstacle().isEmpty())
        return;
    if (m_rig.offline()) {
        emit tableRequested(
            [rig = m_rig, plan = m_plan] { return std::make_shared<RunExperiment>(rig, plan); });
        return;
    }
    // What the list describes is what runs, even if another plan comes while it is open.
    const RunPlan plan = m_plan;
    const std::shared_ptr<Campaign> campaign = m_campaign;
    const std::optional<RunOptions> options = arm(
        tr("Run “%1”").arg(plan.name), tr("“%1” runs for %2, with the fan at up to %3 %.")
                                           .arg(plan.name, formatDuration(plan.protocol->durationS()),
                                                formatNumber(100 * std::ranges::max(plan.protocol->fan), 3)));
    if (options)
        launch(*options->lease, false,
               [campaign, rig = m_rig, plan, options = *options](const RunController::Runner& run,
                                                                 const Progress& progress) {
                   run(*campaign, rig, plan, options, progress);
               });
}

void RunWorkspace::startQueue()
{
    const std::shared_ptr<RunQueue> queue = m_queue->queue();
    if (Tunnel::instance().leased() || !queue || m_rig.offline())
        return;
    if (const std::optional<RunOptions> options =
            arm(tr("Queue"), tr("The queue runs unattended. %1").arg(queue->estimate(m_rig).text())))
        launch(*options->lease, true,
               [queue, rig = m_rig, options = *options](const RunController::Runner& run,
                                                        const Progress& progress) {
                   queue->run(rig, options, progress, run);
               });
}

void RunWorkspace::stop()
{
    m_controller->stop();
}

void RunWorkspace::showRunning(bool running)
{
    if (running) {
        m_run.reset();
        m_outcome->clear();
        m_lastDevices.clear();
        m_frames.start();
    } else {
        m_frames.stop();
        m_queue->refresh();
        refresh();
        reportRest();
        // The finished run stays on display, so say what Start would play.
        if (m_run && m_nextWaits && m_plan.protocol)
            m_bar->setTitle(tr("%1  ·  next: %2").arg(m_run->plan.name, m_plan.name));
        if (m_inQueue && m_run)
            showQueueEnd();
    }
    updateControls();
    emit runningChanged(running);
}

void RunWorkspace::showBegun(const WatchedRun& run)
{
    m_run = run;
    m_nextWaits = run.plan.protocol != m_plan.protocol;
    m_shownWarning.clear();
    m_queue->refresh();
    m_notes->setRun(run.monitor);
    m_plots->showPlan(run.plan, run.live);
    m_grid->setGrid(m_rig.tunnel().grid);
    showTitle(run.plan);
}

void RunWorkspace::showEnded(const RunResult& result)
{
    refresh();
    m_savedPaths << result.path;
    m_inspect->show();
    const QString name = QFileInfo(result.path).fileName();
    const bool complete = result.status == RunStatus::Complete;
    const QString text = complete ? tr("The run is complete, and saved as %1.").arg(name)
                                  : tr("%1 What was recorded is saved as %2.").arg(result.reason, name);
    const bool fault = !result.safe || (!complete && !result.cancelled);
    // Warnings about the stop come last, and matter most.
    const QStringList warnings = result.warnings.mid(std::max<qsizetype>(result.warnings.size() - 4, 0));
    m_outcome->showMessage(fault                ? Banner::Kind::Error
                           : warnings.isEmpty() ? Banner::Kind::Info
                                                : Banner::Kind::Warning,
                           (QStringList(text) + warnings).join(u'\n'));
    if (fault)
        emit faulted(m_outcome->text());
    m_plots->showSavedRun(result.path);
    emit runSaved(result.path);
}

void RunWorkspace::showQueueEnd()
{
    const QString halt = m_queue->haltText();
    const QString text =
        halt.isEmpty() ? tr("The queue is finished. Runs saved: %1.").arg(m_savedPaths.size()) : halt;
    const bool uneventful = halt.isEmpty() && m_outcome->kind() == Banner::Kind::Info;
    m_outcome->showMessage(m_outcome->kind(), uneventful ? text : m_outcome->text() + u'\n' + text);
}

void RunWorkspace::showFailure(const QString& message)
{
    m_inspect->hide();
    m_outcome->showError(message);
    emit faulted(message);
}

void RunWorkspace::refresh()
{
    m_plots->refresh();
    if (!m_run) {
        m_bar->showStage(running() ? m_controller->stage() : QString());
        return;
    }
    const RunState state = m_run->monitor->state();
    m_bar->showProgress(state, m_run->plan.protocol->durationS(),
                        running() ? m_controller->stage() : QString());
    const bool recording = state.phase == RunPhase::Recording;
    m_fan->setText(recording && state.fanSpeed >= 0 ? tr("Fan %1 %").arg(100 * state.fanSpeed, 0, 'f', 1)
                                                    : QString());
    if (!state.anglesDeg.empty())
        m_grid->setAngles(recording ? state.anglesDeg : std::vector<double>(state.anglesDeg.size()));
    if (recording && std::exchange(m_shownWarning, state.lastWarning) != state.lastWarning) {
        m_inspect->hide();
        m_outcome->showWarning(state.lastWarning);
    }
    emit stateChanged(state);
}

void RunWorkspace::reportRest()
{
    RunState state{.devices = reportOn(m_rig)};
    if (m_campaign)
        state.diskFreeBytes = freeDiskBytes(m_campaign->folder()).value_or(undefined);
    if (m_run)
        m_lastDevices = m_run->monitor->state().devices;
    if (m_run || m_outcome->kind() == Banner::Kind::Error)
        state.devices = withFaultsOf(state.devices, m_lastDevices);
    emit stateChanged(state);
}

} // namespace gustbench
