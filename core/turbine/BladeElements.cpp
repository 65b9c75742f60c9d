#include "core/turbine/BladeElements.h"

#include "core/base/Numbers.h"
#include "core/signal/Interpolation.h"

#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

#include <algorithm>

namespace gustbench {
namespace {

constexpr std::size_t elementCount = 30;

/// Chord and twist are interpolated; the polar is that of the nearer station.
BladeStation stationAt(const Rotor& rotor, double radiusM)
{
    const auto outer = std::ranges::upper_bound(rotor.stations.begin() + 1, rotor.stations.end() - 1, radiusM,
                                                {}, &BladeStation::radiusM);
    const BladeStation& inner = outer[-1];
    const double share = std::min((radiusM - inner.radiusM) / (outer->radiusM - inner.radiusM), 1.0);
    return {radiusM, std::lerp(inner.chordM, outer->chordM, share),
            std::lerp(inner.twistDeg, outer->twistDeg, share), share < 0.5 ? inner.polar : outer->polar};
}

/// One annulus. Its inductions follow from the inflow angle alone, so that one bracketed root replaces the
/// usual iteration, which often fails to settle (Ning 2014).
class Annulus {
public:
    struct Flow {
        double attackDeg = 0;
        double normal = 0; ///< force coefficients, along the axis and round it
        double tangential = 0;
        double axialInduction = 0;
        double mismatch = 0; ///< zero where blade and momentum theory agree
    };

    Annulus(const Rotor& rotor, const BladeStation& station, double tipSpeedRatio, double pitchDeg)
        : m_polar(rotor.polars[station.polar]), m_settingDeg(station.twistDeg + pitchDeg),
          m_speedRatio(tipSpeedRatio * station.radiusM / rotor.radiusM),
          m_solidity(rotor.blades * station.chordM / (2 * pi * station.radiusM)),
          m_tipDistance(rotor.tipLoss
                            ? rotor.blades * (rotor.radiusM - station.radiusM) / (2 * station.radiusM)
                            : infinity)
    {
    }

    double solidity() const { return m_solidity; }
    double speedRatio() const { return m_speedRatio; }

    Flow flowAt(double inflowRad) const
    {
        const double sine = std::sin(inflowRad);
        const double cosine = std::cos(inflowRad);
        Flow flow{.attackDeg = degrees(inflowRad) - m_settingDeg};
        const Polar::Forces forces = m_polar.at(flow.attackDeg);
        flow.normal = forces.lift * cosine + forces.drag * sine;
        flow.tangential = forces.lift * sine - forces.drag * cosine;

        const double loss = 2 / pi * std::acos(std::exp(-m_tipDistance / sine));
        const double loading = m_solidity * flow.normal / (4 * loss * sine * sine);
        double slowing = 1 + loading; // 1 / (1 - a)
        if (loading > 2.0 / 3) {
            // Above a = 0.4 the thrust follows Buhl's parabola. This is its root, solved for 1 / (1 - a).
            slowing = 5.0 / 3 - loss + std::sqrt(loss * (2 * loading + loss - 4.0 / 3));
        }
        flow.axialInduction = 1 - 1 / slowing;
        flow.mismatch =
            sine * slowing - (cosine - m_solidity * flow.tangential / (4 * loss * sine)) / m_speedRatio;
        return flow;
    }

