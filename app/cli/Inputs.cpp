#include "app/cli/Inputs.h"

#include "app/cli/Console.h"
#include "core/storage/OpenRecord.h"

namespace gustbench {

Schema importOptions()
{
    return ImportOptions::schema();
}

std::vector<Record> openRecords(const Invocation& invocation)
{
    const ImportOptions options = ImportOptions::from(invocation.options);
    std::vector<Record> records;
    for (const QString& path : invocation.operands) {
        invocation.progress.setStage(Text::tr("Reading %1").arg(path));
        const double share = 1 / real(invocation.operands.size());
        const double done = share * real(records.size());
        records.push_back(openAnyRecord(path, options, invocation.progress.part(done, done + share)));
        if (records.back().isRun && options != ImportOptions())
            records.back().warnings << Text::tr(
                "This is a run file, so the options for reading data files are not used.");
        for (const Message& warning : records.back().warnings)
            printAside(Text::tr("Warning: %1").arg(path + ": " + warning));
    }
    return records;
}

} // namespace gustbench
