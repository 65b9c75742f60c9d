#pragma once

#include "core/protocol/Protocol.h"
#include "core/signal/Channel.h"

#include <QJsonObject>

namespace gustbench {

/// A protocol that is ready to run, with all that its run file must keep to stand alone.
struct RunPlan {
    QString name;
    std::shared_ptr<const Protocol> protocol;
    QJsonObject recipe;
    QJsonObject calibrations; ///< those that the design used, by kind
    std::uint64_t seed = 0;   ///< for a simulated tunnel's turbulence and noise

    /// At the protocol's rate and on the probe's clock. Empty where the recipe gives none.
    Channel wantedWind;
    Channel predictedWind;
    /// What the preview expects of the probe's signal, small scales included, to draw under the measurement:
    /// `psd` {`frequency_hz`, `density`} and `increments` {`lag_s`, `shape_factor`}. May be empty.
    QJsonObject predictedStatistics;
};

} // namespace gustbench
