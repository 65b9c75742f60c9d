#include "core/formats/binary/TdmsIndex.h"

#include "core/formats/Limits.h"
#include "core/formats/text/Encoding.h"

#include <QRegularExpression>

#include <algorithm>

namespace gustbench::formats {
namespace {

enum Contents : quint32 {
    HasMetadata = 1 << 1,
    NewObjectList = 1 << 2,
    HasRawData = 1 << 3,
    Interleaved = 1 << 5,
    BigEndian = 1 << 6
};
enum IndexKind : quint32 {
    AsBefore = 0,
    DaqmxScaler = 0x1269,
    DaqmxDigital = 0x126A,
    DaqmxDigitalAsDocumented = 0x1369,
    NoData = 0xFFFFFFFF
};
constexpr quint32 stringCode = 0x20;
constexpr std::size_t leadInBytes = 28;

std::optional<SampleType> typeOfCode(quint32 code)
{
    if (code >= 1 && code <= 8)
        return SampleType{code <= 4 ? SampleType::Signed : SampleType::Unsigned,
                          std::size_t{1} << (code - 1) % 4};
    if (code == 9 || code == 10 || code == 0x19 || code == 0x1A)
        return SampleType{SampleType::Float, code % 2 == 1 ? 4U : 8U};
    if (code == 0x21)
        return SampleType{SampleType::Unsigned, 1};
    return code == 0x44 ? std::optional(SampleType{SampleType::LabViewTime, 16}) : std::nullopt;
}

std::optional<SampleType> typeOfDaqmxCode(quint32 code)
{
    if (code < 8)
        return SampleType{code % 2 == 1 ? SampleType::Signed : SampleType::Unsigned,
                          std::size_t{1} << code / 2};
    return code < 10 ? typeOfCode(code + 1) : std::nullopt;
}

/// `/'group'/'it''s'` gives group and it's.
QStringList splitPath(const QString& path)
{
    static const QRegularExpression part("/'((?:[^']++|'')*+)'");
    QStringList names;
    for (const QRegularExpressionMatch& match : part.globalMatch(path))
        names << match.captured(1).replace("''", "'");
    return names;
}

/// How an object's samples lie in each chunk of a segment.
struct RawIndex {
    bool known = false;
    std::size_t count = 0;
    std::size_t sampleBytes = 0; ///< 0 for strings
    std::size_t totalBytes = 0;
    /// DAQmx data are rows in one or more buffers.
    std::vector<std::size_t> bufferWidths;
    std::size_t buffer = 0;
    std::size_t offsetInRow = 0;
};

class Indexer {
public:
    explicit Indexer(Reading& reading) : m_reading(reading), m_file(reading.file.open()) {}

    std::vector<TdmsObject> run()
    {
        const std::size_t size = m_reading.file.size();
        while (m_segment < size) {
            m_reading.progress.report(real(m_segment) / real(size));
            const QByteArray leadIn = m_file.readUpTo(m_segment, leadInBytes);
            if (leadIn.size() < qsizetype{leadInBytes} || !leadIn.startsWith("TDSm"))
                return stopEarly();
            const auto contents = qFromLittleEndian<quint32>(leadIn.constData() + 4);
            ByteReader lengths(leadIn.mid(12), damage(), (contents & BigEndian) != 0);
            const std::size_t segmentBytes = lengths.take<quint64>();
            const std::size_t metadataBytes = lengths.take<quint64>();
            const std::size_t start = m_segment + leadInBytes;
            // After a crash the last segment has no length.
            const std::size_t present = std::min(segmentBytes, size - start);
            if (metadataBytes > present)
                return stopEarly();
            if (contents & HasMetadata)
                readMetadata({m_file.readUpTo(start, metadataBytes), damage(), lengths.bigEndian()},
                             contents);
            if ((contents & HasRawData) && present > metadataBytes)
                placeData(start + metadataBytes, present - metadataBytes, contents);
            if (present < segmentBytes)
                m_reading.warn(Text::tr("The last segment was not finished. Its whole samples are read."));
            m_segment = start + present;
        }
        return std::move(m_objects);
    }

private:
    Message damage() const
    {
        return m_reading.file.path() + ": " +
               Text::tr("the TDMS segment at byte %1 is damaged.").arg(m_segment);
    }

    std::vector<TdmsObject> stopEarly()
    {
        if (m_segment == 0)
            throw Error(damage());
        m_reading.warn(
            Text::tr("The file is damaged or cut off at byte %1. What comes before is read.").arg(m_segment));
        return std::move(m_objects);
    }

