#pragma once

#include "core/base/Message.h"
#include "core/inspect/Inspection.h"

namespace gustbench {

/// What the sections warn of, each once.
Messages warningsOf(const std::vector<Section>& sections);

/// The sections' own keys, with `findings`, `failures`, `warnings` and `simulated`.
QJsonObject resultsJson(const std::vector<Section>& sections, const std::vector<Record>& records);

/// The same for an inquiry, whose records are taken as one. It is computed anew, because an Inspection keeps
/// no JSON. With `wholeAnalysis`, it holds every method that needs no request as well as the inquiry's own.
QJsonObject resultsJson(const Inquiry& inquiry, bool wholeAnalysis, const Progress& progress = {});

} // namespace gustbench
