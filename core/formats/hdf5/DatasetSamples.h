#pragma once

#include "core/formats/hdf5/Hdf5.h"
#include "core/signal/Channel.h"

/// The samples of an HDF5 dataset, read on demand.
namespace gustbench::formats {

using SharedHandle = std::shared_ptr<const hdf5::Handle>;

/// How stored numbers become values, and which of them mark missing ones.
struct Packing {
    double scale = 1;
    double offset = 0;
    double fill = undefined;
    double missing = undefined;

    /// By the attributes that NetCDF uses.
    static Packing of(const hdf5::Handle& dataset);
    void unpack(std::span<double> samples) const;
};

/// The `size` samples along `axis` that pass through `position`. `member` is a field of a compound type, or
/// empty.
std::shared_ptr<const SampleSource> lineOf(const SharedHandle& dataset, const QByteArray& member,
                                           std::size_t axis, const std::vector<std::size_t>& position,
                                           std::size_t size, const Packing& packing);

/// Whether the values are in this file. A dataset may claim any size without storing anything.
bool isStoredHere(const hdf5::Handle& dataset, std::size_t count, std::size_t fileBytes);

} // namespace gustbench::formats
