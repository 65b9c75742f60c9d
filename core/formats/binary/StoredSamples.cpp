#include "core/formats/binary/StoredSamples.h"

#include "core/base/Error.h"

#include <QFloat16>

#include <algorithm>
#include <bit>

namespace gustbench::formats {
namespace {

template <typename Stored>
void convert(const char* bytes, std::size_t stride, bool bigEndian, std::span<double> samples)
{
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const char* const stored = bytes + index * stride;
        samples[index] = static_cast<double>(bigEndian ? qFromBigEndian<Stored>(stored)
                                                       : qFromLittleEndian<Stored>(stored));
    }
}

/// Whole seconds since 1904 and a fraction of 64 bits, stored as one number of 128 bits.
void convertTimes(const char* bytes, std::size_t stride, bool bigEndian, std::span<double> samples)
{
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const char* const stored = bytes + index * stride;
        double fraction = 0;
        convert<qint64>(stored + (bigEndian ? 0 : 8), 0, bigEndian, samples.subspan(index, 1));
        convert<quint64>(stored + (bigEndian ? 8 : 0), 0, bigEndian, {&fraction, 1});
        samples[index] += fraction * 0x1p-64;
    }
}

auto converterOf(SampleType type)
{
    const bool sign = type.kind == SampleType::Signed;
    if (type.kind == SampleType::LabViewTime)
        return convertTimes;
    if (type.kind == SampleType::Float)
        return type.bytes == 2 ? convert<qfloat16> : type.bytes == 4 ? convert<float> : convert<double>;
    if (type.bytes <= 2)
        return type.bytes == 1 ? (sign ? convert<qint8> : convert<quint8>)
                               : (sign ? convert<qint16> : convert<quint16>);
    return type.bytes == 4 ? (sign ? convert<qint32> : convert<quint32>)
                           : (sign ? convert<qint64> : convert<quint64>);
}

class StoredSource : public SampleSource {
public:
    StoredSource(DataFile file, SampleType type, std::vector<Extent> extents)
        : m_file(std::move(file)), m_type(type), m_extents(std::move(extents))
    {
        for (const Extent& extent : m_extents)
            m_starts.push_back(m_starts.back() + extent.count * extent.groups);
    }

    std::size_t size() const override { return m_starts.back(); }

    void read(std::size_t first, std::span<double> samples) const override
    {
        constexpr std::size_t mostBytes = 1 << 18;
        DataFile::Reader reader = m_file.open();
        std::vector<char> bytes;
        while (!samples.empty()) {
            const auto index =
                static_cast<std::size_t>(std::ranges::upper_bound(m_starts, first) - m_starts.begin()) - 1;
            const Extent& extent = m_extents[index];
            const std::size_t group = (first - m_starts[index]) / extent.count;
            const std::size_t within = (first - m_starts[index]) % extent.count;
            const std::size_t count =
                std::min({samples.size(), extent.count - within, mostBytes / extent.stride + 1});
            const std::size_t offset = extent.offset + group * extent.groupStride + within * extent.stride;
            if (m_type == SampleType() && extent.stride == sizeof(double) &&
                extent.bigEndian == (std::endian::native == std::endian::big)) {
                reader.read(offset, {reinterpret_cast<char*>(samples.data()), count * sizeof(double)});
            } else {
                bytes.resize((count - 1) * extent.stride + m_type.bytes);
                reader.read(offset, bytes);
                m_type.decode(bytes.data(), extent.stride, extent.bigEndian, samples.first(count));
            }
            samples = samples.subspan(count);
            first += count;
        }
    }

private:
    DataFile m_file;
    SampleType m_type;
    std::vector<Extent> m_extents;
    std::vector<std::size_t> m_starts{0};
};

} // namespace

std::optional<SampleType> SampleType::named(const QString& name)
{
    for (const auto& [prefix, kind] :
         {std::pair{QString("float"), Float}, {"int", Signed}, {"uint", Unsigned}})
        if (const SampleType type{kind, name.mid(prefix.size()).toUInt() / 8};
            name.startsWith(prefix) && type.supported())
            return type;
    return {};
}

bool SampleType::supported() const
{
    return kind == LabViewTime || bytes == 2 || bytes == 4 || bytes == 8 || (bytes == 1 && kind != Float);
}

double SampleType::decode(const char* stored, bool bigEndian) const
{
    double value = 0;
    decode(stored, 0, bigEndian, {&value, 1});
    return value;
}

void SampleType::decode(const char* stored, std::size_t stride, bool bigEndian,
                        std::span<double> samples) const
{
    converterOf (*this)(stored, stride, bigEndian, samples);
}

std::shared_ptr<const SampleSource> storedSamples(const DataFile& file, SampleType type,
                                                  std::vector<Extent> extents)
{
    return std::make_shared<StoredSource>(file, type, std::move(extents));
}

const char* ByteReader::takeBytes(std::size_t count)
{
    if (count > static_cast<std::size_t>(m_bytes.size()) - m_position)
        throw Error(m_whenShort);
    return m_bytes.constData() + std::exchange(m_position, m_position + count);
}

} // namespace gustbench::formats
