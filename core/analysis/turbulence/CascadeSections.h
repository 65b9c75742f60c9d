#pragma once

#include "core/analysis/Analysis.h"

namespace gustbench {

class FittedCascade;

// The methods of `cascade`.

Section markovSection(const FittedCascade& cascade);
Section kramersMoyalSection(const FittedCascade& cascade);
Section scaleLawsSection(const FittedCascade& cascade);
Section solutionSection(const FittedCascade& cascade);
Section entropySection(const FittedCascade& cascade, const Progress& progress);
Section surrogateSection(const FittedCascade& cascade, std::uint64_t seed);

/// Space increments in units of √2 σ.
Axis incrementAxis();
Axis scaleAxis();

} // namespace gustbench
