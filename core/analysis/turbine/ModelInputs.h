#pragma once

#include "core/analysis/turbine/TurbineInputs.h"
#include "core/turbine/ModelStudies.h"

namespace gustbench {

// What `drift-model` and `compare` share.

/// `mean_wind`, `step` and `time_factor`.
Schema studyOptions();

/// A model, and the drift field that it comes from.
struct ModelResult : ReplicatedModel {
    std::shared_ptr<const LangevinResult> langevin;
};

std::shared_ptr<const ModelResult> modelOf(const AnalysisInput& input, const Settings& settings,
                                           const Progress& progress, const DriftSettings* like = nullptr);

/// Throws when the mean wind lies outside the measured field.
StudyScale studyScaleOf(const ModelResult& result, const Settings& settings);
double stepSizeOf(const StudyScale& scale, const Settings& settings);

/// A step up at time 0 and one back down after `holdS`.
Curve stepCurve(const Reaction& reaction, double holdS);
QJsonObject reactionJson(const Reaction& reaction);
/// For Reaction::vague.
Message vagueReactionWarning();

/// `sine`, `gust` or `turbulence`.
QString keyOf(StudyWind wind);
/// With the cells outside the measured field hatched. `windUnit` is that of x.
Figure studyFigure(const StudyMap& map, StudyWind wind, const QString& windUnit, const Axis& z);
/// The centre of a cell of that figure.
std::pair<double, double> cellCentre(const ColourMap& map, std::size_t index);
/// `columns`, `rows`, and `values` and `outside` as lists of rows.
QJsonObject studyJson(const StudyMap& map);
/// A flat map as a list of rows.
QJsonArray rowsJson(const QJsonArray& cells, std::size_t columns);

} // namespace gustbench
