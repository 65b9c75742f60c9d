#pragma once

#include "core/base/Message.h"
#include "core/formats/DataFile.h"
#include "core/signal/Channel.h"

#include <QtEndian>

#include <optional>

namespace gustbench::formats {

struct SampleType {
    enum Kind { Signed, Unsigned, Float, LabViewTime };
    Kind kind = Float;
    std::size_t bytes = 8;

    /// Such as `float32` or `uint16`.
    static std::optional<SampleType> named(const QString& name);
    bool supported() const;
    double decode(const char* stored, bool bigEndian) const;
    void decode(const char* stored, std::size_t stride, bool bigEndian, std::span<double> samples) const;
    bool operator==(const SampleType&) const = default;
};

/// Where samples lie in a file: `groups` groups of `count` samples each.
struct Extent {
    std::size_t offset = 0;
    std::size_t count = 0;
    std::size_t stride = 0; ///< bytes from one sample to the next
    std::size_t groups = 1;
    std::size_t groupStride = 0;
    bool bigEndian = false;
};

/// Reads from the file on demand. The extents must lie within it.
std::shared_ptr<const SampleSource> storedSamples(const DataFile& file, SampleType type,
                                                  std::vector<Extent> extents);

/// Takes values from the front of a header, and throws `whenShort` beyond its end.
class ByteReader {
public:
    ByteReader(QByteArray bytes, Message whenShort, bool bigEndian = false)
        : m_bytes(std::move(bytes)), m_whenShort(std::move(whenShort)), m_bigEndian(bigEndian)
    {
    }

    std::size_t position() const { return m_position; }
    bool bigEndian() const { return m_bigEndian; }
    const char* takeBytes(std::size_t count);
    template <typename Value>
    Value take()
    {
        const char* const stored = takeBytes(sizeof(Value));
        return m_bigEndian ? qFromBigEndian<Value>(stored) : qFromLittleEndian<Value>(stored);
    }

private:
    QByteArray m_bytes;
    Message m_whenShort;
    bool m_bigEndian;
    std::size_t m_position = 0;
};

/// Stops at 2^62, far above any file's size, so that a header's claims cannot wrap around.
constexpr std::size_t cappedProduct(std::size_t first, std::size_t second)
{
    constexpr std::size_t cap = std::size_t{1} << 62;
    return second != 0 && first > cap / second ? cap : first * second;
}

} // namespace gustbench::formats
