#include "core/formats/Formats.h"
#include "core/formats/binary/StoredSamples.h"
#include "core/formats/time/TimeColumn.h"

namespace gustbench::formats {

void readRawBinary(Reading& reading)
{
    const ImportOptions& options = reading.options;
    reading.record.format = Text::tr("Raw binary").translated();
    const std::optional<SampleType> type = SampleType::named(options.rawType);
    if (!type)
        reading.ask("raw_type",
                    Text::tr("raw binary does not tell the type of its samples. Set --raw-type."));
    const std::size_t channels = std::max<std::size_t>(options.rawChannels, 1);
    reading.checkChannelCount(channels);
    const std::size_t rowBytes = channels * type->bytes;
    if (options.rawOffset >= reading.file.size())
        reading.ask("raw_offset",
                    Text::tr("--raw-offset lies beyond the file's %1 bytes.").arg(reading.file.size()));
    const std::size_t bytes = reading.file.size() - options.rawOffset;
    if (bytes % rowBytes != 0)
        reading.warn(
            Text::tr("%1 bytes are left over after the last whole sample. Check --raw-type, --raw-channels "
                     "and --raw-offset.")
                .arg(bytes % rowBytes));
    for (std::size_t index = 0; index < channels; ++index)
        reading.record.channels.push_back(
            {.column = static_cast<int>(index + 1),
             .source = storedSamples(reading.file, *type,
                                     {{.offset = options.rawOffset + index * type->bytes,
                                       .count = bytes / rowBytes,
                                       .stride = rowBytes,
                                       .bigEndian = options.rawBigEndian}})});
    useTimeColumn(reading.record.channels, reading);
}

} // namespace gustbench::formats
