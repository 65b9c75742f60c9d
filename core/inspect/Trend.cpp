#include "core/inspect/Trend.h"

#include "core/base/Text.h"
#include "core/figure/FigureView.h"

#include <algorithm>
#include <set>

namespace gustbench {
namespace {

struct Point {
    QString label;
    Message group;
    Cell x;
    Cell y;
};

std::vector<Curve> curvesOf(const std::vector<Point>& points)
{
    std::vector<Curve> curves;
    for (const Point& point : points) {
        auto curve = std::ranges::find(curves, point.group, &Curve::name);
        if (curve == curves.end())
            curve = curves.insert(curve, {.name = point.group, .shape = Curve::Shape::Points});
        curve->x.push_back(point.x.number);
        curve->y.push_back(point.y.number);
        curve->low.push_back(point.y.band ? point.y.band->low : undefined);
        curve->high.push_back(point.y.band ? point.y.band->high : undefined);
    }
    return curves;
}

Table tableOf(const std::vector<Point>& points, const Figure& figure)
{
    Table table{figure.title,
                {Text::tr("Run"), axisLabel(figure.x), axisLabel(figure.y), Text::tr("95 % from"),
                 Text::tr("95 % to")}};
    for (const Point& point : points)
        table.rows.push_back({point.label, point.x.text, formatNumber(point.y.number, 7),
                              point.y.band ? formatNumber(point.y.band->low) : QString(),
                              point.y.band ? formatNumber(point.y.band->high) : QString()});
    return table;
}

} // namespace

Section trendOf(const std::vector<Subject>& subjects, const RunColumn& x, const RunColumn& y,
                const RunColumn* group)
{
    Figure figure{.id = "trend",
                  .title = Text::tr("%1 against %2").arg(y.title, x.title),
                  .x = {x.title},
                  .y = {y.title},
                  .emptyReason = Text::tr("No run has both values.")};
    const Message none = Text::tr("(none)");
    std::vector<Point> points;
    QStringList leftOut;
    for (const Subject& subject : subjects) {
        Point point{subject.label, group ? textOf(*group, subject) : QString(), x.cell(subject),
                    y.cell(subject)};
        const bool known = std::isfinite(point.y.number) && (!x.numeric || std::isfinite(point.x.number));
        if (known && points.empty()) {
            figure.x.unit = point.x.unit;
            figure.y.unit = point.y.unit;
        }
        if (!known || point.x.unit != figure.x.unit || point.y.unit != figure.y.unit) {
            leftOut << subject.label;
            continue;
        }
        if (group && point.group.isEmpty())
            point.group = none;
        if (!x.numeric) {
            std::vector<Message>& names = figure.x.categories;
            const Message name = point.x.text.isEmpty() ? none : point.x.text;
            point.x.number = real(std::ranges::find(names, name) - names.begin());
            if (point.x.number == real(names.size()))
                names.push_back(name);
        }
        points.push_back(point);
    }
    std::ranges::stable_sort(points, {}, [](const Point& point) { return point.x.number; });

    figure.curves = curvesOf(points);
    for (Curve& curve : figure.curves)
        if (x.numeric && std::ranges::adjacent_find(curve.x) == curve.x.end())
            curve.shape = Curve::Shape::LineAndPoints;
    if (std::ranges::any_of(points, [](const Point& point) { return point.y.band.has_value(); }))
        figure.caption = Text::tr("Bars: 95 %.");
    Section section{
        .id = "trend", .title = Text::tr("Trend"), .figures = {figure}, .tables = {tableOf(points, figure)}};
    if (!leftOut.isEmpty())
        section.warnings << Text::tr("Left out, for want of a value in the same unit: %1.")
                                .arg(leftOut.mid(0, 10).join(", ") + (leftOut.size() > 10 ? ", …" : ""));
    return section;
}

QString variedColumn(const std::vector<Subject>& subjects, const std::vector<RunColumn>& columns)
{
    for (const QString prefix : {"position", "recipe.target.", "configuration"}) {
        for (const RunColumn& column : columns) {
            if (!column.key.startsWith(prefix) || (!column.numeric && column.key != prefix))
                continue;
            std::set<QString> values;
            for (const Subject& subject : subjects)
                values.insert(column.cell(subject).text.english());
            if (values.size() > 1 && !values.contains({}))
                return column.key;
        }
    }
    return "name";
}

} // namespace gustbench
