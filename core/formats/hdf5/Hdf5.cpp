#include "core/formats/hdf5/Hdf5.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/platform/ProcessSettings.h"

#include <QFile>
#include <QRegularExpression>

#include <algorithm>
#include <functional>

namespace gustbench::hdf5 {
namespace {

/// The library leaks the errors that a thread still has when it ends.
void forgetErrors()
{
    H5Eclear2(H5E_DEFAULT);
}

/// The innermost entry of the library's error stack, which is the one that names the cause.
QString lastReason()
{
    QString reason;
    const auto keepFirst = [](unsigned depth, const H5E_error2_t* entry, void* text) -> herr_t {
        if (depth == 0)
            *static_cast<QString*>(text) = QString::fromUtf8(entry->desc);
        return 0;
    };
    H5Ewalk2(H5E_DEFAULT, H5E_WALK_UPWARD, keepFirst, &reason);
    forgetErrors();
    static const QRegularExpression systemMessage("error message = '([^']*)'");
    const QRegularExpressionMatch match = systemMessage.match(reason);
    return match.hasMatch() ? match.captured(1) : reason;
}

QString placeOf(const Handle& parent, const QString& name)
{
    return parent.place() + (H5Iget_type(parent) == H5I_FILE ? ", /" : "/") + name;
}

Handle fileAccess(const QString& path)
{
    Handle access(H5Pcreate(H5P_FILE_ACCESS), path);
    // The library's locks fail on network drives, and no file of ours is read while it is written.
    check(H5Pset_file_locking(access, false, true), path);
    return access;
}

Handle linkAccess(const QString& place)
{
    Handle access(H5Pcreate(H5P_LINK_ACCESS), place);
    const auto refuse = [](const char*, const char*, const char*, const char*, unsigned*, hid_t,
                           void*) -> herr_t { return -1; };
    check(H5Pset_elink_cb(access, refuse, nullptr), place);
    return access;
}

Handle utf8Names(const QString& place)
{
    Handle creation(H5Pcreate(H5P_LINK_CREATE), place);
    check(H5Pset_char_encoding(creation, H5T_CSET_UTF8), place);
    return creation;
}

Handle spaceOf(const std::vector<std::size_t>& shape, const QString& place)
{
    const std::vector<hsize_t> sizes(shape.begin(), shape.end());
    return {shape.empty() ? H5Screate(H5S_SCALAR)
                          : H5Screate_simple(static_cast<int>(sizes.size()), sizes.data(), nullptr),
            place};
}

/// The spaces in memory and in the file.
std::pair<Handle, Handle> selectRows(const Handle& dataset, std::size_t first, std::size_t count)
{
    std::vector<std::size_t> shape = shapeOf(dataset);
    if (shape.empty() || first > shape[0] || count > shape[0] - first)
        throw Error(Text::tr("%1: the dataset is shorter than expected.").arg(dataset.place()));
    shape[0] = count;
    std::vector<hsize_t> start(shape.size(), 0);
    start[0] = first;
    const std::vector<hsize_t> sizes(shape.begin(), shape.end());
    Handle inFile(H5Dget_space(dataset), dataset.place());
    check(H5Sselect_hyperslab(inFile, H5S_SELECT_SET, start.data(), nullptr, sizes.data(), nullptr),
          dataset.place());
    return {spaceOf(shape, dataset.place()), std::move(inFile)};
}

std::optional<QString> readOneText(const Handle& type, const Handle& space,
                                   const std::function<herr_t(void*)>& read)
{
    if (H5Tget_class(type) != H5T_STRING || H5Sget_simple_extent_npoints(space) != 1)
        return {};
    if (H5Tis_variable_str(type) > 0) {
        char* characters = nullptr;
        check(read(&characters), type.place());
        const std::unique_ptr<char, herr_t (*)(void*)> owner(characters, H5free_memory);
        return QString::fromUtf8(characters);
    }
    constexpr std::size_t longestFixedText = 1 << 24;
    if (H5Tget_size(type) > longestFixedText)
        return {};
    std::vector<char> characters(H5Tget_size(type) + 1);
    check(read(characters.data()), type.place());
    return QString::fromUtf8(characters.data());
}

void writeAttribute(const Handle& object, const QString& name, hid_t type, const void* value)
{
    Handle attribute(
        H5Acreate2(object, qUtf8Printable(name), type, spaceOf({}, object.place()), H5P_DEFAULT, H5P_DEFAULT),
        object.place());
    check(H5Awrite(attribute, type, value), object.place());
    attribute.close();
}

std::optional<Handle> openAttribute(const Handle& object, const QString& name)
{
    const htri_t present = H5Aexists(object, qUtf8Printable(name));
    check(present, object.place());
    if (present == 0)
        return {};
    return Handle(H5Aopen(object, qUtf8Printable(name), H5P_DEFAULT), object.place());
}

} // namespace

std::unique_lock<std::recursive_mutex> lock()
{
    static std::recursive_mutex mutex;
    std::unique_lock held(mutex);
    // After a write has failed, the library's own clean-up at exit would crash.
    [[maybe_unused]] static const herr_t cleanUpDisabled = H5dont_atexit();
    // This setting is one a thread, and any call clears the error stack: so only once.
    [[maybe_unused]] thread_local const herr_t silenced = H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
    return held;
}

void check(hid_t status, const QString& place)
{
    if (status >= 0)
        return;
    const auto held = lock();
    throw Error(Text::tr("%1: HDF5 reports: %2.").arg(place, lastReason()));
}

Handle::Handle(hid_t id, QString place) : m_id(id), m_place(std::move(place))
{
    check(id, m_place);
}

Handle& Handle::operator=(Handle&& other) noexcept
{
    std::swap(m_id, other.m_id);
    std::swap(m_place, other.m_place);
    return *this;
}

Handle::~Handle()
{
    if (m_id < 0)
        return;
    const auto held = lock();
    H5Idec_ref(m_id);
}

void Handle::close()
{
    const auto held = lock();
    if (H5Iget_type(m_id) == H5I_FILE)
        check(H5Fflush(m_id, H5F_SCOPE_LOCAL), m_place);
    check(H5Idec_ref(std::exchange(m_id, H5I_INVALID_HID)), m_place);
}

bool isHdf5(const QString& path)
{
    const auto held = lock();
    const htri_t answer = H5Fis_hdf5(QFile::encodeName(path).constData());
    forgetErrors();
    return answer > 0;
}

Handle openFile(const QString& path)
{
    requireFile(path);
    allowManyOpenFiles();
    const auto held = lock();
    return {H5Fopen(QFile::encodeName(path).constData(), H5F_ACC_RDONLY, fileAccess(path)), path};
}

Handle createFile(const QString& path)
{
    const auto held = lock();
    const Handle access = fileAccess(path);
    // From the 1.8 format on, the file's structure carries checksums.
    check(H5Pset_libver_bounds(access, H5F_LIBVER_V18, H5F_LIBVER_V18), path);
    return {H5Fcreate(QFile::encodeName(path).constData(), H5F_ACC_TRUNC, H5P_DEFAULT, access), path};
}

bool exists(const Handle& parent, const QString& name)
{
    const auto held = lock();
    return H5Oexists_by_name(parent, qUtf8Printable(name), linkAccess(parent.place())) > 0;
}

Handle open(const Handle& parent, const QString& name)
{
    const auto held = lock();
    const QString place = placeOf(parent, name);
    return {H5Oopen(parent, qUtf8Printable(name), linkAccess(place)), place};
}

bool isDataset(const Handle& object)
{
    const auto held = lock();
    return H5Iget_type(object) == H5I_DATASET;
}

QStringList childrenOf(const Handle& group)
{
    const auto held = lock();
    QStringList names;
    const auto add = [](hid_t, const char* name, const H5L_info_t*, void* list) -> herr_t {
        static_cast<QStringList*>(list)->append(QString::fromUtf8(name));
        return 0;
    };
    if (H5Literate(group, H5_INDEX_CRT_ORDER, H5_ITER_INC, nullptr, add, &names) < 0) {
        names.clear();
        check(H5Literate(group, H5_INDEX_NAME, H5_ITER_INC, nullptr, add, &names), group.place());
    }
    return names;
}

std::vector<std::size_t> shapeOf(const Handle& dataset)
{
    const auto held = lock();
    const Handle space(H5Dget_space(dataset), dataset.place());
    std::vector<hsize_t> sizes(H5S_MAX_RANK);
    const int rank = H5Sget_simple_extent_dims(space, sizes.data(), nullptr);
    check(rank, dataset.place());
    return {sizes.begin(), sizes.begin() + rank};
}

Handle createGroup(const Handle& parent, const QString& name)
{
    const auto held = lock();
    const QString place = placeOf(parent, name);
    const Handle creation(H5Pcreate(H5P_GROUP_CREATE), place);
    check(H5Pset_link_creation_order(creation, H5P_CRT_ORDER_TRACKED | H5P_CRT_ORDER_INDEXED), place);
    return {H5Gcreate2(parent, qUtf8Printable(name), utf8Names(place), creation, H5P_DEFAULT), place};
}

Handle createDataset(const Handle& parent, const QString& name, hid_t type,
                     const std::vector<std::size_t>& shape)
{
    const auto held = lock();
    const QString place = placeOf(parent, name);
    return {H5Dcreate2(parent, qUtf8Printable(name), type, spaceOf(shape, place), utf8Names(place),
                       H5P_DEFAULT, H5P_DEFAULT),
            place};
}

Handle textType()
{
    const auto held = lock();
    Handle type(H5Tcopy(H5T_C_S1), "HDF5");
    check(H5Tset_size(type, H5T_VARIABLE), type.place());
    check(H5Tset_cset(type, H5T_CSET_UTF8), type.place());
    return type;
}

void readRows(const Handle& dataset, std::size_t first, std::size_t count, hid_t memoryType, void* values)
{
    if (count == 0)
        return;
    const auto held = lock();
    const auto [inMemory, inFile] = selectRows(dataset, first, count);
    check(H5Dread(dataset, memoryType, inMemory, inFile, H5P_DEFAULT, values), dataset.place());
}

void writeRows(const Handle& dataset, std::size_t first, std::size_t count, hid_t memoryType,
               const void* values)
{
    if (count == 0)
        return;
    const auto held = lock();
    const auto [inMemory, inFile] = selectRows(dataset, first, count);
    check(H5Dwrite(dataset, memoryType, inMemory, inFile, H5P_DEFAULT, values), dataset.place());
}

Handle writeNumbers(const Handle& parent, const QString& name, std::span<const double> values)
{
    const auto held = lock();
    Handle dataset = createDataset(parent, name, H5T_IEEE_F64LE, {values.size()});
    writeRows(dataset, 0, values.size(), H5T_NATIVE_DOUBLE, values.data());
    return dataset;
}

Handle writeText(const Handle& parent, const QString& name, const QString& text)
{
    const auto held = lock();
    const Handle type = textType();
    Handle dataset = createDataset(parent, name, type, {});
    const QByteArray utf8 = text.toUtf8();
    const char* characters = utf8.constData();
    check(H5Dwrite(dataset, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, &characters), dataset.place());
    return dataset;
}

QString readText(const Handle& dataset)
{
    const auto held = lock();
    const Handle type(H5Dget_type(dataset), dataset.place());
    const auto text = readOneText(type, {H5Dget_space(dataset), dataset.place()}, [&](void* buffer) {
        return H5Dread(dataset, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, buffer);
    });
    if (!text)
        throw Error(Text::tr("%1: expected one text.").arg(dataset.place()));
    return *text;
}

QStringList readTexts(const Handle& dataset, std::size_t most)
{
    const auto held = lock();
    const std::vector<std::size_t> shape = shapeOf(dataset);
    const Handle type(H5Dget_type(dataset), dataset.place());
    QStringList texts;
    for (std::size_t row = 0; shape.size() == 1 && row < std::min(shape.front(), most); ++row)
        if (const auto text = readOneText(type, spaceOf({}, dataset.place()), [&](void* buffer) {
                readRows(dataset, row, 1, type, buffer);
                return 0;
            }))
            texts << *text;
    return texts;
}

void setAttribute(const Handle& object, const QString& name, const QString& text)
{
    const auto held = lock();
    const QByteArray utf8 = text.toUtf8();
    const char* characters = utf8.constData();
    writeAttribute(object, name, textType(), &characters);
}

void setAttribute(const Handle& object, const QString& name, double number)
{
    const auto held = lock();
    writeAttribute(object, name, H5T_NATIVE_DOUBLE, &number);
}

void setIntegerAttribute(const Handle& object, const QString& name, std::int64_t number)
{
    const auto held = lock();
    writeAttribute(object, name, H5T_NATIVE_INT64, &number);
}

std::optional<QString> textAttribute(const Handle& object, const QString& name)
{
    const auto held = lock();
    const std::optional<Handle> attribute = openAttribute(object, name);
    if (!attribute)
        return {};
    const Handle type(H5Aget_type(*attribute), object.place());
    return readOneText(type, {H5Aget_space(*attribute), object.place()},
                       [&](void* buffer) { return H5Aread(*attribute, type, buffer); });
}

std::optional<double> numberAttribute(const Handle& object, const QString& name)
{
    const auto held = lock();
    const std::optional<Handle> attribute = openAttribute(object, name);
    if (!attribute)
        return {};
    const H5T_class_t kind = H5Tget_class(Handle(H5Aget_type(*attribute), object.place()));
    if ((kind != H5T_INTEGER && kind != H5T_FLOAT) ||
        H5Sget_simple_extent_npoints(Handle(H5Aget_space(*attribute), object.place())) != 1)
        return {};
    double number = 0;
    check(H5Aread(*attribute, H5T_NATIVE_DOUBLE, &number), object.place());
    return number;
}

} // namespace gustbench::hdf5
