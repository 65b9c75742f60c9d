#include "core/storage/AngleTable.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/formats/hdf5/Hdf5.h"

#include <QSaveFile>
#include <QTemporaryDir>

#include <array>
#include <charconv>

namespace gustbench {
namespace {

QString shaftName(std::size_t shaft)
{
    return QString("shaft_%1").arg(shaft + 1);
}

void appendNumber(QByteArray& line, double value, char after)
{
    // Millionths of a degree are far below any encoder's step. Adding 0 turns -0 into 0.
    std::array<char, 400> text{};
    const auto end =
        std::to_chars(text.begin(), text.end(), std::round(value * 1e6) / 1e6 + 0.0, std::chars_format::fixed)
            .ptr;
    line.append(text.data(), end - text.data()).append(after);
}

void writeCsv(const Protocol& protocol, const QString& path)
{
    QSaveFile file(path);
    QByteArray line = "time_s,";
    for (std::size_t shaft = 0; shaft < protocol.shafts.size(); ++shaft)
        line += shaftName(shaft).toLatin1() + ',';
    bool written = file.open(QIODevice::WriteOnly) && file.write(line + "fan\n") > 0;
    for (std::size_t step = 0; step < protocol.steps() && written; ++step) {
        line.clear();
        appendNumber(line, real(step) / protocol.rateHz, ',');
        for (std::size_t shaft = 0; shaft < protocol.shafts.size(); ++shaft)
            appendNumber(line, protocol.angleDeg(step, shaft), ',');
        appendNumber(line, protocol.fan[step], '\n');
        written = file.write(line) == line.size();
    }
    if (!written || !file.commit())
        throw Error(Text::tr("%1: cannot write the file: %2").arg(path, file.errorString()));
}

void writeHdf5(const Protocol& protocol, const QString& path)
{
    hdf5::Handle file = hdf5::createFile(path);
    const auto write = [&](const QString& name, const QString& unit,
                           const std::function<double(std::size_t)>& valueAt) {
        std::vector<double> values(protocol.steps());
        for (std::size_t step = 0; step < values.size(); ++step)
            values[step] = valueAt(step);
        hdf5::Handle dataset = hdf5::writeNumbers(file, name, values);
        hdf5::setAttribute(dataset, "rate_hz", protocol.rateHz);
        hdf5::setAttribute(dataset, "unit", unit);
        dataset.close();
    };
    write("time_s", "s", [&](std::size_t step) { return real(step) / protocol.rateHz; });
    for (std::size_t shaft = 0; shaft < protocol.shafts.size(); ++shaft)
        write(shaftName(shaft), "deg", [&](std::size_t step) { return protocol.angleDeg(step, shaft); });
    write("fan", "", [&](std::size_t step) { return protocol.fan[step]; });
    file.close();
}

} // namespace

void writeAngleTable(const Protocol& protocol, const QString& path)
{
    if (!path.endsWith(".h5", Qt::CaseInsensitive) && !path.endsWith(".hdf5", Qt::CaseInsensitive)) {
        writeCsv(protocol, path);
        return;
    }
    // HDF5 writes in place, so a failure would spoil the file that is there.
    const QTemporaryDir folder;
    writeHdf5(protocol, folder.filePath("table.h5"));
    writeWholeFile(path, readWholeFile(folder.filePath("table.h5")));
}

} // namespace gustbench
