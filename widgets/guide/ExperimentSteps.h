#pragma once

#include "core/experiment/exchange/GuidedPath.h"
#include "widgets/guide/StepPage.h"

namespace gustbench {

class Banner;
class ExperimentStarter;
class ParameterForm;

/// A step that begins an experiment, and says first how much of the tunnel's time that needs.
class ExperimentStep : public StepPage {
    Q_OBJECT

protected:
    ExperimentStep(const QString& buttonName, QWidget* parent);
    ExperimentStarter& starter() const { return *m_starter; }

private:
    ExperimentStarter* m_starter;
};

class CalibrationStep : public ExperimentStep {
    Q_OBJECT

public:
    explicit CalibrationStep(QWidget* parent = nullptr);
    /// The path must have come this far.
    void setPath(const GuidedPath& path, const std::shared_ptr<Campaign>& campaign);

private:
    QLabel* m_known;
};

class LearningStep : public ExperimentStep {
    Q_OBJECT

public:
    explicit LearningStep(QWidget* parent = nullptr);
    /// The path must have come this far.
    void setPath(const GuidedPath& path, const std::shared_ptr<Campaign>& campaign);

signals:
    void remedyChosen(const gustbench::Recipe& recipe);
    void otherWindRequested();

private:
    void showRemedies();
    void updateOffer();

    GuidedPath m_path;
    std::weak_ptr<Campaign> m_campaign;
    ParameterForm* m_form;
    Banner* m_breaches;
    QWidget* m_remedies;
};

} // namespace gustbench
