#pragma once

#include "core/formats/Reading.h"

namespace gustbench::formats {

/// A vector, matrix or larger array of numbers in a NumPy, MATLAB or HDF5 file.
struct Array {
    QString path; ///< such as `probe/u` or `probe.u`; empty in a file that holds only this array
    std::vector<std::size_t> shape; ///< as the program that wrote it shows it
    QString unit;
    double rateHz = undefined;
    /// The samples along `axis` that pass through `position`, whose entry for that axis is 0.
    std::function<std::shared_ptr<const SampleSource>(std::size_t axis,
                                                      const std::vector<std::size_t>& position)>
        along;
};

/// Collects the arrays of a file and makes the record's channels of them.
class ArrayCollection {
public:
    explicit ArrayCollection(Reading& reading) : m_reading(reading) {}

    /// Whether the options ask for this path, or for something below it.
    bool wants(const QString& path) const;
    void add(Array array);
    /// Notes something that holds numbers but cannot be a channel, such as complex numbers.
    void leaveOut(const QString& path);
    /// Counts an object of the file, and throws beyond the limits.
    void visit(int depth);

    /// The longest arrays come first. A time vector or a scalar such as `fs` gives the rate.
    void finish();

private:
    bool selected(const QString& path) const;
    std::size_t timeAxisOf(const Array& array) const;
    std::vector<Channel> channelsOf(const Array& array, std::size_t channelsSoFar);

    Reading& m_reading;
    std::vector<Array> m_arrays;
    QStringList m_leftOut;
    std::size_t m_objects = 0;
};

/// How many elements lie between neighbours along each axis.
std::vector<std::size_t> stridesOf(const std::vector<std::size_t>& shape, bool firstIndexFastest);
std::size_t elementCount(const std::vector<std::size_t>& shape);

} // namespace gustbench::formats
