#include "core/formats/Formats.h"
#include "core/formats/Labels.h"
#include "core/formats/Limits.h"
#include "core/formats/binary/StoredSamples.h"
#include "core/formats/time/TimeColumn.h"
#include "core/formats/time/TimeGrid.h"

#include <array>

namespace gustbench::formats {
namespace {

enum FileId { PackedWithTime = 1, Packed = 2, Unpacked = 3, PackedWithNameLength = 4 };

struct Scaling {
    double slope = 1;
    double offset = 0;

    Channel applied(const Channel& packed) const
    {
        return packed.converted(packed.unit, [*this](std::span<double> block) {
            for (double& value : block)
                value = (value - offset) / slope;
        });
    }
};

struct OutbHeader {
    int id = 0;
    std::size_t rows = 0;
    std::array<double, 2> time{}; ///< its slope and offset where it is stored, else its start and step
    std::vector<Scaling> scalings;
    QStringList names, units; ///< the time's come first
    std::size_t bytes = 0;
};

OutbHeader headerOf(const DataFile& file)
{
    const Message damaged = file.path() + ": " + Text::tr("the OpenFAST header is damaged.");
    ByteReader bytes(file.open().readUpTo(0, limits::lineBytes), damaged);
    OutbHeader header{.id = bytes.take<qint16>()};
    const std::size_t nameLength = header.id == PackedWithNameLength ? bytes.take<quint16>() : 10;
    const std::size_t channels = bytes.take<quint32>();
    if (header.id < PackedWithTime || header.id > PackedWithNameLength || channels == 0 ||
        channels > limits::channels)
        throw Error(damaged);
    header.rows = bytes.take<quint32>();
    for (double& value : header.time)
        value = bytes.take<double>();
    header.scalings.resize(channels);
    if (header.id != Unpacked)
        for (const auto part : {&Scaling::slope, &Scaling::offset})
            for (Scaling& scaling : header.scalings)
                scaling.*part = bytes.take<float>();
    bytes.takeBytes(bytes.take<quint32>()); // the description
    for (QStringList* labels : {&header.names, &header.units})
        for (std::size_t index = 0; index <= channels; ++index)
            *labels << QString::fromLatin1(bytes.takeBytes(nameLength), static_cast<qsizetype>(nameLength))
                           .remove(QChar::Null)
                           .trimmed();
    header.bytes = bytes.position();
    return header;
}

} // namespace

bool isOpenFastBinary(const DataFile& file)
{
    // The format has no signature but its small first number and its first channel.
    const QByteArray id = file.open().readUpTo(0, 2);
    try {
        return id.endsWith('\0') && headerOf(file).names.front().startsWith("Time", Qt::CaseInsensitive);
    } catch (const Error&) {
        return false;
    }
}

void readOpenFastBinary(Reading& reading)
{
    reading.record.format = Text::tr("OpenFAST binary output").translated();
    const OutbHeader header = headerOf(reading.file);
    const SampleType type =
        header.id == Unpacked ? SampleType{SampleType::Float, 8} : SampleType{SampleType::Signed, 2};
    const std::size_t rowBytes = header.scalings.size() * type.bytes;
    const std::size_t start = header.bytes + (header.id == PackedWithTime ? 4 * header.rows : 0);
    const std::size_t rows =
        std::min(header.rows, (reading.file.size() - std::min(start, reading.file.size())) / rowBytes);
    reading.warnIfCutOff(rows, header.rows);

    std::vector<Channel>& channels = reading.record.channels;
    for (int column = 1; const Scaling& scaling : header.scalings) {
        const Extent extent{
            .offset = start + channels.size() * type.bytes, .count = rows, .stride = rowBytes};
        channels.push_back(scaling.applied({.name = header.names[column],
                                            .unit = unbracketed(header.units[column]),
                                            .column = column + 1,
                                            .source = storedSamples(reading.file, type, {extent})}));
        ++column;
    }
    if (header.id == PackedWithTime) {
        const Extent extent{.offset = header.bytes, .count = rows, .stride = 4};
        const Channel packed{.name = header.names.front(),
                             .unit = "s",
                             .column = 1,
                             .source = storedSamples(reading.file, {SampleType::Signed, 4}, {extent})};
        applyTimes(Scaling{header.time[0], header.time[1]}.applied(packed), channels, reading);
        return;
    }
    for (Channel& channel : channels) {
        // A build in single precision stores 0.1 s as 0.10000000149.
        channel.rateHz = roundestRate(header.time[1], 1e-7);
        channel.startS = header.time[0];
    }
}

} // namespace gustbench::formats
