#include "core/formats/Import.h"

#include "core/formats/Detection.h"

namespace gustbench {

Record openRecord(const QString& path, const ImportOptions& options, const Progress& progress)
{
    formats::Reading reading{formats::DataFile(path), options, progress};
    formats::readAnyFormat(reading);
    return std::move(reading.record);
}

} // namespace gustbench
