#include "widgets/design/LearningPanel.h"

#include "core/analysis/design/LearningFigures.h"
#include "core/base/Text.h"
#include "core/run/Tunnel.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Task.h"
#include "widgets/common/Theme.h"
#include "widgets/design/DesignSession.h"
#include "widgets/plots/FigureGrid.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QPushButton>
#include <QSpinBox>

namespace gustbench {

LearningPanel::LearningPanel(DesignSession& session, QWidget* parent)
    : RigPanel(session, parent), m_rounds(new QSpinBox), m_fast(new QCheckBox(tr("Faster than the clock"))),
      m_start(new QPushButton(tr("Learn"))), m_hint(new ElidedLabel)
{
    m_rounds->setObjectName("rounds");
    m_rounds->setRange(1, 100);
    m_rounds->setValue(5);
    m_fast->setChecked(true);
    m_start->setObjectName("learn");
    Theme::emphasise(m_start, Theme::Emphasis::Primary, "repeat");
    QLabel* label = plainLabel(tr("Rounds at most"));
    label->setBuddy(m_rounds);

    auto* row = new QHBoxLayout;
    for (QWidget* widget : std::initializer_list<QWidget*>{m_start, label, m_rounds, m_fast})
        row->addWidget(widget);
    row->addWidget(m_hint, 1);
    m_hint->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    Theme::setRole(m_hint, "muted");
    setControls(row);
    plots().setColumns(1);
    plots().setFigures(learningFigures());

    connect(m_start, &QPushButton::clicked, this, &LearningPanel::start);
    for (const auto signal :
         {&DesignSession::outdated, &DesignSession::previewChanged, &DesignSession::planChanged})
        connect(&session, signal, this, &LearningPanel::updateControls);
    connect(&session, &DesignSession::previewChanged, this, &LearningPanel::dropOutdatedResults);
    LearningPanel::updateControls();
}

void LearningPanel::setFormsValid(bool valid)
{
    m_formsValid = valid;
    updateControls();
}

void LearningPanel::updateControls()
{
    m_fast->setVisible(!session().rig().anyReal());
    m_start->setEnabled(m_formsValid && mayStart() && session().plan() &&
                        !session().preview()->design.wantedMps.empty());
    const Preview* preview = session().preview();
    m_hint->setText(preview && preview->design.wantedMps.empty()
                        ? tr("Only a target that is a wind can be learned.")
                    : preview && !preview->design.feasible()
                        ? tr("Only a feasible protocol can be learned.")
                        : tr("Each round is a run. More repetitions learn more exactly."));
}

QJsonObject LearningPanel::subject() const
{
    return {{"recipe", session().preview()->design.recipe.fingerprint()},
            {"setup", session().calibrations()->setup()}};
}

void LearningPanel::dropOutdatedResults()
{
    if (m_learnedFor.isEmpty() || task().busy() || !session().preview() || !session().calibrations() ||
        subject() == m_learnedFor)
        return;
    m_learnedFor = {};
    plots().setFigures(learningFigures());
    if (banner().kind() != Banner::Kind::Error)
        banner().clear();
}

void LearningPanel::start()
{
    if (!m_start->isEnabled())
        return;
    if (!session().campaign()) {
        banner().showError(tr("Learning records runs, so open or create a campaign first."));
        return;
    }
    const Design design = session().preview()->design;
    const std::size_t rounds = m_rounds->value();
    const std::optional<Clearance> clearance =
        confirm(tr("Up to %1 rounds of “%2”, %3 each")
                    .arg(QString::number(rounds), design.recipe.name(),
                         formatQuantity(design.protocol->durationS(), "s")));
    // The recipe may have been replaced while the list was open.
    if (!clearance || !session().preview() || session().preview()->design.protocol != design.protocol)
        return;
    const RunOptions options{.fast = m_fast->isChecked() && !session().rig().anyReal(),
                             .lease = leaseTunnel(tr("Learning"), *clearance)};
    if (!options.lease)
        return;
    m_startedFrom = session().recipe();
    m_learnedFor = subject();
    session().keepCalibrations();
    plots().setFigures(learningFigures());
    const auto showRound = [this](const Experiment& experiment) {
        task().post([this, figures = learningFigures(dynamic_cast<const LearningExperiment*>(&experiment)),
                     path = experiment.pathOf(experiment.log().steps.back().run)] {
            plots().setFigures(session().stamped(figures));
            emit runSaved(path);
        });
    };
    // A cancelled task drops its result, but the best round so far and any fault must still be shown.
    task().start(
        [this, design, rounds, options, showRound, calibrations = *session().calibrations(),
         campaign = session().campaign()](const Progress& progress) {
            options.lease->cancelOnStop(progress);
            const auto learning = std::make_shared<LearningExperiment>(design.recipe, calibrations, rounds);
            const ExperimentOutcome outcome =
                playOnDevices(*learning, campaign.get(), options, progress, {.afterStep = showRound});
            task().post([this, learning, outcome] { finish(*learning, outcome); });
        },
        [] {});
}

void LearningPanel::finish(const LearningExperiment& learning, const ExperimentOutcome& outcome)
{
    QStringList lines{outcome.failure.isEmpty() ? learning.ending() : outcome.failure};
    if (!learning.rounds().empty()) {
        const bool edited = session().recipe() != m_startedFrom;
        lines.front() +=
            u' ' +
            tr("The RMS error went from %1 to %2.")
                .arg(formatQuantity(learning.rounds().front().rmsErrorMps, "m/s", 2),
                     formatQuantity(learning.rounds()[learning.bestRound()].rmsErrorMps, "m/s", 2)) +
            u' ' +
            (edited ? tr("You have edited the recipe meanwhile, so the best round is only saved, as %1.")
                          .arg(learning.recipePath())
                    : tr("The best round is now the recipe, and the campaign keeps it."));
        if (!edited)
            emit recipeLearned(learning.bestRecipe().toJson());
    }
    banner().showMessage(!outcome.failure.isEmpty()   ? Banner::Kind::Error
                         : outcome.warnings.isEmpty() ? Banner::Kind::Info
                                                      : Banner::Kind::Warning,
                         (lines + outcome.warnings).join(u'\n'));
}

} // namespace gustbench
