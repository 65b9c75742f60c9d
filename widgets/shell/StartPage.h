#pragma once

#include <QWidget>

class QBoxLayout;

namespace gustbench {

class Banner;

/// What the window offers before anything is open.
class StartPage : public QWidget {
    Q_OBJECT

public:
    /// One row for each action, explained by its whatsThis(). `primary` comes first.
    StartPage(QAction* primary, const QList<QAction*>& trials, const QList<QAction*>& work,
              QWidget* parent = nullptr);

    /// The recent one in which it says that a table waits, if any.
    const QString& waitingCampaign() const { return m_waitingCampaign; }

signals:
    void openRequested(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showWaitingTable();

    Banner* m_waiting;
    QString m_waitingCampaign;
    QWidget* m_recentHeading;
    QBoxLayout* m_recent;
};

} // namespace gustbench
