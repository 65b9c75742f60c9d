#include "core/experiment/exchange/GuidedPath.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/experiment/CalibrationExperiment.h"
#include "core/storage/AngleTable.h"

#include <QFile>

namespace gustbench {
namespace {

using Step = GuidedPath::Step;

const QString recipeKey = "wind-to-learn";

QString rigPathIn(const Campaign& campaign)
{
    return campaign.folder() + "/rig.json";
}

void findRig(GuidedPath& path, const Campaign& campaign, const Exchange& exchange)
{
    if (const QString file = rigPathIn(campaign); QFile::exists(file)) {
        if (const Rig rig = Rig::load(file); rig.offline()) {
            path.rig = rig;
            path.rigPath = file;
            return;
        }
    }
    if (exchange.experiment)
        path.rig = exchange.experiment->rig();
}

std::optional<Recipe> recipeIn(const Campaign& campaign, const Exchange& exchange)
{
    if (const QJsonObject json = campaign.settings(recipeKey); !json.isEmpty())
        return Recipe(json);
    const auto* learning = dynamic_cast<const LearningExperiment*>(exchange.experiment.get());
    return learning ? std::optional(learning->first().recipe) : std::nullopt;
}

/// Other experiments may have followed it.
std::shared_ptr<const LearningExperiment> learnedIn(const Campaign& campaign, const GuidedPath& path)
{
    std::optional<ExperimentLog> found = latestOfflineLog(campaign, [&](const ExperimentLog& log) {
        return log.kind == LearningExperiment::kind && log.state == ExperimentLog::State::Finished &&
               log.request["recipe"] == path.recipe->toJson() &&
               GridCalibrations::setupOf(Rig(log.rig), path.recipe->grid()) == path.calibrations->setup();
    });
    if (!found)
        return nullptr;
    return std::dynamic_pointer_cast<const LearningExperiment>(
        std::shared_ptr(Experiment::restore(std::move(*found), campaign)));
}

void follow(GuidedPath& path, const Campaign& campaign, const Exchange& exchange)
{
    path.step = Step::DataSheet;
    findRig(path, campaign, exchange);
    if (!path.rig)
        return;
    path.step = Step::Wind;
    path.recipe = recipeIn(campaign, exchange);
    if (!path.recipe)
        return;
    path.calibrations.emplace(*path.rig, path.recipe->grid(), &campaign);
    periodOf(*path.recipe, path.calibrations->context()); // before any of the tunnel's time goes into it
    path.step = Step::Calibration;
    if (!path.calibrations->statics() || !path.calibrations->dynamics())
        return;
    path.step = Step::Learning;
    path.design = designProtocol(*path.recipe, path.calibrations->context());
    if (!path.design->feasible())
        path.remedies = findRemedies(*path.design);
    path.learned = learnedIn(campaign, path);
    if (path.learned)
        path.step = Step::Result;
}

} // namespace

GuidedPath guidedPathIn(const Campaign& campaign, const Exchange& exchange)
{
    GuidedPath path;
    try {
        follow(path, campaign, exchange);
    } catch (const Error& error) {
        path.obstacle = error.message();
    }
    return path;
}

void keepGuidedRig(Campaign& campaign, const Rig& rig)
{
    campaign.requireWritable();
    const QString path = rigPathIn(campaign);
    bool hasDevices = false;
    try {
        hasDevices = QFile::exists(path) && !Rig::load(path).offline();
    } catch (const Error&) {
        campaign.withdraw(path);
    }
    if (hasDevices)
        throw Error(Text::tr("%1 holds a rig with devices, which is not replaced. Choose another campaign "
                             "folder for this tunnel.")
                        .arg(path));
    rig.save(path);
}

void keepGuidedRecipe(Campaign& campaign, const Recipe& recipe)
{
    if (recipe.kind().family != TargetKind::Family::Wind)
        throw Error(Text::tr("Learning needs a wind to compare with, and the target “%1” sets angles.")
                        .arg(recipe.kind().label));
    campaign.saveSettings(recipeKey, recipe.toJson());
}

Schema simpleGustSchema()
{
    return {Parameter::number("mean", Text::tr("Mean wind"), "m/s").positive(100).byDefault(6),
            Parameter::number("magnitude", Text::tr("Magnitude"), "m/s")
                .within(-100, 100)
                .byDefault(2)
                .explained(Text::tr("As the IEC standard has it: from the gust's dips to its peak.")),
            Parameter::number("length_s", Text::tr("Length"), "s")
                .within(0.1, 60)
                .byDefault(1)
                .explained(Text::tr("Of the whole gust, with the dips before and after its peak."))};
}

Recipe simpleGust(const Settings& settings)
{
    const double lengthS = settings.number("length_s");
    return Recipe({{"name", Text::tr("Gust").translated()},
                   {"duration_s", 4 * lengthS},
                   {"repetitions", 50},
                   {"target", QJsonObject{{"kind", "gust"},
                                          {"mean", settings.number("mean")},
                                          {"magnitude", settings.number("magnitude")},
                                          {"peak_duration_s", lengthS / 2}}}});
}

std::optional<QJsonObject> asSimpleGust(const Recipe& recipe)
{
    const QJsonObject target = recipe.target();
    const QJsonObject values{
        {"mean", target["mean"]}, {"magnitude", target["magnitude"]}, {"length_s", recipe.durationS() / 4}};
    try {
        const Recipe simple = simpleGust(Settings(simpleGustSchema(), values)).with("name", recipe.name());
        return simple.toJson() == recipe.toJson() ? std::optional(values) : std::nullopt;
    } catch (const SettingError&) {
        return {};
    }
}

std::shared_ptr<Experiment> calibrationFor(const GridCalibrations& before, const Recipe& recipe)
{
    const QString part = before.statics() && !before.dynamics() ? "dynamic" : "both";
    return std::make_shared<CalibrationExperiment>(
        before, Settings(CalibrationExperiment::schema(), {{"part", part}}), &recipe);
}

void writeLearnedTable(const LearningExperiment& learning, const QString& path)
{
    const Design best = designProtocol(learning.bestRecipe(), learning.first().context);
    const FramedTable framed = frameTable(*best.protocol, learning.pattern(), learning.rig(), 0);
    writeAngleTable(framed.protocol, path, learning.rig().offline()->table, framed.trigger);
}

bool hasOpenExchange(const Campaign& campaign)
{
    try {
        const std::optional<ExperimentLog> log = latestOfflineLog(campaign);
        return log && log->state == ExperimentLog::State::Open;
    } catch (const Error&) {
        return true;
    }
}

} // namespace gustbench
