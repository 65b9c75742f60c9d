#include "core/turbine/LangevinCurve.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/signal/Units.h"

#include <QFileInfo>

#include <algorithm>

namespace gustbench {
namespace {

QString stateKey(BinCoverage::State state)
{
    return state == BinCoverage::State::Firm    ? "firm"
           : state == BinCoverage::State::Rough ? "rough"
                                                : "lacking";
}

QJsonValue doubtKey(CurveDoubt doubt)
{
    constexpr std::array keys{"", "probe", "delay", "heavy_tails", "memory"};
    return doubt == CurveDoubt::None ? QJsonValue() : keys[static_cast<std::size_t>(doubt)];
}

/// The point within `xRange` that is nearest to `x`, and among those of one bin nearest to `y`.
const FixedPoint* nearestPoint(const std::vector<FixedPoint>& points, Range xRange, double x, double y)
{
    const auto distance = [&](const FixedPoint& point) {
        return std::pair(std::abs(point.x - x), std::abs(point.y.value - y));
    };
    const FixedPoint* nearest = nullptr;
    for (const FixedPoint& point : points)
        if (xRange.contains(point.x) && (!nearest || distance(point) < distance(*nearest)))
            nearest = &point;
    return nearest;
}

} // namespace

LangevinCurve LangevinCurve::of(const DriftField& field, std::vector<FixedPoint> points, CurveDoubt doubt)
{
    LangevinCurve curve{.xBin = field.settings.xBin, .points = std::move(points), .doubt = doubt};
    for (const std::span<const DriftCell> column : field.columns()) {
        std::size_t count = 0;
        for (const DriftCell& cell : column)
            count += cell.count;
        if (count < field.settings.minimumCount)
            continue;
        const auto index = static_cast<double>(column.front().column);
        BinCoverage bin{{index * curve.xBin, (index + 1) * curve.xBin}, real(count) / field.settings.rateHz};
        const double binX = meanX(column);
        for (const FixedPoint& point : curve.points)
            if (point.x == binX && bin.state != BinCoverage::State::Rough)
                bin.state = curve.isFirm(point) ? BinCoverage::State::Firm : BinCoverage::State::Rough;
        curve.bins.push_back(bin);
    }
    return curve;
}

bool LangevinCurve::isFirm(const FixedPoint& point) const
{
    double scale = std::abs(point.y.value);
    for (const FixedPoint& other : points)
        scale = std::max(scale, std::abs(other.y.value) / 10);
    return doubt == CurveDoubt::None && point.y.band().width() / 2 <= firmWithin * scale;
}

std::size_t LangevinCurve::firmBins() const
{
    return std::ranges::count(bins, BinCoverage::State::Firm, &BinCoverage::state);
}

double LangevinCurve::relaxationRatePerS() const
{
    std::vector<double> rates(points.size());
    std::ranges::transform(points, rates.begin(), [](const FixedPoint& point) { return -point.slope.value; });
    std::erase_if(rates, [](double rate) { return std::isnan(rate); });
    std::ranges::sort(rates);
    return rates.empty() ? undefined : rates[rates.size() / 2];
}

Estimate LangevinCurve::at(double atX, double nearY) const
{
    const FixedPoint* near = nearestPoint(points, {atX - 0.55 * xBin, atX + 0.55 * xBin}, atX, nearY);
    if (!near)
        return {};
    const double side = atX > near->x ? xBin : -xBin;
    const auto neighbour = [&](double step) {
        const double centre = near->x + step;
        return nearestPoint(points, {centre - 0.7 * xBin, centre + 0.7 * xBin}, centre, near->y.value);
    };
    const FixedPoint* other = neighbour(side) ? neighbour(side) : neighbour(-side);
    if (!other)
        return std::abs(atX - near->x) < 0.02 * xBin ? near->y : Estimate{};
    // Neighbouring bins share their noise in part, so their errors are added as they are.
    const double share = (atX - near->x) / (other->x - near->x);
    return {near->y.value + share * (other->y.value - near->y.value),
            std::abs(1 - share) * near->y.error + std::abs(share) * other->y.error, near->y.freedom};
}

QJsonObject LangevinCurve::toJson() const
{
    QJsonArray pointList;
    for (const FixedPoint& point : points)
        pointList.append(QJsonObject{{"x", point.x},
                                     {"y", point.y.value},
                                     {"error", jsonNumber(point.y.error)},
                                     {"slope", jsonNumber(point.slope.value)},
                                     {"slope_error", jsonNumber(point.slope.error)},
                                     {"degrees_of_freedom", jsonNumber(point.y.freedom)}});
    QJsonArray binList;
    for (const BinCoverage& bin : bins)
        binList.append(QJsonObject{
            {"centre", bin.x.centre()}, {"duration_s", bin.durationS}, {"state", stateKey(bin.state)}});
    return {{"name", name},        {"x_name", x.name},
            {"x_unit", x.unit},    {"y_name", y.name},
            {"y_unit", y.unit},    {"simulated", simulated},
            {"x_bin", xBin},       {"fixed_points", pointList},
            {"coverage", binList}, {"failed_check", doubtKey(doubt)}};
}

void saveLangevinCurve(const LangevinCurve& curve, const QString& path)
{
    QJsonObject document = curve.toJson();
    document["format"] = 1;
    writeJsonFile(path, document);
}

LangevinCurve loadLangevinCurve(const QString& path)
{
    const QJsonObject document = readJsonFile(path);
    requireFormat(document, 1);
    LangevinCurve curve{.name = document["name"].toString(),
                        .x = {document["x_name"].toString(), document["x_unit"].toString()},
                        .y = {document["y_name"].toString(), document["y_unit"].toString()},
                        .simulated = document["simulated"].toBool(),
                        .xBin = document["x_bin"].toDouble(undefined)};
    if (!document["fixed_points"].isArray() || !(curve.xBin > 0))
        throw Error(
            Text::tr("%1: this is no saved Langevin curve, which has “fixed_points” and “x_bin”.").arg(path));
    if (curve.name.isEmpty())
        curve.name = QFileInfo(path).completeBaseName();

    for (const auto doubt :
         {CurveDoubt::Probe, CurveDoubt::Delay, CurveDoubt::HeavyTails, CurveDoubt::Memory})
        if (document["failed_check"] == doubtKey(doubt))
            curve.doubt = doubt;

    for (const auto& entry : document["fixed_points"].toArray()) {
        const QJsonObject values = entry.toObject();
        const auto number = [&](const char* key) { return values[key].toDouble(undefined); };
        const double freedom = values["degrees_of_freedom"].toDouble(infinity);
        if (!std::isfinite(number("x") + number("y")) || !(number("error") >= 0))
            throw Error(Text::tr("%1: fixed point %2 needs numbers for “x”, “y” and “error”.")
                            .arg(path, QString::number(curve.points.size() + 1)));
        curve.points.push_back({.x = number("x"),
                                .y = {number("y"), number("error"), freedom},
                                .slope = {number("slope"), number("slope_error"), freedom}});
    }
    std::ranges::stable_sort(curve.points, {}, &FixedPoint::x);
    for (const auto& entry : document["coverage"].toArray()) {
        const QJsonObject values = entry.toObject();
        const double centre = values["centre"].toDouble();
        BinCoverage bin{{centre - curve.xBin / 2, centre + curve.xBin / 2}, values["duration_s"].toDouble()};
        for (const auto state : {BinCoverage::State::Rough, BinCoverage::State::Firm})
            if (values["state"].toString() == stateKey(state))
                bin.state = state;
        curve.bins.push_back(bin);
    }
    return curve;
}

std::vector<Departure> departuresOf(const LangevinCurve& curve, const LangevinCurve& reference)
{
    const auto differ = [](const Quantity& first, const Quantity& second) {
        return !sameUnit(first.unit, second.unit) && !first.unit.isEmpty() && !second.unit.isEmpty();
    };
    if (differ(curve.x, reference.x) || differ(curve.y, reference.y))
        throw Error(
            Text::tr("The curve “%1” gives %2 against %3, so it cannot be compared with %4 against %5.")
                .arg(reference.name, reference.y.unit, reference.x.unit, curve.y.unit, curve.x.unit));
    std::vector<Departure> departures;
    for (const FixedPoint& point : curve.points)
        if (const Estimate other = reference.at(point.x, point.y.value); std::isfinite(other.value))
            departures.push_back({point, other});
    for (Departure& departure : departures)
        departure.significant =
            differenceOf(departure.point.y, departure.reference).significant(departures.size());
    return departures;
}

} // namespace gustbench
