#include "core/turbine/Rotor.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/Settings.h"
#include "core/signal/Interpolation.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <QStringDecoder>

#include <algorithm>
#include <array>

namespace gustbench {
namespace {

/// Three numbers, and perhaps a name.
struct Row {
    std::array<double, 3> numbers{};
    QString name;
};

QStringList fieldsOf(const QString& line)
{
    // A comma is a decimal sign where semicolons or blanks part the fields.
    static const QRegularExpression otherSeparator(R"(;|[^,\s]\s+[^,\s].*\s)");
    static const QRegularExpression withoutComma(R"([;\s"]+)");
    static const QRegularExpression withComma(R"([,\s"]+)");
    return line.split(line.contains(otherSeparator) ? withoutComma : withComma, Qt::SkipEmptyParts);
}

/// The lines that start with a number and hold three, so that the headers of XFOIL and others are passed
/// over.
std::vector<Row> rowsOfFile(const QString& path)
{
    const QByteArray bytes = readWholeFile(path);
    QStringDecoder decoder(QStringConverter::encodingForData(bytes).value_or(QStringConverter::Utf8));
    const QString text = decoder(bytes);
    std::vector<Row> rows;
    int number = 0;
    for (const QString& line : text.split(QRegularExpression("\r\n|\r|\n"))) {
        ++number;
        const QStringList fields = fieldsOf(line.trimmed());
        Row row{.name = fields.value(3)};
        for (int index = 0; index < 3; ++index)
            row.numbers[index] = parseTypedNumber(fields.value(index));
        if (std::ranges::all_of(row.numbers, [](double value) { return std::isfinite(value); }))
            rows.push_back(row);
        else if (!rows.empty() && std::isfinite(row.numbers[0]))
            throw Error(
                Text::tr("%1, line %2: a row needs three numbers.").arg(path, QString::number(number)));
    }
    return rows;
}

/// `table` is a list of rows, or the name of a file of them.
std::vector<Row> rowsOf(const QJsonValue& table, const QString& key, const QDir& folder)
{
    std::vector<Row> rows;
    if (table.isString())
        rows = rowsOfFile(folder.filePath(table.toString()));
    for (const auto& entry : table.toArray()) {
        const QJsonArray values = entry.toArray();
        if (!values.at(0).isDouble() || !values.at(1).isDouble() || !values.at(2).isDouble())
            throw Error(
                Text::tr("Row %1 of “%2” needs three numbers.").arg(QString::number(rows.size() + 1), key));
        rows.push_back({{values.at(0).toDouble(), values.at(1).toDouble(), values.at(2).toDouble()},
                        values.at(3).toString()});
    }
    const auto first = [](const Row& row) { return row.numbers[0]; };
    std::ranges::stable_sort(rows, {}, first);
    for (std::size_t index = 1; index < rows.size(); ++index)
        if (first(rows[index]) == first(rows[index - 1]) && rows[index].numbers != rows[index - 1].numbers)
            throw Error(
                Text::tr("“%1” has two different rows for %2.").arg(key, formatNumber(first(rows[index]))));
    rows.erase(std::unique(rows.begin(), rows.end(),
                           [&](const Row& a, const Row& b) { return first(a) == first(b); }),
               rows.end());
    if (rows.size() < 2)
        throw Error(Text::tr("“%1” needs at least two rows, as a list or in a file that it names.").arg(key));
    return rows;
}

Polar polarOf(const std::vector<Row>& rows, const QString& name)
{
    Polar polar{name};
    for (const Row& row : rows) {
        const auto [angleDeg, lift, drag] = row.numbers;
        if (std::abs(angleDeg) > 180 || std::abs(lift) > 10 || drag < 0 || drag > 10)
            throw Error(
                Text::tr("The polar “%1” is not plausible at %2°. Its columns are the angle of attack in "
                         "degrees, the lift coefficient and the drag coefficient.")
                    .arg(name, formatNumber(angleDeg)));
        polar.angleDeg.push_back(angleDeg);
        polar.lift.push_back(lift);
        polar.drag.push_back(drag);
    }
    return polar;
}

Rotor rotorOf(QJsonObject document, const QDir& folder)
{
    requireFormat(document, 1);
    const QJsonValue blade = document.take("blade");
    const Settings settings(
        {Parameter::integer("format", {}), Parameter::of(Parameter::Type::Text, "name", {}),
         Parameter::of(Parameter::Type::Text, "note", {}),
         Parameter::integer("blades", {}).within(1, 100).byDefault(3),
         Parameter::number("radius_m", {}, "m").positive(1000).needed(),
         Parameter::flag("tip_loss", {}, true), Parameter::of(Parameter::Type::Nested, "blade", {}),
         Parameter::of(Parameter::Type::Nested, "polars", {}).needed()},
        document);
    Rotor rotor{settings.text("name"), static_cast<int>(settings.integer("blades")),
                settings.number("radius_m"), settings.flag("tip_loss")};
    const QJsonObject polars = settings.object("polars");
    const QStringList names = polars.keys();
    for (const QString& name : names)
        rotor.polars.push_back(polarOf(rowsOf(polars[name], "polars." + name, folder), name));

    for (const Row& row : rowsOf(blade, "blade", folder)) {
        const auto [radiusM, chordM, twistDeg] = row.numbers;
        const qsizetype polar = row.name.isEmpty() && names.size() == 1 ? 0 : names.indexOf(row.name);
        if (polar < 0)
            throw Error(Text::tr("The blade at %1 m names the polar “%2”. The polars are: %3.")
                            .arg(formatNumber(radiusM), row.name, names.join(", ")));
        if (!(radiusM > 0 && radiusM <= rotor.radiusM && chordM >= 0 && chordM < rotor.radiusM &&
              std::abs(twistDeg) <= 90))
            throw Error(
                Text::tr("The blade at %1 m does not fit a rotor of radius %2 m. Its columns are the radius "
                         "and the chord in metres, and the twist in degrees.")
                    .arg(formatNumber(radiusM), formatNumber(rotor.radiusM)));
        rotor.stations.push_back({radiusM, chordM, twistDeg, static_cast<std::size_t>(polar)});
    }
    return rotor;
}

} // namespace

Polar::Forces Polar::at(double attackDeg) const
{
    attackDeg = std::remainder(attackDeg, 360);
    const Forces table{interpolate(angleDeg, lift, attackDeg), interpolate(angleDeg, drag, attackDeg)};
    const double beyondDeg = std::max(angleDeg.front() - attackDeg, attackDeg - angleDeg.back());
    if (beyondDeg <= 0)
        return table;
    constexpr double broadsideDrag = 1.3;
    const double share = std::min(beyondDeg / 15, 1.0);
    const double sine = std::sin(radians(attackDeg));
    return {std::lerp(table.lift, broadsideDrag * sine * std::cos(radians(attackDeg)), share),
            std::lerp(table.drag, 0.02 + broadsideDrag * sine * sine, share)};
}

Rotor Rotor::load(const QString& path)
{
    const QFileInfo file(path.isEmpty() ? ":/rotors/example.json" : path);
    const QJsonObject document = readJsonFile(file.filePath());
    try {
        Rotor rotor = rotorOf(document, file.dir());
        if (rotor.name.isEmpty())
            rotor.name = file.completeBaseName();
        return rotor;
    } catch (const Error& error) {
        throw Error(file.filePath() + ": " + error.message());
    }
}

} // namespace gustbench
