#pragma once

#include <QPointer>
#include <QTimer>
#include <QWidget>

#include <vector>

class QLabel;
class QProgressBar;

namespace gustbench {

class Task;

/// The stage and progress of a Task, and Cancel. It appears only for work that lasts, so that nothing
/// flickers.
class TaskBar : public QWidget {
    Q_OBJECT

public:
    explicit TaskBar(Task* task, QWidget* parent = nullptr);
    /// One more task for the same bar, which shows the first that is busy.
    void watch(Task* task);

private:
    Task* busyTask() const;
    void refresh();

    std::vector<QPointer<Task>> m_tasks;
    QLabel* m_stage;
    QProgressBar* m_bar;
    QTimer m_timer;
};

} // namespace gustbench
