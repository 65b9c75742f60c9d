#include "core/formats/Formats.h"
#include "core/formats/binary/Arrays.h"
#include "core/formats/binary/StoredSamples.h"
#include "core/formats/hdf5/Hdf5.h"
#include "core/formats/time/Views.h"

#include <QFile>

#include <matio.h>

#include <numeric>

namespace gustbench::formats {
namespace {

using Variable = std::shared_ptr<matvar_t>;

/// matio reports through one function for the whole program. hdf5::lock() guards this too.
QString& lastComplaint()
{
    static QString complaint;
    return complaint;
}

std::optional<SampleType> typeOf(const matvar_t& variable)
{
    if (variable.class_type == MAT_C_DOUBLE || variable.class_type == MAT_C_SINGLE)
        return SampleType{SampleType::Float, variable.class_type == MAT_C_DOUBLE ? 8U : 4U};
    // From int8 to uint64 the classes alternate in sign and double in size.
    const int step = variable.class_type - MAT_C_INT8;
    if (step < 0 || variable.class_type > MAT_C_UINT64)
        return {};
    return SampleType{step % 2 == 0 ? SampleType::Signed : SampleType::Unsigned, std::size_t{1} << step / 2};
}

void addNumbers(const Variable& variable, SampleType type, const QString& path,
                const std::vector<std::size_t>& shape, ArrayCollection& arrays)
{
    const std::vector<std::size_t> strides = stridesOf(shape, true);
    const auto along = [=](std::size_t axis, const std::vector<std::size_t>& position) {
        const std::size_t start =
            std::inner_product(position.begin(), position.end(), strides.begin(), std::size_t{0});
        return sourceOf(shape[axis], [variable, type, start,
                                      stride = strides[axis]](std::size_t first, std::span<double> samples) {
            const char* const stored =
                static_cast<const char*>(variable->data) + (start + first * stride) * type.bytes;
            type.decode(stored, stride * type.bytes, QSysInfo::ByteOrder == QSysInfo::BigEndian, samples);
        });
    };
    arrays.add({.path = path, .shape = shape, .along = along});
}

void collect(const Variable& variable, const QString& path, int depth, ArrayCollection& arrays)
{
    if (!variable || !variable->dims || !variable->data || !arrays.wants(path))
        return;
    const std::vector<std::size_t> shape(variable->dims, variable->dims + variable->rank);
    const std::size_t count = elementCount(shape);
    const auto child = [&](matvar_t* part, const QString& name) {
        arrays.visit(depth + 1);
        collect(Variable(variable, part), name, depth + 1, arrays);
    };
    if (variable->class_type == MAT_C_STRUCT) {
        char* const* const names = Mat_VarGetStructFieldnames(variable.get());
        const std::size_t fields = names ? Mat_VarGetNumberOfFields(variable.get()) : 0;
        for (std::size_t index = 0; index < count * fields; ++index)
            child(Mat_VarGetStructFieldByIndex(variable.get(), index % fields, index / fields),
                  (count > 1 ? path + QString("(%1)").arg(index / fields + 1) : path) + u'.' +
                      QString::fromUtf8(names[index % fields]));
    } else if (variable->class_type == MAT_C_CELL) {
        for (std::size_t index = 0; index < count; ++index)
            child(Mat_VarGetCell(variable.get(), static_cast<int>(index)),
                  path + QString("{%1}").arg(index + 1));
    } else if (const auto type = typeOf(*variable);
               type && !variable->isComplex && cappedProduct(count, type->bytes) <= variable->nbytes) {
        addNumbers(variable, *type, path, shape, arrays);
    } else if ((type || variable->class_type == MAT_C_SPARSE) && count > 1) {
        arrays.leaveOut(path);
    }
}

} // namespace

void readMatlab5(Reading& reading)
{
    reading.record.format = "MATLAB";
    checkMatlab5(reading);
    ArrayCollection arrays(reading);
    {
        const auto held = hdf5::lock();
        lastComplaint().clear();
        Mat_LogInitFunc("Gustbench",
                        [](int, char* message) { lastComplaint() = QString::fromUtf8(message); });
        // That call also hands HDF5's errors to matio, which would swallow their reasons.
        H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
        const std::unique_ptr<mat_t, decltype(&Mat_Close)> file(
            Mat_Open(QFile::encodeName(reading.file.path()).constData(), MAT_ACC_RDONLY), Mat_Close);
        while (file) {
            const Variable variable(Mat_VarReadNext(file.get()), Mat_VarFree);
            if (!variable)
                break;
            arrays.visit(0);
            // The variable without a name holds the insides of tables and other objects.
            if (variable->name && *variable->name)
                collect(variable, QString::fromUtf8(variable->name), 0, arrays);
            else
                reading.warn(Text::tr(
                    "MATLAB tables and other objects cannot be read. Save their columns as arrays."));
        }
        if (!file || !lastComplaint().isEmpty())
            reading.warn(Text::tr("Parts of the file could not be read. matio reports: %1")
                             .arg(excerpt(lastComplaint())));
    }
    arrays.finish();
}

} // namespace gustbench::formats
