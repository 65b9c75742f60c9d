#pragma once

#include "core/base/Message.h"
#include "core/figure/Figure.h"
#include "core/turbine/LangevinCurve.h"

#include <functional>

namespace gustbench {

/// The figures of one drift field. A click on a map writes `at_x` and `at_y`, which choose the cell and the
/// bin that the others show.
class DriftFigures {
public:
    using CellValue = std::function<double(const DriftCell&)>;

    /// Both must outlive it. Without a choice it shows the fullest cell, of the chosen bin if there is one.
    DriftFigures(const DriftField& field, const LangevinCurve& curve, std::optional<double> atX = {},
                 std::optional<double> atY = {});

    /// Over the populated cells, with the fixed points. Thin cells stay blank unless `withThin`, which
    /// hatches them.
    Figure map(const QString& id, const Message& title, const Axis& z, const CellValue& value,
               bool withThin = false) const;
    Figure driftMap() const;
    Figure binDrift() const;
    Figure binPotential() const;
    Figure firstMoment() const;
    Figure variance() const;

    Axis driftAxis() const;
    Axis diffusionAxis() const;

private:
    Figure binFigure(const QString& id, const Message& title, const Axis& y) const;
    Figure cellFigure(const QString& id, const QString& title, const Axis& y,
                      const std::vector<double>& values, double intercept, double slope) const;

    const DriftField& m_field;
    const LangevinCurve& m_curve;
    std::span<const DriftCell> m_column;
    const DriftCell* m_cell = nullptr;
};

/// Centres a map's colours on zero, and lets its few largest values saturate so that the others show.
void divergeFromZero(Figure& figure);

/// dD1/dy at the fixed points, with its 95 % intervals.
Curve slopeCurve(const LangevinCurve& curve);
Figure slopeFigure(const LangevinCurve& curve);

} // namespace gustbench
