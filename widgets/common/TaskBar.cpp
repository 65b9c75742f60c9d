#include "widgets/common/TaskBar.h"

#include "widgets/common/Labels.h"
#include "widgets/common/Task.h"
#include "widgets/common/Theme.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QToolButton>

namespace gustbench {
namespace {

constexpr int steps = 1000;
constexpr int patienceMs = 300;
constexpr int refreshMs = 100;

} // namespace

TaskBar::TaskBar(Task* task, QWidget* parent)
    : QWidget(parent), m_stage(new ElidedLabel), m_bar(new QProgressBar)
{
    Theme::setRole(m_stage, "muted");
    m_stage->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_bar->setTextVisible(false);
    m_bar->setFixedSize(110, 6);
    auto* cancel = new QToolButton;
    cancel->setObjectName("cancel");
    cancel->setText(tr("Cancel"));

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(m_stage, 1);
    row->addWidget(m_bar);
    row->addWidget(cancel);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    hide();

    connect(cancel, &QToolButton::clicked, this, [this] {
        if (Task* shown = busyTask())
            shown->cancel();
    });
    connect(&m_timer, &QTimer::timeout, this, &TaskBar::refresh);
    watch(task);
}

void TaskBar::watch(Task* task)
{
    m_tasks.emplace_back(task);
    const auto follow = [this] {
        if (!busyTask())
            refresh();
        else if (!m_timer.isActive())
            m_timer.start(patienceMs);
    };
    connect(task, &Task::busyChanged, this, follow);
    follow();
}

Task* TaskBar::busyTask() const
{
    for (const QPointer<Task>& task : m_tasks)
        if (task && task->busy())
            return task;
    return nullptr;
}

void TaskBar::refresh()
{
    const Task* task = busyTask();
    setVisible(task != nullptr);
    if (!task) {
        m_timer.stop();
        return;
    }
    m_timer.start(refreshMs);
    const int done = qRound(task->progress().fraction() * steps);
    m_stage->setText(task->progress().stage());
    m_bar->setRange(0, done > 0 ? steps : 0);
    m_bar->setValue(done);
}

} // namespace gustbench
