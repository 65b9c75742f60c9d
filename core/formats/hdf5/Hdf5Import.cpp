#include "core/formats/Formats.h"
#include "core/formats/Labels.h"
#include "core/formats/binary/Arrays.h"
#include "core/formats/binary/StoredSamples.h"
#include "core/formats/hdf5/DatasetSamples.h"
#include "core/formats/hdf5/Gtsdf.h"
#include "core/formats/hdf5/Hdf5.h"

#include <QRegularExpression>

#include <array>
#include <set>

namespace gustbench::formats {
namespace {

using hdf5::Handle;

bool isReal(H5T_class_t typeClass)
{
    return typeClass == H5T_INTEGER || typeClass == H5T_FLOAT || typeClass == H5T_ENUM;
}

QStringList attributesOf(const Handle& object)
{
    QStringList names;
    const auto add = [](hid_t, const char* name, const H5A_info_t*, void* list) -> herr_t {
        static_cast<QStringList*>(list)->append(QString::fromUtf8(name));
        return 0;
    };
    H5Aiterate2(object, H5_INDEX_NAME, H5_ITER_NATIVE, nullptr, add, &names);
    return names;
}

/// The names that sound like a factor from counts to a unit.
QStringList factorsAmong(const QStringList& names)
{
    static const QRegularExpression factor(
        "^(gains?|scales?|scaling|scale_?factors?|slopes?|conversion|y_?inc(rement)?)$",
        QRegularExpression::CaseInsensitiveOption);
    return names.filter(factor);
}

double rateOf(const Handle& object, double inheritedHz)
{
    for (const QString& name : attributesOf(object))
        if (rateStatedBy(name, 1) > 0)
            if (const double rateHz =
                    rateStatedBy(name, hdf5::numberAttribute(object, name).value_or(undefined));
                rateHz > 0)
                return rateHz;
    return inheritedHz;
}

QString unitOf(const Handle& dataset)
{
    for (const char* name : {"unit", "units", "Unit", "Units", "unit_string"})
        if (const auto unit = hdf5::textAttribute(dataset, name))
            return unit->simplified();
    return {};
}

class Walker {
public:
    Walker(ArrayCollection& arrays, Reading& reading, bool matlab)
        : m_arrays(arrays), m_reading(reading), m_matlab(matlab)
    {
    }

    void visit(Handle object, const QString& path, double rateHz, int depth)
    {
        m_arrays.visit(depth);
        const QString matlabClass =
            m_matlab ? hdf5::textAttribute(object, "MATLAB_class").value_or(QString()) : QString();
        if (m_matlab && (H5Aexists(object, "MATLAB_empty") > 0 || matlabClass == "char" ||
                         matlabClass == "function_handle"))
            return;
        if (m_matlab && H5Aexists(object, "MATLAB_object_decode") > 0) {
            m_reading.warn(
                Text::tr("MATLAB tables and other objects cannot be read. Save their columns as arrays."));
        } else if (m_matlab && H5Aexists(object, "MATLAB_sparse") > 0) {
            m_arrays.leaveOut(path);
        } else if (hdf5::isDataset(object)) {
            rateHz = rateOf(object, rateHz);
            visitDataset(std::make_shared<const Handle>(std::move(object)), path, matlabClass, rateHz, depth);
        } else if (H5Iget_type(object) == H5I_GROUP && isNew(object)) {
            visitGroup(object, path, rateOf(object, rateHz), depth);
        }
    }

private:
    /// Links may lead in a circle.
    bool isNew(const Handle& group)
    {
        H5G_stat_t status{};
        hdf5::check(H5Gget_objinfo(group, ".", true, &status), group.place());
        return m_seen.insert({status.objno[0], status.objno[1]}).second;
    }

    void visitGroup(const Handle& group, const QString& path, double rateHz, int depth)
    {
        const QStringList children = hdf5::childrenOf(group);
        const QStringList neighbours = factorsAmong(children + attributesOf(group));
        for (const QString& name : children) {
            const QString childPath = path.isEmpty() ? name : path + (m_matlab ? u'.' : u'/') + name;
            if ((m_matlab && name.startsWith(u'#')) || (!m_matlab && !m_arrays.wants(childPath)))
                continue;
            Handle child;
            try {
                child = hdf5::open(group, name);
            } catch (const Error&) {
                m_arrays.leaveOut(childPath);
                continue;
            }
            m_factorsInGroup = neighbours;
            visit(std::move(child), childPath, rateHz, depth + 1);
        }
    }

