#include "core/storage/OpenRecord.h"

#include "core/storage/RunFile.h"

namespace gustbench {

Record openAnyRecord(const QString& path, const ImportOptions& options, const Progress& progress)
{
    return isRunFile(path) ? openRunFile(path) : openRecord(path, options, progress);
}

} // namespace gustbench
