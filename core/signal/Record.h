#pragma once

#include "core/base/Message.h"
#include "core/signal/Channel.h"

#include <QJsonObject>

namespace gustbench {

struct Event {
    double timeS = 0;
    QString kind; ///< `trigger`, `gap`, `warning`, `note` or `stop`
    Message text;
};

/// The channels of one run or data file, whatever its format.
struct Record {
    QString path;
    QString title;
    QString format; ///< for people, such as "Gustbench run"
    std::vector<Channel> channels;
    std::vector<Event> events;
    Messages warnings; ///< what the reader noticed or had to assume

    bool isRun = false;
    bool simulated = false;
    QJsonObject provenance;           ///< a run's `recipe`, `rig` and `calibrations`
    std::vector<Channel> predictions; ///< a run's `wanted` and `predicted` wind, where it has them
    double probeToRotorM = undefined; ///< how far upstream of the turbine a run's probe stood

    /// By name, else by column number. An empty `column` means `u` in a run and the first channel elsewhere,
    /// or the wind if that one is a direction, a status or the like. The Error for an unknown one lists those
    /// there are.
    const Channel& channel(const QString& column = {}) const;
    /// Null when there is no such channel.
    const Channel* find(const QString& column) const;
};

} // namespace gustbench
