#pragma once

#include "core/analysis/Analysis.h"

namespace gustbench {

class AnalysedCascade;

// The methods of `cascade`.

Section markovSection(const AnalysedCascade& cascade);
Section kramersMoyalSection(const AnalysedCascade& cascade);
Section scaleLawsSection(const AnalysedCascade& cascade);
Section solutionSection(const AnalysedCascade& cascade);
Section entropySection(const AnalysedCascade& cascade, const Progress& progress);
Section surrogateSection(const AnalysedCascade& cascade, std::uint64_t seed);

/// Space increments in units of √2 σ.
Axis incrementAxis();
Axis scaleAxis();

} // namespace gustbench
