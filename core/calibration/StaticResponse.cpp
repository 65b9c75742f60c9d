#include "core/calibration/StaticResponse.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/signal/Interpolation.h"

#include <algorithm>

namespace gustbench {
namespace {

constexpr std::size_t tableSize = 1801;

} // namespace

StaticResponse::StaticResponse(std::vector<Sweep> sweeps)
    : m_sweeps(std::move(sweeps)), m_measuredDeg{-infinity, infinity}
{
    if (m_sweeps.empty())
        throw Error(Text::tr("The calibration has no sweep."));
    std::ranges::sort(m_sweeps, {}, &Sweep::fan);
    if (const auto twin = std::ranges::adjacent_find(m_sweeps, {}, &Sweep::fan); twin != m_sweeps.end())
        throw Error(Text::tr("Two sweeps have the same fan speed, %1.").arg(twin->fan));
    for (const Sweep& sweep : m_sweeps)
        m_measuredDeg = {std::max(m_measuredDeg.low, sweep.anglesDeg.front()),
                         std::min(m_measuredDeg.high, sweep.anglesDeg.back())};
    if (!(m_measuredDeg.width() > 0))
        throw Error(Text::tr("The sweeps share no range of angles."));
    for (const Sweep& sweep : m_sweeps) {
        std::vector<double>& table =
            m_windPerFan.emplace_back(linearSpace(m_measuredDeg.low, m_measuredDeg.high, tableSize));
        for (double& entry : table)
            entry = sweep.fit(entry) / sweep.fan;
    }
    findBranch();
}

void StaticResponse::findBranch()
{
    // Where the curve is flatter than this share of its mean slope, the inverse only amplifies noise.
    constexpr double flattest = 0.25;
    constexpr double leastFall = 0.05;
    std::vector<bool> steep(tableSize - 1, true);
    for (const std::vector<double>& table : m_windPerFan) {
        const auto [least, most] = std::ranges::minmax(table);
        for (std::size_t i = 0; i < steep.size(); ++i)
            steep[i] = steep[i] && table[i] - table[i + 1] > flattest * (most - least) / tableSize;
    }
    for (std::size_t first = 0, i = 0; i <= steep.size(); ++i) {
        if (i < steep.size() && steep[i])
            continue;
        if (i - first > m_branchLast - m_branchFirst)
            std::tie(m_branchFirst, m_branchLast) = std::pair(first, i);
        first = i + 1;
    }
    const double stepDeg = m_measuredDeg.width() / (tableSize - 1);
    m_branchDeg = {m_measuredDeg.low + stepDeg * real(m_branchFirst),
                   m_measuredDeg.low + stepDeg * real(m_branchLast)};
    const Range reach = reachableMps(m_sweeps.front().fan);
    if (!(reach.width() > leastFall * std::abs(reach.high)))
        throw Error(Text::tr("The wind does not fall as the flaps close, so no protocol can be designed. "
                             "Check that the probe is behind the shafts that follow the target."));
}

StaticResponse StaticResponse::fromJson(const QJsonObject& json)
{
    requireFormat(json, 1);
    std::vector<Sweep> sweeps;
    for (const auto& sweep : json["sweeps"].toArray())
        sweeps.push_back(Sweep::fromJson(sweep.toObject()));
    return StaticResponse(std::move(sweeps));
}

QJsonObject StaticResponse::toJson(bool withResiduals) const
{
    QJsonArray sweeps;
    for (const Sweep& sweep : m_sweeps)
        sweeps.append(sweep.toJson(withResiduals));
    return {{"format", 1}, {"sweeps", sweeps}};
}

const Sweep& StaticResponse::nearestSweep(double fan) const
{
    return *std::ranges::min_element(
        m_sweeps, {}, [fan](const Sweep& sweep) { return std::max(sweep.fan / fan, fan / sweep.fan); });
}

StaticResponse::Blend StaticResponse::blendAt(double fan) const
{
    std::size_t upper = 0;
    while (upper + 1 < m_sweeps.size() && m_sweeps[upper].fan < fan)
        ++upper;
    const std::size_t lower = upper > 0 ? upper - 1 : 0;
    const double weight =
        upper == lower ? 0 : (fan - m_sweeps[lower].fan) / (m_sweeps[upper].fan - m_sweeps[lower].fan);
    return {m_windPerFan[lower], m_windPerFan[upper], std::min(weight, 1.0)};
}

double StaticResponse::windMps(double angleDeg, double fan) const
{
    const Blend blend = blendAt(fan);
    const double place =
        std::clamp((angleDeg - m_measuredDeg.low) / m_measuredDeg.width(), 0.0, 1.0) * (tableSize - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(place), tableSize - 2);
    return fan * (blend[below] + (blend[below + 1] - blend[below]) * (place - real(below)));
}

double StaticResponse::angleFor(double windMps, double fan) const
{
    const Blend blend = blendAt(fan);
    const double wanted = windMps / std::max(fan, 1e-9);
    std::size_t first = m_branchFirst;
    for (std::size_t width = m_branchLast - m_branchFirst; width > 1; width -= width / 2)
        first += blend[first + width / 2] > wanted ? width / 2 : 0;
    const double fraction = std::clamp((blend[first] - wanted) / (blend[first] - blend[first + 1]), 0.0, 1.0);
    return m_measuredDeg.low + m_measuredDeg.width() * (real(first) + fraction) / (tableSize - 1);
}

double StaticResponse::fanFor(double windMps, double angleDeg) const
{
    // The wind is nearly proportional to the fan speed, so this converges at once.
    double fan = measuredFan().centre();
    for (int round = 0; round < 6 && fan > 0; ++round)
        fan *= windMps / this->windMps(angleDeg, fan);
    return fan > 0 ? fan : 0;
}

} // namespace gustbench
