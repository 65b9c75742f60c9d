#pragma once

#include "core/base/Message.h"
#include "core/experiment/Experiment.h"
#include "core/experiment/GridCalibrations.h"
#include "core/protocol/learning/PlayedRound.h"

namespace gustbench {

/// Plays a design, compares the wind with the wanted one, corrects, and repeats.
class LearningExperiment : public Experiment {
public:
    static constexpr const char* kind = "learn";

    /// Throws unless the recipe asks for a wind that the grid can play.
    LearningExperiment(const Recipe& recipe, const GridCalibrations& calibrations, std::size_t mostRounds);
    explicit LearningExperiment(ExperimentLog log);

    /// What the first round plays.
    const Design& first() const { return m_first; }
    /// In the order of the log's steps.
    const std::vector<PlayedRound>& rounds() const { return m_rounds; }
    /// These three need a round. The recipe plays the best one again.
    std::size_t bestRound() const;
    Recipe bestRecipe() const;
    /// Whether the error that is left could be turbulence alone.
    bool reachedNoise() const;
    /// Where the campaign keeps the best recipe; empty before the first round.
    QString recipePath() const { return products().isEmpty() ? QString() : products().back(); }
    /// Why it is complete, as a sentence; empty while it is not.
    Message ending() const;

    Message title() const override;
    std::vector<double> remainingStepsS() const override;
    QJsonObject pattern() const override { return m_calibrations.pattern(); }
    QJsonObject evaluate(const PlayedStep& step) const override;

private:
    void digest() override;
    std::optional<RunPlan> planNext() override;
    QStringList keepProducts(Campaign& campaign) override;
    bool stalled() const;

    std::size_t m_mostRounds;
    GridCalibrations m_calibrations;
    Design m_first;
    std::vector<PlayedRound> m_rounds;
    bool m_atLimits = false;
};

} // namespace gustbench
