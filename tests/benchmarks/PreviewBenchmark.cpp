#include "core/analysis/design/PreviewFigures.h"
#include "core/run/design/Demo.h"
#include "core/run/design/Designer.h"

#include <QCoreApplication>
#include <QElapsedTimer>

#include <algorithm>
#include <cstdio>

/// The time from a recipe to its preview's figures, for each example stretched to ten minutes.
int main(int argc, char** argv)
{
    using namespace gustbench;
    const QCoreApplication application(argc, argv);
    const std::vector<Recipe> examples = exampleRecipes();
    const DesignContext context = calibrationsFor(examples.front(), Rig(), nullptr).context();
    for (const Recipe& example : examples) {
        const Recipe recipe = example.repetitions() > 1
                                  ? example.with("repetitions", std::round(600 / example.durationS()))
                                  : example.with("duration_s", 600);
        double bestMs = infinity;
        for (int attempt = 0; attempt < 3; ++attempt) {
            QElapsedTimer timer;
            timer.start();
            const Design design = designProtocol(recipe, context);
            const Prediction prediction = predictWind(design);
            designSummary(design, prediction);
            previewFigures(design, prediction);
            bestMs = std::min(bestMs, static_cast<double>(timer.nsecsElapsed()) / 1e6);
        }
        std::printf("%6.0f ms  %s\n", bestMs, qUtf8Printable(recipe.name()));
    }
}
