#include "widgets/run/RunWorkspace.h"

#include "core/base/Text.h"
#include "core/run/Preflight.h"
#include "core/storage/Disk.h"
#include "widgets/common/Arming.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"
#include "widgets/design/GridView.h"
#include "widgets/run/LivePlots.h"
#include "widgets/run/QueuePanel.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QFileInfo>
#include <QLineEdit>
#include <QListWidget>
#include <QProgressBar>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>

namespace gustbench {
namespace {

constexpr int progressSteps = 1000;

QString clockText(double timeS)
{
    const std::size_t seconds = nearestCount(std::floor(timeS + 1e-6));
    return QString("%1:%2").arg(seconds / 60).arg(seconds % 60, 2, 10, QChar(u'0'));
}

} // namespace

RunWorkspace::RunWorkspace(QWidget* parent)
    : QWidget(parent), m_controller(new RunController(this)), m_start(new QPushButton(tr("Start"))),
      m_title(new ElidedLabel), m_simulated(plainLabel(tr("Simulated"), "warning")),
      m_clock(plainLabel({}, "muted")), m_progress(new QProgressBar),
      m_fast(new QCheckBox(tr("Faster than the clock"))), m_hint(new Banner),
      m_design(new QPushButton(tr("Go to Design"))), m_outcome(new Banner),
      m_inspect(new QPushButton(tr("Inspect"))), m_plots(new LivePlots), m_grid(new GridView),
      m_fan(plainLabel({}, "muted")), m_tabs(new QTabWidget), m_queue(new QueuePanel), m_note(new QLineEdit),
      m_notes(new QListWidget)
{
    auto* splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_plots);
    splitter->addWidget(makeSidePanel());
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({1000, 270});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 8, 8, 8);
    layout->setSpacing(6);
    layout->addLayout(makeTopBar());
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
    connect(m_start, &QPushButton::clicked, this, &RunWorkspace::start);
    connect(m_design, &QPushButton::clicked, this, &RunWorkspace::designRequested);
    connect(m_inspect, &QPushButton::clicked, this, [this] { emit inspectRequested(m_savedPath); });
    connect(m_note, &QLineEdit::returnPressed, this, &RunWorkspace::addNote);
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
    showNext();
}

QLayout* RunWorkspace::makeTopBar()
{
    m_start->setObjectName("start");
    Theme::emphasise(m_start, Theme::Emphasis::Primary, "play");
    Theme::setRole(m_title, "heading");
    m_title->setObjectName("plan_title");
    m_simulated->setObjectName("simulated");
    m_simulated->setToolTip(tr("The rig has simulated devices, and its runs are marked so."));
    m_progress->setObjectName("progress");
    m_progress->setAccessibleName(tr("Progress of the run"));
    m_progress->setRange(0, progressSteps);
    m_progress->setTextVisible(false);
    m_progress->setFixedWidth(220);
    m_fast->setObjectName("fast");
    m_fast->setToolTip(tr("The simulated tunnel runs as fast as the computer can. The data are the same."));

    auto* bar = new QHBoxLayout;
    bar->setSpacing(12);
    bar->addWidget(m_start);
    bar->addWidget(m_title, 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_clock, m_progress, m_fast, m_simulated})
        bar->addWidget(widget);
    return bar;
}

