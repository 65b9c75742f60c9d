#pragma once

#include "core/analysis/AnalysisInput.h"
#include "core/base/Settings.h"
#include "core/calibration/HotWireCalibration.h"

namespace gustbench {

/// `column`, `magnitude_with`, `calibration` and `low_pass`: what makes the signal.
Schema signalParameters();

/// How the analysed signal is made from the records' channels.
struct SignalSource {
    QString column;       ///< empty for the default one
    QString secondColumn; ///< if set, the signal is the length of both
    std::optional<HotWireCalibration> calibration;
    std::optional<double> lowPassHz;

    /// From signalParameters(); `column` takes the place of that setting. Throws unless it suits the records.
    static SignalSource of(const AnalysisInput& input, const Settings& settings,
                           const std::optional<QString>& column = {});
    /// A view, which reads its samples on demand.
    Series seriesIn(const AnalysisInput& input) const;

    bool operator==(const SignalSource&) const = default;
};

/// Throws unless the samples of both can be paired by their indices.
void requireSameStart(const Series& first, const Series& second);

} // namespace gustbench
