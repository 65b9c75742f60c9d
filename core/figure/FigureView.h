#pragma once

#include "core/base/Message.h"
#include "core/figure/Figure.h"
#include "core/signal/MinMaxPyramid.h"

namespace gustbench {

/// One for each trace of a figure. With a null one the trace is left out.
using Pyramids = std::vector<std::shared_ptr<MinMaxPyramid>>;

/// "Frequency (Hz)"
Message axisLabel(const Axis& axis);
Message labelWithUnit(const Message& label, const Message& unit);

/// Whether the figure has nothing to draw.
bool isBlank(const Figure& figure);

/// The x axis's own range, or else one that fits the data.
Range xRangeOf(const Figure& figure);
/// The z axis's own range, or else one that fits the cells, evenly about a neutral value.
Range zRangeOf(const ColourMap& map);

/// The figure as a plot `columns` points wide shows it. Both axes get their range, y fitting what lies in
/// x's. Traces become curves, ahead of the others. Long lines are thinned, keeping their extremes. What an
/// axis cannot show, such as zero on a logarithmic one, becomes a gap.
Figure drawable(const Figure& figure, std::size_t columns, const Pyramids& pyramids);
/// The same, reading every sample of the traces in view.
Figure drawable(const Figure& figure, std::size_t columns, const Progress& progress = {});

struct DataPoint {
    double x = undefined;
    double y = undefined;
    QString name;
};

/// The point nearest to `x` of the first trace or curve that holds data.
std::optional<DataPoint> pointNear(const Figure& figure, double x);

} // namespace gustbench
