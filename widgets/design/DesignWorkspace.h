#pragma once

#include "widgets/design/DesignSession.h"

#include <QWidget>

class QTabWidget;

namespace gustbench {

class Banner;
class CalibrationPanel;
class FigureGrid;
class GridEditor;
class LearningPanel;
class RecipeActions;
class RecipeDocument;
class VerdictBar;

/// The recipe and the grid on the left; what the tunnel will make of them on the right.
class DesignWorkspace : public QWidget {
    Q_OBJECT

public:
    explicit DesignWorkspace(QWidget* parent = nullptr);
    ~DesignWorkspace() override;

    DesignSession& session() const { return *m_session; }
    RecipeActions& recipeActions() const { return *m_actions; }
    /// Without a protocol while the design is out of date, or a field shows something that is refused.
    RunPlan plan() const;
    /// As it is being edited, valid or not.
    QJsonObject recipe() const;
    void setRig(const Rig& rig);
    /// Nothing is designed until this is called or the workspace is shown, so that inspecting waits for
    /// nothing.
    void wake();

    /// Whether it is calibrating or learning, which moves the rig.
    bool active() const;

signals:
    void planChanged();
    void runRequested();
    void runSaved(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QTabWidget* createTabs();
    void showPreview();
    void showFigures();
    void showNothing(const QString& reason);
    void showFailure(const QString& message, const QString& settingKey);
    void drawSpectrumPoint(const QJsonObject& point);
    void updateControls();

    RecipeDocument* m_document;
    DesignSession* m_session;
    RecipeActions* m_actions;
    VerdictBar* m_verdict;
    Banner* m_notice;
    GridEditor* m_gridEditor;
    CalibrationPanel* m_calibration;
    LearningPanel* m_learning;
    std::vector<FigureGrid*> m_plots;
    std::vector<Figure> m_figures;
    double m_timeS = 0;
    bool m_started = false;
    bool m_formsValid = true;
};

} // namespace gustbench
