#include "core/formats/text/Header.h"

#include "core/formats/text/Encoding.h"

#include <QRegularExpression>

#include <algorithm>

namespace gustbench::formats {
namespace {

QStringList decodedCells(std::string_view line, char delimiter)
{
    QStringList cells;
    for (const std::string_view cell : cellsOf(line, delimiter))
        cells << decoded(cell);
    return cells;
}

/// `time (s) u [m/s]` has two labels.
QStringList withUnitsAttached(const QStringList& words)
{
    QStringList labels;
    for (const QString& word : words) {
        if (!labels.isEmpty() && (word.startsWith(u'(') || word.startsWith(u'[')))
            labels.back() += u' ' + word;
        else
            labels << word;
    }
    return labels;
}

qsizetype filled(const QStringList& cells)
{
    return cells.size() - cells.count(QString());
}

bool holdsNumber(const QStringList& cells)
{
    // 1 is the unit of a pure number.
    return std::ranges::any_of(
        cells, [](const QString& cell) { return cell != "1" && std::isfinite(parseTypedNumber(cell)); });
}

bool areUnits(const QStringList& cells)
{
    const auto units = std::ranges::count_if(cells, [](const QString& cell) {
        return looksLikeUnit(cell) || unbracketed(cell) != cell ||
               cell.contains(":mm", Qt::CaseInsensitive) || cell.contains("yy", Qt::CaseInsensitive);
    });

    // U, V and W are names, although two of them are symbols of units.
    const bool letters = std::ranges::all_of(cells, [&](const QString& cell) {
        return cell.size() == 1 && cell[0].isUpper() && cells.count(cell) == 1;
    });
    return units > 0 && !holdsNumber(cells) && (!letters || cells.size() == 1) &&
           (2 * units > filled(cells) ||
            (2 * units == filled(cells) && !cells.contains("t", Qt::CaseInsensitive) &&
             namesTime(cells.front()) != TimeName::Yes));
}

/// A title that a spreadsheet padded with delimiters fills few cells.
bool areNames(const QStringList& cells, const SampleRow& data)
{
    const auto used = std::ranges::count_if(data.texts, [](std::string_view text) { return !text.empty(); });
    return 2 * filled(cells) > used || (cells.size() == 2 && cells[0].isEmpty() && filled(cells) == 1);
}

/// Lines up the labels with the cells of a data row, where the header has fewer.
QStringList alignedCells(const SampleRow& row, const SampleRow& data, char delimiter)
{
    const std::size_t width = data.cells.size();
    const QStringList direct = labelCells(row, delimiter, width);
    // Tabs that only align leave empty cells in other places in each row.
    std::vector<qsizetype> used;
    bool shifted = direct.isEmpty();
    for (std::size_t index = 0; index < width; ++index) {
        if (!data.texts[index].empty()) {
            used.push_back(static_cast<qsizetype>(index));
            shifted = shifted || (delimiter == '\t' && index > 0 && direct.value(used.back()).isEmpty());
        }
    }
    if (!shifted)
        return direct;
    QStringList words = decodedCells(row.line.substr(commentMarkLength(row.line)), delimiter);
    words.removeAll(QString());
    if (words.size() == std::ssize(used) && used.size() < width) {
        QStringList spread(static_cast<qsizetype>(width));
        for (qsizetype index = 0; index < words.size(); ++index)
            spread[used[index]] = words[index];
        return spread;
    }
    if (!direct.isEmpty() || width < 2)
        return direct;

    QStringList fewer = labelCells(row, delimiter, width - 1);
    if (fewer.size() + 1 != std::ssize(data.cells) || fewer.size() < 2)
        return {};
    // One name for a date and a time that a space keeps apart.
    for (qsizetype index = 1; index < std::ssize(data.cells); ++index)
        if (data.cells[index - 1].kind == CellKind::Stamp && data.cells[index].kind == CellKind::Stamp)
            return fewer.insert(index, QString()), fewer;
    // R gives the row names no heading.
    if (trimmed(data.line).starts_with('"') && !trimmed(data.line).ends_with('"') && !row.comment)
        return QStringList{QString()} + fewer;
    return {};
}

/// Oscilloscopes write names such as `Increment` beside those of the channels, with a number below them.
std::map<QString, double> takeSettings(QStringList& upper, QStringList& lower, const SampleRow& data)
{
    std::map<QString, double> settings;
    for (qsizetype index = 0; index < std::min(upper.size(), lower.size()); ++index) {
        const bool unused =
            index >= std::ssize(data.texts) || data.texts[static_cast<std::size_t>(index)].empty();
        const double value = parseTypedNumber(lower[index]);
        if (unused && std::isfinite(value) && !upper[index].isEmpty() &&
            std::isnan(parseTypedNumber(upper[index]))) {
            settings[std::exchange(upper[index], {}).toLower()] = value;
            lower[index].clear();
        }
    }
    return settings;
}

void objectToMisfit(const SampleRow& row, const SampleRow& data, char delimiter, Reading& reading)
{
    const auto names = static_cast<std::size_t>(filled(decodedCells(row.line, delimiter)));
    if (row.comment || names < 2 || (delimiter == ' ' && names > 3 * data.cells.size()))
        return;
    const QString line = excerpt(decoded(row.line));
    if (delimiter == ',' && names < data.cells.size() && data.line.find('.') == std::string_view::npos)
        reading.ask(
            "header",
            Text::tr("the header “%1” has %2 columns, but the rows have %3. If commas are also their "
                     "decimal marks, save the file with another delimiter; else set --header to “none”.")
                .arg(line, QString::number(names), QString::number(data.cells.size())));
    reading.warn(
        Text::tr("“%1” does not match the columns below it and is not taken as their names.").arg(line));
}

} // namespace

QStringList labelCells(const SampleRow& row, char delimiter, std::size_t width)
{
    const std::string_view line = row.line.substr(commentMarkLength(row.line));
    const auto wanted = static_cast<qsizetype>(width);
    const QStringList plain = decodedCells(line, delimiter);
    if (plain.size() == wanted ||
        (delimiter != ' ' && plain.size() > wanted && (!row.comment || filled(plain) <= wanted)))
        return plain;
    if (delimiter != ' ' && !row.comment)
        return {};
    static const QRegularExpression wideSpace("\\s*\\t\\s*|\\s{2,}");
    const QString whole = decoded(trimmed(line));
    for (const QStringList& cells : {whole.split(wideSpace), withUnitsAttached(decodedCells(line, ' ')),
                                     decodedCells(line, ','), decodedCells(line, ';')})
        if (cells.size() == wanted)
            return cells;
    return {};
}

Label labelOf(const QString& name, const QString& unit)
{
    const auto unquoted = [](QString text) { return text.replace("\"\"", "\"").simplified(); };
    QString plain = unquoted(name);
    if (plain.endsWith(u','))
        plain.chop(1);
    const Label split = splitLabel(plain);
    const QString stated = unbracketed(unquoted(unit));
    // A dash in the row of units says nothing against a unit in the name.
    return stated.isEmpty() || (stated == "-" && !split.unit.isEmpty())
               ? split
               : Label{split.unit == stated ? split.name : plain, stated};
}

Header findHeader(std::span<const SampleRow> above, const SampleRow& firstData, char delimiter,
                  Reading& reading)
{
    const QString& stated = reading.options.header;
    Header header{.labels = std::vector<Label>(firstData.cells.size()), .firstRow = above.size()};
    // From the last line upwards.
    std::vector<std::pair<std::size_t, QStringList>> lines;
    std::optional<std::size_t> misfit;
    for (std::size_t index = above.size(); index-- > 0 && lines.size() < 3 && stated != "none";) {
        const auto isStamp = [](const Cell& cell) { return cell.kind == CellKind::Stamp; };
        if (above[index].bare() ||
            (stated.isEmpty() && !above[index].comment && std::ranges::all_of(above[index].cells, isStamp)))
            continue;
        QStringList cells = alignedCells(above[index], firstData, delimiter);
        // Such as `Run 3`, which has as many words as the table has columns by chance.
        if (stated.isEmpty() && (delimiter == ' ' || above[index].comment) && holdsNumber(cells) &&
            namesTime(splitLabel(cells.front()).name) == TimeName::No &&
            std::isnan(parseTypedNumber(cells.front())))
            continue;
        // A comment may stand between the header and the data.
        const bool plainAbove = above[index].comment && index > 0 &&
                                std::ranges::any_of(above.first(index), [&](const SampleRow& row) {
                                    return !row.comment && row.values == 0 &&
                                           row.cells.size() == firstData.cells.size() && row.cells.size() > 1;
                                });
        if (above[index].comment && (cells.isEmpty() || (plainAbove && !areUnits(cells))))
            continue;
        if (cells.isEmpty() && !stated.isEmpty())
            cells = decodedCells(above[index].line, delimiter);
        if (cells.isEmpty()) {
            misfit = index;
            break;
        }
        lines.emplace_back(index, cells);
    }
    if (lines.empty()) {
        if (misfit)
            objectToMisfit(above[*misfit], firstData, delimiter, reading);
        return header;
    }

    if (lines.size() > 1)
        header.settings = takeSettings(lines[1].second, lines[0].second, firstData);
    const auto isUnitRow = [&](std::size_t line) {
        return line + 1 < lines.size() && areUnits(lines[line].second) &&
               areNames(lines[line + 1].second, firstData) && !areUnits(lines[line + 1].second);
    };
    // Below the units, loggers add a row on how each value was formed.
    const std::size_t names =
        stated == "names"         ? 0
        : stated == "names_units" ? std::min<std::size_t>(1, lines.size() - 1)
        : isUnitRow(0)            ? 1
        : isUnitRow(1) && namesTime(splitLabel(lines[0].second.front()).name) == TimeName::No ? 2
                                                                                              : 0;
    if (stated.isEmpty() && !areNames(lines[names].second, firstData))
        return header;
    const QStringList& nameCells = lines[names].second;
    const QStringList unitCells = names > 0 ? lines[names - 1].second : QStringList();
    header.labels.resize(std::max<std::size_t>(header.labels.size(), nameCells.size()));
    for (qsizetype index = 0; index < nameCells.size(); ++index)
        header.labels[index] = labelOf(nameCells[index], unitCells.value(index));
    header.firstRow = lines[names].first;
    header.key = names > 0 ? "names_units" : "names";
    return header;
}

} // namespace gustbench::formats
