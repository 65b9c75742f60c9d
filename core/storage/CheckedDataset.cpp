#include "core/storage/CheckedDataset.h"

#include "core/base/Error.h"
#include "core/storage/Checksum.h"

#include <algorithm>
#include <atomic>

namespace gustbench {
namespace {

constexpr std::size_t valuesInBlock = 65536;

template <typename Number>
hid_t memoryType()
{
    const auto held = hdf5::lock();
    return std::is_same_v<Number, float> ? H5T_NATIVE_FLOAT : H5T_NATIVE_DOUBLE;
}

std::size_t blockRowsFor(std::size_t columns)
{
    return std::max<std::size_t>(valuesInBlock / std::max<std::size_t>(columns, 1), 1);
}

/// In groups of a fixed size, which the compiler makes vector code of.
template <typename Number>
void widen(std::span<const Number> stored, double* samples)
{
    constexpr std::size_t groupSize = 16;
    for (; stored.size() >= groupSize; stored = stored.subspan(groupSize), samples += groupSize)
        for (std::size_t index = 0; index < groupSize; ++index)
            samples[index] = stored[index];
    std::ranges::copy(stored, samples);
}

template <typename Number>
class CheckedSource : public SampleSource {
public:
    explicit CheckedSource(hdf5::Handle dataset) : m_dataset(std::move(dataset))
    {
        const std::vector<std::size_t> shape = hdf5::shapeOf(m_dataset);
        if (shape.empty() || shape.size() > 2)
            throw Error(Text::tr("%1: expected a list or a table of numbers.").arg(m_dataset.place()));
        m_rows = shape[0];
        m_columns = shape.size() == 2 ? shape[1] : 1;
        m_blockRows = blockRowsFor(m_columns);
        if (hdf5::numberAttribute(m_dataset, "crc32_rows"))
            readChecksums();
    }

    std::size_t size() const override { return m_rows * m_columns; }

    void read(std::size_t first, std::span<double> samples) const override
    {
        // Kept from call to call, as fresh memory would take longer to map than to fill.
        thread_local std::vector<Number> stored;
        while (!samples.empty()) {
            const std::size_t block = first / m_columns / m_blockRows;
            const bool check = block < m_checksums.size() && !m_checked[block];
            const std::size_t blockEnd = std::min((block + 1) * m_blockRows, m_rows);
            const std::size_t count = std::min(samples.size(), blockEnd * m_columns - first);
            const std::size_t fromRow = check ? block * m_blockRows : first / m_columns;
            const std::size_t toRow = check ? blockEnd : (first + count + m_columns - 1) / m_columns;
            stored.resize((toRow - fromRow) * m_columns);
            hdf5::readRows(m_dataset, fromRow, toRow - fromRow, memoryType<Number>(), stored.data());
            if (check) {
                if (checksumOf(std::as_bytes(std::span(stored))) != m_checksums[block])
                    throw Error(
                        Text::tr("%1: samples %2 to %3 are damaged or were changed: their checksum "
                                 "is wrong.")
                            .arg(m_dataset.place(), QString::number(fromRow), QString::number(toRow - 1)));
                m_checked[block] = true;
            }
            widen(std::span<const Number>(stored).subspan(first - fromRow * m_columns, count),
                  samples.data());
            first += count;
            samples = samples.subspan(count);
        }
    }

private:
    void readChecksums()
    {
        const auto held = hdf5::lock();
        const QString& place = m_dataset.place();
        const hdf5::Handle attribute(H5Aopen(m_dataset, "crc32", H5P_DEFAULT), place);
        const hssize_t count = H5Sget_simple_extent_npoints(hdf5::Handle(H5Aget_space(attribute), place));
        if (hdf5::numberAttribute(m_dataset, "crc32_rows") != real(m_blockRows) ||
            static_cast<std::size_t>(count) != (m_rows + m_blockRows - 1) / m_blockRows)
            throw Error(Text::tr("%1: the checksums do not fit the dataset's length.").arg(place));
        m_checksums.resize(static_cast<std::size_t>(count));
        m_checked = std::vector<std::atomic<bool>>(m_checksums.size());
        hdf5::check(H5Aread(attribute, H5T_NATIVE_UINT32, m_checksums.data()), place);
    }

    hdf5::Handle m_dataset;
    std::size_t m_rows = 0;
    std::size_t m_columns = 0;
    std::size_t m_blockRows = 0;
    std::vector<std::uint32_t> m_checksums;
    mutable std::vector<std::atomic<bool>> m_checked;
};

} // namespace

template <typename Number>
CheckedWriter<Number>::CheckedWriter(const hdf5::Handle& parent, const QString& name, std::size_t rows,
                                     std::optional<std::size_t> columns)
    : m_dataset(hdf5::createDataset(parent, name, memoryType<Number>(),
                                    columns ? std::vector{rows, *columns} : std::vector{rows})),
      m_columns(columns.value_or(1)), m_blockRows(blockRowsFor(m_columns)), m_size(rows * m_columns)
{
}

template <typename Number>
void CheckedWriter<Number>::append(std::span<const Number> values)
{
    values = values.first(std::min(values.size(), m_size - m_appended));
    while (!values.empty()) {
        const std::size_t count = std::min(values.size(), m_blockRows * m_columns - m_block.size());
        m_block.insert(m_block.end(), values.data(), values.data() + count);
        m_appended += count;
        values = values.subspan(count);
        if (m_block.size() == m_blockRows * m_columns || m_appended == m_size)
            writeBlock();
    }
}

template <typename Number>
void CheckedWriter<Number>::skipTo(std::size_t count)
{
    while (m_appended < std::min(count, m_size))
        append(std::vector(std::min(count - m_appended, valuesInBlock), static_cast<Number>(undefined)));
}

template <typename Number>
void CheckedWriter<Number>::writeBlock()
{
    hdf5::writeRows(m_dataset, m_checksums.size() * m_blockRows, m_block.size() / m_columns,
                    memoryType<Number>(), m_block.data());
    m_checksums.push_back(checksumOf(std::as_bytes(std::span(m_block))));
    m_block.clear();
}

template <typename Number>
void CheckedWriter<Number>::close()
{
    skipTo(m_size);
    const auto held = hdf5::lock();
    const QString& place = m_dataset.place();
    if (const hsize_t count = m_checksums.size(); count > 0) {
        hdf5::setIntegerAttribute(m_dataset, "crc32_rows", static_cast<std::int64_t>(m_blockRows));
        const hdf5::Handle space(H5Screate_simple(1, &count, nullptr), place);
        const hdf5::Handle attribute(
            H5Acreate2(m_dataset, "crc32", H5T_STD_U32LE, space, H5P_DEFAULT, H5P_DEFAULT), place);
        hdf5::check(H5Awrite(attribute, H5T_NATIVE_UINT32, m_checksums.data()), place);
    }
    m_dataset.close();
}

template class CheckedWriter<float>;
template class CheckedWriter<double>;

std::shared_ptr<const SampleSource> checkedSource(hdf5::Handle dataset)
{
    const auto held = hdf5::lock();
    if (H5Tget_size(hdf5::Handle(H5Dget_type(dataset), dataset.place())) == sizeof(float))
        return std::make_shared<CheckedSource<float>>(std::move(dataset));
    return std::make_shared<CheckedSource<double>>(std::move(dataset));
}

} // namespace gustbench
