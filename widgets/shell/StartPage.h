#pragma once

#include <QWidget>

namespace gustbench {

/// What the window offers before anything is open.
class StartPage : public QWidget {
    Q_OBJECT

public:
    /// One row for each action, explained by its whatsThis(). The first is the primary one.
    explicit StartPage(const QList<QAction*>& actions, const QStringList& recentPaths,
                       QWidget* parent = nullptr);

signals:
    void openRequested(const QString& path);
};

} // namespace gustbench
