#pragma once

#include "core/run/ManualControl.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QPushButton;
class QSpinBox;

namespace gustbench {

class Banner;
class GridView;
class PlotView;

/// Moves shafts, fan and probe by hand, and shows a raw channel. The first move asks for arming.
class ManualPanel : public QWidget {
    Q_OBJECT

public:
    explicit ManualPanel(QWidget* parent = nullptr);

    void setRig(const Rig& rig);
    /// Nothing connects while the rig's form shows something that is refused.
    void setRigValid(bool valid);

signals:
    void stateChanged(const gustbench::RunState& state);

private:
    QWidget* makeControls();
    /// `move`, once the user has armed the rig.
    std::function<void()> armed(const std::function<void()>& move);
    bool active() const { return m_control != nullptr; }
    void toggle();
    /// Stops the devices, and disconnects; it returns once they are safe.
    void release();
    void updateConnectButton();
    void refresh();
    void showActive();

    Rig m_rig;
    std::unique_ptr<ManualControl> m_control;
    bool m_rigValid = true;
    QString m_shownProblem;
    QTimer m_frames;
    QPushButton* m_connect;
    QLabel* m_reading;
    Banner* m_problem;
    GridView* m_grid;
    QSpinBox* m_shaft;
    QDoubleSpinBox* m_angle;
    QDoubleSpinBox* m_fan;
    QDoubleSpinBox* m_probe;
    QWidget* m_controls = nullptr;
    QComboBox* m_channel;
    QLabel* m_mean;
    PlotView* m_plot;
};

} // namespace gustbench
