// Half-hour runs in the simulated tunnel: the Langevin and the binned power curve at two intensities against
// the turbine's steady curve, and the heavy rotor's reaction time. It needs 600 MB of temporary disk space.

#include "core/analysis/Analysis.h"
#include "core/run/Run.h"
#include "core/run/design/Designer.h"
#include "core/storage/RunFile.h"
#include "core/turbine/ChannelPair.h"
#include "tests/core/turbine/TurbineRecord.h"

#include <QCoreApplication>
#include <QFile>
#include <QJsonArray>
#include <QTemporaryDir>

#include <algorithm>
#include <cstdio>

using namespace gustbench;

namespace {

QJsonObject resultOf(const QString& analysisId, const AnalysisInput& input)
{
    const Analysis analysis = analysisById(analysisId);
    return runMethod(analysis.methods.front(), input, {analysis.parameters, {}}).json;
}

/// Prints a curve's departures from the steady one in partial load, and returns the largest.
double printDepartures(const char* name, const QJsonValue& points, const TurbineSpec& turbine)
{
    std::printf("  %-9s", name);
    double worst = 0;
    for (const auto& entry : points.toArray()) {
        const QJsonObject point = entry.toObject();
        const double windMps = point["x"].toDouble();
        if (!turbine.torqueControlRpm.contains(turbine.steadySpeedRadPerS(windMps) * 30 / pi))
            continue;
        const double departure = 100 * (point["y"].toDouble() / turbine.steadyPowerW(windMps) - 1);
        std::printf(" %.2f m/s: %+.1f %%;", windMps, departure);
        worst = std::max(worst, std::abs(departure));
    }
    std::printf(" largest %.1f %%\n", worst);
    return worst;
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const QTemporaryDir folder;
    const auto campaign = Campaign::openOrCreate(folder.filePath("campaign"));
    bool passed = true;
    for (const auto& [variant, intensity] :
         {std::pair("baseline", 0.08), {"baseline", 0.16}, {"heavy", 0.16}}) {
        const Rig rig(QJsonObject{{"simulation", QJsonObject{{"turbine", variant}}}});
        const Recipe recipe(QJsonObject{
            {"name", variant},
            {"duration_s", 1800},
            {"target", QJsonObject{{"kind", "ou"}, {"mean", 6}, {"std", 6 * intensity}, {"time_s", 2}}}});
        Messages warnings;
        const QString path =
            executeRun(*campaign, rig, planRecipe(recipe, rig, *campaign, warnings), {.fast = true}).path;
        {
            const AnalysisInput input({openRunFile(path)});
            std::printf("%s turbine, intensity %.0f %% asked for and %.1f %% measured\n", variant,
                        100 * intensity, 100 * resultOf("analyze", input)["turbulence_intensity"].toDouble());
            const TurbineSpec turbine = test::turbineSpec(variant);
            const QJsonValue points = resultOf("langevin", input)["fixed_points"];
            passed =
                printDepartures("Langevin", points, turbine) < 3 && points.toArray().size() >= 5 && passed;
            printDepartures("binned", resultOf("power-curve", input)["bins"], turbine);
            const QJsonValue time = resultOf("drift-model", input)["reaction"].toObject().value("t_int_s");
            std::printf("  T_int %.2f s, standard error %.2f s; J ω² / 3P is %.2f s\n",
                        time["value"].toDouble(), time["error"].toDouble(),
                        turbine.inertiaKgM2 * square(turbine.steadySpeedRadPerS(6)) /
                            (3 * turbine.steadyPowerW(6)));
        }
        QFile::remove(path);
    }
    return passed ? 0 : 1;
}
