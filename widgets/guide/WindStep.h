#pragma once

#include "core/analysis/Section.h"
#include "core/devices/Rig.h"
#include "core/protocol/Recipe.h"
#include "widgets/guide/StepPage.h"

class QRadioButton;

namespace gustbench {

class ParameterForm;
class Task;

/// The wind to learn: a gust in three numbers, or a recipe.
class WindStep : public StepPage {
    Q_OBJECT

public:
    explicit WindStep(QWidget* parent = nullptr);

    /// `chosen` is the campaign's wind so far.
    void setWind(const Rig& rig, const std::optional<Recipe>& chosen);
    void setDesignRecipe(const QJsonObject& json);

signals:
    void previewed(const gustbench::Section& section);
    void submitted(const gustbench::Recipe& recipe);
    void failed(const QString& message);

private:
    /// Throws for one that makes no sense.
    Recipe recipe() const;
    void preview();

    Rig m_rig;
    QJsonObject m_chosen;
    QJsonObject m_designed;
    Task* m_task;
    QRadioButton* m_asGust;
    QRadioButton* m_asDesigned;
    QRadioButton* m_asChosen;
    ParameterForm* m_form;
    QLabel* m_designedName;
    QPushButton* m_submit;
};

} // namespace gustbench
