#pragma once

#include "core/experiment/exchange/TableLayout.h"
#include "core/protocol/TunnelSpec.h"
#include "core/signal/Channel.h"

namespace gustbench {

/// Where a mark shows in the wind.
struct SeenMark {
    double arrivalS = undefined; ///< of its beginning at the probe, on the recorder's clock
    double errorS = undefined;
    double correlation = 0;
    /// From `arrivalS` on, at the search's rate, with what is slower or faster than a mark filtered out.
    std::vector<double> measured;
    std::vector<double> expected;
};

/// Looks for a table's marks in what a probe has recorded.
class MarkSearch {
public:
    static constexpr double rateHz = 100;

    /// `signal` rises with the wind, and may be volts.
    MarkSearch(const Channel& signal, const GridSpec& grid);

    /// Both marks, anywhere, as far apart as they are in the table. Not seen if the recording is too short.
    std::array<SeenMark, 2> both(const TableLayout& layout) const;
    /// One mark, anywhere.
    SeenMark anywhere(const TableLayout& layout, std::size_t mark) const;
    /// One mark that begins within `arrivalS`.
    SeenMark within(const TableLayout& layout, std::size_t mark, Range arrivalS) const;

    /// The mean wind during a mark; a usual one for a signal that is not in m/s.
    double windDuringMps(Range timeS) const;
    /// By how much a usual flow lags behind its flaps, besides the time that it takes to the probe.
    double usualLagS(double windMps) const;

private:
    std::vector<double> patternOf(const TableLayout& layout, std::size_t mark, double stepsHz,
                                  double lagS) const;
    std::vector<double> correlationsOf(const TableLayout& layout, std::size_t mark) const;
    SeenMark around(const TableLayout& layout, std::size_t mark, std::size_t coarseStep) const;

    Channel m_signal;
    double m_flapM;
    std::vector<double> m_coarse;
};

} // namespace gustbench
