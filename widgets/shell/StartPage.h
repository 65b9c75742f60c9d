#pragma once

#include <QWidget>

class QBoxLayout;

namespace gustbench {

/// What the window offers before anything is open.
class StartPage : public QWidget {
    Q_OBJECT

public:
    /// One row for each action, explained by its whatsThis(). The very first is the primary one.
    StartPage(const QList<QAction*>& trials, const QList<QAction*>& work, QWidget* parent = nullptr);

signals:
    void openRequested(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* m_recentHeading;
    QBoxLayout* m_recent;
};

} // namespace gustbench
