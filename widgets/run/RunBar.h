#pragma once

#include "core/run/RunMonitor.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QProgressBar;
class QPushButton;

namespace gustbench {

/// Start, the run's title, and how far it has come.
class RunBar : public QWidget {
    Q_OBJECT

public:
    explicit RunBar(QWidget* parent = nullptr);

    void setRig(const Rig& rig);
    void setTitle(const QString& title);
    void setStartable(bool startable, bool running);
    /// Whether the user wants the rig not to wait for the clock, and it is one that need not.
    bool fast() const;
    void setFast(bool fast);

    /// While no run is on display.
    void showStage(const QString& stage);
    /// `stage` is that of the work between two runs.
    void showProgress(const RunState& state, double durationS, const QString& stage);

signals:
    void startRequested();

private:
    QPushButton* m_start;
    QLabel* m_title;
    QLabel* m_clock;
    QProgressBar* m_progress;
    QCheckBox* m_fast;
    QLabel* m_simulated;
};

/// Such as "3:07".
QString clockText(double timeS);

} // namespace gustbench
