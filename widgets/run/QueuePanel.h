#pragma once

#include "core/run/RunQueue.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QToolButton;
class QTreeWidget;

namespace gustbench {

/// Lists and edits the campaign's queue.
class QueuePanel : public QWidget {
    Q_OBJECT

public:
    explicit QueuePanel(QWidget* parent = nullptr);

    void setCampaign(const std::shared_ptr<Campaign>& campaign);
    void setRig(const Rig& rig);
    /// The one that can be added.
    void setRecipe(const QJsonObject& recipe);
    void setBusy(bool busy);
    const std::shared_ptr<RunQueue>& queue() const { return m_queue; }
    void refresh();
    /// How to go on with a queue that has not come to its end; empty if it has.
    QString haltText() const;

signals:
    void startRequested();
    void inspectRequested(const QString& path);
    void waitingChanged(int count);
    void failed(const QString& message);

private:
    void addSweep();
    void change(const std::function<void(RunQueue&)>& edit);
    qint64 currentId() const;
    void updateButtons();

    std::shared_ptr<RunQueue> m_queue;
    Rig m_rig;
    QJsonObject m_recipe;
    bool m_busy = false;
    QTreeWidget* m_list;
    QLabel* m_failure;
    QLabel* m_estimate;
    QPushButton* m_start;
    QToolButton* m_add;
    QToolButton* m_remove;
    QToolButton* m_up;
    QToolButton* m_down;
    QToolButton* m_retry;
    QToolButton* m_tidy;
};

} // namespace gustbench
