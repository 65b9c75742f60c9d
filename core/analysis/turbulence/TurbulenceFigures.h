#pragma once

#include "core/base/Message.h"
#include "core/figure/Figure.h"
#include "core/turbulence/Increments.h"
#include "core/turbulence/Spectrum.h"

#include <QJsonObject>

namespace gustbench {

// The plots that live runs, design previews and Inspect share. A `prediction` holds `psd` {`frequency_hz`,
// `density`} and `increments` {`lag_s`, `shape_factor`}; it is drawn under the measurement. Either may be
// empty.

/// Takes every Welch bin, and draws logarithmic ones. `unit` is the signal's.
Figure spectrumFigure(const Spectrum& spectrum, const QString& unit, const QJsonObject& prediction = {});
Figure shapeFactorFigure(const Increments& increments, const QJsonObject& prediction = {});

/// Such as "(m/s)²" or "V²"; "unit²" for a signal that names none.
Message unitToThe(const QString& unit, const QString& exponent);
/// Such as "(m/s)²/Hz".
Message densityUnit(const QString& unit);

} // namespace gustbench
