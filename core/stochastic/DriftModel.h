#pragma once

#include "core/signal/Random.h"
#include "core/stochastic/DriftField.h"

#include <optional>

namespace gustbench {

/// A measured drift field as a Langevin equation that any x can drive. Each x bin's drift is smoothed along
/// y; between the bins it is interpolated. Above and below the populated cells it continues with the field's
/// mean slope, and beyond the outermost bins it stays as it is there.
class DriftModel {
public:
    static constexpr std::size_t replicateCount = 16;

    /// Throws when the field has no fixed point.
    explicit DriftModel(const DriftField& field);
    /// The models that leave out one part of the record each, for the jackknife.
    static std::vector<DriftModel> replicatesOf(const DriftField& field);

    /// With the drift multiplied by `factor`.
    DriftModel scaled(double factor) const;

    double drift(double x, double y) const { return m_factor * valueAt(x, y, &Column::d1, m_slope); }
    double diffusion(double x, double y) const { return valueAt(x, y, &Column::d2, 0); }
    /// Whether the bin nearest to `x` has a fixed point, or lies between two that have.
    bool supports(double x) const;
    /// Whether the place lies within the measured field, at an x that it supports.
    bool covers(double x, double y) const;
    Range xRange() const { return {m_columns.front().x, m_columns.back().x}; }
    std::size_t binCount() const { return m_columns.size(); }

    /// Minus the inverse of the field's mean slope dD1/dy.
    double relaxationS() const { return -1 / (m_factor * m_slope); }
    /// The longest time step that follows the steepest part of the field.
    double longestStepS() const;
    /// The stable state that y reaches under a constant x, starting from `fromY` or else from its mean there.
    double steadyState(double x, std::optional<double> fromY = {}) const;

private:
    struct Column {
        double x = 0;
        double meanY = 0;
        double firstRow = 0;
        bool supported = true;
        std::vector<double> d1; ///< at the centres of the rows
        std::vector<double> d2;
    };
    struct Between {
        const Column& left;
        const Column& right;
        double share;

        const Column& nearest() const { return share < 0.5 ? left : right; }
    };

    DriftModel(const DriftField& field, std::optional<std::size_t> leftOut);
    Between between(double x) const;
    double valueAt(double x, double y, std::vector<double> Column::*table, double slopeBeyond) const;

    std::vector<Column> m_columns;
    double m_xBin;
    double m_yBin;
    double m_slope = 0;
    double m_steepest = 0;
    double m_factor = 1;
};

/// A model with its replicates, from which anything that it predicts gets an error.
struct ReplicatedModel {
    DriftModel model;
    std::vector<DriftModel> replicates;

    static ReplicatedModel of(const DriftField& field)
    {
        return {DriftModel(field), DriftModel::replicatesOf(field)};
    }
    Estimate driftAt(double x, double y) const;
};

struct ModelResponse {
    std::vector<double> y;     ///< at the times of x
    std::vector<bool> outside; ///< of the measured field

    double outsideShare() const;
};

/// Integrates dy = D1 dt from `startY` under an x sampled every `stepS`; a missing x keeps the one before.
/// With `noise`, sqrt(2 D2 dt) times a unit normal number is added at each step.
ModelResponse respond(const DriftModel& model, std::span<const double> x, double stepS, double startY,
                      Random* noise = nullptr);

} // namespace gustbench