    void visitDataset(const SharedHandle& dataset, const QString& path, const QString& matlabClass,
                      double rateHz, int depth)
    {
        const Handle type(H5Dget_type(*dataset), dataset->place());
        const Handle space(H5Dget_space(*dataset), dataset->place());
        const H5T_class_t typeClass = H5Tget_class(type);
        const std::vector<std::size_t> shape = hdf5::shapeOf(*dataset);
        const std::size_t count = elementCount(shape);
        if (count == 0 || H5Sget_simple_extent_type(space) == H5S_NULL || typeClass == H5T_STRING)
            return;
        if (!isStoredHere(*dataset, count, m_reading.file.size()) ||
            (typeClass == H5T_COMPOUND && (m_matlab || isComplex(type)))) {
            if (count > 1)
                m_arrays.leaveOut(path);
        } else if (typeClass == H5T_REFERENCE && m_matlab && H5Tequal(type, H5T_STD_REF_OBJ) > 0) {
            visitReferences(*dataset, count, path, matlabClass == "cell", depth);
        } else if (isReal(typeClass)) {
            if (typeClass == H5T_INTEGER && count > 1 && m_arrays.wants(path))
                warnIfUnscaled(*dataset, path);
            addArray(dataset, {}, path, shape, rateHz);
        } else if (typeClass == H5T_COMPOUND) {
            for (int index = 0; index < H5Tget_nmembers(type); ++index) {
                const std::unique_ptr<char, decltype(&H5free_memory)> name(H5Tget_member_name(type, index),
                                                                           H5free_memory);
                if (name && isReal(H5Tget_member_class(type, index)))
                    addArray(dataset, name.get(), path + u'/' + QString::fromUtf8(name.get()), shape, rateHz);
            }
        }
    }

    /// Recorders store counts with a factor beside them, each under another name and by another rule.
    void warnIfUnscaled(const Handle& dataset, const QString& path)
    {
        if (H5Aexists(dataset, "scale_factor") > 0)
            return;
        if (const QStringList found = factorsAmong(attributesOf(dataset)) + m_factorsInGroup;
            !found.isEmpty())
            m_reading.warn(
                Text::tr("“%1” holds whole numbers, and “%2” beside it is not applied to them. They "
                         "may be unscaled counts.")
                    .arg(excerpt(path), found.front()));
    }

    static bool isComplex(const Handle& type)
    {
        return H5Tget_nmembers(type) == 2 && H5Tget_member_index(type, "r") == 0 &&
               H5Tget_member_index(type, "i") == 1;
    }

    /// The cells of a MATLAB cell array, or one field of all elements of a struct array.
    void visitReferences(const Handle& dataset, std::size_t count, const QString& path, bool cells, int depth)
    {
        for (std::size_t index = 0; index < count; ++index)
            m_arrays.visit(depth);
        std::vector<hobj_ref_t> references(count);
        hdf5::check(H5Dread(dataset, H5T_STD_REF_OBJ, H5S_ALL, H5S_ALL, H5P_DEFAULT, references.data()),
                    dataset.place());
        for (std::size_t index = 0; index < count; ++index) {
            const QString number = QString::number(index + 1);
            const QString name = cells ? path + u'{' + number + u'}'
                                       : QString(path).insert(std::max<qsizetype>(path.lastIndexOf(u'.'), 0),
                                                              u'(' + number + u')');
            visit({H5Rdereference2(dataset, H5P_DEFAULT, H5R_OBJECT, &references[index]), dataset.place()},
                  name, undefined, depth + 1);
        }
    }

    void addArray(const SharedHandle& dataset, const QByteArray& member, const QString& path,
                  const std::vector<std::size_t>& stored, double rateHz)
    {
        if (!m_arrays.wants(path))
            return;
        // MATLAB stores its dimensions in reverse.
        const auto turned = [matlab = m_matlab](std::vector<std::size_t> sizes) {
            if (matlab)
                std::ranges::reverse(sizes);
            return sizes;
        };
        const auto along = [=, matlab = m_matlab, packing = Packing::of(*dataset)](
                               std::size_t axis, const std::vector<std::size_t>& position) {
            const std::size_t storedAxis = matlab && !stored.empty() ? stored.size() - 1 - axis : axis;
            return lineOf(dataset, member, storedAxis, turned(position),
                          stored.empty() ? 1 : stored[storedAxis], packing);
        };
        m_arrays.add({.path = path,
                      .shape = turned(stored),
                      .unit = unitOf(*dataset),
                      .rateHz = rateHz,
                      .along = along});
    }

    ArrayCollection& m_arrays;
    Reading& m_reading;
    bool m_matlab;
    QStringList m_factorsInGroup; ///< of the object that is being visited
    std::set<std::array<unsigned long, 2>> m_seen;
};

} // namespace

bool isHdf5(std::string_view beginning)
{
    // The signature may follow a block of the user's, such as MATLAB's header.
    for (std::size_t offset = 0; offset < beginning.size(); offset = std::max<std::size_t>(512, 2 * offset))
        if (beginning.substr(offset).starts_with("\x89HDF\r\n\x1A\n"))
            return true;
    return false;
}

void readHdf5(Reading& reading)
{
    const bool matlab = reading.file.open().readUpTo(0, 6) == "MATLAB";
    reading.record.format = matlab ? "MATLAB 7.3" : "HDF5";
    ArrayCollection arrays(reading);
    {
        const auto held = hdf5::lock();
        // The file stays open for as long as one of its datasets does.
        const Handle file = hdf5::openFile(reading.file.path());
        Handle root = hdf5::open(file, "/");
        if (isGtsdf(root) && reading.options.dataset.isEmpty()) {
            readGtsdf(root, reading);
            return;
        }
        Walker(arrays, reading, matlab).visit(std::move(root), {}, undefined, 0);
    }
    arrays.finish();
}

} // namespace gustbench::formats
