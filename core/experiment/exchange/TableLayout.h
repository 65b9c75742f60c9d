#pragma once

#include "core/base/Numbers.h"

#include <QJsonObject>

#include <array>
#include <vector>

namespace gustbench {

/// Where things are in a table that a lab plays, in the table's own time:
/// fan up, settling, first mark, the protocol, last mark, fan down.
struct TableLayout {
    /// A short, irregular motion of the flaps by which the wind alone shows the time, and the table.
    struct Mark {
        double startS = 0;
        std::vector<double> swing; ///< from -1 (more open) to 1 (more closed), one value a step
    };

    double rateHz = 0;
    double durationS = 0;
    Range protocolS;
    std::array<Mark, 2> marks;
    double markFan = 0;
    std::vector<double> edgesS; ///< of the trigger's pulses, rising first; empty for a table without them

    Range timeOf(const Mark& mark) const
    {
        return {mark.startS, mark.startS + real(mark.swing.size()) / rateHz};
    }
    /// What a recording must hold.
    Range neededS() const { return {marks[0].startS, timeOf(marks[1]).high}; }

    static TableLayout fromJson(const QJsonObject& json);
    QJsonObject toJson() const;
};

} // namespace gustbench
