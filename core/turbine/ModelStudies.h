#pragma once

#include "core/base/Progress.h"
#include "core/stochastic/DriftModel.h"

// The studies of Neuhaus (2022, chapter 5), on the deterministic part of a drift model.

namespace gustbench {

/// Carries the studies from the model turbine of Neuhaus (2022), at 6 m/s, to another operating point or
/// size.
struct StudyScale {
    double meanWind = 6;
    double timeFactor = 1;

    double speedFactor() const { return meanWind / 6; }

    /// The record's mean wind, rounded to a bin within the model's range; and a time factor of 1 for a model
    /// turbine, else a round number near the relaxation time in seconds.
    static StudyScale suiting(const DriftField& field, const DriftModel& model);
};

/// From the steady state in one wind to that in another.
struct StepResponse {
    double stepS = 0;
    ModelResponse response; ///< from the moment of the step
    double finalY = undefined;
    double tangentS = undefined;  ///< T_tan: the change of y over the drift just after the step
    double integralS = undefined; ///< T_int: the area between y and its final value, over the change

    static StepResponse of(const DriftModel& model, double fromX, double toX);
};

/// Reaction times with their errors, for a step of the wind up and one down about its mean.
struct Reaction {
    StepResponse up;
    StepResponse down;
    Estimate tangentUpS;
    Estimate tangentDownS;
    Estimate integralUpS;
    Estimate integralDownS;
    Estimate integralS; ///< the mean of up and down
    bool vague = false; ///< a time is left undefined, since its 95 % interval reaches zero

    static Reaction of(const DriftModel& model, std::span<const DriftModel> replicates, double meanWind,
                       double step);
    bool leavesField() const;
};

/// The reaction to a step about one mean wind.
struct ReactionAtWind {
    double meanWind = undefined;
    Estimate integralUpS;
    Estimate integralDownS;
};

/// At up to 30 winds across the field, wherever the step stays within it.
std::vector<ReactionAtWind> reactionsByWind(const ReplicatedModel& fitted, double step,
                                            const Progress& progress = {});

/// A number for each combination of two parameters.
struct StudyMap {
    std::vector<double> columns;
    std::vector<double> rows;
    std::vector<double> values; ///< [row * columns + column]
    std::vector<bool> outside;  ///< the model spent over 5 % of the time outside its measured field

    /// For each column, the mean over the rows.
    std::vector<double> columnMeans() const;
    /// With each value divided by that of the first row in its column.
    StudyMap overFirstRow() const;
    /// Whether the first row, where it is not outside, ever falls by over 2 % from left to right.
    bool firstRowFalls() const;
};

enum class StudyWind {
    Sine,       ///< columns: frequency in Hz; rows: twice the amplitude
    Gust,       ///< columns: 1 / duration in Hz, with half a duration between gusts; rows: magnitude
    Turbulence, ///< columns: mean wind; rows: intensity as a fraction. Always the same Ornstein-Uhlenbeck
                ///< shape.
};

StudyMap meanPowerMap(const DriftModel& model, StudyWind wind, const StudyScale& scale,
                      const Progress& progress = {});

/// What a faster or slower turbine would make of one cosine gust.
struct ScalingStudy {
    /// The gust takes the first of so many equal parts of the time observed.
    static constexpr double observedDurations = 5;
    static constexpr std::size_t samplesInGust = 50;

    /// y at steps of the gust's duration over samplesInGust.
    static ModelResponse gustResponse(const DriftModel& model, double magnitude, const StudyScale& scale);
    /// The energy gained against the model as measured. Columns: the factor on the drift; rows: the
    /// magnitude.
    static StudyMap energyGain(const DriftModel& model, const StudyScale& scale,
                               const Progress& progress = {});
};

} // namespace gustbench
