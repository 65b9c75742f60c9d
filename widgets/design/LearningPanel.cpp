#include "widgets/design/LearningPanel.h"

#include "core/analysis/design/LearningFigures.h"
#include "core/base/Text.h"
#include "core/experiment/LearningExperiment.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"
#include "widgets/design/DesignSession.h"
#include "widgets/experiment/ExperimentStarter.h"
#include "widgets/experiment/LiveExperiment.h"
#include "widgets/plots/FigureGrid.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QPushButton>
#include <QSpinBox>

namespace gustbench {

LearningPanel::LearningPanel(DesignSession& session, QWidget* parent)
    : RigPanel(session, parent), m_rounds(new QSpinBox), m_fast(new QCheckBox(tr("Faster than the clock"))),
      m_starter(newStarter("learn", tr("Learn"), tr("Learning"))), m_hint(new ElidedLabel)
{
    m_rounds->setObjectName("rounds");
    m_rounds->setRange(1, 100);
    m_rounds->setValue(5);
    m_fast->setObjectName("learnFast");
    m_fast->setChecked(true);
    m_rounds->setToolTip(tr("Each round is a run. More repetitions learn more exactly."));
    m_hint->setObjectName("learningHint");
    m_starter->setOfflineLabel(tr("Learn by tables"));
    Theme::emphasise(&m_starter->button(), Theme::Emphasis::Primary, "repeat");
    QLabel* label = plainLabel(tr("Rounds at most"));
    label->setBuddy(m_rounds);

    auto* row = new QHBoxLayout;
    for (QWidget* widget : std::initializer_list<QWidget*>{m_starter, label, m_rounds, m_fast})
        row->addWidget(widget);
    row->addStretch();
    auto* controls = new QVBoxLayout;
    controls->addLayout(row);
    controls->addWidget(m_hint);
    m_hint->setMinimumHeight(fontMetrics().height());
    Theme::setRole(m_hint, "muted");
    setControls(controls);
    plots().setColumns(1);
    plots().setFigures(learningFigures());

    connect(m_rounds, &QSpinBox::valueChanged, this, &LearningPanel::updateOffer);
    connect(m_fast, &QCheckBox::toggled, this, &LearningPanel::updateOffer);
    for (const auto signal : {&DesignSession::outdated, &DesignSession::previewChanged})
        connect(&session, signal, this, &LearningPanel::updateOffer);
    connect(&session, &DesignSession::previewChanged, this, &LearningPanel::dropOutdatedResults);
    connect(m_starter, &ExperimentStarter::outlookChanged, this, &LearningPanel::showHint);
    connect(&player(), &LiveExperiment::playingChanged, this, [this](bool playing) {
        plots().setColumns(playing ? 2 : 1);
        if (!playing)
            return;
        m_startedFrom = this->session().recipe();
        m_learnedFor = subject();
        plots().setFigures(learningFigures());
    });
    connect(&player(), &LiveExperiment::progressed, this,
            [this](const Section& section) { plots().setFigures(this->session().stamped(section.figures)); });
    connect(&player(), &LiveExperiment::ended, this, &LearningPanel::finish);
    updateOffer();
}

void LearningPanel::setFormsValid(bool valid)
{
    if (std::exchange(m_formsValid, valid) != valid)
        updateOffer();
}

void LearningPanel::updateOffer()
{
    m_fast->setVisible(!session().rig().anyReal() && !session().rig().offline());
    const Preview* preview = session().preview();
    ExperimentMaker make;
    if (m_formsValid && preview && preview->design.feasible() && !preview->design.wantedMps.empty())
        make = [recipe = preview->design.recipe, calibrations = *session().calibrations(),
                rounds = static_cast<std::size_t>(m_rounds->value())] {
            return std::make_shared<LearningExperiment>(recipe, calibrations, rounds);
        };
    m_starter->setOffer({session().rig(), session().campaign(), make, m_fast->isChecked()});
}

void LearningPanel::showHint()
{
    const Preview* preview = session().preview();
    m_hint->setText(preview && preview->design.wantedMps.empty()
                        ? tr("Only a target that is a wind can be learned.")
                    : preview && !preview->design.feasible() ? tr("Only a feasible protocol can be learned.")
                                                             : m_starter->outlook());
}

QJsonObject LearningPanel::subject() const
{
    return {{"recipe", session().preview()->design.recipe.fingerprint()},
            {"setup", session().calibrations()->setup()}};
}

void LearningPanel::dropOutdatedResults()
{
    if (m_learnedFor.isEmpty() || active() || !session().preview() || !session().calibrations() ||
        subject() == m_learnedFor)
        return;
    m_learnedFor = {};
    plots().setFigures(learningFigures());
    if (banner().kind() != Banner::Kind::Error)
        banner().clear();
}

void LearningPanel::start()
{
    m_starter->start();
}

void LearningPanel::finish(const Experiment& experiment, const ExperimentOutcome& outcome)
{
    const auto& learning = dynamic_cast<const LearningExperiment&>(experiment);
    QStringList lines{outcome.failure.isEmpty() ? learning.ending() : outcome.failure};
    if (!learning.rounds().empty()) {
        const bool edited = session().recipe() != m_startedFrom;
        // Only the recipe that it began with can be resumed, so that one stays after a stop.
        const bool complete = outcome.failure.isEmpty();
        lines.front() +=
            u' ' +
            tr("The RMS error went from %1 to %2.")
                .arg(formatQuantity(learning.rounds().front().rmsErrorMps, "m/s", 2),
                     formatQuantity(learning.rounds()[learning.bestRound()].rmsErrorMps, "m/s", 2)) +
            u' ' +
            (!complete ? tr("The best round so far is saved as %1.").arg(learning.recipePath())
             : edited  ? tr("You have edited the recipe meanwhile, so the best round is only saved, as %1.")
                            .arg(learning.recipePath())
                      : tr("The best round is now the recipe, and the campaign keeps it."));
        if (complete && !edited)
            emit recipeLearned(learning.bestRecipe().toJson());
    }
    banner().showMessage(!outcome.failure.isEmpty() && !outcome.cancelled ? Banner::Kind::Error
                         : outcome.warnings.isEmpty()                     ? Banner::Kind::Info
                                                                          : Banner::Kind::Warning,
                         (lines + outcome.warnings).join(u'\n'));
}

} // namespace gustbench
