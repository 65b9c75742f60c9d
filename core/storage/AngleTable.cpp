#include "core/storage/AngleTable.h"

#include "core/base/Error.h"
#include "core/base/NewFile.h"
#include "core/base/Text.h"
#include "core/formats/hdf5/Hdf5.h"

#include <QFile>

#include <matio.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <functional>
#include <memory>
#include <stdexcept>

namespace gustbench {
namespace {

struct Column {
    QString name;
    QString unit;
    std::function<double(std::size_t)> valueAt;
};

struct Table {
    std::vector<Column> columns;
    std::size_t steps = 0;
    double rateHz = 0;

    std::vector<double> valuesOf(const Column& column) const
    {
        std::vector<double> values(steps);
        for (std::size_t step = 0; step < steps; ++step)
            values[step] = column.valueAt(step);
        return values;
    }
};

/// It refers to `protocol` and `trigger`.
Table tableOf(const Protocol& protocol, const TableForm& form, std::span<const double> trigger)
{
    if ((form.hasTrigger && trigger.size() != protocol.steps()) ||
        (!form.shaftOrder.empty() && form.shaftOrder.size() != protocol.shafts.size()))
        throw std::logic_error("the trigger or the order of the shafts does not fit the protocol");
    std::vector<Column> columns;
    if (form.hasTime)
        columns.push_back({"time_s", "s", [&](std::size_t step) { return real(step) / protocol.rateHz; }});
    for (std::size_t place = 0; place < protocol.shafts.size(); ++place) {
        const std::size_t shaft = form.shaftOrder.empty() ? place : form.shaftOrder[place];
        const double sign = std::ranges::count(form.reversedShafts, shaft) > 0 ? -1 : 1;
        columns.push_back({QString("shaft_%1").arg(place + 1), form.countsPerTurn ? "counts" : "deg",
                           [&protocol, shaft, sign, counts = form.countsPerTurn](std::size_t step) {
                               const double angleDeg = sign * protocol.angleDeg(step, shaft);
                               return counts ? std::round(angleDeg * *counts / 360) : angleDeg;
                           }});
    }
    if (form.hasFan)
        columns.push_back({"fan", "", [&](std::size_t step) { return protocol.fan[step]; }});
    if (form.hasTrigger)
        columns.push_back({"trigger", "", [trigger](std::size_t step) { return trigger[step]; }});
    return {std::move(columns), protocol.steps(), protocol.rateHz};
}

void appendNumber(QByteArray& line, double value, char decimalMark)
{
    // Millionths of a degree are far below any encoder's step. Adding 0 turns -0 into 0.
    std::array<char, 400> text;
    char* const end =
        std::to_chars(text.begin(), text.end(), std::round(value * 1e6) / 1e6 + 0.0, std::chars_format::fixed)
            .ptr;
    std::replace(text.begin(), end, '.', decimalMark);
    line.append(text.data(), end - text.data());
}

void writeCsv(const Table& table, NewFile& file, const TableForm& form)
{
    QByteArray line;
    const auto writeLine = [&](const auto& appendCell) {
        line.resize(0);
        for (const Column& column : table.columns) {
            appendCell(column);
            line.append(form.delimiter);
        }
        line.back() = '\n';
        file.write(line);
    };
    if (form.hasHeader)
        writeLine([&](const Column& column) { line += column.name.toLatin1(); });
    for (std::size_t step = 0; step < table.steps; ++step)
        writeLine([&](const Column& column) { appendNumber(line, column.valueAt(step), form.decimalMark); });
}

void writeHdf5(const Table& table, const QString& path)
{
    hdf5::Handle file = hdf5::createFile(path);
    for (const Column& column : table.columns) {
        hdf5::Handle dataset = hdf5::writeNumbers(file, column.name, table.valuesOf(column));
        hdf5::setAttribute(dataset, "rate_hz", table.rateHz);
        hdf5::setAttribute(dataset, "unit", column.unit);
        dataset.close();
    }
    file.close();
}

void writeMat(const Table& table, const QString& path)
{
    const auto lock = hdf5::lock();
    std::unique_ptr<mat_t, decltype(&Mat_Close)> file(
        Mat_CreateVer(QFile::encodeName(path).constData(), nullptr, MAT_FT_MAT5), Mat_Close);
    bool written = file != nullptr;
    std::size_t expectedBytes = 128;
    for (const Column& column : table.columns) {
        std::vector<double> values = table.valuesOf(column);
        std::array<std::size_t, 2> shape{table.steps, 1};
        const std::unique_ptr<matvar_t, decltype(&Mat_VarFree)> variable(
            Mat_VarCreate(column.name.toLatin1().constData(), MAT_C_DOUBLE, MAT_T_DOUBLE, 2, shape.data(),
                          values.data(), MAT_F_DONT_COPY_DATA),
            Mat_VarFree);
        written = written && variable && Mat_VarWrite(file.get(), variable.get(), MAT_COMPRESSION_NONE) == 0;
        // Tags, flags and shape; then a name of more than four letters, padded to eight; then the values.
        const auto letters = static_cast<std::size_t>(column.name.size());
        expectedBytes += 56 + (letters > 4 ? (letters + 7) / 8 * 8 : 0) + table.steps * sizeof(double);
    }
    file.reset();
    // matio does not notice a full disk.
    if (!written || static_cast<std::size_t>(QFile(path).size()) < expectedBytes)
        throw Error(Text::tr("%1: cannot write the file. The disk may be full.").arg(path));
}

} // namespace

void writeAngleTable(const Protocol& protocol, const QString& path)
{
    const bool hdf5 =
        path.endsWith(".h5", Qt::CaseInsensitive) || path.endsWith(".hdf5", Qt::CaseInsensitive);
    writeAngleTable(protocol, path,
                    {.format = hdf5 ? TableForm::Format::Hdf5 : TableForm::Format::Csv, .hasTrigger = false},
                    {});
}

void writeAngleTable(const Protocol& protocol, const QString& path, const TableForm& form,
                     std::span<const double> trigger)
{
    const Table table = tableOf(protocol, form, trigger);
    NewFile file(path);
    if (form.format == TableForm::Format::Csv)
        writeCsv(table, file, form);
    else
        file.writeBy([&](const QString& draft) {
            (form.format == TableForm::Format::Hdf5 ? writeHdf5 : writeMat)(table, draft);
        });
    file.commit();
}

} // namespace gustbench
