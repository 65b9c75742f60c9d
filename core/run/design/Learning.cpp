#include "core/run/design/Learning.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/protocol/Correction.h"
#include "core/run/design/Designer.h"
#include "core/storage/GridClock.h"

#include <QRegularExpression>

namespace gustbench {
namespace {

void requireLearnable(const Design& design)
{
    if (design.wantedMps.empty())
        throw Error(Text::tr("Learning needs a wind to compare with, and the target “%1” sets angles.")
                        .arg(design.recipe.kind().key));
    if (!design.context.dynamics)
        throw Error(
            Text::tr("Learning needs the dynamic calibration of the grid, which is missing for this rig."));
}

/// What was learned before is never replaced: its file may be better, or of another wind.
QString nameForLearned(const Recipe& recipe, const Campaign& campaign)
{
    QStringList taken;
    for (const QString& path : campaign.recipePaths()) {
        try {
            taken << readJsonFile(path)["name"].toString();
        } catch (const Error&) {
            continue; // the campaign never replaces a file that it cannot read
        }
    }
    static const QRegularExpression copyNumber(R"( \(\d+\)$)");
    const QString stem =
        recipe.learned() ? recipe.name().remove(copyNumber) : Text::tr("%1, learned").arg(recipe.name());
    QString name = stem;
    for (int copy = 2; taken.contains(name); ++copy)
        name = stem + QString(" (%1)").arg(copy);
    return name;
}

/// Empty, with the ending set, when the run did not reach its end.
std::optional<QString> play(const RunPlan& plan, const Rig& rig, Campaign& campaign,
                            const RunOptions& options, const Progress& progress, Learning& learning)
{
    try {
        const RunResult result = executeRun(campaign, rig, plan, options, progress);
        learning.warnings << result.warnings;
        if (result.status == RunStatus::Complete && result.safe)
            return result.path;
        learning.ending = result.reason;
    } catch (const Cancelled&) {
        learning.ending = Text::tr("Stopped on request.");
    } catch (const Error& error) {
        learning.ending = error.message();
    }
    learning.aborted = true;
    return {};
}

} // namespace

Learning learn(const Design& first, const GridCalibrations& calibrations, const Rig& rig, Campaign& campaign,
               std::size_t rounds, const RunOptions& options, const Progress& progress,
               const std::function<void(const Learning&)>& afterRound)
{
    constexpr double worthwhile = 0.97; // a round must bring the best error below this share of it
    constexpr int patience = 2;
    requireLearnable(first);
    Learning learning{.wantedMps = {first.wantedMps.data(), first.wantedMps.data() + first.periodSteps},
                      .rateHz = first.protocol->rateHz,
                      .ending = Text::tr("All rounds are done.")};
    const QString name = nameForLearned(first.recipe, campaign);
    Design design = first;
    std::optional<std::pair<Design, WindComparison>> best;
    double share = 0.95;
    int fruitless = 0;
    for (std::size_t round = 0; round < rounds; ++round) {
        RunPlan plan = planOf(design, calibrations, progress);
        plan.name = Text::tr("%1, round %2").arg(plan.name, QString::number(round + 1));
        // As in a real tunnel, the turbulence is new each time: it must not be learned.
        plan.seed = round == 0 ? plan.seed : Random(plan.seed, round).bits() >> 11;
        const std::optional<QString> path =
            play(plan, rig, campaign, options,
                 progress.part(real(round) / real(rounds), real(round + 1) / real(rounds)), learning);
        if (!path)
            break;

        const WindComparison comparison = compareWithWanted(design, windOnGridClock(openRunFile(*path)));
        LearningRound& done =
            learning.rounds.emplace_back(LearningRound{*path, comparison.rmsErrorMps, comparison.error.mean});
        for (std::size_t step = 0; step < done.measuredMps.size(); ++step)
            done.measuredMps[step] += learning.wantedMps[step];
        const double bestMps = best ? best->second.rmsErrorMps : infinity;
        fruitless = comparison.rmsErrorMps < worthwhile * bestMps ? 0 : fruitless + 1;
        if (comparison.rmsErrorMps < bestMps) {
            best.emplace(design, comparison);
            learning.bestRound = round;

            learning.best = frozen(design, comparison.rmsErrorMps).with("name", name);
            learning.recipePath = campaign.saveRecipe(learning.best->toJson());
        } else {
            share /= 2;
        }
        if (afterRound)
            afterRound(learning);
        if (round + 1 == rounds)
            break;
        std::optional<Design> next =
            fruitless < patience ? corrected(best->first, best->second, share) : std::nullopt;
        if (!next) {
            learning.ending = fruitless < patience
                                  ? Text::tr("The limits of the grid allow no further correction.")
                                  : Text::tr("The error no longer falls.");
            break;
        }
        design = std::move(*next);
    }
    learning.warnings.removeDuplicates();
    return learning;
}

} // namespace gustbench
