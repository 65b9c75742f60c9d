#include "core/formats/hdf5/DatasetSamples.h"

#include "core/formats/binary/StoredSamples.h"
#include "core/formats/time/Views.h"

namespace gustbench::formats {

using hdf5::Handle;

namespace {

/// What NetCDF leaves in a variable that has no fill value of its own, wherever nothing was written.
double defaultFillOf(const Handle& dataset)
{
    const Handle type(H5Dget_type(dataset), dataset.place());
    if (H5Tget_class(type) == H5T_FLOAT)
        return 0x1.ep122;
    const std::size_t bytes = H5Tget_size(type);
    if (H5Tget_class(type) != H5T_INTEGER || H5Aexists(dataset, "DIMENSION_LIST") <= 0 ||
        (bytes != 2 && bytes != 4))
        return undefined;
    const double values = std::ldexp(1, static_cast<int>(8 * bytes));
    return H5Tget_sign(type) == H5T_SGN_NONE ? values - 1 : 1 - values / 2;
}

} // namespace

Packing Packing::of(const Handle& dataset)
{
    const auto held = hdf5::lock();
    const auto attribute = [&](const char* name, double fallback) {
        return hdf5::numberAttribute(dataset, name).value_or(fallback);
    };
    return {.scale = attribute("scale_factor", 1),
            .offset = attribute("add_offset", 0),
            .fill = attribute("_FillValue", defaultFillOf(dataset)),
            .missing = attribute("missing_value", undefined)};
}

void Packing::unpack(std::span<double> samples) const
{
    for (double& sample : samples)
        sample = sample == fill || sample == missing ? undefined : sample * scale + offset;
}

std::shared_ptr<const SampleSource> lineOf(const SharedHandle& dataset, const QByteArray& member,
                                           std::size_t axis, const std::vector<std::size_t>& position,
                                           std::size_t size, const Packing& packing)
{
    return sourceOf(size, [=](std::size_t first, std::span<double> samples) {
        const auto held = hdf5::lock();
        const QString& place = dataset->place();
        const Handle inFile(H5Dget_space(*dataset), place);
        std::vector<hsize_t> start(position.begin(), position.end()), count(position.size(), 1);
        if (!position.empty()) {
            start[axis] = first;
            count[axis] = samples.size();
            hdf5::check(
                H5Sselect_hyperslab(inFile, H5S_SELECT_SET, start.data(), nullptr, count.data(), nullptr),
                place);
        }
        const Handle inMemory(H5Screate_simple(static_cast<int>(count.size()), count.data(), nullptr), place);
        const Handle type(
            member.isEmpty() ? H5Tcopy(H5T_NATIVE_DOUBLE) : H5Tcreate(H5T_COMPOUND, sizeof(double)), place);
        if (!member.isEmpty())
            hdf5::check(H5Tinsert(type, member.constData(), 0, H5T_NATIVE_DOUBLE), place);
        hdf5::check(H5Dread(*dataset, type, inMemory, inFile, H5P_DEFAULT, samples.data()), place);
        packing.unpack(samples);
    });
}

bool isStoredHere(const Handle& dataset, std::size_t count, std::size_t fileBytes)
{
    // Zeros, compressed twice over, stay well within this.
    constexpr std::size_t mostValuesPerByte = 2000;
    const Handle creation(H5Dget_create_plist(dataset), dataset.place());
    return H5Pget_layout(creation) != H5D_VIRTUAL && H5Pget_external_count(creation) == 0 &&
           count <= cappedProduct(std::min<std::size_t>(H5Dget_storage_size(dataset), fileBytes),
                                  mostValuesPerByte);
}

} // namespace gustbench::formats
