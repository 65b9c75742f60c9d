#include "widgets/guide/ResultStep.h"

#include "core/base/Text.h"
#include "core/experiment/exchange/GuidedPath.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Task.h"
#include "widgets/common/Theme.h"
#include "widgets/plots/ExportDialogs.h"

#include <QFileInfo>
#include <QPushButton>

namespace gustbench {

ResultStep::ResultStep(QWidget* parent)
    : StepPage(parent), m_errors(wrappedLabel({}, "heading")), m_verdict(wrappedLabel()),
      m_stored(wrappedLabel({}, "muted")),
      m_further(addButton("learnFurther", tr("Learn on from the best round"))), m_goOn(addButton("goOn", {})),
      m_design(addButton("openInDesign", {})), m_inspect(addButton("inspectRuns", tr("Inspect the runs"))),
      m_export(addButton("exportLearned", tr("Export the learned table…"), "export"))
{
    m_errors->setObjectName("errors");
    m_verdict->setObjectName("noiseVerdict");
    m_export->setToolTip(tr("The best round as a complete table for your controller, to play whenever you "
                            "need this wind."));
    for (QLabel* label : {m_errors, m_verdict, m_stored})
        addToBody(label);

    connect(m_export, &QPushButton::clicked, this, &ResultStep::exportTable);
    connect(m_design, &QPushButton::clicked, this,
            [this] { learning() ? emit recipeRequested(learning()->recipePath()) : emit designRequested(); });
    connect(m_further, &QPushButton::clicked, this,
            [this] { emit furtherLearningRequested(learning()->bestRecipe()); });
    connect(m_inspect, &QPushButton::clicked, this, &ResultStep::inspect);
    connect(m_goOn, &QPushButton::clicked, this,
            [this] { learning() ? emit otherWindRequested() : emit pathRequested(); });
}

std::shared_ptr<const LearningExperiment> ResultStep::learning() const
{
    return std::dynamic_pointer_cast<const LearningExperiment>(m_experiment);
}

void ResultStep::setExperiment(std::shared_ptr<const Experiment> experiment)
{
    m_experiment = std::move(experiment);
    const bool learned = learning() != nullptr;
    for (QWidget* part : std::initializer_list<QWidget*>{m_errors, m_verdict, m_export})
        part->setVisible(learned);
    m_further->setVisible(learned && !learning()->reachedNoise());
    m_design->setText(learned ? tr("Open in Design") : tr("Go to Design"));
    m_goOn->setText(learned ? tr("Learn another wind") : tr("Go on with the steps"));
    Theme::emphasise(m_inspect, learned ? Theme::Emphasis::None : Theme::Emphasis::Primary);
    QStringList names;
    for (const QString& path : m_experiment->products())
        names << QFileInfo(path).fileName();
    m_stored->setText(names.isEmpty() ? tr("The recording is now a run of the campaign.")
                                      : tr("The campaign keeps it as %1.").arg(names.join(", ")));
    if (learned)
        showLearning(*learning());
    else
        setHead(tr("“%1” is complete").arg(m_experiment->title()), tr("No table is waiting."));
}

void ResultStep::showLearning(const LearningExperiment& learned)
{
    const PlayedRound& first = learned.rounds().front();
    const PlayedRound& best = learned.rounds()[learned.bestRound()];
    const auto text = [](double errorMps) { return formatQuantity(errorMps, "m/s", 2); };
    const QString name = learned.first().recipe.name();
    setHead(learned.bestRound() > 0 ? tr("“%1” is learned").arg(name) : tr("“%1” stays as it was").arg(name),
            tr("No table is waiting."));
    m_errors->setText(learned.bestRound() > 0
                          ? tr("The RMS error fell from %1 in round 1 to %2 in round %3.")
                                .arg(text(first.rmsErrorMps), text(best.rmsErrorMps),
                                     QString::number(learned.bestRound() + 1))
                          : tr("The RMS error of round 1 is %1.").arg(text(first.rmsErrorMps)));
    m_verdict->setText(learned.reachedNoise() || !(best.rmsNoiseMps > 0)
                           ? learned.ending()
                           : learned.ending() + u' ' +
                                 tr("It has not reached the noise: turbulence alone would leave %1.")
                                     .arg(text(best.rmsNoiseMps)));
}

void ResultStep::inspect()
{
    const std::vector<ExperimentLog::Step>& steps = m_experiment->log().steps;
    emit runRequested(m_experiment->pathOf((learning() ? steps[learning()->bestRound()] : steps.back()).run));
}

void ResultStep::exportTable()
{
    const std::shared_ptr<const LearningExperiment> learned = learning();
    const QString title = tr("Export the learned table");
    const QString path =
        askForExportPath(this, title, QFileInfo(learned->recipePath()).completeBaseName(),
                         {tr("Table (*.%1)").arg(learned->rig().offline()->table.suffix().mid(1))});
    if (!path.isEmpty())
        newExportTask(this, title)
            ->start([learned, path](const Progress& /*progress*/) { writeLearnedTable(*learned, path); },
                    [this, path] { emit done(tr("Saved as %1").arg(path)); });
}

} // namespace gustbench
