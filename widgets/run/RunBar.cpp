#include "widgets/run/RunBar.h"

#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QProgressBar>
#include <QPushButton>

namespace gustbench {
namespace {

constexpr int progressSteps = 1000;

} // namespace

QString clockText(double timeS)
{
    const std::size_t seconds = nearestCount(std::floor(timeS + 1e-6));
    return QString("%1:%2").arg(seconds / 60).arg(seconds % 60, 2, 10, QChar(u'0'));
}

RunBar::RunBar(QWidget* parent)
    : QWidget(parent), m_start(new QPushButton), m_title(new ElidedLabel), m_clock(new ElidedLabel),
      m_progress(new QProgressBar), m_fast(new QCheckBox(tr("Faster than the clock"))),
      m_simulated(plainLabel(tr("Simulated"), "warning"))
{
    m_start->setObjectName("start");
    Theme::emphasise(m_start, Theme::Emphasis::Primary, "play");
    Theme::setRole(m_title, "heading");
    m_title->setObjectName("plan_title");
    Theme::setRole(m_clock, "muted");
    m_clock->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_simulated->setObjectName("simulated");
    m_simulated->setToolTip(tr("The rig has simulated devices, and its runs are marked so."));
    m_progress->setObjectName("progress");
    m_progress->setAccessibleName(tr("Progress of the run"));
    m_progress->setRange(0, progressSteps);
    m_progress->setTextVisible(false);
    m_progress->setFixedWidth(200);
    m_fast->setObjectName("fast");
    m_fast->setToolTip(tr("The simulated tunnel runs as fast as the computer can. The data are the same."));

    auto* bar = new QHBoxLayout(this);
    bar->setContentsMargins({});
    bar->setSpacing(12);
    bar->addWidget(m_start);
    bar->addWidget(m_title, 3);
    bar->addWidget(m_clock, 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_progress, m_fast, m_simulated})
        bar->addWidget(widget);
    connect(m_start, &QPushButton::clicked, this, &RunBar::startRequested);
}

void RunBar::setRig(const Rig& rig)
{
    m_start->setToolTip(
        rig.offline() ? tr("Writes the design as a table for your controller. Its recording becomes the run.")
                      : tr("Plays the design, and records it into the campaign."));
    m_start->setText(rig.offline()   ? tr("Write the table")
                     : rig.anyReal() ? tr("Arm and start…")
                                     : tr("Start"));
    m_fast->setHidden(rig.anyReal() || rig.offline());
    m_progress->setHidden(rig.offline().has_value());
    m_simulated->setVisible(rig.anySimulated());
}

void RunBar::setTitle(const QString& title)
{
    m_title->setText(title);
}

void RunBar::setStartable(bool startable, bool running)
{
    m_start->setEnabled(startable);
    m_fast->setEnabled(!running);
}

void RunBar::setFast(bool fast)
{
    m_fast->setChecked(fast);
}

bool RunBar::fast() const
{
    return m_fast->isChecked() && !m_fast->isHidden();
}

void RunBar::showStage(const QString& stage)
{
    m_clock->setText(stage);
    m_progress->setValue(0);
}

void RunBar::showProgress(const RunState& state, double durationS, const QString& stage)
{
    m_clock->setText(state.phase == RunPhase::Preparing  ? state.stage.translated()
                     : state.phase == RunPhase::Stopping ? tr("Stopping the devices")
                     : state.phase == RunPhase::Saving   ? tr("Saving")
                     : state.phase == RunPhase::Idle && !stage.isEmpty()
                         ? stage
                         : clockText(state.timeS) + " / " + clockText(durationS));
    m_progress->setValue(static_cast<int>(progressSteps * state.timeS / durationS));
}

} // namespace gustbench
