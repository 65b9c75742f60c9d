#include "core/stochastic/DriftSums.h"

namespace gustbench {

void DriftSums::add(const DriftSums& other, double weight)
{
    count += weight * other.count;
    x += weight * other.x;
    y += weight * other.y;
    xx += weight * other.xx;
    xy += weight * other.xy;
    yy += weight * other.yy;
    drift += weight * other.drift;
    driftX += weight * other.driftX;
    driftY += weight * other.driftY;
    increment += weight * other.increment;
    squareSlope += weight * other.squareSlope;
    lead += weight * other.lead;
    leadX += weight * other.leadX;
    leadY += weight * other.leadY;
}

DriftSums DriftSums::shifted(double columns, double rows) const
{
    DriftSums moved = *this;
    moved.x += columns * count;
    moved.y += rows * count;
    moved.xx += columns * (x + moved.x);
    moved.yy += rows * (y + moved.y);
    moved.xy += columns * moved.y + rows * x;
    moved.driftX += columns * drift;
    moved.driftY += rows * drift;
    moved.leadX += columns * lead;
    moved.leadY += rows * lead;
    return moved;
}

DriftPlane::DriftPlane(const DriftSums& sums)
    : x(sums.x / sums.count), y(sums.placeY()), drift(sums.meanDrift())
{
    const double start = sums.y / sums.count;
    const double xx = sums.xx / sums.count - x * x;
    const double xStart = sums.xy / sums.count - x * start;
    const double xy = (sums.xy + sums.leadX) / sums.count - x * y;
    const double yStart = (sums.yy + sums.leadY) / sums.count - y * start;
    const double alongX = sums.driftX / sums.count - drift * x;
    const double alongStart = sums.driftY / sums.count - drift * start;
    constexpr double noSpread = 1e-8;
    if (const double determinant = xx * yStart - xy * xStart;
        yStart > noSpread && determinant > noSpread * yStart) {
        perX = (alongX * yStart - alongStart * xy) / determinant;
        perY = (alongStart * xx - alongX * xStart) / determinant;
    } else if (yStart > noSpread) {
        perY = alongStart / yStart;
    }
}

void GroupedSums::add(const GroupedSums& other, double columns, double rows)
{
    for (std::size_t group = 0; group < groupCount; ++group)
        groups[group].add(other.groups[group].shifted(columns, rows));
}

DriftSums GroupedSums::total() const
{
    DriftSums all;
    for (const DriftSums& group : groups)
        all.add(group);
    return all;
}

double GroupedSums::effectiveGroups() const
{
    double count = 0;
    double squares = 0;
    for (const DriftSums& group : groups) {
        count += group.count;
        squares += square(group.count);
    }
    return count > 0 ? square(count) / squares : 0;
}

} // namespace gustbench
