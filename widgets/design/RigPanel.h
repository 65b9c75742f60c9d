#pragma once

#include <QWidget>

namespace gustbench {

class Banner;
class DesignSession;
class FigureGrid;
class Task;

/// A tab of the Design workspace whose work moves the rig: controls on top, then messages and plots.
class RigPanel : public QWidget {
    Q_OBJECT

public:
    bool active() const;
    void stop();
    /// While something else has the rig.
    void setLocked(bool locked);

signals:
    void activeChanged(bool active);

protected:
    RigPanel(DesignSession& session, QWidget* parent);
    void setControls(QLayout* controls);
    virtual void updateControls() = 0;

    bool mayStart() const;
    /// True at once for the simulated rig.
    bool confirm(const QString& whatWillRun);
    DesignSession& session() const { return m_session; }
    Task& task() const { return *m_task; }
    Banner& banner() const { return *m_banner; }
    FigureGrid& plots() const { return *m_plots; }

private:
    DesignSession& m_session;
    Task* m_task;
    Banner* m_banner;
    FigureGrid* m_plots;
    bool m_locked = false;
};

} // namespace gustbench
