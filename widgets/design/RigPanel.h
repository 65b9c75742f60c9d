#pragma once

#include <QWidget>

namespace gustbench {

class Banner;
class DesignSession;
class ExperimentStarter;
class FigureGrid;
class LiveExperiment;

/// A tab of the Design workspace whose work moves the rig: controls on top, then messages and plots.
class RigPanel : public QWidget {
    Q_OBJECT

public:
    virtual bool active() const;

signals:
    void runSaved(const QString& path);

protected:
    RigPanel(DesignSession& session, QWidget* parent);
    void setControls(QLayout* controls);
    /// One that plays in this panel.
    ExperimentStarter* newStarter(const QString& name, const QString& label, const QString& holder);

    DesignSession& session() const { return m_session; }
    LiveExperiment& player() const { return *m_player; }
    Banner& banner() const { return *m_banner; }
    FigureGrid& plots() const { return *m_plots; }

private:
    DesignSession& m_session;
    LiveExperiment* m_player;
    Banner* m_banner;
    FigureGrid* m_plots;
};

} // namespace gustbench
