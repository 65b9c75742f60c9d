#include "core/formats/text/TextTable.h"

#include "core/formats/MissingCodes.h"
#include "core/formats/text/DateColumn.h"
#include "core/formats/text/Encoding.h"
#include "core/formats/text/Ending.h"
#include "core/formats/time/TimeColumn.h"
#include "core/formats/time/Views.h"

#include <algorithm>

namespace gustbench::formats {
namespace {

using Blocks = std::vector<std::vector<double>>;

QString lineOf(std::string_view text, const Occurrences& occurrences)
{
    return QString::number(lineNumberAt(text, occurrences.first.data()));
}

QString shown(const Occurrences& occurrences)
{
    return excerpt(decoded(occurrences.first));
}

bool hasValues(const Blocks& blocks)
{
    return std::ranges::any_of(blocks, [](const std::vector<double>& block) {
        return std::ranges::any_of(block, [](double value) { return std::isfinite(value); });
    });
}

Channel channelOf(Blocks blocks, const Label& label, std::size_t index)
{
    std::vector<Channel> parts;
    for (std::vector<double>& block : blocks)
        parts.push_back(Channel::of(label.name, label.unit, undefined, std::move(block)));
    Channel channel = joined(std::move(parts));
    channel.column = static_cast<int>(index + 1);
    return channel;
}

bool readsWithOtherMark(std::string_view cell, Dialect dialect)
{
    dialect.decimal = dialect.decimal == '.' ? ',' : '.';
    return readCell(cell, dialect).kind == CellKind::Number;
}

[[noreturn]] void refuseCell(std::string_view text, const Occurrences& faults, std::size_t index,
                             const Dialect& dialect, const Reading& reading)
{
    const Message place =
        Text::tr("line %1, column %2:").arg(lineOf(text, faults), QString::number(index + 1)) + u' ';
    if (readsWithOtherMark(faults.first, dialect))
        reading.ask("decimal",
                    place + Text::tr("“%1” has another decimal mark than the other numbers. If the mark "
                                     "groups thousands, set --decimal; else correct the file.")
                                .arg(shown(faults)));
    reading.ask(
        "missing",
        place + Text::tr("“%1” is not a number. Correct it, or list it under --missing.").arg(shown(faults)));
}

std::optional<Channel> timeOfStamps(const TextTable& table, std::string_view text, Reading& reading)
{
    const bool stated = !reading.options.timeColumn.isEmpty();
    const auto find = [&](auto suits) {
        const auto found = std::ranges::find_if(table.stamps, suits);
        return found == table.stamps.end() ? nullptr : &*found;
    };
    const StampColumn* chosen = find([&](const StampColumn& one) {
        return stated ? isStatedTime(one.dates, reading.options) : one.hasClocks;
    });
    const std::optional<std::size_t> named = stated ? std::nullopt : findNamedTime(table.numbers);
    if (!chosen && !stated && !named)
        chosen = find([](const StampColumn& one) { return one.hasDates; });
    // A count of seconds beside the date is usually the finer clock.
    if (!chosen || (named && fitTimeGrid(table.numbers[*named].slice(0, 4096), 1).grid))
        return {};
    const StampColumn* dates =
        chosen->hasDates ? chosen
                         : find([](const StampColumn& one) { return one.hasDates && !one.hasClocks; });
    const StampColumn* clocks =
        chosen->hasClocks ? chosen
                          : find([](const StampColumn& one) { return one.hasClocks && !one.hasDates; });
    for (const StampColumn* used : {dates, clocks})
        if (used && used->faults.count > 0)
            reading.ask(
                "time_column",
                Text::tr("line %1, column %2: “%3” is not a date or time. Correct it, or set --time-column.")
                    .arg(lineOf(text, used->faults), QString::number(used->dates.column),
                         shown(used->faults)));
    return secondsOf(dates ? dates->dates : Channel(), clocks ? clocks->clocksS : Channel(), reading);
}

/// Without times, only the empty rows show where samples are missing.
void markEmptyRows(TextTable& table, Reading& reading)
{
    const ParsedRows& lines = table.lines;
    const QString& stated = reading.options.emptyRows;
    const auto inside = [&](std::size_t row) { return row > 0 && row < lines.rows; };
    std::vector<std::size_t> gaps = lines.textRows;
    if (stated != "skip")
        gaps.insert(gaps.end(), lines.emptyRows.begin(), lines.emptyRows.end());
    if (stated == "gap")
        gaps.insert(gaps.end(), lines.blankLines.begin(), lines.blankLines.end());
    std::ranges::sort(gaps);
    std::vector<Stretch> stretches{{}};
    for (std::size_t missing = 0; const std::size_t row : gaps) {
        if (!inside(row))
            continue;
        if (stretches.back().row != row)
            stretches.push_back({row, 0});
        stretches.back().sample = row + ++missing;
    }
    insertGaps(table.numbers, stretches);

    const auto blanks = static_cast<std::size_t>(std::ranges::count_if(lines.blankLines, inside));
    if (stated.isEmpty() && blanks > 0 && blanks + 1 != lines.rows)
        reading.warn(Text::tr("Blank lines between the rows are skipped (%1 in all). If they are missing "
                              "samples, set --empty-rows.")
                         .arg(blanks));
    reading.detected["empty_rows"] = blanks > 0                                     ? "skip"
                                     : std::ranges::any_of(lines.emptyRows, inside) ? "gap"
                                                                                    : "";
}

} // namespace

TextTable readTable(std::string_view text, Layout layout, Reading& reading)
{
    layout.body = withoutLooseEnd(layout, reading);
    TextTable table{.lines = parseRows(text, layout, reading)};
    std::vector<ParsedColumn> columns = std::move(table.lines.columns);
    if (!layout.decimalSeen && std::ranges::any_of(columns, [&](const ParsedColumn& column) {
            return column.faults.count > 0 && readsWithOtherMark(column.faults.first, layout.dialect) &&
                   column.faults.first.size() - column.faults.first.find(',') != 4;
        })) {
        layout.dialect.decimal = ',';
        layout.decimalSeen = true;
        reading.detected["decimal"] = "comma";
        return readTable(text, layout, reading);
    }

    for (std::size_t index = 0; index < columns.size(); ++index) {
        ParsedColumn& column = columns[index];
        const auto& [label, kind] = layout.columns[index];
        const std::size_t texts = column.words.count + column.faults.count;
        const std::size_t values = table.lines.rows - column.absent - texts;
        if (kind == ColumnKind::Stamps || kind == ColumnKind::CompactStamps) {
            StampColumn stamps{.hasDates = hasValues(column.dates),
                               .hasClocks = hasValues(column.values),
                               .faults = column.faults.count > 0 ? column.faults : column.words};
            stamps.dates = channelOf(std::move(column.dates), label, index);
            stamps.clocksS = channelOf(std::move(column.values), label, index);
            table.stamps.push_back(std::move(stamps));
        } else if (column.faults.count > 0 && ((values >= texts && 4 * values > table.lines.rows) ||
                                               readsWithOtherMark(column.faults.first, layout.dialect))) {
            refuseCell(text, column.faults, index, layout.dialect, reading);
        } else if (column.faults.count > 0) {
            reading.warn(Text::tr("Column %1 holds text, such as “%2”, and is left out.")
                             .arg(QString::number(index + 1), shown(column.faults)));
        } else if (values > 0 || (texts == 0 && kind != ColumnKind::Text && !label.name.isEmpty())) {
            if (reading.options.missing.isEmpty())
                replaceUsualCodes(column.values, reading);
            table.numbers.push_back(channelOf(std::move(column.values), label, index));
            if (texts > 0)
                table.words.emplace_back(index + 1, column.words);
            // Each line number costs a pass through the text.
            if (texts > 0 && reading.takesWarnings()) {
                reading.warn(
                    Text::tr(
                        "In column %1, words such as “%2” in line %3 are read as missing values (%4 in all).")
                        .arg(QString::number(index + 1), shown(column.words), lineOf(text, column.words),
                             QString::number(texts)));
            }
        }
    }
    if (const Occurrences& lines = table.lines.textLines; lines.count > 0 && reading.takesWarnings())
        reading.warn(Text::tr("Lines without numbers, such as line %1, “%2”, interrupt the data (%3 in all).")
                         .arg(lineOf(text, lines), shown(lines), QString::number(lines.count)));
    if (const Occurrences& rows = table.lines.shortRows; rows.count > 0 && reading.takesWarnings())
        reading.warn(
            Text::tr("Rows such as line %1 are too short (%2 in all). Their last cells are read as missing.")
                .arg(lineOf(text, rows), QString::number(rows.count)));
    return table;
}

void addChannels(TextTable table, std::string_view text, Reading& reading)
{
    if (const std::optional<Channel> times = timeOfStamps(table, text, reading)) {
        demoteCounter(table.numbers);
        // An option for a column of numbers does not apply to dates.
        const QString unit = std::exchange(reading.options.timeUnit, {});
        applyTimes(*times, table.numbers, reading);
        reading.options.timeUnit = unit;
        reading.detected.remove("time_unit");
    } else if (useTimeColumn(table.numbers, reading)) {
        // A row such as `Mean, 5.1` must not pass for a sample whose time is missing.
        for (const auto& [column, words] : table.words)
            if (std::ranges::find(table.numbers, column, &Channel::column) == table.numbers.end())
                reading.ask(
                    "missing",
                    Text::tr(
                        "line %1, column %2: “%3” is not a time. Correct it, or list it under --missing.")
                        .arg(lineOf(text, words), QString::number(column), shown(words)));
    } else {
        markEmptyRows(table, reading);
    }
    reading.record.channels = std::move(table.numbers);
}

} // namespace gustbench::formats
