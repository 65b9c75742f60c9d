#pragma once

#include "core/analysis/Section.h"
#include "core/base/Message.h"

namespace gustbench {

// Ways to put numbers into a Section.

/// Adds the finding, and its value under its key to the JSON. `whyUndefined` replaces the note of one without
/// a value.
void report(Section& section, Finding finding, const Message& whyUndefined = {});

QJsonValue jsonRange(const std::optional<Range>& range);
/// Such as "0.2 to 300 Hz".
Message rangeText(Range range, const QString& unit);
/// Such as "8.3 %".
Message percentText(double fraction, int digits = 3);
/// Such as "1.5 (1.2 to 1.9)".
Message bandText(double value, const std::optional<Range>& band, int digits = 4);

} // namespace gustbench
