#pragma once

#include "core/base/Error.h"
#include "core/experiment/exchange/MarkSearch.h"
#include "core/signal/PulseClock.h"

#include <optional>

namespace gustbench {

/// Where a table lies in a recording.
struct Alignment {
    ClockFit clock;
    QString triggerColumn; ///< empty if the wind alone has placed it
    std::array<SeenMark, 2> marks;
    std::vector<double> edgesS;     ///< the trigger's edges that were found, in the table's time
    std::vector<double> edgesLateS; ///< by how much each misses the fitted clock
    Messages warnings;

    /// The three numbers of the command line's `alignment`, and how they were found.
    QJsonObject summary() const;
    /// With all that its plots need.
    static Alignment fromJson(const QJsonObject& json);
    QJsonObject toJson() const;
};

/// Aligns one recording with any table.
class Aligner {
public:
    /// `signal` is the wind, or a hot-wire's volts.
    Aligner(const Channel& signal, std::optional<Channel> trigger, const TunnelSpec& tunnel);

    /// Throws, with the cause, unless the recording holds the whole of this table and its probe was alive.
    Alignment align(const TableLayout& layout) const;
    /// How surely the recording is of this table, in whole or in part. Above 0 it is.
    double evidenceFor(const TableLayout& layout) const;

private:
    Alignment byTrigger(const TableLayout& layout) const;
    Alignment byWind(const TableLayout& layout) const;
    [[noreturn]] void explainMissingMarks(const TableLayout& layout) const;
    void requireLongEnough(const TableLayout& layout) const;
    void requireCovered(const TableLayout& layout, const ClockFit& clock) const;
    double travelS(const TableLayout& layout, double arrivalS) const;

    Channel m_signal;
    std::optional<Channel> m_trigger;
    TunnelSpec m_tunnel;
    MarkSearch m_search;
    std::vector<double> m_edgesS;
};

} // namespace gustbench
