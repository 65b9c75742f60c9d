#include "core/formats/Formats.h"
#include "core/formats/Limits.h"
#include "core/formats/binary/StoredSamples.h"

#include <QScopeGuard>

#define ZLIB_CONST
#include <zlib.h>

namespace gustbench::formats {
namespace {

constexpr std::size_t headerBytes = 128;
enum ElementType : quint32 { Int32 = 5, Uint32 = 6, Matrix = 14, Compressed = 15 };
enum ArrayClass : quint32 {
    CellArray = 1,
    Struct = 2,
    Object = 3,
    Characters = 4,
    FirstNumeric = 6,
    LastNumeric = 15,
    Opaque = 17
};

struct Element {
    quint32 type = 0;
    std::string_view data;
};

class Checker {
public:
    Checker(const Reading& reading, bool bigEndian) : m_reading(reading), m_bigEndian(bigEndian) {}

    void checkVariables(std::string_view bytes)
    {
        while (!bytes.empty()) {
            m_reading.progress.checkCancelled();
            ++m_variable;
            Element element = take(bytes);
            std::string inflated;
            if (element.type == Compressed) {
                inflated = inflate(element.data);
                std::string_view content = inflated;
                element = take(content);
            }
            require(element.type == Matrix);
            checkMatrix(element.data, 0);
        }
    }

private:
    void require(bool sound) const
    {
        if (!sound)
            m_reading.fail(Text::tr("variable %1 of the MATLAB file is damaged or cut off.").arg(m_variable));
    }

    quint32 wordAt(std::string_view bytes, std::size_t index) const
    {
        require(bytes.size() >= 4 * index + 4);
        const char* const stored = bytes.data() + 4 * index;
        return m_bigEndian ? qFromBigEndian<quint32>(stored) : qFromLittleEndian<quint32>(stored);
    }

    Element take(std::string_view& bytes) const
    {
        const quint32 tag = wordAt(bytes, 0);
        const bool small = tag >> 16 != 0;
        const std::size_t size = small ? tag >> 16 : wordAt(bytes, 1);
        const std::size_t start = small ? 4 : 8;
        require(size <= bytes.size() - start && (!small || size <= 4));
        const Element element{tag & 0xFFFF, bytes.substr(start, size)};
        bytes.remove_prefix(
            std::min(bytes.size(), element.type == Compressed ? start + size : (start + size + 7) / 8 * 8));
        return element;
    }

    /// Grows with what the stream really holds, and stops at what its first tag announces.
    std::string inflate(std::string_view packed) const
    {
        z_stream stream{};
        stream.next_in = reinterpret_cast<const Bytef*>(packed.data());
        stream.avail_in = static_cast<uInt>(packed.size());
        require(inflateInit2(&stream, MAX_WBITS) == Z_OK);
        const auto release = qScopeGuard([&] { inflateEnd(&stream); });
        std::string inflated;
        for (int status = Z_OK; status != Z_STREAM_END;) {
            m_reading.progress.checkCancelled();
            const std::size_t done = inflated.size();
            const std::size_t more = std::clamp<std::size_t>(done, 256, 1 << 22);
            require(done < 8 ||
                    (wordAt(inflated, 0) == Matrix && done <= std::size_t{wordAt(inflated, 1)} + 16));
            inflated.resize(done + more);
            stream.next_out = reinterpret_cast<Bytef*>(inflated.data() + done);
            stream.avail_out = static_cast<uInt>(more);
            status = ::inflate(&stream, Z_NO_FLUSH);
            require(status == Z_OK || status == Z_STREAM_END);
            inflated.resize(done + more - stream.avail_out);
        }
        return inflated;
    }

    void checkMatrix(std::string_view bytes, int depth)
    {
        if (depth > limits::nesting)
            m_reading.fail(Text::tr("the file is nested more than %1 levels deep, which is the limit.")
                               .arg(limits::nesting));
        if (++m_objects > 10 * limits::objects)
            m_reading.fail(
                Text::tr("the file has more than %1 objects, which is the limit.").arg(10 * limits::objects));
        if (bytes.empty())
            return;
        const Element flags = take(bytes);
        require(flags.type == Uint32 && flags.data.size() == 8);
        const quint32 arrayClass = wordAt(flags.data, 0) & 0xFF;
        if (arrayClass == Opaque)
            return;
        const Element sizes = take(bytes);
        require(sizes.type == Int32 && sizes.data.size() >= 8 &&
                sizes.data.size() <= 4 * std::size_t{limits::nesting});
        std::size_t count = 1;
        for (std::size_t axis = 0; axis < sizes.data.size() / 4; ++axis)
            count = cappedProduct(count, wordAt(sizes.data, axis));
        take(bytes); // the name

        if (arrayClass >= FirstNumeric && arrayClass <= LastNumeric) {
            static constexpr std::size_t bytesOfType[] = {0, 1, 1, 2, 2, 4, 4, 4, 0, 8, 0, 0, 8, 8};
            const Element values = take(bytes);
            require(count == 0 || (values.type < std::size(bytesOfType) && bytesOfType[values.type] > 0 &&
                                   values.data.size() == cappedProduct(count, bytesOfType[values.type])));
            return;
        }
        if (arrayClass == Object)
            take(bytes); // the name of its class
        if (arrayClass == Struct || arrayClass == Object) {
            const std::size_t nameLength = wordAt(take(bytes).data, 0);
            const std::size_t namesBytes = take(bytes).data.size();
            count = cappedProduct(count, nameLength > 0 ? namesBytes / nameLength : 0);
        }
        if (arrayClass <= Object) {
            for (; count > 0; --count) {
                const Element child = take(bytes);
                require(child.type == Matrix);
                checkMatrix(child.data, depth + 1);
            }
            return;
        }
        // Text, sparse matrices and function handles are not used, but matio reads them along with their
        // parent.
        require(arrayClass != Characters || count <= bytes.size() + 1024);
        while (!bytes.empty())
            if (const Element part = take(bytes); part.type == Matrix)
                checkMatrix(part.data, depth + 1);
    }

    const Reading& m_reading;
    bool m_bigEndian;
    std::size_t m_variable = 0;
    std::size_t m_objects = 0;
};

} // namespace

bool isMatlab5(std::string_view beginning)
{
    using namespace std::string_view_literals;
    return beginning.size() >= headerBytes &&
           (beginning.substr(124, 4) == "\0\1IM"sv || beginning.substr(124, 4) == "\1\0MI"sv);
}

void checkMatlab5(const Reading& reading)
{
    const HeldBytes bytes = reading.file.whole();
    if (!isMatlab5(bytes.view))
        reading.fail(Text::tr("this is no MATLAB file of version 5 or later. Save it again with -v7."));
    Checker(reading, bytes.view[126] == 'M').checkVariables(bytes.view.substr(headerBytes));
}

} // namespace gustbench::formats
