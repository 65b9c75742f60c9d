#pragma once

#include "core/analysis/Section.h"
#include "core/signal/Record.h"

namespace gustbench {

/// What the sections warn of, each once.
QStringList warningsOf(const std::vector<Section>& sections);

/// The sections' own keys, with `findings`, `failures`, `warnings` and `simulated`.
QJsonObject resultsJson(const std::vector<Section>& sections, const std::vector<Record>& records);

} // namespace gustbench
