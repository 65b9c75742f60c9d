#include "widgets/guide/ExperimentSteps.h"

#include "core/base/Text.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/ParameterForm.h"
#include "widgets/common/Theme.h"
#include "widgets/experiment/ExperimentStarter.h"

#include <QBoxLayout>
#include <QPushButton>

namespace gustbench {
namespace {

Schema learningSchema()
{
    return {Parameter::integer("rounds", LearningStep::tr("Rounds at most")).within(1, 100).byDefault(6)};
}

} // namespace

ExperimentStep::ExperimentStep(const QString& buttonName, QWidget* parent)
    : StepPage(parent), m_starter(new ExperimentStarter(buttonName, nullptr))
{
    QLabel* outlook = wrappedLabel({}, "heading");
    outlook->setObjectName("outlook");
    Theme::emphasise(&m_starter->button(), Theme::Emphasis::Primary, "table");
    addToFoot(outlook);
    addToFoot(m_starter);
    connect(m_starter, &ExperimentStarter::outlookChanged, outlook,
            [this, outlook] { outlook->setText(m_starter->outlook()); });
}

CalibrationStep::CalibrationStep(QWidget* parent)
    : ExperimentStep("beginCalibration", parent), m_known(wrappedLabel({}, "good"))
{
    setHead(tr("Calibrate the grid"), tr("Once for this grid and this position of the probe."));
    addToBody(
        wrappedLabel(tr("First the flaps close and open slowly, at several fan speeds. That shows which "
                        "wind each angle gives.")));
    addToBody(wrappedLabel(tr(
        "Then they swing at many frequencies at once. That shows how the flow damps and delays a change.")));
    addToBody(m_known);
}

void CalibrationStep::setPath(const GuidedPath& path, const std::shared_ptr<Campaign>& campaign)
{
    const GridCalibrations& known = *path.calibrations;
    m_known->setText(!known.statics()   ? QString()
                     : known.dynamics() ? tr("The campaign has both. A new calibration takes their place.")
                                        : tr("The campaign has the first, so only the second is left."));
    starter().setOffer(
        {*path.rig, campaign, [known, recipe = *path.recipe] { return calibrationFor(known, recipe); }});
}

LearningStep::LearningStep(QWidget* parent)
    : ExperimentStep("beginLearning", parent), m_form(new ParameterForm(learningSchema())),
      m_breaches(new Banner), m_remedies(new QWidget)
{
    m_breaches->setObjectName("breaches");
    m_breaches->setClosable(false);
    (new QVBoxLayout(m_remedies))->setContentsMargins({});
    for (QWidget* part : std::initializer_list<QWidget*>{m_form, m_breaches, m_remedies})
        addToBody(part);
    connect(m_form, &ParameterForm::edited, this, &LearningStep::updateOffer);
    connect(m_form, &ParameterForm::validityChanged, this, &LearningStep::updateOffer);
}

void LearningStep::setPath(const GuidedPath& path, const std::shared_ptr<Campaign>& campaign)
{
    m_path = path;
    m_campaign = campaign;
    const bool feasible = path.design && path.design->feasible();
    if (feasible)
        setHead(tr("Learn “%1”").arg(path.recipe->name()),
                tr("Each round is one table. Its recording is compared with the wanted wind, and the next "
                   "table corrects what is left. It ends early once the error no longer falls."));
    else
        setHead(tr("The grid cannot make this wind"), tr("Its calibration and its limits show why."));
    QStringList breaches;
    for (const Breach& breach : path.design ? path.design->breaches : std::vector<Breach>())
        breaches << breach.text();
    m_breaches->showError(breaches.join(u'\n'));
    m_form->setVisible(feasible);
    m_remedies->setVisible(!feasible);
    showRemedies();
    updateOffer();
}

void LearningStep::showRemedies()
{
    for (QWidget* old : m_remedies->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        old->hide();
        old->deleteLater();
    }
    if (!m_path.remedies.empty())
        m_remedies->layout()->addWidget(wrappedLabel(tr("It would work with any one of these:")));
    for (const Remedy& remedy : m_path.remedies) {
        auto* button =
            new QPushButton(Theme::icon("check"),
                            tr("%1: %2").arg(remedy.label, formatQuantity(remedy.value, remedy.unit, 6)));
        button->setObjectName("remedy");
        connect(
            button, &QPushButton::clicked, this,
            [this, recipe = m_path.recipe->with(remedy.path, remedy.value)] { emit remedyChosen(recipe); });
        m_remedies->layout()->addWidget(button);
    }
    auto* other = new QPushButton(tr("Choose another wind"));
    connect(other, &QPushButton::clicked, this, &LearningStep::otherWindRequested);
    m_remedies->layout()->addWidget(other);
}

void LearningStep::updateOffer()
{
    ExperimentMaker make;
    if (m_path.design && m_path.design->feasible() && m_form->isValid())
        make = [recipe = *m_path.recipe, calibrations = *m_path.calibrations,
                rounds = Settings(learningSchema(), m_form->values()).integer("rounds")] {
            return std::make_shared<LearningExperiment>(recipe, calibrations,
                                                        static_cast<std::size_t>(rounds));
        };
    starter().setOffer({*m_path.rig, m_campaign, make});
}

} // namespace gustbench
