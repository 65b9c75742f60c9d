#include "core/calibration/HotWireFit.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/turbulence/Moments.h"

#include <boost/math/tools/minima.hpp>

#include <algorithm>
#include <numeric>
#include <set>

namespace gustbench {
namespace {

/// The wires of an X-probe must look at least so far apart.
constexpr double leastSpreadDeg = 20;

HotWirePoints usablePoints(const HotWirePoints& all, bool king)
{
    if (all.volts.size() != all.speedsMps.size() ||
        (!all.temperaturesC.empty() && all.temperaturesC.size() != all.volts.size()))
        throw Error(Text::tr("The columns of the calibration differ in length."));
    HotWirePoints kept{.temperatureChannel = all.temperatureChannel, .source = all.source};
    for (std::size_t index = 0; index < all.volts.size(); ++index) {
        const double temperatureC = all.temperaturesC.empty() ? 0 : all.temperaturesC[index];
        // In still air the wire's own plume cools it, which King's law knows nothing of.
        if (!std::isfinite(all.volts[index] + all.speedsMps[index] + temperatureC) ||
            (king && all.speedsMps[index] <= 0))
            continue;
        kept.speedsMps.push_back(all.speedsMps[index]);
        kept.volts.push_back(all.volts[index]);
        if (!all.temperaturesC.empty())
            kept.temperaturesC.push_back(temperatureC);
    }
    return kept;
}

/// The line through E² against uⁿ, weighted so that its errors count as errors of speed.
std::pair<Line, double> kingLineAndMisfit(const HotWirePoints& points, double exponent)
{
    std::vector<double> powers;
    std::vector<double> squares;
    std::vector<double> weights;
    for (std::size_t index = 0; index < points.volts.size(); ++index) {
        powers.push_back(std::pow(points.speedsMps[index], exponent));
        squares.push_back(square(points.volts[index]));
        weights.push_back(square(points.speedsMps[index] / powers.back()));
    }
    const Line line = fitLine(powers, squares, weights);
    double misfit = 0;
    for (std::size_t index = 0; index < powers.size(); ++index)
        misfit += weights[index] * square((squares[index] - line(powers[index])) / (line.slope * exponent));
    return {line, misfit};
}

QJsonObject kingsLaw(const HotWirePoints& points, std::optional<double> exponent)
{
    const auto misfit = [&](double each) { return kingLineAndMisfit(points, each).second; };
    const double best = exponent ? *exponent
                                 : boost::math::tools::brent_find_minima(misfit, 0.2, 0.8,
                                                                         std::numeric_limits<double>::digits)
                                       .first;
    const Line line = kingLineAndMisfit(points, best).first;
    if (!(line.slope > 0))
        throw Error(Text::tr("The volts do not rise with the speed, so King's law does not fit."));
    return {{"kind", "king"}, {"a", line.intercept}, {"b", line.slope}, {"n", best}};
}

QJsonObject polynomialLaw(const HotWirePoints& points, int order)
{
    const Polynomial scaled = fitPolynomial(points.volts, points.speedsMps, order);
    if (!std::isfinite(scaled(points.volts.front())))
        throw Error(Text::tr("The volts differ too little for a polynomial of order %1.").arg(order));
    // Horner's scheme on the coefficients, from powers of (E - centre) / scale to powers of E.
    std::vector<double> plain(scaled.coefficients.size());
    for (auto next = scaled.coefficients.rbegin(); next != scaled.coefficients.rend(); ++next) {
        for (std::size_t power = plain.size(); power-- > 0;)
            plain[power] = ((power > 0 ? plain[power - 1] : 0) - scaled.centre * plain[power]) / scaled.scale;
        plain[0] += *next;
    }
    return {{"kind", "polynomial"}, {"coefficients", jsonNumbers(plain)}};
}

} // namespace

Schema hotWireFitSchema()
{
    return {Parameter::choice("law", Text::tr("Law"),
                              {{"king", Text::tr("King's law")}, {"polynomial", Text::tr("Polynomial")}})
                .explained(Text::tr("E² = a + b uⁿ, or u = c₀ + c₁E + c₂E² + …")),
            Parameter::number("exponent", Text::tr("King's exponent"))
                .within(0.1, 1)
                .explained(Text::tr("Left empty, it is fitted.")),
            Parameter::integer("order", Text::tr("Order of the polynomial")).within(1, 6).byDefault(4),
            Parameter::number("overheat", Text::tr("Wire's overheat"), "K")
                .within(20, 1000)
                .explained(Text::tr("How much warmer than the air the wire is. With it, volts are multiplied "
                                    "by √(ΔT / (ΔT − (T − T₀))). Left empty, they are not corrected."))};
}

HotWireCalibration fitHotWire(HotWirePoints points, const Settings& settings)
{
    const bool king = settings.text("law") == "king";
    points = usablePoints(points, king);
    const int order = static_cast<int>(settings.integer("order"));
    // One more than the law has numbers, or the residuals would say nothing.
    const std::size_t needed = !king ? order + 2 : settings.has("exponent") ? 3 : 4;
    if (const std::size_t count = std::set(points.speedsMps.begin(), points.speedsMps.end()).size();
        count < needed)
        throw Error(Text::tr("This law needs %1 different speeds, but there are %2.").arg(needed).arg(count));

    QJsonObject air;
    if (!points.temperaturesC.empty())
        air["temperature_c"] = std::reduce(points.temperaturesC.begin(), points.temperaturesC.end()) /
                               real(points.temperaturesC.size());
    if (settings.has("overheat")) {
        if (air.isEmpty())
            settings.refuse("overheat", Text::tr("needs the air's temperature during the calibration"));
        air["overheat_k"] = settings.number("overheat");
        if (!points.temperatureChannel.isEmpty())
            air["temperature_channel"] = points.temperatureChannel;
        QJsonObject identity = air;
        identity["coefficients"] = QJsonArray{0, 1};
        const HotWireCalibration correction = HotWireCalibration::fromJson(identity);
        for (std::size_t index = 0; index < points.volts.size(); ++index)
            points.volts[index] = correction.corrected(points.volts[index], points.temperaturesC[index]);
    }

    QJsonObject json =
        king ? kingsLaw(points, settings.optionalNumber("exponent")) : polynomialLaw(points, order);
    for (const QString& key : air.keys())
        json[key] = air[key];
    const auto [slowest, fastest] = std::ranges::minmax(points.speedsMps);
    json["range_mps"] = QJsonArray{slowest, fastest};
    json["points"] =
        QJsonObject{{"speed_mps", jsonNumbers(points.speedsMps)}, {"volts", jsonNumbers(points.volts)}};
    json["source"] = points.source;
    return HotWireCalibration::fromJson(json);
}

HotWirePoints pointsOf(const HotWireCalibration& calibration)
{
    const QJsonValue stored = calibration.toJson()["points"];
    const HotWirePoints points{numbersOf(stored["speed_mps"]), numbersOf(stored["volts"])};
    return points.speedsMps.size() == points.volts.size() ? points : HotWirePoints();
}

std::vector<double> residualsMps(const HotWireCalibration& calibration)
{
    const HotWirePoints points = pointsOf(calibration);
    std::vector<double> residuals;
    for (std::size_t index = 0; index < points.volts.size(); ++index)
        residuals.push_back(calibration.speedMps(points.volts[index]) - points.speedsMps[index]);
    return residuals;
}

std::vector<double> driftOf(const HotWireCalibration& earlier, const HotWireCalibration& later)
{
    const double airC = later.toJson()["temperature_c"].toDouble(undefined);
    const HotWirePoints points = pointsOf(later);
    std::vector<double> drift;
    for (std::size_t index = 0; index < points.volts.size(); ++index) {
        const double volts = points.volts[index];
        drift.push_back(points.speedsMps[index] > 0
                            ? earlier.speedMps(earlier.corrected(volts, airC)) / later.speedMps(volts) - 1
                            : undefined);
    }
    return drift;
}

double largestInSize(std::span<const double> drift)
{
    const Range extent = momentsOf(drift).extent;
    return -extent.low > extent.high ? extent.low : extent.high;
}

XWireCalibration XWireCalibration::fit(std::span<const double> yawDeg, std::span<const double> firstMps,
                                       std::span<const double> secondMps)
{
    std::vector<std::vector<double>> basis(2);
    for (const double angleDeg : yawDeg) {
        basis[0].push_back(std::cos(radians(angleDeg)));
        basis[1].push_back(std::sin(radians(angleDeg)));
    }
    const auto angleOf = [&](std::span<const double> speedsMps) {
        const bool enough =
            speedsMps.size() == yawDeg.size() && std::set(yawDeg.begin(), yawDeg.end()).size() >= 3;
        const std::vector<double> parts = enough ? fitLinearModel(basis, speedsMps) : std::vector<double>();
        if (parts.empty())
            throw Error(
                Text::tr("A yaw calibration needs both wires' volts at three or more different angles."));
        return degrees(std::atan(parts[1] / parts[0]));
    };
    XWireCalibration calibration{.firstAngleDeg = angleOf(firstMps), .secondAngleDeg = angleOf(secondMps)};
    if (!(std::abs(calibration.firstAngleDeg - calibration.secondAngleDeg) >= leastSpreadDeg))
        throw Error(Text::tr("The two wires answer to yaw alike, so they cannot tell the flow's direction."));

    std::vector<float> along(firstMps.begin(), firstMps.end());
    std::vector<float> across(secondMps.begin(), secondMps.end());
    calibration.resolve(along, across);
    double squares = 0;
    for (std::size_t index = 0; index < yawDeg.size(); ++index)
        if (const double measuredDeg = degrees(std::atan2(across[index], along[index]));
            !std::isnan(measuredDeg - yawDeg[index])) {
            calibration.yawDeg.push_back(yawDeg[index]);
            calibration.measuredYawDeg.push_back(measuredDeg);
            squares += square(measuredDeg - yawDeg[index]);
        }
    calibration.rmsYawErrorDeg = std::sqrt(squares / real(calibration.yawDeg.size()));
    return calibration;
}

XWireCalibration XWireCalibration::fromJson(const QJsonObject& json)
{
    requireFormat(json, 1);
    const Settings settings(
        {Parameter::integer("format", Text::tr("Format")),
         Parameter::choice("kind", Text::tr("Kind"), {{"x-wire", Text::tr("X-wire")}}),
         Parameter::of(Parameter::Type::Columns, "wires", Text::tr("Wires")).needed(),
         Parameter::of(Parameter::Type::Numbers, "angles_deg", Text::tr("Effective angles"), "°")
             .within(-85, 85)
             .needed(),
         Parameter::number("rms_yaw_error_deg", Text::tr("Yaw error"), "°"),
         Parameter::of(Parameter::Type::Nested, "points", {})},
        json);
    const QStringList wires = settings.texts("wires");
    const std::vector<double> anglesDeg = settings.numbers("angles_deg");
    if (wires.size() != 2 || wires[0] == wires[1])
        settings.refuse("wires", Text::tr("must name two different wires"));
    if (anglesDeg.size() != 2 || std::abs(anglesDeg[0] - anglesDeg[1]) < leastSpreadDeg)
        settings.refuse("angles_deg", Text::tr("must be two angles that lie at least 20° apart"));
    const QJsonObject points = settings.object("points");
    if (points["yaw_deg"].toArray().size() != points["measured_yaw_deg"].toArray().size())
        settings.refuse("points", Text::tr("must hold two lists of one length"));
    return {wires[0],
            wires[1],
            anglesDeg[0],
            anglesDeg[1],
            settings.number("rms_yaw_error_deg"),
            numbersOf(points["yaw_deg"]),
            numbersOf(points["measured_yaw_deg"])};
}

QJsonObject XWireCalibration::toJson() const
{
    return {{"format", 1},
            {"kind", "x-wire"},
            {"wires", QJsonArray{firstWire, secondWire}},
            {"angles_deg", QJsonArray{firstAngleDeg, secondAngleDeg}},
            {"rms_yaw_error_deg", jsonNumber(rmsYawErrorDeg)},
            {"points", QJsonObject{{"yaw_deg", jsonNumbers(yawDeg)},
                                   {"measured_yaw_deg", jsonNumbers(measuredYawDeg)}}}};
}

void XWireCalibration::resolve(std::span<float> first, std::span<float> second) const
{
    const double firstSlope = std::tan(radians(firstAngleDeg));
    const double secondSlope = std::tan(radians(secondAngleDeg));
    for (std::size_t index = 0; index < first.size(); ++index) {
        const double across =
            (static_cast<double>(first[index]) - second[index]) / (firstSlope - secondSlope);
        first[index] = static_cast<float>(first[index] - across * firstSlope);
        second[index] = static_cast<float>(across);
    }
}

} // namespace gustbench
