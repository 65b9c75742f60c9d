#pragma once

#include "core/base/Message.h"
#include "core/base/Progress.h"
#include "core/signal/Record.h"
#include "core/storage/Campaign.h"
#include "core/storage/RunDescription.h"

namespace gustbench {

/// A run whose samples come from a data file, and not from devices.
struct ImportedRun {
    RunDescription description;
    QJsonObject start; ///< as a run's provenance has it
    std::vector<Channel> channels;
    std::vector<Event> events;
    Messages warnings;

    /// Adds the channel's samples of `timeS`, beginning with the one nearest to its start. What the channel
    /// lacks of that is missing. `rateFactor` corrects its rate. One without a rate adds a warning instead.
    void add(const Channel& channel, Range timeS, double rateFactor = 1, const QString& derivedFrom = {});
    /// As its file will open.
    Record record() const;
};

/// Where the samples come from, and when they were taken in: the file's time of recording is not known.
QJsonObject startFactsOf(const Record& source);

/// Gives the path of the run file. If the campaign's latest run has the same id, that is the one.
QString storeRun(Campaign& campaign, const ImportedRun& run, const Progress& progress = {});

/// Adds a data file to the campaign, as a run without a protocol, and keeps a copy of the file itself.
QString addToCampaign(Campaign& campaign, const Record& file, const RunAnnotations& annotations,
                      const Progress& progress = {});

} // namespace gustbench
