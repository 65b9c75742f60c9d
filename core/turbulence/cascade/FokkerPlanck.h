#pragma once

#include "core/turbulence/cascade/CascadeModel.h"
#include "core/turbulence/cascade/Trajectories.h"

namespace gustbench {

/// Carries a PDF of increments from the model's large scale downwards. Coefficients that were fitted to
/// Gaussian steps of a Markov length are applied in such steps: as a continuous diffusion, β u² would skew
/// each step outwards, which doubles the shape factor at the smallest scale.
class FokkerPlanckSolution {
public:
    /// The model must be usable. `density` need not be normalised.
    FokkerPlanckSolution(const CascadeModel& model, const std::function<double(double)>& density);

    /// Only downwards.
    void advanceTo(double scaleS);
    double densityAt(double u) const;
    double moment(int order) const;
    double shapeFactor() const { return std::log(moment(4) / (3 * square(moment(2)))) / 4; }

private:
    void diffuseTo(double scaleS);
    void step(const CascadeCoefficients& coefficients, double length);
    /// One Gaussian step.
    void leapTo(double scaleS);

    CascadeModel m_model;
    double m_scaleS;
    std::vector<double> m_nodes;
    std::vector<double> m_widths;
    std::vector<double> m_density;
    /// Where the last whole Markov step ended, while the solution stands part of the way through the next.
    struct Stop {
        double scaleS = 0;
        std::vector<double> density;
    };
    std::optional<Stop> m_lastWholeStep;
};

/// The entropy that each trajectory produces between two scales. For a Markov process with the model's
/// coefficients the mean of exp(-total) is 1.
struct Entropies {
    std::vector<double> medium;
    std::vector<double> system;
    std::vector<double> total;
};

/// Scales are in samples at `rateHz`. Steps are `markovStep`, or a twentieth of the scale where that is more.
Entropies entropiesOf(const Trajectories& trajectories, const CascadeModel& model, double rateHz,
                      std::size_t markovStep, const Progress& progress = {});

} // namespace gustbench
