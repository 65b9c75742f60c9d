#pragma once

#include "core/stochastic/FixedPoints.h"

#include <QJsonObject>

namespace gustbench {

struct Quantity {
    QString name;
    QString unit;
};

/// How far the measurement of one x bin has come.
struct BinCoverage {
    enum class State {
        Lacking, ///< no fixed point yet
        Rough,
        Firm, ///< its fixed points are known to LangevinCurve::firmWithin
    };

    Range x;
    double durationS = 0;
    State state = State::Lacking;
};

/// A check of the model that a record has failed. More data would not mend it.
enum class CurveDoubt {
    None,
    Probe,      ///< x is only partly the wind that the rotor meets
    Delay,      ///< x acts earlier or later than it was paired
    HeavyTails, ///< y jumps
    Memory,     ///< x and y are not the whole state
};

/// The fixed points of a drift field: for wind and power, the Langevin power curve.
struct LangevinCurve {
    /// The half width of a firm point's 95 % interval, over its value or a tenth of the curve's largest.
    static constexpr double firmWithin = 0.02;

    QString name;
    Quantity x{"u", "m/s"};
    Quantity y{"power", "W"};
    bool simulated = false;
    double xBin = undefined;
    std::vector<FixedPoint> points;
    std::vector<BinCoverage> bins;       ///< those that x stayed in for more than a moment
    CurveDoubt doubt = CurveDoubt::None; ///< with any, no point is firm

    static LangevinCurve of(const DriftField& field)
    {
        return of(field, fixedPointsOf(field), CurveDoubt::None);
    }
    /// With points of that field whose estimates have been amended.
    static LangevinCurve of(const DriftField& field, std::vector<FixedPoint> points, CurveDoubt doubt);

    bool isFirm(const FixedPoint& point) const;
    std::size_t firmBins() const;
    /// The median over the points; undefined without any.
    double relaxationRatePerS() const;
    /// Whether these lags are too long against the relaxation, so that drift and diffusion come out too
    /// small.
    bool relaxesWithin(Range tauS) const { return relaxationRatePerS() * tauS.centre() > 0.15; }
    /// The curve at `atX`, on the branch nearest to `nearY`. Undefined more than half a bin from its points.
    Estimate at(double atX, double nearY) const;

    /// The keys that the `langevin` command prints too, so that its output can be loaded as a curve.
    QJsonObject toJson() const;
};

void saveLangevinCurve(const LangevinCurve& curve, const QString& path);
LangevinCurve loadLangevinCurve(const QString& path);

/// A fixed point against another curve at the same x.
struct Departure {
    FixedPoint point;
    Estimate reference;
    bool significant = false; ///< at 5 % for the curve as a whole
};

/// One for each point of `curve` that `reference` reaches. Throws when their units differ.
std::vector<Departure> departuresOf(const LangevinCurve& curve, const LangevinCurve& reference);

} // namespace gustbench