    static QString takeString(ByteReader& bytes)
    {
        const std::size_t length = bytes.take<quint32>();
        return decoded({bytes.takeBytes(length), length});
    }

    std::size_t bytesOfCode(quint32 code) const
    {
        if (const auto type = typeOfCode(code))
            return type->bytes;
        // Complex numbers and those of extended precision.
        if (code != 0x08000C && code != 0x10000D && code != 0x0B && code != 0x1B)
            throw Error(damage());
        return code == 0x08000C ? 8 : 16;
    }

    void countObject()
    {
        if (++m_counted > limits::objects)
            m_reading.fail(Text::tr("the file has more than %1 objects and properties, which is the limit.")
                               .arg(limits::objects));
    }

    void readMetadata(ByteReader bytes, quint32 contents)
    {
        if (contents & NewObjectList) {
            m_listed.clear();
            m_places.clear();
        }
        for (auto objects = bytes.take<quint32>(); objects > 0; --objects) {
            const QString path = takeString(bytes);
            const std::size_t index = m_indexOfPath.value(path, m_objects.size());
            if (index == m_objects.size()) {
                m_reading.checkChannelCount(index / 2);
                m_indexOfPath[path] = index;
                m_objects.push_back({.path = splitPath(path)});
                m_indices.emplace_back();
            }
            const auto kind = bytes.take<quint32>();
            if (kind != NoData && kind != AsBefore)
                readRawIndex(bytes, kind, index);
            if (kind != NoData && !m_indices[index].known)
                throw Error(damage());
            if (!m_places.contains(index)) {
                m_places[index] = m_listed.size();
                m_listed.push_back({index, false});
            }
            m_listed[m_places[index]].hasData = kind != NoData;
            for (auto properties = bytes.take<quint32>(); properties > 0; --properties)
                readProperty(bytes, m_objects[index].properties);
        }
    }

    void readProperty(ByteReader& bytes, QVariantHash& properties)
    {
        const QString name = takeString(bytes);
        if (!properties.contains(name))
            countObject();
        const auto code = bytes.take<quint32>();
        if (code == stringCode)
            properties[name] = takeString(bytes);
        else if (const char* const stored = bytes.takeBytes(bytesOfCode(code)); typeOfCode(code))
            properties[name] = typeOfCode(code)->decode(stored, bytes.bigEndian());
    }

    void readRawIndex(ByteReader& bytes, quint32 kind, std::size_t index)
    {
        TdmsObject& object = m_objects[index];
        const auto code = bytes.take<quint32>();
        if (bytes.take<quint32>() != 1)
            throw Error(damage());
        RawIndex raw{.known = true, .count = bytes.take<quint64>()};
        std::optional<SampleType> type = typeOfCode(code);
        if (kind == DaqmxScaler || kind == DaqmxDigital || kind == DaqmxDigitalAsDocumented) {
            type = readDaqmx(bytes, kind != DaqmxScaler, raw, object);
        } else if (code == stringCode) {
            raw.totalBytes = cappedProduct(bytes.take<quint64>(), 1);
        } else {
            raw.sampleBytes = bytesOfCode(code);
            raw.totalBytes = cappedProduct(raw.count, raw.sampleBytes);
        }
        if (!object.extents.empty() && type != object.type)
            throw Error(damage());
        object.type = type;
        object.unusable = object.unusable || (!type && code != stringCode);
        m_indices[index] = raw;
    }

    std::optional<SampleType> readDaqmx(ByteReader& bytes, bool digital, RawIndex& raw,
                                        TdmsObject& object) const
    {
        std::optional<SampleType> type;
        const auto scalers = bytes.take<quint32>();
        for (quint32 scaler = 0; scaler < scalers; ++scaler) {
            type = typeOfDaqmxCode(bytes.take<quint32>());
            raw.buffer = bytes.take<quint32>();
            raw.offsetInRow = bytes.take<quint32>();
            bytes.takeBytes(digital ? 5 : 8); // a format bitmap and the number of the scale
        }
        for (auto buffers = bytes.take<quint32>(); buffers > 0; --buffers)
            raw.bufferWidths.push_back(bytes.take<quint32>());
        if (digital) {
            object.bit = static_cast<int>(raw.offsetInRow % 8);
            raw.offsetInRow /= 8;
        }
        if (raw.buffer >= raw.bufferWidths.size() || raw.bufferWidths.size() > 256 ||
            raw.offsetInRow + (type ? type->bytes : 1) > raw.bufferWidths[raw.buffer])
            throw Error(damage());
        return scalers == 1 ? type : std::nullopt;
    }

