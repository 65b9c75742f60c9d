#include "core/storage/RunTexts.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/storage/Checksum.h"

namespace gustbench {
namespace {

struct EventRow {
    double timeS = 0;
    char* kind = nullptr;
    char* text = nullptr;
};

hdf5::Handle eventType(const QString& place)
{
    hdf5::Handle type(H5Tcreate(H5T_COMPOUND, sizeof(EventRow)), place);
    hdf5::check(H5Tinsert(type, "time_s", offsetof(EventRow, timeS), H5T_NATIVE_DOUBLE), place);
    hdf5::check(H5Tinsert(type, "kind", offsetof(EventRow, kind), hdf5::textType()), place);
    hdf5::check(H5Tinsert(type, "text", offsetof(EventRow, text), hdf5::textType()), place);
    return type;
}

} // namespace

void writeEvents(const hdf5::Handle& file, std::span<const Event> events)
{
    const auto held = hdf5::lock();
    const hdf5::Handle type = eventType(file.place());
    hdf5::Handle dataset = hdf5::createDataset(file, "events", type, {events.size()});
    for (std::size_t index = 0; index < events.size(); ++index) {
        QByteArray kind = events[index].kind.toUtf8();
        QByteArray text = events[index].text.english().toUtf8();
        const EventRow row{events[index].timeS, kind.data(), text.data()};
        hdf5::writeRows(dataset, index, 1, type, &row);
    }
    dataset.close();
}

std::vector<Event> readEvents(const hdf5::Handle& file)
{
    const auto held = hdf5::lock();
    const hdf5::Handle type = eventType(file.place());
    const hdf5::Handle dataset = hdf5::open(file, "events");
    const std::vector<std::size_t> shape = hdf5::shapeOf(dataset);
    if (shape.size() != 1 || H5Dget_storage_size(dataset) < shape[0])
        throw Error(Text::tr("%1: expected a list of events.").arg(dataset.place()));
    std::vector<EventRow> rows(shape[0]);
    hdf5::readRows(dataset, 0, rows.size(), type, rows.data());
    std::vector<Event> events;
    for (const EventRow& row : rows) {
        events.push_back({row.timeS, QString::fromUtf8(row.kind), QString::fromUtf8(row.text)});
        H5free_memory(row.kind);
        H5free_memory(row.text);
    }
    return events;
}

std::uint32_t textChecksumOf(const hdf5::Handle& file)
{
    const QString provenance = hdf5::readText(hdf5::open(file, "provenance"));
    Messages texts{provenance};
    for (const char* name : {"name", "status", "start_time", "program_version", "summary"})
        texts << hdf5::textAttribute(file, name).value_or(QString());
    for (const QJsonValue channel :
         parseJsonObject(provenance.toUtf8(), file.place()).value("channels").toArray())
        texts << hdf5::textAttribute(hdf5::open(file, "channels/" + channel["name"].toString()), "unit")
                     .value_or(QString());
    for (const Event& event : readEvents(file))
        texts << QString::number(event.timeS, 'g', 17) << event.kind << event.text;
    const std::string all = texts.join(u'\n').english().toStdString();
    return checksumOf(std::as_bytes(std::span(all)));
}

} // namespace gustbench