QWidget* RunWorkspace::makeSidePanel()
{
    m_note->setObjectName("note");
    m_note->setAccessibleName(tr("Operator's note"));
    m_notes->setObjectName("notes");
    m_notes->setAccessibleName(tr("Notes of this run"));
    m_notes->setWordWrap(true);
    m_notes->setSelectionMode(QAbstractItemView::NoSelection);
    auto* notesPage = new QWidget;
    auto* notesLayout = new QVBoxLayout(notesPage);
    notesLayout->setContentsMargins(0, 6, 0, 0);
    notesLayout->addWidget(m_note);
    notesLayout->addWidget(m_notes);
    m_tabs->setDocumentMode(true);
    m_tabs->addTab(notesPage, tr("Notes"));
    m_tabs->addTab(m_queue, tr("Queue"));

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

void RunWorkspace::setLocked(bool locked)
{
    m_locked = locked;
    updateControls();
}

void RunWorkspace::showNext()
{
    m_nextWaits = running();
    if (running())
        return;
    m_run.reset();
    m_outcome->clear();
    m_notes->clear();
    m_plots->showPlan(m_plan);
    m_grid->setGrid(m_rig.tunnel().grid);
    m_fan->clear();
    m_progress->setValue(0);
    m_simulated->setVisible(m_rig.anySimulated());
    m_clock->clear();
    showTitle(m_plan);
    updateControls();
    reportRest();
}

void RunWorkspace::showTitle(const RunPlan& plan)
{
    m_title->setText(plan.protocol ? plan.name + "  ·  " + formatDuration(plan.protocol->durationS())
                                   : tr("Nothing to run yet"));
}

QString RunWorkspace::obstacle() const
{
    if (!m_campaign)
        return tr("Runs are recorded into a campaign. Open one, or make a new one.");
    if (!m_campaign->writable())
        return m_campaign->readOnlyReason();
    if (m_locked)
        return tr("The devices are in use in another workspace.");
    return m_plan.protocol ? QString()
                           : tr("Say in Design what wind you want. It then appears here, ready to run.");
}

void RunWorkspace::updateControls()
{
    const QString why = running() ? QString() : obstacle();
    m_hint->showInfo(why);
    m_design->setVisible(m_campaign && m_campaign->writable() && !m_locked);
    m_queue->setBusy(running() || m_locked);
    m_start->setEnabled(!running() && why.isEmpty());
    m_start->setText(m_rig.anyReal() ? tr("Arm and start…") : tr("Start"));
    m_start->setToolTip(plainToolTip(m_plan.name));
    m_fast->setVisible(!m_rig.anyReal());
    m_fast->setEnabled(!running());
    m_note->setEnabled(running());
    m_note->setPlaceholderText(running() ? tr("Type a note, then Enter")
                                         : tr("Notes are taken during a run"));
}

RunOptions RunWorkspace::options() const
{
    return {.fast = m_fast->isChecked() && !m_rig.anyReal(), .armed = m_rig.anyReal()};
}

void RunWorkspace::arm(const QString& what, RunController::Job job)
{
    if (confirmArming(m_rig, what, this))
        m_controller->start(std::move(job));
}

void RunWorkspace::start()
{
    if (running() || !obstacle().isEmpty())
        return;
    arm(tr("“%1” runs for %2, with the fan at up to %3 %.")
            .arg(m_plan.name, formatDuration(m_plan.protocol->durationS()),
                 formatNumber(100 * std::ranges::max(m_plan.protocol->fan), 3)),
        [campaign = m_campaign, rig = m_rig, plan = m_plan,
         options = options()](const RunController::Runner& run, const Progress& progress) {
            run(*campaign, rig, plan, options, progress);
        });
}

void RunWorkspace::startQueue()
{
    const std::shared_ptr<RunQueue> queue = m_queue->queue();
    if (running() || m_locked || !queue)
        return;
    arm(tr("The queue runs unattended. %1").arg(queue->estimate(m_rig).text()),
        [queue, rig = m_rig, options = options()](const RunController::Runner& run,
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
        m_frames.start();
    } else {
        m_frames.stop();
        m_queue->refresh();
        refresh();
        reportRest();
        // The finished run stays on display, so say what Start would play.
        if (m_run && m_nextWaits && m_plan.protocol)
            m_title->setText(tr("%1  ·  next: %2").arg(m_run->plan.name, m_plan.name));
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
    m_notes->clear();
    m_plots->showPlan(run.plan, run.live);
    m_grid->setGrid(m_rig.tunnel().grid);
    m_simulated->setVisible(m_rig.anySimulated());
    showTitle(run.plan);
}

void RunWorkspace::showEnded(const RunResult& result)
{
    refresh();
    m_savedPath = result.path;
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
    m_plots->showSavedRun(result.path);
    emit runSaved(result.path);
}

void RunWorkspace::showFailure(const QString& message)
{
    m_inspect->hide();
    m_outcome->showError(message);
}

void RunWorkspace::refresh()
{
    m_plots->refresh();
    if (!m_run) {
        m_clock->setText(running() ? m_controller->stage() : QString());
        return;
    }
    const RunState state = m_run->monitor->state();
    const double durationS = m_run->plan.protocol->durationS();
    const QString clock = clockText(state.timeS) + " / " + clockText(durationS);
    m_clock->setText(state.phase == RunPhase::Preparing           ? state.stage
                     : state.phase == RunPhase::Stopping          ? tr("Stopping the devices")
                     : state.phase == RunPhase::Saving            ? tr("Saving")
                     : state.phase == RunPhase::Idle && running() ? m_controller->stage()
                                                                  : clock);
    m_progress->setValue(static_cast<int>(progressSteps * state.timeS / durationS));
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
    // A fault stays in view with the run that it ended.
    for (const DeviceReport& last : m_run ? m_run->monitor->state().devices : std::vector<DeviceReport>())
        if (last.status.state == DeviceState::Fault)
            state.devices.at(static_cast<std::size_t>(last.role)) = last;
    emit stateChanged(state);
}

void RunWorkspace::addNote()
{
    const QString text = m_note->text().trimmed();
    if (text.isEmpty() || !m_run || !m_run->monitor->addNote(text))
        return;
    m_notes->addItem(clockText(m_run->monitor->state().timeS) + "  " + text);
    m_notes->scrollToBottom();
    m_note->clear();
}

} // namespace gustbench
