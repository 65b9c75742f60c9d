#pragma once

#include "core/base/Settings.h"
#include "core/experiment/Experiment.h"

#include <span>

namespace gustbench {

/// What a user can say about a recording's columns: `column`, `trigger` and `calibration`.
Schema recordingSchema();

/// A lab's recording of a table, on the recorder's clock, with its columns told apart.
struct Recording {
    /// A doubt about a column is a SettingError with the key of recordingSchema() that settles it.
    Recording(std::span<const Record> files, const Settings& settings, const Experiment& experiment,
              const Campaign& campaign);

    Record record;  ///< all channels; the wind is in m/s, under the probe's name
    Channel signal; ///< the wind, or the volts of a wire that is being calibrated
    std::optional<Channel> trigger;
    bool triggerWasNamed = false; ///< by the user or the rig, and not only found under its usual name
    Messages assumptions;         ///< to be said once, and not kept as a fault of the run
    QString volts;                ///< the channel that the wind is derived from, if any
    QJsonObject calibrations;     ///< the hot-wire's, by kind
};

/// Channels of one name in several files follow each other: by their times if those go on from file to file,
/// and else in the order of the files. Channels of different names lie side by side.
Record joinedRecord(std::span<const Record> files);

} // namespace gustbench
