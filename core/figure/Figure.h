#pragma once

#include "core/base/Message.h"
#include "core/signal/Channel.h"

#include <QStringList>

#include <optional>

namespace gustbench {

// A plot as plain data. Core describes it; the window, the report and the exports draw or write it.

struct Axis {
    Message quantity;
    Message unit; ///< empty for a pure number
    bool logarithmic = false;
    std::optional<Range> range;      ///< else it fits the data
    std::vector<Message> categories; ///< names for the positions 0, 1, 2...
};

struct Curve {
    enum class Shape { Line, Dashed, Points, LineAndPoints, Bars };
    enum class Role {
        Data,
        Prediction, ///< drawn under the data
        Reference,  ///< a law or a fit: thin, neutral, and without effect on the axes' ranges
    };

    Message name;            ///< empty keeps it out of the legend
    std::vector<double> x;   ///< need not rise
    std::vector<double> y;   ///< an undefined value is a gap
    std::vector<double> low; ///< with `high`: an error band, or error bars on points and bars
    std::vector<double> high;
    Shape shape = Shape::Line;
    Role role = Role::Data;
    int colour = -1;  ///< an index into the palette; -1 takes the next free one
    Message group;    ///< if set, the legend has one entry of this name for all its curves
    double shift = 1; ///< a factor in y that only sets it apart from the others

    const Message& legendName() const { return group.isEmpty() ? name : group; }
};

/// A channel of any length against time. The plot reduces it to what the screen can show, keeping spikes.
struct Trace {
    Message name;
    Channel channel;
    Curve::Role role = Curve::Role::Data;
    int colour = -1;
};

/// A shaded stretch of the x axis.
struct Shade {
    Range x;
    Message label;
    QString settingKey; ///< if set, dragging its edges writes this Interval setting
};

struct Marker {
    bool vertical = true;
    double position = 0;
    Message label;
};

/// Evenly sized coloured cells.
struct ColourMap {
    Range x; ///< outer edges
    Range y;
    std::size_t columns = 0;
    std::size_t rows = 0;
    std::vector<double> values; ///< [row * columns + column], row 0 at y.low; undefined cells stay blank
    std::vector<bool> hatched;  ///< empty, or one a cell
    Axis z;
    std::optional<double> neutral; ///< if set, the colours diverge from this value
};

struct Figure {
    QString id; ///< stable, for file names and for overlaying the same figure of several runs
    Message title;
    Axis x;
    Axis y;
    std::vector<Curve> curves;
    std::vector<Trace> traces;
    std::vector<Shade> shades;
    std::vector<Marker> markers;
    std::optional<ColourMap> map;
    Message caption;     ///< the convention, or what the band means
    Message emptyReason; ///< shown while there is nothing to draw
    QString pickXKey;    ///< if set, a click writes its x to this Number setting
    QString pickYKey;
    Message stamp; ///< a few words that must stay with the picture, such as “simulated”
    Message hint;  ///< what the mouse can do here; it follows the caption, but not on paper
};

} // namespace gustbench
