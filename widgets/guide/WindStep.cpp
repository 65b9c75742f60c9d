#include "widgets/guide/WindStep.h"

#include "core/analysis/design/GuidedSections.h"
#include "core/base/Error.h"
#include "widgets/common/Labels.h"
#include "widgets/common/ParameterForm.h"
#include "widgets/common/Task.h"

#include <QPushButton>
#include <QRadioButton>

namespace gustbench {

WindStep::WindStep(QWidget* parent)
    : StepPage(parent), m_task(new Task(this)), m_asGust(new QRadioButton(tr("A gust"))),
      m_asDesigned(new QRadioButton(tr("The recipe that is in Design"))),
      m_asChosen(new QRadioButton(tr("The wind that was chosen before"))),
      m_form(new ParameterForm(simpleGustSchema())), m_designedName(wrappedLabel({}, "muted"))
{
    setHead(tr("Say which wind to learn"),
            tr("The calibration is measured at its mean. You can change the wind later."));
    m_asGust->setObjectName("asGust");
    m_asDesigned->setObjectName("asDesigned");
    m_asChosen->setObjectName("asChosen");
    QLabel* repeated = wrappedLabel(tr("It is played 50 times in a row, so that the turbulence averages "
                                       "out. Each repetition lasts four times its length."),
                                    "muted");
    for (QWidget* part : std::initializer_list<QWidget*>{m_form, repeated, m_designedName})
        part->setContentsMargins(20, 0, 0, 0);
    for (QWidget* part : std::initializer_list<QWidget*>{m_asGust, m_form, repeated, m_asDesigned,
                                                         m_designedName, m_asChosen})
        addToBody(part);
    m_submit = addButton("saveWind", tr("Save and go on"), "right");

    for (QRadioButton* choice : {m_asGust, m_asDesigned, m_asChosen})
        connect(choice, &QRadioButton::clicked, this, &WindStep::preview);
    connect(m_form, &ParameterForm::edited, this, &WindStep::preview);
    connect(m_form, &ParameterForm::validityChanged, this, &WindStep::preview);
    connect(m_task, &Task::failed, this, [this](const QString& message) {
        emit previewed({.title = tr("Wind"), .figures = {{.emptyReason = message}}});
    });
    connect(m_submit, &QPushButton::clicked, this, [this] {
        try {
            emit submitted(recipe());
        } catch (const Error& error) {
            emit failed(error.message());
        }
    });
}

void WindStep::setWind(const Rig& rig, const std::optional<Recipe>& chosen)
{
    m_rig = rig;
    m_chosen = chosen ? chosen->toJson() : QJsonObject();
    const std::optional<QJsonObject> gust = chosen ? asSimpleGust(*chosen) : QJsonObject();
    m_form->setValues(gust.value_or(QJsonObject()));
    m_asChosen->setVisible(!gust);
    (gust ? m_asGust : m_asChosen)->setChecked(true);
    preview();
}

void WindStep::setDesignRecipe(const QJsonObject& json)
{
    m_designed = json;
    m_designedName->setText(json["name"].toString());
    if (m_asDesigned->isChecked())
        preview();
}

Recipe WindStep::recipe() const
{
    return m_asGust->isChecked() ? simpleGust(Settings(simpleGustSchema(), m_form->values()))
                                 : Recipe(m_asChosen->isChecked() ? m_chosen : m_designed);
}

void WindStep::preview()
{
    m_form->setEnabled(m_asGust->isChecked());
    m_submit->setEnabled(!m_asGust->isChecked() || m_form->isValid());
    try {
        const Recipe wind = recipe();
        if (wind.kind().family != TargetKind::Family::Wind)
            throw Error(tr("Only a target that is a wind can be learned."));
        m_task->start(
            [wind, rig = m_rig](const Progress& /*progress*/) { return wantedWindSection(wind, rig); },
            [this](const Section& section) { emit previewed(section); });
    } catch (const Error& error) {
        m_task->cancel();
        m_submit->setEnabled(false);
        emit previewed({.title = tr("Wind"), .figures = {{.emptyReason = error.message()}}});
    }
}

} // namespace gustbench
