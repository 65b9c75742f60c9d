#include "core/formats/hdf5/Gtsdf.h"

#include "core/base/Error.h"
#include "core/formats/Labels.h"
#include "core/formats/Limits.h"
#include "core/formats/binary/StoredSamples.h"
#include "core/formats/hdf5/DatasetSamples.h"
#include "core/formats/time/TimeColumn.h"
#include "core/formats/time/Views.h"

#include <numeric>

namespace gustbench::formats {
namespace {

using hdf5::Handle;

/// One number for each column, from the dataset `name` or else `fallback`.
std::vector<double> numbersIn(const Handle& block, const char* name, std::size_t count, double fallback,
                              const Reading& reading)
{
    std::vector<double> numbers(count, fallback);
    if (!hdf5::exists(block, name))
        return numbers;
    const Handle dataset = hdf5::open(block, name);
    if (hdf5::shapeOf(dataset) != std::vector{count})
        reading.fail(Text::tr("“%1” does not fit the size of the data beside it.").arg(dataset.place()));
    hdf5::readRows(dataset, 0, count, H5T_NATIVE_DOUBLE, numbers.data());
    return numbers;
}

/// The highest value of an integer type, which stands for a missing one.
double missingCountOf(const Handle& dataset)
{
    const Handle type(H5Dget_type(dataset), dataset.place());
    if (H5Tget_class(type) != H5T_INTEGER)
        return undefined;
    return std::ldexp(1,
                      static_cast<int>(8 * H5Tget_size(type)) - (H5Tget_sign(type) == H5T_SGN_NONE ? 0 : 1)) -
           1;
}

Channel timesOf(const Handle& block, std::size_t rows, const Reading& reading)
{
    std::vector<double> times = numbersIn(block, "time", rows, 0, reading);
    if (!hdf5::exists(block, "time"))
        std::iota(times.begin(), times.end(), 0);
    const double stepS = hdf5::numberAttribute(block, "time_step").value_or(1);
    const double startS = hdf5::numberAttribute(block, "time_start").value_or(0);
    for (double& time : times)
        time = startS + time * stepS;
    return Channel::of("time", "s", undefined, std::move(times));
}

QStringList textsIn(const Handle& root, const char* name)
{
    return hdf5::exists(root, name) ? hdf5::readTexts(hdf5::open(root, name), limits::channels)
                                    : QStringList();
}

} // namespace

bool isGtsdf(const Handle& root)
{
    return hdf5::textAttribute(root, "type").value_or(QString()).toLower() ==
           u"general time series data format";
}

void readGtsdf(const Handle& root, Reading& reading)
{
    reading.record.format = "DTU gtsdf";
    QStringList blocks = hdf5::childrenOf(root).filter("block");
    blocks.sort();
    std::vector<std::vector<Channel>> columns;
    std::vector<Channel> times;
    bool timed = false;
    for (const QString& name : std::as_const(blocks)) {
        reading.progress.checkCancelled();
        const Handle block = hdf5::open(root, name);
        const auto data = std::make_shared<const Handle>(hdf5::open(block, "data"));
        const std::vector<std::size_t> shape = hdf5::shapeOf(*data);
        if (shape.size() != 2 || (!times.empty() && shape[1] != columns.size()) ||
            !isStoredHere(*data, cappedProduct(shape[0], std::max<std::size_t>(shape[1], 1)),
                          reading.file.size()))
            reading.fail(Text::tr("“%1” does not fit the size of the data beside it.").arg(data->place()));
        reading.checkChannelCount(shape[1]);
        columns.resize(shape[1]);
        const std::vector<double> gains = numbersIn(block, "gains", shape[1], 1, reading);
        const std::vector<double> offsets = numbersIn(block, "offsets", shape[1], 0, reading);
        for (std::size_t column = 0; column < shape[1]; ++column)
            columns[column].push_back(
                {.source = lineOf(
                     data, {}, 0, {0, column}, shape[0],
                     {.scale = gains[column], .offset = offsets[column], .fill = missingCountOf(*data)})});
        times.push_back(timesOf(block, shape[0], reading));
        timed = timed || hdf5::exists(block, "time") || hdf5::numberAttribute(block, "time_step");
    }

    const QStringList names = textsIn(root, "attribute_names");
    const QStringList units = textsIn(root, "attribute_units");
    for (int index = 0; std::vector<Channel> & parts : columns) {
        Channel& channel = reading.record.channels.emplace_back(joined(std::move(parts)));
        channel.name = names.value(index).simplified();
        channel.unit = unbracketed(units.value(index));
        channel.column = ++index;
    }
    reading.detected["time_column"] = "none";
    if (timed && reading.options.timeColumn != u"none")
        applyTimes(joined(std::move(times)), reading.record.channels, reading);
}

} // namespace gustbench::formats
