#include "core/analysis/design/LearningFigures.h"

#include "core/base/Text.h"

namespace gustbench {

std::vector<Figure> learningFigures(const Learning& learning)
{
    const QString idle = Text::tr(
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
    if (learning.rounds.empty())
        return {winds, errors};

    const auto addTrace = [&](const QString& name, const std::vector<double>& windMps, int colour) {
        winds.traces.push_back(
            {.name = name, .channel = Channel::of(name, "m/s", learning.rateHz, windMps), .colour = colour});
    };
    if (learning.bestRound > 0)
        addTrace(Text::tr("Round 1"), learning.rounds.front().measuredMps, 2);
    addTrace(Text::tr("Wanted"), learning.wantedMps, 1);
    addTrace(Text::tr("Round %1, the best").arg(learning.bestRound + 1),
             learning.rounds[learning.bestRound].measuredMps, 0);

    Curve bars{.shape = Curve::Shape::Bars, .colour = 0};
    for (const LearningRound& round : learning.rounds) {
        bars.x.push_back(real(bars.y.size()));
        bars.y.push_back(round.rmsErrorMps);
        errors.x.categories.push_back(QString::number(bars.y.size()));
    }
    errors.curves = {bars};
    errors.caption = Text::tr("Of the mean over the repetitions, up to k = 0.5. Turbulence that does not "
                              "average out sets a floor.");
    return {winds, errors};
}

} // namespace gustbench
