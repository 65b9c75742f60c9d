#include "core/turbine/ModelRatios.h"

#include "core/stochastic/FixedPoints.h"

#include <algorithm>

namespace gustbench {
namespace {

/// A model's drift at the place of one cell, where its own field has the cell `own`.
Estimate driftOf(const ReplicatedModel& fitted, const DriftCell& place, const DriftCell& own)
{
    Estimate drift = fitted.driftAt(place.x, place.y);
    // Smoothing a curved drift errs by about a percent, alike in all replicates.
    drift.error = std::hypot(drift.error, 0.01 * drift.value);
    // An error from a few visits is itself uncertain.
    drift.freedom = std::min(drift.freedom, own.d1.freedom);
    return drift;
}

} // namespace

ReactionRatio ReactionRatio::of(const Reaction& reaction, const Reaction& baseline, std::size_t comparisons)
{
    return {ratioOf(reaction.integralS, baseline.integralS),
            differenceOf(reaction.integralS, baseline.integralS).significant(comparisons)};
}

std::vector<DriftRatio> driftRatiosOf(const DriftField& field, const ReplicatedModel& fitted,
                                      const DriftField& baselineField, const ReplicatedModel& baseline)
{
    const std::size_t comparisons = populatedCells(baselineField.cells).size();
    std::vector<DriftRatio> ratios;
    for (std::size_t index = 0; index < baselineField.cells.size(); ++index) {
        const DriftCell& cell = baselineField.cells[index];
        const DriftCell* partner = field.cellAt(cell.x, cell.y);
        if (cell.thin || !partner || partner->thin || !fitted.model.covers(cell.x, cell.y) ||
            !baseline.model.covers(cell.x, cell.y))
            continue;
        // Both models are read at the same place, since the samples of one cell lie differently in each.
        const Estimate base = driftOf(baseline, cell, cell);
        const Estimate drift = driftOf(fitted, cell, *partner);
        ratios.push_back({index, std::abs(base.value) > 4 * base.error ? ratioOf(drift, base) : Estimate{},
                          differenceOf(drift, base).significant(comparisons)});
    }
    return ratios;
}

UncertainMap UncertainMap::of(const ReplicatedModel& fitted, StudyWind wind, const StudyScale& scale,
                              const Progress& progress)
{
    UncertainMap uncertain{.map = meanPowerMap(fitted.model, wind, scale),
                           .windBins = fitted.model.binCount()};
    std::vector<std::vector<double>> replicates(uncertain.map.values.size());
    for (const DriftModel& model : fitted.replicates) {
        progress.report(real(replicates.front().size()) / real(fitted.replicates.size()));
        const StudyMap map = meanPowerMap(model, wind, scale);
        for (std::size_t cell = 0; cell < replicates.size(); ++cell)
            replicates[cell].push_back(map.values[cell]);
    }
    for (std::size_t cell = 0; cell < replicates.size(); ++cell) {
        Estimate mean = jackknife(uncertain.map.values[cell], replicates[cell]);
        // Straight lines between the bins of a cubic curve err by about this share, alike in all replicates.
        mean.error = std::hypot(mean.error, 5e-4 * mean.value);
        uncertain.cells.push_back(mean);
    }
    return uncertain;
}

MapRatio MapRatio::of(const UncertainMap& map, const UncertainMap& baseline)
{
    MapRatio result{baseline.map};
    for (std::size_t cell = 0; cell < baseline.cells.size(); ++cell) {
        const bool outside = baseline.map.outside[cell] || map.map.outside[cell];
        result.ratios.values[cell] = map.map.values[cell] / baseline.map.values[cell];
        result.ratios.outside[cell] = outside;
        // The cells are far from independent: all come from the same few wind bins.
        result.significant.push_back(
            !outside && differenceOf(map.cells[cell], baseline.cells[cell]).significant(baseline.windBins));
    }
    return result;
}

} // namespace gustbench
