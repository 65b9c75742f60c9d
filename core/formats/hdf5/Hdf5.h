#pragma once

#include <QStringList>

#include <hdf5.h>

#include <mutex>
#include <optional>
#include <span>
#include <utility>
#include <vector>

/// HDF5's C API with owned handles and Errors. Include this from .cpp files only.
namespace gustbench::hdf5 {

/// Many builds of HDF5 are not thread-safe. Everything in this file takes this lock by itself; hold it
/// around any direct call of the library, and of matio. It also silences the library's own printing.
[[nodiscard]] std::unique_lock<std::recursive_mutex> lock();

/// Owns a file, group, dataset, attribute, type, space or property list.
class Handle {
public:
    Handle() = default;
    /// Takes what a library call returned. Throws an Error that starts with `place` if that call failed.
    Handle(hid_t id, QString place);
    Handle(Handle&& other) noexcept { *this = std::move(other); }
    Handle& operator=(Handle&& other) noexcept;
    ~Handle();

    operator hid_t() const { return m_id; }
    /// The file's path and the object's name, for messages.
    const QString& place() const { return m_place; }
    /// Throws where the destructor would stay silent. Close what you wrote, the file last.
    void close();

private:
    hid_t m_id = H5I_INVALID_HID;
    QString m_place;
};

/// Throws an Error of `place` and the library's reason if `status` is negative.
void check(hid_t status, const QString& place);

bool isHdf5(const QString& path);
/// For reading only. Links into other files are not followed.
Handle openFile(const QString& path);
/// Replaces what is there. HDF5 1.8 and later read the result.
Handle createFile(const QString& path);

/// `name` may be a path such as `grid/actual_deg`.
bool exists(const Handle& parent, const QString& name);
/// A group or a dataset.
Handle open(const Handle& parent, const QString& name);
bool isDataset(const Handle& object);
/// In the order of creation where the file keeps it, else by name.
QStringList childrenOf(const Handle& group);
/// Empty for a scalar.
std::vector<std::size_t> shapeOf(const Handle& dataset);

Handle createGroup(const Handle& parent, const QString& name);
/// Contiguous and without filters. An empty `shape` makes a scalar.
Handle createDataset(const Handle& parent, const QString& name, hid_t type,
                     const std::vector<std::size_t>& shape);
/// UTF-8 of any length.
Handle textType();

/// `count` entries along the first dimension from `first`, converted from or to `memoryType`.
void readRows(const Handle& dataset, std::size_t first, std::size_t count, hid_t memoryType, void* values);
void writeRows(const Handle& dataset, std::size_t first, std::size_t count, hid_t memoryType,
               const void* values);
/// A new dataset of one dimension.
Handle writeNumbers(const Handle& parent, const QString& name, std::span<const double> values);
/// A new dataset that holds one text, and the reverse.
Handle writeText(const Handle& parent, const QString& name, const QString& text);
QString readText(const Handle& dataset);
/// The first texts, up to `most`, of a dataset with one dimension; none if it holds something else.
QStringList readTexts(const Handle& dataset, std::size_t most);

void setAttribute(const Handle& object, const QString& name, const QString& text);
void setAttribute(const Handle& object, const QString& name, double number);
void setIntegerAttribute(const Handle& object, const QString& name, std::int64_t number);
/// Empty when the attribute is absent, is of another kind, or holds more than one value.
std::optional<QString> textAttribute(const Handle& object, const QString& name);
std::optional<double> numberAttribute(const Handle& object, const QString& name);

} // namespace gustbench::hdf5
