#pragma once

#include <QWidget>

#include <memory>
#include <optional>

namespace gustbench {

class Banner;
class Clearance;
class DesignSession;
class FigureGrid;
class Lease;
class Task;

/// A tab of the Design workspace whose work moves the rig: controls on top, then messages and plots.
class RigPanel : public QWidget {
    Q_OBJECT

public:
    bool active() const;

protected:
    RigPanel(DesignSession& session, QWidget* parent);
    void setControls(QLayout* controls);
    virtual void updateControls() = 0;

    bool mayStart() const;
    /// Has the user arm a rig with real devices. Nothing, if the work may not start.
    std::optional<Clearance> confirm(const QString& whatWillRun);
    /// For the task's work to capture. Null, with a message, if another has the tunnel.
    std::shared_ptr<Lease> leaseTunnel(const QString& holder, const Clearance& clearance);
    DesignSession& session() const { return m_session; }
    Task& task() const { return *m_task; }
    Banner& banner() const { return *m_banner; }
    FigureGrid& plots() const { return *m_plots; }

private:
    DesignSession& m_session;
    Task* m_task;
    Banner* m_banner;
    FigureGrid* m_plots;
};

} // namespace gustbench
