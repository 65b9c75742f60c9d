#pragma once

#include "core/formats/hdf5/Hdf5.h"
#include "core/signal/Channel.h"

namespace gustbench {

// Datasets of numbers with a checksum for each block of rows, in the attributes `crc32` and `crc32_rows`.

/// Fills a new dataset of float or double from its first value to its last.
template <typename Number>
class CheckedWriter {
public:
    /// Without `columns` it has one dimension.
    CheckedWriter(const hdf5::Handle& parent, const QString& name, std::size_t rows,
                  std::optional<std::size_t> columns = {});

    const hdf5::Handle& dataset() const { return m_dataset; }
    /// What reaches beyond the dataset's end is left out.
    void append(std::span<const Number> values);
    /// Appends undefined values until there are `count` values in all.
    void skipTo(std::size_t count);
    void close();

private:
    void writeBlock();

    hdf5::Handle m_dataset;
    std::size_t m_columns;
    std::size_t m_blockRows;
    std::size_t m_size;
    std::size_t m_appended = 0;
    std::vector<Number> m_block;
    std::vector<std::uint32_t> m_checksums;
};

/// All values of a dataset, row after row. Each block is checked when it is first read, so that a damaged
/// number is an Error and never a result. A dataset that someone added without checksums is read as it is.
std::shared_ptr<const SampleSource> checkedSource(hdf5::Handle dataset);

} // namespace gustbench
