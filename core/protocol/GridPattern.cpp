#include "core/protocol/GridPattern.h"

#include "core/base/Error.h"

#include <QJsonArray>

#include <algorithm>

namespace gustbench {
namespace {

using Motion = ShaftGroup::Motion;

std::vector<ShaftGroup> presetGroups(const QString& preset, double shearDeg, const GridSpec& grid)
{
    const double share = preset == "all" ? 1 : preset == "centre-square" ? 0.3 : 0.5;
    std::vector<ShaftGroup> groups{{.offsetDeg = 0}, {.offsetDeg = -shearDeg}, {.offsetDeg = shearDeg}};
    for (std::size_t shaft = 0; shaft < grid.shaftCount(); ++shaft) {
        const ShaftPlace place = grid.placeOf(shaft);
        const int lines = place.vertical ? grid.columns : grid.rows;
        const double meshes = grid.offsetM(shaft) / grid.meshM;
        if (std::abs(meshes) > std::max(share * lines / 2 - 0.25, 0.51))
            continue;
        const double downwards = !place.vertical ? meshes : grid.split ? place.half - 0.5 : 0;
        groups[preset != "shear" || std::abs(downwards) < 0.1 ? 0
               : downwards < 0                                ? 1
                                                              : 2]
            .shafts.push_back(shaft);
    }
    std::erase_if(groups, [](const ShaftGroup& group) { return group.shafts.empty(); });
    return groups;
}

std::vector<ShaftGroup> listedGroups(const Settings& settings, const GridSpec& grid)
{
    std::vector<ShaftGroup> groups;
    std::vector<bool> taken(grid.shaftCount());
    for (const auto& entry : settings.list("groups")) {
        if (!entry.isObject())
            settings.refuse("groups", Text::tr("must hold objects in braces"));
        const Settings group(GridPattern::groupSchema(), entry.toObject(),
                             settings.pathOf(QString("groups[%1]").arg(groups.size())));
        groups.push_back(
            {group.text("motion") == "fixed" ? Motion::Fixed : Motion::Follow, group.number("offset_deg")});
        for (const double number : group.numbers("shafts")) {
            if (number != std::floor(number) || number > real(taken.size()))
                group.refuse("shafts", Text::tr("names shaft %1, but the grid has shafts 1 to %2")
                                           .arg(number)
                                           .arg(taken.size()));
            const std::size_t shaft = nearestCount(number) - 1;
            if (taken[shaft])
                group.refuse("shafts", Text::tr("names shaft %1, which is in a group already").arg(number));
            taken[shaft] = true;
            groups.back().shafts.push_back(shaft);
        }
        std::ranges::sort(groups.back().shafts);
    }
    return groups;
}

} // namespace

Schema GridPattern::schema()
{
    return {Parameter::choice("preset", Text::tr("Pattern"),
                              {{"inner-outer", Text::tr("Inner and outer")},
                               {"centre-square", Text::tr("Centre square")},
                               {"shear", Text::tr("Shear")},
                               {"all", Text::tr("All shafts")},
                               {"custom", Text::tr("Custom")}}),
            Parameter::number("shear_deg", Text::tr("Shear offset"), "°")
                .within(-30, 30)
                .byDefault(5)
                .explained(Text::tr("The upper half opens by this much, and the lower half closes by it.")),
            Parameter::number("blockage", Text::tr("Blockage"))
                .within(0, 1)
                .explained(Text::tr("The share of the cross-section that stays covered."))
                .folded(),
            Parameter::of(Parameter::Type::Nested, "groups", Text::tr("Groups"))};
}

Schema GridPattern::groupSchema()
{
    return {Parameter::choice("motion", Text::tr("Motion"),
                              {{"follow", Text::tr("Follows")}, {"fixed", Text::tr("Fixed")}}),
            Parameter::number("offset_deg", Text::tr("Offset"), "°").within(-90, 90).byDefault(0),
            Parameter::of(Parameter::Type::Numbers, "shafts", Text::tr("Shafts")).within(1).needed()};
}

QJsonArray GridPattern::toJson(std::span<const ShaftGroup> groups)
{
    QJsonArray list;
    for (const ShaftGroup& group : groups) {
        QJsonArray shafts;
        for (const std::size_t shaft : group.shafts)
            shafts.append(static_cast<int>(shaft + 1));
        if (group.motion != Motion::Compensate)
            list.append(QJsonObject{{"motion", group.motion == Motion::Fixed ? "fixed" : "follow"},
                                    {"offset_deg", group.offsetDeg},
                                    {"shafts", shafts}});
    }
    return list;
}

GridPattern::GridPattern(const QJsonObject& json, const GridSpec& grid) : m_grid(grid)
{
    const Settings settings(schema(), json, "grid");
    if (settings.has("groups") && json["preset"].isString() && settings.text("preset") != "custom")
        settings.refuse("groups", Text::tr("goes only with the preset “custom”"));
    m_groups = settings.has("groups") || settings.text("preset") == "custom"
                   ? listedGroups(settings, grid)
                   : presetGroups(settings.text("preset"), settings.number("shear_deg"), grid);

    ShaftGroup rest{Motion::Compensate};
    for (std::size_t shaft = 0; shaft < grid.shaftCount(); ++shaft)
        if (std::ranges::none_of(
                m_groups, [&](const auto& group) { return std::ranges::binary_search(group.shafts, shaft); }))
            rest.shafts.push_back(shaft);
    m_groups.push_back(rest);

    double followers = 0;
    double fixedClosure = 0;
    for (const ShaftGroup& group : m_groups) {
        followers += group.motion == Motion::Follow ? real(group.shafts.size()) : 0;
        if (group.motion == Motion::Fixed)
            fixedClosure += real(group.shafts.size()) * std::abs(std::sin(radians(group.offsetDeg)));
    }
    // Half closed gives the followers their whole range, if as many shafts compensate.
    const double compensators = real(rest.shafts.size());
    const double middle = compensators >= followers ? 0.5 : std::sin(radians(40));
    m_totalClosure = fixedClosure + followers * middle + compensators / 2;
    if (settings.has("blockage") && rest.shafts.empty())
        settings.refuse("blockage", Text::tr("cannot be held, because no shaft is left to compensate"));
    if (settings.has("blockage"))
        m_totalClosure = (settings.number("blockage") - grid.blockage.low) / grid.blockage.width() *
                         real(grid.shaftCount());
}

double GridPattern::blockage() const
{
    return m_groups.back().shafts.empty() ? undefined
                                          : m_grid.blockageAt(m_totalClosure / real(m_grid.shaftCount()));
}

double GridPattern::drivenClosure(double angleDeg) const
{
    double sum = 0;
    for (const ShaftGroup& group : m_groups)
        if (group.motion != Motion::Compensate)
            sum += real(group.shafts.size()) *
                   std::abs(
                       std::sin(radians(group.offsetDeg + (group.motion == Motion::Follow ? angleDeg : 0))));
    return sum;
}

Range GridPattern::angleRangeDeg() const
{
    Range candidates{0, m_grid.maxAngleDeg};
    bool anyFollows = false;
    for (const ShaftGroup& group : m_groups) {
        if (group.motion != Motion::Follow || group.shafts.empty())
            continue;
        anyFollows = true;
        candidates = {std::max(candidates.low, -group.offsetDeg),
                      std::min(candidates.high, m_grid.maxAngleDeg - group.offsetDeg)};
    }
    if (!anyFollows)
        throw SettingError("grid.groups",
                           Text::tr("No shaft follows the target. Put some into a group that follows."));

    const double mostCompensated =
        real(m_groups.back().shafts.size()) * std::sin(radians(m_grid.maxAngleDeg));
    Range range{infinity, -infinity};
    for (double angleDeg = std::ceil(candidates.low); angleDeg <= candidates.high; angleDeg += 0.25) {
        const double closure = drivenClosure(angleDeg);
        const bool allowed =
            std::isnan(blockage())
                ? m_grid.blockageAt(closure / real(m_grid.shaftCount())) <= m_grid.maxBlockage
                : Range{-1e-9, mostCompensated + 1e-9}.contains(m_totalClosure - closure);
        if (allowed)
            range = {std::min(range.low, angleDeg), angleDeg};
    }
    if (!(range.width() >= 5))
        throw SettingError("grid.blockage",
                           Text::tr("These groups leave the shafts less than 5° to move in at the blockage "
                                    "allowed. Let more shafts compensate, or change blockage or offsets."));
    return range;
}

QString GridPattern::fingerprint() const
{
    std::vector<QString> roles(m_grid.shaftCount());
    for (const ShaftGroup& group : m_groups)
        for (const std::size_t shaft : group.shafts)
            roles[shaft] = QChar(u"ABF"[static_cast<int>(group.motion)]) +
                           (group.offsetDeg == 0 ? QString() : QString::asprintf("%+g", group.offsetDeg));
    return QStringList(roles.begin(), roles.end()).join(QString()) + QString::asprintf(" %.4f", blockage());
}

void GridPattern::drive(Protocol& protocol, std::span<const double> anglesDeg) const
{
    protocol.tracksDeg.clear();
    protocol.shafts.assign(m_grid.shaftCount(), {});
    for (const ShaftGroup& group : m_groups) {
        if (group.shafts.empty())
            continue;
        for (const std::size_t shaft : group.shafts)
            protocol.shafts[shaft] = {protocol.tracksDeg.size(), m_grid.signOf(shaft)};
        std::vector<double>& track = protocol.tracksDeg.emplace_back(anglesDeg.size(), group.offsetDeg);
        for (std::size_t step = 0; step < track.size() && group.motion != Motion::Fixed; ++step) {
            if (group.motion == Motion::Follow) {
                track[step] += anglesDeg[step];
                continue;
            }
            const double sine = (m_totalClosure - drivenClosure(anglesDeg[step])) / real(group.shafts.size());
            track[step] = degrees(std::asin(std::clamp(sine, 0.0, 1.0)));
        }
    }
}

} // namespace gustbench
