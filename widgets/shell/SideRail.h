#pragma once

#include <QWidget>

class QAction;

namespace gustbench {

/// A column of large buttons, one for each action. An action's objectName names its icon.
class SideRail : public QWidget {
    Q_OBJECT

public:
    SideRail(const QList<QAction*>& top, const QList<QAction*>& bottom, QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace gustbench
