#pragma once

#include "core/stochastic/Estimate.h"

#include <array>
#include <vector>

namespace gustbench {

/// Sums over the samples that start in one region of a drift field. Each sample brings its place (x, y), in
/// bin widths from a corner, and three numbers from least-squares lines through its increments against lag.
struct DriftSums {
    double count = 0;
    double x = 0;
    double y = 0;
    double xx = 0;
    double xy = 0;
    double yy = 0;
    double drift = 0; ///< the slope of the increments, per second
    double driftX = 0;
    double driftY = 0;
    double increment = 0;   ///< their mean over the lags
    double squareSlope = 0; ///< the slope of their squares, per second
    double lead = 0;        ///< the mean of y over the lags less its start, in bin widths; else 0
    double leadX = 0;
    double leadY = 0;

    void add(const DriftSums& other, double weight = 1);
    /// The same samples, with their places counted from a corner so many bins further left and down.
    DriftSums shifted(double columns, double rows) const;

    /// The y to which the drift belongs.
    double placeY() const { return (y + lead) / count; }
    double meanDrift() const { return drift / count; }
    /// Half the slope of M2 - M1², with M1 taken as its line.
    double diffusion() const { return squareSlope / count / 2 - meanDrift() * increment / count; }
};

/// The least-squares plane through the drift of single samples, in the coordinates of their sums. A drift
/// belongs to y over the lags, which shares its noise, so y at the start stands in as an instrumental
/// variable.
struct DriftPlane {
    explicit DriftPlane(const DriftSums& sums);
    double operator()(double atX, double atY) const { return drift + perX * (atX - x) + perY * (atY - y); }

    double x;
    double y;
    double drift;
    double perX = 0; ///< stays 0 where x does not vary
    double perY = 0;
};

/// Neighbouring samples are far from independent. So the record is cut into blocks of time, the blocks are
/// dealt to groups in turn, and errors come from leaving out one group at a time.
struct GroupedSums {
    static constexpr std::size_t groupCount = 32;
    std::array<DriftSums, groupCount> groups;

    void add(const GroupedSums& other, double columns = 0, double rows = 0);
    DriftSums total() const;
    /// How many equally filled groups would be worth as much as these.
    double effectiveGroups() const;

    /// `statistic` maps DriftSums to a number.
    template <typename Statistic>
    Estimate estimate(Statistic statistic) const
    {
        const DriftSums all = total();
        std::vector<double> replicates;
        for (const DriftSums& group : groups) {
            if (group.count > 0) {
                DriftSums rest = all;
                rest.add(group, -1);
                replicates.push_back(statistic(rest));
            }
        }
        Estimate result = jackknife(statistic(all), replicates);
        result.freedom = effectiveGroups() - 1;
        return result;
    }

    Estimate drift() const
    {
        return estimate([](const DriftSums& sums) { return sums.meanDrift(); });
    }
};

} // namespace gustbench
