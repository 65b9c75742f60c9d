#pragma once

#include <QWidget>

class QAction;

namespace gustbench {

/// A column of large buttons, one for each action. An action's objectName names its icon.
class SideRail : public QWidget {
    Q_OBJECT

public:
    SideRail(const QList<QAction*>& top, const QList<QAction*>& bottom, QWidget* parent = nullptr);

    /// Hides or shows the action's button, and leaves its menu entry alone.
    void setOffered(const QAction* action, bool offered);

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace gustbench
