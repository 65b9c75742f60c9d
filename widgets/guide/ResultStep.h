#pragma once

#include "core/experiment/LearningExperiment.h"
#include "widgets/guide/StepPage.h"

namespace gustbench {

/// What an experiment has come to, and what can be done with that.
class ResultStep : public StepPage {
    Q_OBJECT

public:
    explicit ResultStep(QWidget* parent = nullptr);

    /// It must be complete.
    void setExperiment(std::shared_ptr<const Experiment> experiment);

signals:
    void recipeRequested(const QString& path);
    void designRequested();
    void runRequested(const QString& path);
    void furtherLearningRequested(const gustbench::Recipe& best);
    void otherWindRequested();
    void pathRequested();
    void done(const QString& message);

private:
    std::shared_ptr<const LearningExperiment> learning() const;
    void showLearning(const LearningExperiment& learned);
    void inspect();
    void exportTable();

    std::shared_ptr<const Experiment> m_experiment;
    QLabel* m_errors;
    QLabel* m_verdict;
    QLabel* m_stored;
    QPushButton* m_further;
    QPushButton* m_goOn;
    QPushButton* m_design;
    QPushButton* m_inspect;
    QPushButton* m_export;
};

} // namespace gustbench
