#pragma once

#include "core/analysis/Analysis.h"
#include "core/base/Message.h"

namespace gustbench {

class AnalysedSignal;
struct FilterEdge;

// The methods of `analyze`, and what several of them show.

Section overviewSection(const AnalysisInput& input, const Settings& settings, const Progress& progress);
Section checksSection(const AnalysisInput& input, const Settings& settings, const Progress& progress);
Section spectraSection(const AnalysisInput& input, const Settings& settings, const Progress& progress);
Section structureSection(const AnalysisInput& input, const Settings& settings, const Progress& progress);
Section gustsSection(const AnalysisInput& input, const Settings& settings, const Progress& progress);
Section scalesSection(const AnalysisInput& input, const Settings& settings, const Progress& progress);

/// What anyone who uses a number from this signal should know: clipping, spikes, gaps, shortness, intensity.
Messages recordWarnings(const AnalysedSignal& signal);
/// What a filter that hides the gradients does to the results.
Message filterWarning(const FilterEdge& edge);
void reportFilterEdge(Section& section, const AnalysedSignal& signal);
/// Adds the fitted power law and its draggable range to a plot of the spectrum.
void drawSlope(Figure& figure, const AnalysedSignal& signal);
/// The fit range of the increments; without one, edges to drag.
Shade lagRangeShade(const AnalysedSignal& signal);
/// Warns of a fit range that the user chose, and that is narrower than any automatic one.
void warnIfNarrow(Section& section, const std::optional<Range>& fitted, const QString& unit);
Figure correlationFigure(const AnalysedSignal& signal);

// The further analyses.

Section isotropySection(const AnalysisInput& given, const Settings& settings, const Progress& progress);

Analysis probesAnalysis();
Analysis cascadeAnalysis();
Analysis atmosphereAnalysis();
Analysis stabilityAnalysis();
Analysis occurrenceAnalysis();
Analysis similarityAnalysis();

} // namespace gustbench
