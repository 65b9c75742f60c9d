#pragma once

#include "core/run/RunMonitor.h"

#include <QTimer>
#include <QWidget>

class QLabel;

namespace gustbench {

/// Device states, buffer fill and disk time left, in one line. Beside what it is told, it shows any
/// run or measurement that is going on, whoever started it.
class RunStatusBar : public QWidget {
    Q_OBJECT

public:
    explicit RunStatusBar(QWidget* parent = nullptr);

    /// A rig that exchanges files has no devices to report on.
    void setOffline(bool offline);

public slots:
    void setState(const gustbench::RunState& state);

private:
    void followTunnel();
    void display(const RunState& state);
    void displayAdded(const std::vector<DeviceReport>& devices);

    RunState m_told;
    std::shared_ptr<const RunMonitor> m_followed;
    QTimer m_timer;
    std::vector<QLabel*> m_devices;
    QLabel* m_noDevices;
    QLabel* m_added; ///< for further sources and the trigger together
    QLabel* m_buffer;
    QLabel* m_disk;
};

/// Sets a label's text, and its role of Theme::setRole() if that has changed.
void showAs(QLabel* label, const QString& text, const QString& role);
/// The role that goes with a state.
QString roleOf(DeviceState state);

} // namespace gustbench
