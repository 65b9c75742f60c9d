#include "core/formats/Formats.h"
#include "core/formats/Limits.h"
#include "core/formats/binary/Arrays.h"
#include "core/formats/binary/StoredSamples.h"

#include <QRegularExpression>

#include <numeric>

namespace gustbench::formats {
namespace {

/// The whole element of a plain array, or one field of a structured one.
struct Field {
    QString name;
    std::size_t offset = 0;
    std::optional<SampleType> type; ///< none for text and other things that are no real numbers
    bool bigEndian = false;
    QString unit;
};

struct NpyHeader {
    std::vector<Field> fields;
    std::size_t elementBytes = 0;
    std::vector<std::size_t> shape;
    bool fortranOrder = false;
};

void addField(NpyHeader& header, const QString& name, const QString& descriptor, const Reading& reading)
{
    static const QRegularExpression form(R"(^([<>|=])([a-zA-Z])(\d{1,6})(?:\[(\w+)\])?$)");
    const QRegularExpressionMatch match = form.match(descriptor);
    if (!match.hasMatch())
        reading.fail(Text::tr("the NumPy type “%1” cannot be read. Save an array of plain numbers.")
                         .arg(excerpt(descriptor)));
    const QChar code = match.captured(2).front();
    const std::size_t bytes = std::size_t{match.captured(3).toUInt()} * (code == u'U' ? 4 : 1);
    const SampleType type{code == u'f'                   ? SampleType::Float
                          : code == u'u' || code == u'b' ? SampleType::Unsigned
                                                         : SampleType::Signed,
                          bytes};
    const bool numeric = QString("fiubMm").contains(code) && type.supported();
    header.fields.push_back({name, header.elementBytes, numeric ? std::optional(type) : std::nullopt,
                             match.captured(1) == ">", match.captured(4) == "m" ? "min" : match.captured(4)});
    header.elementBytes += bytes;
    reading.checkChannelCount(header.fields.size());
}

/// The header is a Python dictionary of three entries.
NpyHeader parseHeader(const QString& text, const Reading& reading)
{
    static const QRegularExpression shapeEntry(R"(['"]shape['"]\s*:\s*\(([\d\sL,]*)\))");
    static const QRegularExpression orderEntry(R"(['"]fortran_order['"]\s*:\s*(True|False))");
    static const QRegularExpression typeEntry(R"(['"]descr['"]\s*:\s*(?:['"]([^'"]*)['"]|\[))");
    static const QRegularExpression fieldEntry(
        R"(\G\s*\(['"]([^'"]*)['"]\s*,\s*['"]([^'"]*)['"]\)\s*,?\s*(\])?)");
    const QRegularExpressionMatch shape = shapeEntry.match(text), order = orderEntry.match(text),
                                  type = typeEntry.match(text);
    if (!shape.hasMatch() || !order.hasMatch() || !type.hasMatch())
        reading.fail(Text::tr("the NumPy header is damaged."));

    NpyHeader header{.fortranOrder = order.captured(1) == "True"};
    for (const QString& size :
         shape.captured(1).remove(u'L').simplified().remove(u' ').split(u',', Qt::SkipEmptyParts))
        header.shape.push_back(size.size() > 18 ? cappedProduct(SIZE_MAX, 1) : size.toULongLong());
    if (header.shape.size() > limits::nesting)
        reading.fail(
            Text::tr("the array has more than %1 dimensions, which is the limit.").arg(limits::nesting));
    if (!type.captured().endsWith(u'[')) {
        addField(header, {}, type.captured(1), reading);
        return header;
    }
    for (QRegularExpressionMatchIterator fields = fieldEntry.globalMatch(text, type.capturedEnd());
         fields.hasNext();) {
        const QRegularExpressionMatch field = fields.next();
        addField(header, field.captured(1), field.captured(2), reading);
        if (field.capturedLength(3) > 0)
            return header;
    }
    reading.fail(Text::tr("the array has nested fields. Save an array of plain numbers."));
}

/// A file that is cut off keeps its whole rows, if they are stored one after the other.
void fitToFile(NpyHeader& header, std::size_t bytes, Reading& reading)
{
    if (cappedProduct(elementCount(header.shape), header.elementBytes) <= bytes)
        return;
    std::size_t& slowest = header.fortranOrder ? header.shape.back() : header.shape.front();
    const std::size_t promised = std::exchange(slowest, 1);
    const std::size_t present = bytes / cappedProduct(elementCount(header.shape), header.elementBytes);
    if (present <= std::ranges::max(header.shape))
        reading.fail(
            Text::tr("the file is cut off: its header promises more than its %1 bytes of data.").arg(bytes));
    slowest = present;
    reading.warnIfCutOff(present, promised);
}

} // namespace

bool isNpy(std::string_view beginning)
{
    return beginning.starts_with("\x93NUMPY");
}

void readNpy(Reading& reading)
{
    reading.record.format = "NumPy";
    const Message damaged = reading.file.path() + ": " + Text::tr("the NumPy header is damaged.");
    ByteReader bytes(reading.file.open().readUpTo(0, limits::lineBytes), damaged);
    if (!isNpy({bytes.takeBytes(6), 6}))
        throw Error(damaged);
    const int version = bytes.take<quint16>() & 0xFF;
    const std::size_t length = version == 1 ? bytes.take<quint16>() : bytes.take<quint32>();
    const QByteArrayView text(bytes.takeBytes(length), static_cast<qsizetype>(length));
    NpyHeader header =
        parseHeader(version >= 3 ? QString::fromUtf8(text) : QString::fromLatin1(text), reading);
    if (header.shape.empty() || header.elementBytes == 0)
        reading.fail(Text::tr("the file holds a single value, not an array."));
    const std::size_t start = bytes.position();
    fitToFile(header, reading.file.size() - start, reading);

    ArrayCollection arrays(reading);
    const std::vector<std::size_t> strides = stridesOf(header.shape, header.fortranOrder);
    for (const Field& field : header.fields) {
        if (!field.type) {
            if (header.fields.size() == 1)
                reading.fail(
                    Text::tr("the array holds text or complex numbers. Save an array of real numbers."));
            continue;
        }
        const auto along = [&, field](std::size_t axis, const std::vector<std::size_t>& position) {
            const std::size_t element =
                std::inner_product(position.begin(), position.end(), strides.begin(), std::size_t{0});
            return storedSamples(reading.file, *field.type,
                                 {{.offset = start + element * header.elementBytes + field.offset,
                                   .count = header.shape[axis],
                                   .stride = strides[axis] * header.elementBytes,
                                   .bigEndian = field.bigEndian}});
        };
        arrays.add({.path = field.name, .shape = header.shape, .unit = field.unit, .along = along});
    }
    arrays.finish();
}

} // namespace gustbench::formats
