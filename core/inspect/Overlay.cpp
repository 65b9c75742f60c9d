#include "core/inspect/Overlay.h"

#include "core/base/Text.h"

#include <algorithm>
#include <span>
#include <utility>

namespace gustbench {
namespace {

using Results = std::vector<LabelledSection>;

/// After this many records the colours repeat.
constexpr int paletteSize = 8;

/// One record's version of a figure.
struct Version {
    const Figure* figure;
    QString label;
    int colour;
};

struct Banded {
    double value = undefined;
    Range band{undefined, undefined};
};

Banded quotient(Banded top, Banded bottom)
{
    if (bottom.value == 0 || bottom.band.contains(0))
        return {};
    const double ratio = top.value / bottom.value;
    // How far the ratio moves when one of the two goes to an end of its band.
    const auto moves = [ratio](double first, double second) {
        return Range{std::min(first, second) - ratio, std::max(first, second) - ratio};
    };
    const Range byTop = moves(top.band.low / bottom.value, top.band.high / bottom.value);
    const Range byBottom = moves(top.value / bottom.band.low, top.value / bottom.band.high);
    return {ratio,
            {ratio - std::hypot(byTop.low, byBottom.low), ratio + std::hypot(byTop.high, byBottom.high)}};
}

Banded pointOf(const Curve& curve, std::size_t index)
{
    const bool banded = index < curve.low.size() && index < curve.high.size();
    return {curve.y[index],
            banded ? Range{curve.low[index], curve.high[index]} : Range{undefined, undefined}};
}

Banded unshifted(Banded point, const Curve& curve)
{
    return {point.value / curve.shift, {point.band.low / curve.shift, point.band.high / curve.shift}};
}

Banded interpolated(const Curve& curve, double at, const Axis& x, const Axis& y)
{
    const std::size_t above = std::ranges::lower_bound(curve.x, at) - curve.x.begin();
    for (const std::size_t index : {above, above - 1})
        if (index < curve.x.size() && std::abs(curve.x[index] - at) <= 1e-9 * std::abs(at))
            return pointOf(curve, index);
    if (above == 0 || above == curve.x.size() || !x.categories.empty())
        return {};
    const double left = curve.x[above - 1];
    const double right = curve.x[above];
    const double weight =
        x.logarithmic ? std::log(at / left) / std::log(right / left) : (at - left) / (right - left);
    const auto between = [&](double from, double to) {
        return y.logarithmic && from > 0 && to > 0 ? from * std::pow(to / from, weight)
                                                   : from + weight * (to - from);
    };
    const Banded from = pointOf(curve, above - 1);
    const Banded to = pointOf(curve, above);
    return {between(from.value, to.value),
            {between(from.band.low, to.band.low), between(from.band.high, to.band.high)}};
}

std::vector<Curve> dataOf(const Figure& figure)
{
    std::vector<Curve> curves = figure.curves;
    std::erase_if(curves, [](const Curve& curve) { return curve.role != Curve::Role::Data; });
    return curves;
}

bool shareAxes(const Figure& first, const Figure& second)
{
    const auto same = [](const Axis& a, const Axis& b) {
        return a.unit == b.unit && a.categories == b.categories;
    };
    // A title such as “Drift at 5.6 to 5.8 m/s” tells what the curves are of.
    return first.id == second.id && first.title == second.title && !first.map && !second.map &&
           same(first.x, second.x) && same(first.y, second.y);
}

/// The versions that can share a plot, in the order of their first appearance.
std::vector<std::vector<Version>> plotsOf(const Results& results)
{
    std::vector<std::vector<Version>> plots;
    for (std::size_t index = 0; index < results.size(); ++index) {
        for (const Figure& figure : results[index].section.figures) {
            const Version version{&figure, results[index].label, static_cast<int>(index)};
            const auto shared = std::ranges::find_if(plots, [&](const auto& plot) {
                return shareAxes(*plot.front().figure, figure) && plot.back().colour != version.colour;
            });
            const auto kin = std::find_if(plots.rbegin(), plots.rend(), [&](const auto& plot) {
                return plot.front().figure->id == figure.id;
            });
            if (shared != plots.end())
                shared->push_back(version);
            else
                plots.insert(kin == plots.rend() ? plots.end() : kin.base(), {version});
        }
    }
    return plots;
}

void addCurves(Figure& figure, std::vector<Curve> curves, const Version& version)
{
    for (Curve& curve : curves) {
        curve.name =
            curves.size() > 1 && !curve.name.isEmpty() ? version.label + ", " + curve.name : version.label;
        curve.group = version.label;
        curve.colour = version.colour;
        if (version.colour >= paletteSize && curve.shape == Curve::Shape::Line)
            curve.shape = Curve::Shape::Dashed;
        figure.curves.push_back(curve);
    }
}

void join(Axis& axis, const Axis& other)
{
    if (axis.range && other.range)
        axis.range = {std::min(axis.range->low, other.range->low),
                      std::max(axis.range->high, other.range->high)};
    else
        axis.range.reset();
    if (axis.quantity != other.quantity &&
        !axis.quantity.english().split(", ").contains(other.quantity.english()))
        axis.quantity += ", " + other.quantity;
}

/// The first version's frame, with only those laws, shades and markers that hold for all.
Figure commonFrame(const std::vector<Version>& versions)
{
    Figure frame = *versions.front().figure;
    frame.traces.clear();
    std::erase_if(frame.curves, [](const Curve& curve) { return curve.role != Curve::Role::Reference; });
    for (const Version& version : versions) {
        const Figure& other = *version.figure;
        join(frame.x, other.x);
        join(frame.y, other.y);
        std::erase_if(frame.curves, [&](const Curve& law) {
            return std::ranges::none_of(
                other.curves, [&](const Curve& each) { return each.x == law.x && each.y == law.y; });
        });
        std::erase_if(frame.shades, [&](const Shade& shade) {
            return std::ranges::count(other.shades, shade.x, &Shade::x) == 0;
        });
        std::erase_if(frame.markers, [&](const Marker& marker) {
            return std::ranges::count(other.markers, marker.position, &Marker::position) == 0;
        });
        if (other.caption != frame.caption)
            frame.caption.clear();
    }
    return frame;
}

Figure overlaid(const std::vector<Version>& versions)
{
    if (versions.size() == 1) {
        Figure alone = *versions.front().figure;
        alone.id += QString("_%1").arg(versions.front().colour + 1);
        alone.title = Message("%1: %2").arg(alone.title, versions.front().label);
        return alone;
    }
    Figure figure = commonFrame(versions);
    for (const Version& version : versions) {
        addCurves(figure, dataOf(*version.figure), version);
        for (const Trace& trace : version.figure->traces)
            if (trace.role == Curve::Role::Data)
                figure.traces.push_back({version.label, trace.channel, trace.role, version.colour});
    }
    return figure;
}

Figure divided(const std::vector<Version>& versions)
{
    const Version& base = versions.front();
    if (versions.size() == 1 || base.colour != 0 || !base.figure->traces.empty())
        return overlaid(versions);
    const std::vector<Curve> baselines = dataOf(*base.figure);
    Figure figure = commonFrame(versions);
    figure.curves.clear();
    for (const Version& version : std::span(versions).subspan(1)) {
        const std::vector<Curve> curves = dataOf(*version.figure);
        std::vector<Curve> ratios;
        for (const Curve& curve : curves) {
            const bool single = curves.size() == 1 && baselines.size() == 1;
            const auto partner =
                single ? baselines.begin() : std::ranges::find(baselines, curve.name, &Curve::name);
            if (single || (std::ranges::count(baselines, curve.name, &Curve::name) == 1))
                ratios.push_back(ratioOf(curve, *partner, figure.x, figure.y));
        }
        addCurves(figure, std::move(ratios), version);
    }
    figure.id += "_ratio";
    figure.title = Text::tr("%1, ratio").arg(figure.title);
    figure.y = {.quantity = Text::tr("Ratio"), .logarithmic = figure.y.logarithmic};
    figure.markers = {{.vertical = false, .position = 1}};
    figure.pickYKey.clear();
    figure.caption =
        Text::tr("Divided by %1, wherever that differs from zero. Bands as for independent records.")
            .arg(base.label);
    figure.emptyReason =
        Text::tr("There is no point at which both records have a value and that of %1 differs from zero.")
            .arg(base.label);
    return figure;
}

/// All but the figures.
Section sideBySide(const Results& results)
{
    Section all{.id = results.at(0).section.id, .title = results.at(0).section.title};
    QStringList keys;
    Messages warnings;
    for (std::size_t index = 0; index < results.size(); ++index) {
        const auto& [label, section] = results[index];
        for (Finding finding : section.findings) {
            finding.source = label;
            finding.colour = static_cast<int>(index);
            keys << finding.key;
            all.findings.push_back(finding);
        }
        for (Table table : section.tables) {
            table.title = label + ": " + table.title;
            all.tables.push_back(table);
        }
        warnings += section.warnings;
        if (!section.failure.isEmpty())
            warnings << section.failure;
    }
    std::ranges::stable_sort(all.findings, {},
                             [&](const Finding& finding) { return keys.indexOf(finding.key); });

    warnings.removeDuplicates();
    for (const Message& warning : std::as_const(warnings)) {
        QStringList labels;
        for (const LabelledSection& result : results)
            if (result.section.warnings.contains(warning) || result.section.failure == warning)
                labels << result.label;
        all.warnings << (real(labels.size()) == real(results.size()) ? warning
                                                                     : labels.join(", ") + ": " + warning);
    }
    if (std::ranges::none_of(
            results, [](const LabelledSection& result) { return result.section.failure.isEmpty(); })) {
        all.failure = std::exchange(all.warnings, {}).join(u'\n');
        all.failureKey = results.front().section.failureKey;
    }
    return all;
}

Finding ratioOf(Finding finding, const LabelledSection& baseline)
{
    const auto bandedOf = [](const Finding& of) { return Banded{of.value, of.band.value_or(Banded().band)}; };
    const std::vector<Finding>& partners = baseline.section.findings;
    const auto partner = std::ranges::find(partners, finding.key, &Finding::key);
    const Banded ratio = partner != partners.end() && partner->unit == finding.unit
                             ? quotient(bandedOf(finding), bandedOf(*partner))
                             : Banded();
    if (std::isfinite(finding.value))
        finding.note = (std::isfinite(ratio.value) ? Text::tr("Divided by %1.")
                                                   : Text::tr("In %1 it is undefined, or may be zero."))
                           .arg(baseline.label);
    finding.label = Text::tr("%1, ratio").arg(finding.label);
    finding.unit.clear();
    finding.value = ratio.value;
    finding.band = std::isfinite(ratio.band.width()) ? std::optional(ratio.band) : std::nullopt;
    return finding;
}

} // namespace

Curve ratioOf(const Curve& curve, const Curve& baseline, const Axis& x, const Axis& y)
{
    Curve ratio{.name = curve.name,
                .shape = curve.shape == Curve::Shape::Bars ? Curve::Shape::Points : curve.shape};
    // A baseline with several branches has no one value to divide by.
    if (baseline.y.size() != baseline.x.size() ||
        std::ranges::adjacent_find(baseline.x, [](double a, double b) { return !(a < b); }) !=
            baseline.x.end())
        return ratio;
    for (std::size_t index = 0; index < std::min(curve.x.size(), curve.y.size()); ++index) {
        const Banded point = quotient(unshifted(pointOf(curve, index), curve),
                                      unshifted(interpolated(baseline, curve.x[index], x, y), baseline));
        ratio.x.push_back(curve.x[index]);
        ratio.y.push_back(point.value);
        if (!curve.low.empty() && !baseline.low.empty()) {
            ratio.low.push_back(point.band.low);
            ratio.high.push_back(point.band.high);
        }
    }
    return ratio;
}

Section overlayOf(const Results& results)
{
    Section section = sideBySide(results);
    for (const std::vector<Version>& versions : plotsOf(results))
        section.figures.push_back(overlaid(versions));
    return section;
}

Section ratioOf(const Results& results)
{
    Section section = sideBySide(results);
    for (const std::vector<Version>& versions : plotsOf(results))
        section.figures.push_back(divided(versions));
    std::erase_if(section.findings, [](const Finding& finding) { return finding.colour == 0; });
    for (Finding& finding : section.findings)
        finding = ratioOf(finding, results.front());
    return section;
}

} // namespace gustbench
