#pragma once

#include "core/analysis/Section.h"
#include "core/base/Message.h"
#include "core/stochastic/Estimate.h"

namespace gustbench {

/// Such as "Power (W)", for a table's header.
Message headed(const Axis& axis);
/// Such as "W/s"; "1/s" for an empty unit.
Message perSecond(const Message& unit);
/// Such as "123.4 ± 1.2", with the half width of the 95 % interval.
QString withBand(const Estimate& estimate, int digits = 4);
/// With its 95 % interval.
Finding findingOf(const QString& key, const Message& label, const Estimate& estimate, const Message& unit,
                  const Message& note = {});
/// `value` and its standard `error`.
QJsonObject estimateJson(const Estimate& estimate);

} // namespace gustbench
