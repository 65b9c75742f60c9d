#pragma once

#include "core/run/ExperimentPlayer.h"
#include "widgets/design/RigPanel.h"

class QCheckBox;
class QLabel;
class QSpinBox;

namespace gustbench {

/// Runs, compares and corrects round after round, and shows how the error falls.
class LearningPanel : public RigPanel {
    Q_OBJECT

public:
    explicit LearningPanel(DesignSession& session, QWidget* parent = nullptr);

    /// Does nothing unless the button is enabled.
    void start();
    /// Nothing is learned while a field of the recipe shows something that is refused.
    void setFormsValid(bool valid);

signals:
    void recipeLearned(const QJsonObject& recipe);

private:
    void updateOffer();
    void showHint();
    void finish(const Experiment& experiment, const ExperimentOutcome& outcome);
    /// What the plots are of. It needs a preview.
    QJsonObject subject() const;
    void dropOutdatedResults();

    QSpinBox* m_rounds;
    QCheckBox* m_fast;
    ExperimentStarter* m_starter;
    QLabel* m_hint;
    QJsonObject m_startedFrom;
    QJsonObject m_learnedFor;
    bool m_formsValid = true;
};

} // namespace gustbench
