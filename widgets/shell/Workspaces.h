#pragma once

#include "core/devices/Rig.h"

#include <QStackedWidget>

namespace gustbench {

class Campaign;
class DesignWorkspace;
class InspectWorkspace;
class OwnTunnelPage;
class RigWorkspace;
class RunWorkspace;
struct RunState;

/// The last is a page of its own, and none of the four.
enum class Workspace { Design, Run, Inspect, Rig, OwnTunnel };

/// The four workspaces, the page for a lab's own tunnel, and what passes between them.
class Workspaces : public QStackedWidget {
    Q_OBJECT

public:
    explicit Workspaces(QWidget* parent = nullptr);
    ~Workspaces() override;

    DesignWorkspace& design() const { return *m_design; }
    RunWorkspace& run() const { return *m_run; }
    RigWorkspace& rig() const { return *m_rig; }
    InspectWorkspace& inspect() const { return *m_inspect; }
    OwnTunnelPage& ownTunnel() const { return *m_ownTunnel; }

    const std::shared_ptr<Campaign>& campaign() const { return m_campaign; }
    void setCampaign(const std::shared_ptr<Campaign>& campaign);

    void startRun();
    /// Whether results are still to come.
    bool computing() const;

signals:
    void showRequested(gustbench::Workspace workspace);
    void rigChanged(const gustbench::Rig& rig);
    void stateChanged(const gustbench::RunState& state);
    void failed(const QString& message);
    void warned(const QString& message);

private:
    void connectOwnTunnel();
    void repeat(const QString& runPath);

    DesignWorkspace* m_design;
    RunWorkspace* m_run;
    InspectWorkspace* m_inspect;
    RigWorkspace* m_rig;
    OwnTunnelPage* m_ownTunnel;
    std::shared_ptr<Campaign> m_campaign;
};

} // namespace gustbench
