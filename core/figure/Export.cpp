#include "core/figure/Export.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/NewFile.h"
#include "core/base/Version.h"
#include "core/figure/FigureView.h"
#include "core/formats/hdf5/Hdf5.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <charconv>

namespace gustbench {
namespace {

constexpr std::size_t blockSize = 1 << 14;
/// Without it, spreadsheets on Windows garble units such as m²/s².
constexpr auto byteOrderMark = "\xEF\xBB\xBF";

struct NumberColumn {
    QString key; ///< x, y, low, high or z
    Channel values;
    Messages names; ///< if any, the values are places in this list
};

struct NumberGroup {
    QString key;
    Message name;
    std::vector<NumberColumn> columns;
};

class TimeSource : public SampleSource {
public:
    explicit TimeSource(Channel channel) : m_channel(std::move(channel)) {}
    std::size_t size() const override { return m_channel.size(); }
    void read(std::size_t first, std::span<double> samples) const override
    {
        const double rateHz = m_channel.rateHz > 0 ? m_channel.rateHz : 1;
        for (double& timeS : samples)
            timeS = (m_channel.startS * rateHz + real(first++)) / rateHz;
    }

private:
    Channel m_channel;
};

NumberColumn columnOf(const QString& key, const Axis& axis, std::vector<double> values)
{
    // Names such as “01” and “1.10” stay names.
    const auto isNumber = [](const Message& category) {
        const QString name = category.english();
        const double value = parseTypedNumber(name);
        return std::isfinite(value) && formatNumber(value, 15) == name;
    };
    const bool numbered = !axis.categories.empty() && std::ranges::all_of(axis.categories, isNumber);
    for (double& value : numbered ? std::span(values) : std::span<double>())
        value = parseTypedNumber(axis.categories.at(nearestCount(value)).english());
    return {key,
            Channel::of(axis.quantity.translated(), axis.unit.translated(), undefined, std::move(values)),
            numbered ? QStringList() : Messages(axis.categories.begin(), axis.categories.end())};
}

NumberGroup groupOf(const ColourMap& map, const Figure& figure)
{
    std::vector<double> x;
    std::vector<double> y;
    for (std::size_t row = 0; row < map.rows; ++row) {
        for (std::size_t column = 0; column < map.columns; ++column) {
            x.push_back(map.x.low + (real(column) + 0.5) * map.x.width() / real(map.columns));
            y.push_back(map.y.low + (real(row) + 0.5) * map.y.width() / real(map.rows));
        }
    }
    NumberGroup group{
        "map",
        {},
        {columnOf("x", figure.x, x), columnOf("y", figure.y, y), columnOf("z", map.z, map.values)}};
    if (!map.hatched.empty())
        group.columns.push_back(
            columnOf("hatched", {.quantity = Text::tr("Hatched")}, {map.hatched.begin(), map.hatched.end()}));
    return group;
}

std::vector<NumberGroup> numbersOf(const Figure& figure)
{
    std::vector<NumberGroup> groups;
    const auto nextKey = [&] { return QString("curve_%1").arg(groups.size() + 1); };
    for (const Trace& trace : figure.traces) {
        Channel y = figure.x.range && trace.channel.rateHz > 0 ? trace.channel.during(*figure.x.range)
                                                               : trace.channel;
        const Channel x{.name = figure.x.quantity.translated(),
                        .unit = figure.x.unit.translated(),
                        .source = std::make_shared<TimeSource>(y)};
        y.name = figure.y.quantity.translated();
        y.unit = (figure.y.unit.isEmpty() ? y.unit : figure.y.unit).translated();
        groups.push_back({nextKey(), trace.name, {{"x", x}, {"y", y}}});
    }
    for (const Curve& curve : figure.curves) {
        NumberGroup group{
            nextKey(), curve.name, {columnOf("x", figure.x, curve.x), columnOf("y", figure.y, curve.y)}};
        if (!curve.low.empty()) {
            group.columns.push_back(
                columnOf("low", {Text::tr("%1, low").arg(figure.y.quantity), figure.y.unit}, curve.low));
            group.columns.push_back(
                columnOf("high", {Text::tr("%1, high").arg(figure.y.quantity), figure.y.unit}, curve.high));
        }
        groups.push_back(std::move(group));
    }
    if (figure.map)
        groups.push_back(groupOf(*figure.map, figure));
    if (groups.empty())
        throw Error(Text::tr("The plot has no numbers to export."));
    return groups;
}

void appendNumber(QByteArray& text, double value)
{
    std::array<char, 32> digits{};
    if (std::isfinite(value))
        text.append(digits.data(),
                    std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr - digits.data());
}

QString line(const QStringList& cells, QChar separator)
{
    static const QRegularExpression special("[,;\"\t\r\n]");
    QStringList quoted;
    for (const QString& cell : cells) {
        QString text = spreadsheetText(cell);
        quoted << (text.contains(special) ? u'"' + text.replace(u'"', "\"\"") + u'"' : text);
    }
    return quoted.join(separator) + u'\n';
}

QString lines(const Table& table, QChar separator)
{
    QString text = table.header.isEmpty() ? QString() : line(table.header.translated(), separator);
    for (const Messages& row : table.rows)
        text += line(row.translated(), separator);
    return text;
}

QByteArray rowsOf(const std::vector<NumberColumn>& columns, std::size_t first, std::size_t count)
{
    std::vector<std::vector<double>> blocks;
    for (const NumberColumn& column : columns)
        blocks.push_back(column.values.slice(first, count).readAll());
    QByteArray text;
    for (std::size_t row = 0; row < count; ++row) {
        for (std::size_t column = 0; column < blocks.size(); ++column) {
            const double value = row < blocks[column].size() ? blocks[column][row] : undefined;
            if (const Messages& names = columns[column].names; names.isEmpty() || std::isnan(value))
                appendNumber(text, value);
            else
                text += line({names.value(std::lround(value)).translated()}, u',').chopped(1).toUtf8();
            text += ',';
        }
        text.back() = '\n';
    }
    return text;
}

void writeGroup(const hdf5::Handle& file, const NumberGroup& numbers, const Progress& progress)
{
    hdf5::Handle group = hdf5::createGroup(file, numbers.key);
    hdf5::setAttribute(group, "name", numbers.name.translated());
    for (const NumberColumn& column : numbers.columns) {
        const std::size_t size = column.values.size();
        hdf5::Handle dataset = hdf5::createDataset(group, column.key, H5T_NATIVE_DOUBLE, {size});
        hdf5::setAttribute(dataset, "quantity", column.values.name);
        hdf5::setAttribute(dataset, "unit", column.values.unit);
        if (!column.names.isEmpty())
            hdf5::setAttribute(dataset, "names", column.names.join(u'\n').translated());
        for (std::size_t first = 0; first < size; first += blockSize) {
            progress.report(real(first) / real(size));
            const std::vector<double> block = column.values.slice(first, blockSize).readAll();
            hdf5::writeRows(dataset, first, block.size(), H5T_NATIVE_DOUBLE, block.data());
        }
        dataset.close();
    }
    group.close();
}

} // namespace

void writeFigureCsv(const Figure& figure, const QString& path, const Progress& progress)
{
    std::vector<NumberColumn> columns;
    QStringList header;
    std::size_t rows = 0;
    for (const NumberGroup& group : numbersOf(figure)) {
        for (const NumberColumn& column : group.columns) {
            const QString label = labelWithUnit(column.values.name, column.values.unit).translated();
            header << (group.name.isEmpty() ? label : group.name + ": " + label).translated();
            columns.push_back(column);
            rows = std::max(rows, column.values.size());
        }
    }

    NewFile file(path);
    file.write(byteOrderMark + line(header, u',').toUtf8());
    for (std::size_t first = 0; first < rows; first += blockSize) {
        progress.report(real(first) / real(rows));
        file.write(rowsOf(columns, first, std::min(blockSize, rows - first)));
    }
    file.commit();
}

void writeFigureHdf5(const Figure& figure, const QString& path, const Progress& progress)
{
    const std::vector<NumberGroup> groups = numbersOf(figure);
    NewFile target(path);
    target.writeBy([&](const QString& draft) {
        hdf5::Handle file = hdf5::createFile(draft);
        hdf5::setAttribute(file, "title", figure.title.translated());
        hdf5::setAttribute(file, "caption", figure.caption.translated());
        hdf5::setAttribute(file, "stamp", figure.stamp.translated());
        hdf5::setAttribute(file, "program_version", programVersion());
        for (std::size_t index = 0; index < groups.size(); ++index)
            writeGroup(
                file, groups[index],
                progress.part(real(index) / real(groups.size()), real(index + 1) / real(groups.size())));
        file.close();
    });
    target.commit();
}

void writeTableCsv(const Table& table, const QString& path)
{
    writeWholeFile(path, byteOrderMark + lines(table, u',').toUtf8());
}

QString tabSeparated(const Table& table)
{
    return lines(table, u'\t');
}

QString exactNumber(double value)
{
    QByteArray text;
    appendNumber(text, value);
    return QString::fromLatin1(text);
}

QString spreadsheetText(const QString& text)
{
    static const QRegularExpression formula(R"(^\s*[=+\-@]|^[\t\r])");
    bool number = false;
    const double value = text.toDouble(&number);
    return text.contains(formula) && !(number && std::isfinite(value)) ? u'\'' + text : text;
}

QString fileNameFor(const QString& text)
{
    static const QRegularExpression other(R"([^\p{L}\p{N}_]+)");
    const QString name = text.split(other, Qt::SkipEmptyParts).join(u'-').left(60);
    return name.isEmpty() ? "figure" : name;
}

} // namespace gustbench