    /// The place of each listed object's samples within a chunk. Returns the chunk's size.
    std::size_t layOutChunk(const std::vector<std::size_t>& listed, bool interleaved,
                            std::vector<Extent>& places) const
    {
        const RawIndex& first = m_indices[listed.front()];
        std::vector<std::size_t> bufferBytes(first.bufferWidths.size());
        std::size_t chunkBytes = 0, rowBytes = 0;
        for (const std::size_t index : listed) {
            const RawIndex& raw = m_indices[index];
            if (raw.bufferWidths != first.bufferWidths ||
                (interleaved && bufferBytes.empty() && (raw.count != first.count || raw.sampleBytes == 0)))
                throw Error(damage());
            if (bufferBytes.empty()) {
                places.push_back({.offset = interleaved ? rowBytes : chunkBytes,
                                  .count = raw.count,
                                  .stride = raw.sampleBytes});
                chunkBytes = cappedProduct(chunkBytes + raw.totalBytes, 1);
                rowBytes += raw.sampleBytes;
            } else {
                places.push_back(
                    {.offset = raw.offsetInRow, .count = raw.count, .stride = raw.bufferWidths[raw.buffer]});
                bufferBytes[raw.buffer] =
                    std::max(bufferBytes[raw.buffer], cappedProduct(raw.count, raw.bufferWidths[raw.buffer]));
            }
        }
        for (std::size_t& bytes : bufferBytes)
            bytes = std::exchange(chunkBytes, cappedProduct(chunkBytes + bytes, 1));
        for (std::size_t at = 0; at < places.size(); ++at) {
            if (!bufferBytes.empty())
                places[at].offset += bufferBytes[m_indices[listed[at]].buffer];
            else if (interleaved)
                places[at].stride = rowBytes;
        }
        return chunkBytes;
    }

    void placeData(std::size_t start, std::size_t bytes, quint32 contents)
    {
        std::vector<std::size_t> listed;
        for (const Listed& entry : m_listed)
            if (entry.hasData && m_indices[entry.object].count > 0)
                listed.push_back(entry.object);
        std::vector<Extent> places;
        const std::size_t chunkBytes =
            listed.empty() ? 0 : layOutChunk(listed, (contents & Interleaved) && listed.size() > 1, places);
        if (chunkBytes == 0)
            return;
        const std::size_t chunks = bytes / chunkBytes;
        const std::size_t rest = bytes % chunkBytes;
        for (std::size_t at = 0; at < places.size(); ++at) {
            TdmsObject& object = m_objects[listed[at]];
            if (!object.type)
                continue;
            const Extent& place = places[at];
            const bool bigEndian = (contents & BigEndian) != 0;
            if (chunks > 0)
                addExtent(object,
                          {start + place.offset, place.count, place.stride, chunks, chunkBytes, bigEndian});
            if (place.offset + object.type->bytes <= rest) {
                const std::size_t count =
                    std::min(place.count, (rest - place.offset - object.type->bytes) / place.stride + 1);
                addExtent(object,
                          {start + chunks * chunkBytes + place.offset, count, place.stride, 1, 0, bigEndian});
            }
        }
    }

    /// Equal segments at equal distances share one extent, so that the index stays small.
    void addExtent(TdmsObject& object, const Extent& extent)
    {
        if (!object.extents.empty() && extent.groups == 1) {
            Extent& last = object.extents.back();
            const std::size_t distance = last.groups == 1 ? extent.offset - last.offset : last.groupStride;
            if (last.count == extent.count && last.stride == extent.stride &&
                last.bigEndian == extent.bigEndian && last.offset + last.groups * distance == extent.offset) {
                last.groupStride = distance;
                ++last.groups;
                return;
            }
        }
        if (++m_extents > m_reading.file.size())
            throw Error(damage());
        object.extents.push_back(extent);
    }

    struct Listed {
        std::size_t object;
        bool hasData;
    };

    Reading& m_reading;
    DataFile::Reader m_file;
    std::size_t m_segment = 0;
    std::size_t m_counted = 0;
    std::size_t m_extents = 0;
    std::vector<TdmsObject> m_objects;
    std::vector<RawIndex> m_indices;
    QHash<QString, std::size_t> m_indexOfPath;
    std::vector<Listed> m_listed;
    QHash<std::size_t, std::size_t> m_places; ///< in m_listed, by object
};

} // namespace

std::vector<TdmsObject> indexTdms(Reading& reading)
{
    return Indexer(reading).run();
}

} // namespace gustbench::formats