    /// The root nearest to the undisturbed inflow, or that inflow if there is none.
    double inflowRad() const
    {
        const auto mismatch = [&](double angleRad) { return flowAt(angleRad).mismatch; };
        const double undisturbed = std::atan(1 / m_speedRatio);
        const bool smaller = mismatch(undisturbed) > 0;
        for (double near = undisturbed; near > 1e-5 && near < pi / 2;) {
            const double far = smaller ? near * 0.7 : std::min(near * 1.3, pi / 2);
            if ((mismatch(far) > 0) != smaller) {
                std::uintmax_t steps = 60;
                return boost::math::tools::toms748_solve(mismatch, std::min(near, far), std::max(near, far),
                                                         boost::math::tools::eps_tolerance<double>(36), steps)
                    .first;
            }
            near = far;
        }
        return undisturbed;
    }

private:
    const Polar& m_polar;
    double m_settingDeg;
    double m_speedRatio;
    double m_solidity;
    double m_tipDistance;
};

} // namespace

RotorState rotorStateOf(const Rotor& rotor, double tipSpeedRatio, double pitchDeg)
{
    RotorState state{tipSpeedRatio, pitchDeg};
    const double rootM = rotor.stations.front().radiusM;
    // The elements narrow towards the tip, where the load falls steeply.
    const auto edgeM = [&](std::size_t index) {
        return rootM + (rotor.radiusM - rootM) * std::sin(pi / 2 * real(index) / elementCount);
    };
    for (std::size_t index = 0; index < elementCount; ++index) {
        const BladeStation station = stationAt(rotor, (edgeM(index) + edgeM(index + 1)) / 2);
        const Annulus annulus(rotor, station, tipSpeedRatio, pitchDeg);
        const double inflowRad = annulus.inflowRad();
        Annulus::Flow flow = annulus.flowAt(inflowRad);
        if (!(std::abs(flow.mismatch) < 1e-4))
            flow.axialInduction = 0;
        const double relativeSpeed = (1 - flow.axialInduction) / std::sin(inflowRad);
        const double areaShare = (square(edgeM(index + 1)) - square(edgeM(index))) / square(rotor.radiusM);
        const double load = annulus.solidity() * square(relativeSpeed) * areaShare;
        state.thrustCoefficient += load * flow.normal;
        state.powerCoefficient += load * flow.tangential * annulus.speedRatio();
        const std::vector<double>& tabled = rotor.polars[station.polar].angleDeg;
        state.elements.push_back({station.radiusM, flow.attackDeg, flow.axialInduction,
                                  relativeSpeed * std::cos(inflowRad) / annulus.speedRatio() - 1,
                                  !Range{tabled.front(), tabled.back()}.contains(flow.attackDeg)});
    }
    return state;
}

RotorState bestRotorState(const Rotor& rotor, double pitchDeg)
{
    const auto loss = [&](double ratio) { return -rotorStateOf(rotor, ratio, pitchDeg).powerCoefficient; };
    const std::vector<double> ratios = linearSpace(0.75, 19.5, 26);
    std::vector<double> losses;
    std::ranges::transform(ratios, std::back_inserter(losses), loss);
    const double coarse = ratios[std::ranges::min_element(losses) - losses.begin()];
    return rotorStateOf(
        rotor, boost::math::tools::brent_find_minima(loss, coarse - 0.5, coarse + 0.5, 16).first, pitchDeg);
}

double controllerConstant(double radiusM, double densityKgM3, double powerCoefficient, double tipSpeedRatio)
{
    const double metresARadian = radiusM / tipSpeedRatio;
    return densityKgM3 / 2 * pi * square(radiusM) * powerCoefficient * square(metresARadian) * metresARadian;
}

PowerSurface PowerSurface::of(const Rotor& rotor, std::vector<double> tipSpeedRatios,
                              std::vector<double> pitchesDeg)
{
    PowerSurface surface{std::move(tipSpeedRatios), std::move(pitchesDeg)};
    for (const double pitchDeg : surface.pitchesDeg)
        for (const double ratio : surface.tipSpeedRatios)
            surface.values.push_back(rotorStateOf(rotor, ratio, pitchDeg).powerCoefficient);
    return surface;
}

double PowerSurface::operator()(double tipSpeedRatio, double pitchDeg) const
{
    const auto indexIn = [](const std::vector<double>& grid, double value) {
        return std::clamp((value - grid[0]) / (grid[1] - grid[0]), 0.0, real(grid.size() - 1));
    };
    const double place = indexIn(pitchesDeg, pitchDeg);
    const std::size_t row = std::min(nearestCount(std::floor(place)), pitchesDeg.size() - 2);
    const auto inRow = [&](std::size_t index) {
        return sampleAt(std::span(values).subspan(index * tipSpeedRatios.size(), tipSpeedRatios.size()),
                        indexIn(tipSpeedRatios, tipSpeedRatio));
    };
    return std::lerp(inRow(row), inRow(row + 1), place - real(row)) *
           std::min(tipSpeedRatio / tipSpeedRatios[0], 1.0);
}

} // namespace gustbench
