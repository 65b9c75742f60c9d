#pragma once

#include <QStatusBar>

namespace gustbench {

class Workspaces;

inline constexpr Qt::Key stopKey = Qt::Key_F12;

/// The rig's name, the states of its devices, and Stop, whose key works all over the program.
class TunnelStatusBar : public QStatusBar {
    Q_OBJECT

public:
    explicit TunnelStatusBar(Workspaces& workspaces, QWidget* parent = nullptr);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace gustbench
