#include "core/analysis/design/LearningFigures.h"

#include "core/base/Json.h"
#include "core/base/Text.h"

#include <QJsonArray>

#include <algorithm>

namespace gustbench {

std::vector<Figure> learningFigures(const LearningExperiment* learning)
{
    const Message idle = Text::tr(
        "Learning runs the protocol, compares the wind with the wanted one, corrects, and runs it again.");
    Figure winds{.id = "learned_wind",
                 .title = Text::tr("Mean over the repetitions"),
                 .x = {Text::tr("Time at the grid"), "s"},
                 .y = {Text::tr("Wind"), "m/s"},
                 .emptyReason = idle};
    Figure errors{.id = "learning_error",
                  .title = Text::tr("Error of each round"),
                  .x = {Text::tr("Round")},
                  .y = {Text::tr("RMS error"), "m/s"},
                  .emptyReason = Text::tr("No round has been run yet.")};
    if (!learning || learning->rounds().empty())
        return {winds, errors};

    const std::vector<PlayedRound>& rounds = learning->rounds();
    const std::size_t best = learning->bestRound();
    const auto addTrace = [&](const Message& name, const PlayedRound* round, int colour) {
        const std::span<const double> wantedMps = wantedPeriodOf(learning->first());
        std::vector<double> windMps(wantedMps.begin(), wantedMps.end());
        if (round)
            std::ranges::transform(windMps, round->errorMps, windMps.begin(), std::plus());
        winds.traces.push_back(
            {.name = name,
             .channel = Channel::of(name.translated(), "m/s", learning->first().protocol->rateHz, windMps),
             .colour = colour});
    };
    if (best > 0)
        addTrace(Text::tr("Round 1"), &rounds.front(), 2);
    addTrace(Text::tr("Wanted"), nullptr, 1);
    addTrace(Text::tr("Round %1, the best").arg(best + 1), &rounds[best], 0);

    Curve bars{.name = Text::tr("RMS error"), .shape = Curve::Shape::Bars, .colour = 0};
    for (const PlayedRound& round : rounds) {
        bars.x.push_back(real(bars.y.size()));
        bars.y.push_back(round.rmsErrorMps);
        errors.x.categories.push_back(QString::number(bars.y.size()));
    }
    errors.curves = {bars};
    if (const double noiseMps = rounds[best].rmsNoiseMps; noiseMps > 0)
        errors.curves.push_back({.name = Text::tr("Noise"),
                                 .x = {-0.5, real(rounds.size()) - 0.5},
                                 .y = {noiseMps, noiseMps},
                                 .shape = Curve::Shape::Dashed,
                                 .colour = 1});
    errors.caption = Text::tr("Of the mean over the repetitions, up to k = 0.5. Turbulence that does not "
                              "average out sets a floor.");
    return {winds, errors};
}

Section learningSection(const LearningExperiment& learning)
{
    Section section{.id = "learning",
                    .title = learning.title(),
                    .figures = learningFigures(&learning),
                    .warnings = learning.first().warnings};
    if (learning.rounds().empty())
        return section;
    Table table{.header = {Text::tr("Round"), Text::tr("RMS error (m/s)"), Text::tr("Noise (m/s)"),
                           learning.rig().anySimulated() ? Text::tr("Simulated run") : Text::tr("Run")}};
    QJsonArray iterations;
    for (const PlayedRound& round : learning.rounds()) {
        const QString run = learning.pathOf(learning.log().steps[table.rows.size()].run);
        iterations.append(QJsonObject{
            {"run", run}, {"rms_error", round.rmsErrorMps}, {"rms_noise", jsonNumber(round.rmsNoiseMps)}});
        table.rows.push_back({QString::number(iterations.size()), formatNumber(round.rmsErrorMps, 3),
                              formatNumber(round.rmsNoiseMps, 2), run});
    }
    section.tables = {table};
    section.json = {{"iterations", iterations},
                    {"best_iteration", static_cast<int>(learning.bestRound() + 1)},
                    {"recipe", learning.recipePath()},
                    {"reached_noise", learning.reachedNoise()},
                    {"reason", learning.ending().translated()}};
    return section;
}

} // namespace gustbench
