#pragma once

#include "widgets/guide/ExchangeSession.h"

#include <QWidget>

class QStackedWidget;

namespace gustbench {

class CalibrationStep;
class CampaignStep;
class DataSheetStep;
class GridView;
class GuidePlots;
class LearningStep;
class RecordingMessages;
class ResultStep;
class StepList;
class StepPage;
class WaitingStep;
class WindStep;

/// Leads from a grid's data sheet to a learned wind, and is where every table of an offline rig waits. The
/// steps are on the left, the one thing to do is in the middle, and the plots are on the right.
class OwnTunnelPage : public QWidget {
    Q_OBJECT

public:
    explicit OwnTunnelPage(QWidget* parent = nullptr);

    ExchangeSession& session() const { return *m_session; }
    void setCampaign(const std::shared_ptr<Campaign>& campaign);
    /// The program's own campaign for trying things out is no place for a lab's work.
    void setTrial(bool trial);
    /// The user wants this campaign, so the first step is done.
    void confirmCampaign();
    /// What the other workspaces hold.
    void setWindowRig(const Rig& rig) { m_windowRig = rig; }
    void setDesignRecipe(const QJsonObject& json);

    void begin(const ExperimentMaker& make);
    void accept(const QStringList& paths);
    bool busy() const;

signals:
    void newCampaignRequested();
    void openCampaignRequested();
    /// It should become the window's. `path` is the file that holds it, if any.
    void rigWanted(const gustbench::Rig& rig, const QString& path);
    void recipeRequested(const QString& path);
    void designRequested();
    void filesRequested(const QStringList& paths);

protected:
    void showEvent(QShowEvent* event) override;

private:
    using State = ExchangeSession::State;
    using Step = GuidedPath::Step;

    void arrange();
    void connectSteps();
    void followWork();
    void choose(std::optional<Step> step);
    void takeState();
    Step nextStep() const;
    void showState();
    StepPage* prepare(Step step);
    void showPage(StepPage* page, const QString& subject, const QStringList& plotIds);
    void offerRig();

    ExchangeSession* m_session;
    StepList* m_steps;
    QStackedWidget* m_pages;
    StepPage* m_notice;
    CampaignStep* m_campaign;
    DataSheetStep* m_dataSheet;
    WindStep* m_wind;
    CalibrationStep* m_calibration;
    LearningStep* m_learning;
    WaitingStep* m_waiting;
    ResultStep* m_result;
    RecordingMessages* m_messages;
    GuidePlots* m_plots;
    GridView* m_grid;

    Rig m_windowRig;
    std::optional<Step> m_chosen; ///< by the user, in the place of the next one
    bool m_trial = false;
    bool m_confirmed = false;
    bool m_justCompleted = false; ///< by the last recording, and it is not a step of the path
    bool m_rigOffered = false;
    QString m_subject; ///< what is on view, so that reading the same state again disturbs nothing
};

} // namespace gustbench
