#pragma once

#include "core/analysis/Analysis.h"
#include "core/stochastic/Estimate.h"
#include "tests/core/turbine/FieldTurbine.h"

#include <QJsonArray>

namespace gustbench::test {

/// What `langevin` makes of a FieldTurbine with its defaults, over many seeds. It counts the fixed points
/// within 1.5 standard deviations of the mean wind.
struct CurveStudy {
    double points = 0;  ///< in each record
    double rms = 0;     ///< of their relative errors
    double covered = 0; ///< the share whose 95 % interval holds the truth
    double firm = 0;    ///< the share of bins
    int goodSlopes = 0; ///< the records whose median slope is within 25 % of the truth
    int probeNamed = 0; ///< those that name the probe as the failed check
    int passed = 0;     ///< those with no failed check
    double correlation = 0;

    static CurveStudy of(const FieldTurbine& turbine, int seeds)
    {
        const Analysis analysis = analysisById("langevin");
        const auto central = [](const QJsonValue& wind) {
            return std::abs(wind.toDouble() - FieldTurbine::meanWind) <= 1.5 * FieldTurbine::windDeviation;
        };
        CurveStudy study;
        double bins = 0;
        for (int seed = 1; seed <= seeds; ++seed) {
            const QJsonObject json =
                runMethod(analysis.methods.front(), AnalysisInput({turbine.record(seed)}),
                          {analysis.parameters, {}})
                    .json;
            std::vector<double> slopes;
            for (const auto& entry : json["fixed_points"].toArray()) {
                const QJsonObject point = entry.toObject();
                if (!central(point["x"]))
                    continue;
                const double truth = turbine.steadyKw(point["x"].toDouble());
                const Estimate found{point["y"].toDouble(), point["error"].toDouble(),
                                     point["degrees_of_freedom"].toDouble()};
                study.points += 1;
                study.rms += square(found.value / truth - 1);
                study.covered += found.band().contains(truth) ? 1 : 0;
                slopes.push_back(-point["slope"].toDouble() * FieldTurbine::relaxationS);
            }
            for (const auto& entry : json["coverage"].toArray()) {
                const QJsonObject bin = entry.toObject();
                bins += central(bin["centre"]) ? 1 : 0;
                study.firm += central(bin["centre"]) && bin["state"] == "firm" ? 1 : 0;
            }
            std::ranges::sort(slopes);
            study.goodSlopes += !slopes.empty() && std::abs(slopes[slopes.size() / 2] - 1) <= 0.25 ? 1 : 0;
            study.probeNamed += json["failed_check"] == "probe" ? 1 : 0;
            study.passed += json["failed_check"].isNull() ? 1 : 0;
            study.correlation += json["probe_correlation"]["value"].toDouble(undefined) / seeds;
        }
        study.rms = std::sqrt(study.rms / study.points);
        study.covered /= study.points;
        study.firm /= bins;
        study.points /= seeds;
        return study;
    }
};

/// The faults that the defaults must remove.
inline std::vector<std::pair<const char*, FieldTurbine>> curableTurbines()
{
    return {{"clean", {}},
            {"2 % ripple", {.ripple = 0.02}},
            {"5 % ripple", {.ripple = 0.05}},
            {"5 % ripple, varying speed", {.ripple = 0.05, .variableSpeed = true}},
            {"1 Hz", {.rateHz = 1}},
            {"1 Hz, 5 % ripple", {.rateHz = 1, .ripple = 0.05}},
            {"noise of 50 kW", {.noiseKw = 50}},
            {"plateau from 9 m/s", {.ratedWind = 9}},
            {"delay of 10 s", {.delayS = 10}}};
}

} // namespace gustbench::test
