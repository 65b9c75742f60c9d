#include "core/experiment/LearningExperiment.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/JsonChecksum.h"
#include "core/base/JsonPath.h"
#include "core/base/Text.h"
#include "core/experiment/Plans.h"
#include "core/protocol/WindDesign.h"
#include "core/protocol/learning/Correction.h"
#include "core/signal/Random.h"

#include <QRegularExpression>

#include <algorithm>

namespace gustbench {
namespace {

ExperimentLog logFor(const Recipe& recipe, const GridCalibrations& calibrations, std::size_t mostRounds)
{
    requireLiveWind(calibrations.rig());
    if (recipe.kind().family != TargetKind::Family::Wind)
        throw Error(Text::tr("Learning needs a wind to compare with, and the target “%1” sets angles.")
                        .arg(recipe.kind().key));
    calibrations.requireFor(recipe);
    if (!calibrations.dynamics())
        throw Error(
            Text::tr("Learning needs the dynamic calibration of the grid, which is missing for this rig."));
    return {.kind = LearningExperiment::kind,
            .rig = calibrations.rig().toJson(),
            .request = {{"recipe", recipe.toJson()},
                        {"rounds", static_cast<int>(mostRounds)},
                        {"calibration", fingerprintOf(*calibrations.statics())}},
            .basis = calibrations.toJson(true)};
}

QString nameIn(const QString& recipePath)
{
    try {
        return readJsonFile(recipePath)["name"].toString();
    } catch (const Error&) {
        return {}; // the campaign never replaces a file that it cannot read
    }
}

/// What was learned before is never replaced: its file may be better, or of another wind.
QString nameForLearned(const Recipe& recipe, const Campaign& campaign)
{
    QStringList taken;
    for (const QString& path : campaign.recipePaths())
        taken << nameIn(path);
    static const QRegularExpression copyNumber(R"( \(\d+\)$)");
    const QString stem = (recipe.learned() ? QString(recipe.name()).remove(copyNumber)
                                           : Text::tr("%1, learned").arg(recipe.name()))
                             .translated();
    QString name = stem;
    for (int copy = 2; taken.contains(name); ++copy)
        name = stem + QString(" (%1)").arg(copy);
    return name;
}

} // namespace

LearningExperiment::LearningExperiment(const Recipe& recipe, const GridCalibrations& calibrations,
                                       std::size_t mostRounds)
    : LearningExperiment(logFor(recipe, calibrations, mostRounds))
{
    next();
}

LearningExperiment::LearningExperiment(ExperimentLog stored)
    : Experiment(std::move(stored)), m_mostRounds(log().request["rounds"].toInt(1)),
      m_calibrations(
          GridCalibrations::fromJson(rig(), log().request["recipe"]["grid"].toObject(), log().basis)),
      m_first(designProtocol(Recipe(log().request["recipe"].toObject()), m_calibrations.context()))
{
    if (m_first.wantedMps.empty() || !m_calibrations.dynamics())
        throw Error(Text::tr("A stored round of learning is incomplete."));
}

void LearningExperiment::digest()
{
    m_atLimits = false;
    m_rounds.clear();
    for (const ExperimentLog::Step& step : log().steps)
        if (m_rounds.emplace_back(PlayedRound::fromJson(step.result)).driveMps.size() != m_first.periodSteps)
            throw Error(Text::tr("A stored round of learning is incomplete."));
}

std::size_t LearningExperiment::bestRound() const
{
    // Days may lie between two tables, and the latest round knows the tunnel as it is now.
    return bestOf(m_first, m_rounds, rig().offline() ? Tie::Latest : Tie::LeastError);
}

Recipe LearningExperiment::bestRecipe() const
{
    Recipe best = frozen(m_first, m_rounds[bestRound()]);
    if (!rig().measuresWind())
        best = best.with("learned",
                         withChecksum(withValueAt(best.toJson()["learned"].toObject(), "simulated", true)));
    const QString name = recipePath().isEmpty() ? QString() : nameIn(recipePath());
    return name.isEmpty() ? best : best.with("name", name);
}

bool LearningExperiment::reachedNoise() const
{
    return m_rounds[bestRound()].nearNoise();
}

/// Three rounds in a row are within the noise, or have gained next to nothing. Two will do for the second
/// where the error is large enough to be measured well.
bool LearningExperiment::stalled() const
{
    constexpr double worthwhile = 0.97; // a round must bring the least error below this share of it
    double leastMps = infinity;
    int fruitless = 0;
    int quiet = 0;
    for (const PlayedRound& round : m_rounds) {
        fruitless = round.rmsErrorMps < worthwhile * leastMps ? 0 : fruitless + 1;
        quiet = round.withinNoise() ? quiet + 1 : 0;
        leastMps = std::min(leastMps, round.rmsErrorMps);
    }
    return quiet >= 3 || fruitless >= (leastMps > 3 * m_rounds.back().rmsNoiseMps ? 2 : 3);
}

Message LearningExperiment::ending() const
{
    if (m_rounds.empty())
        return {};
    const Message cause = m_rounds.size() >= m_mostRounds ? Text::tr("All rounds are done.")
                          : stalled()                     ? Text::tr("The error no longer falls.")
                          : m_atLimits || log().state == ExperimentLog::State::Finished
                              ? Text::tr("The limits of the grid allow no further correction.")
                              : QString();
    if (cause.isEmpty())
        return cause;
    Messages sentences{cause};
    if (reachedNoise())
        sentences << Text::tr("It has reached the noise: turbulence alone leaves %1 in the mean of so many "
                              "repetitions.")
                         .arg(formatQuantity(m_rounds[bestRound()].rmsNoiseMps, "m/s", 2));
    if (bestRound() == 0 && m_rounds.size() > 1)
        sentences << Text::tr("No correction was clearly better than the first round, so that is kept.");
    return sentences.join(u' ');
}

Message LearningExperiment::title() const
{
    return Text::tr("Learning “%1”").arg(m_first.recipe.name());
}

std::vector<double> LearningExperiment::remainingStepsS() const
{
    return std::vector(ending().isEmpty() ? m_mostRounds - m_rounds.size() : 0,
                       m_first.protocol->durationS());
}

std::optional<RunPlan> LearningExperiment::planNext()
{
    if (!ending().isEmpty())
        return {};
    const std::optional<Design> design = m_rounds.empty() ? m_first : corrected(m_first, m_rounds);
    m_atLimits = !design;
    if (!design)
        return {};
    RunPlan plan = planOf(*design, m_calibrations);
    plan.name = Text::tr("%1, round %2").arg(plan.name, QString::number(m_rounds.size() + 1)).translated();
    // As in a real tunnel, the simulated turbulence is new each time: it must not be learned.
    if (!m_rounds.empty())
        plan.seed = Random(plan.seed, m_rounds.size()).bits() >> 11;
    return plan;
}

QJsonObject LearningExperiment::evaluate(const PlayedStep& step) const
{
    const Design played = designProtocol(Recipe(step.plan.recipe), m_first.context);
    return compareWithWanted(played, denseWindOf(step.run, played.protocol->rateHz), step.clockErrorS)
        .toJson();
}

QStringList LearningExperiment::keepProducts(Campaign& campaign)
{
    const bool named = !recipePath().isEmpty() && !nameIn(recipePath()).isEmpty();
    const Recipe best = bestRecipe();
    return {campaign.saveRecipe(
        (named ? best : best.with("name", nameForLearned(m_first.recipe, campaign))).toJson())};
}

} // namespace gustbench
