#include "core/formats/ImportPreview.h"

#include "core/formats/Detection.h"

#include <QRegularExpression>

namespace gustbench {

QStringList ImportPreview::optionKeys() const
{
    const QString format = detected["file_format"].toString();
    if (record.isRun || format.isEmpty())
        return {};
    QStringList keys{"rate", "file_format", "channel_names", "channel_units", errorKey};
    if (format == "wnd")
        return keys;
    keys << "missing";
    // These follow from the times, unless reading failed before it came to them.
    const auto applies = [this](const char* key) { return !error.isEmpty() || detected.contains(key); };
    const bool timed = format != "outb" && detected["time_column"] != "none";
    if (format != "outb")
        keys << "time_column";
    if (timed)
        keys << "uneven";
    if (timed && !detected.contains("date_order"))
        keys << "time_unit";
    if (format == "text" || format == "toa5" || format == "lvm")
        keys << "encoding"
             << "decimal";
    if (format == "text" || format == "toa5")
        keys << "delimiter" << (applies("date_order") ? "date_order" : "");
    if (format == "text")
        keys << "skip_lines"
             << "header" << (applies("empty_rows") ? "empty_rows" : "");
    if (format == "hdf5" || format == "mat" || format == "npy")
        keys << "dataset"
             << "time_axis";
    if (detected.contains("time_axis"))
        keys << "time_axis";
    if (format == "raw")
        keys << "raw_type"
             << "raw_channels"
             << "raw_offset"
             << "raw_big_endian";
    return keys;
}

ImportPreview previewOf(Record record, const Progress& progress)
{
    constexpr std::size_t shownSamples = 100;
    constexpr std::size_t quickSamples = 50'000'000;
    ImportPreview preview{.record = std::move(record)};
    std::size_t samples = 0;
    for (const Channel& channel : preview.record.channels) {
        progress.checkCancelled();
        preview.firstSamples.push_back(channel.slice(0, shownSamples).readAll());
        const double before = real(samples) / quickSamples;
        samples += channel.size();
        if (samples <= quickSamples)
            preview.summaries.push_back(
                summarize(channel, progress.part(before, real(samples) / quickSamples)));
    }
    return preview;
}

ImportPreview previewImport(const QString& path, const ImportOptions& options, const Progress& progress)
{
    std::optional<formats::Reading> reading;
    ImportPreview preview;
    try {
        reading = formats::Reading{formats::DataFile(path), options, progress.part(0, 0.8)};
        formats::readAnyFormat(*reading);
        preview = previewOf(std::move(reading->record), progress.part(0.8, 1));
    } catch (const Error& error) {
        preview.error = error.message().translated();
        if (preview.error.startsWith(path + ": ") && preview.error.size() > path.size() + 2) {
            preview.error.remove(0, path.size() + 2);
            preview.error[0] = preview.error[0].toUpper();
        }
        if (const auto* settled = dynamic_cast<const SettingError*>(&error))
            preview.errorKey = settled->key();
    }
    if (reading) {
        preview.detected = reading->detected;
        preview.firstLines = reading->firstLines;
    }
    return preview;
}

QString withOptionLabels(QString message)
{
    for (const Parameter& option : ImportOptions::schema())
        message.replace(
            QRegularExpression("(?<!\\S)--" + QString(option.key).replace(u'_', u'-') + "(?![\\w-])"),
            Text::tr("“%1”").arg(option.label).translated());
    return message;
}

} // namespace gustbench
