#pragma once

#include "core/run/RecentTrace.h"
#include "core/run/Run.h"
#include "core/turbine/LangevinCurve.h"
#include "core/turbine/LangevinEstimator.h"
#include "core/turbulence/Increments.h"
#include "core/turbulence/Moments.h"
#include "core/turbulence/Spectrum.h"

namespace gustbench {

struct LiveStatistics {
    double sinceS = 0; ///< above 0 for a channel whose analysis began when it was chosen
    Moments moments;
    Spectrum spectrum;
    Increments increments;
};

/// A part that has not changed since the last snapshot keeps its pointer.
struct LiveSnapshot {
    std::shared_ptr<const RunDescription> run;
    Channel trace; ///< the recent stretch of the chosen channel, with its name and unit
    double timeS = 0;
    std::shared_ptr<const LiveStatistics> statistics;
    std::shared_ptr<const LangevinCurve> powerCurve; ///< null without the channels `u` and `power`
    bool finished = false;
    bool missedBlocks = false;
};

/// The statistics of a run as it goes, by the accumulators and defaults that its saved file gets.
class LiveAnalysis : public RunListener {
public:
    /// Channels are analysed from the start up to this sum of rates; any other from when it is chosen.
    static constexpr double budgetHz = 300e3;

    /// These two are for any thread. An unknown name means `u`, or else the first channel.
    void choose(const QString& channel, double traceWindowS);
    /// Null until the run has started.
    std::shared_ptr<const LiveSnapshot> snapshot() const;

    void begin(const RunDescription& run) override;
    void samples(const SampleBlock& block) override;
    void publishIfDue() override;
    void finish(bool missedBlocks) override;

private:
    using Clock = std::chrono::steady_clock;
    struct Accumulators {
        double sinceS = 0;
        MomentAccumulator moments;
        WelchAccumulator welch;
        IncrementAccumulator increments;
    };
    struct Track {
        RecentTrace trace;
        std::size_t next = 0;
        std::optional<Accumulators> accumulators;
    };

    std::optional<std::size_t> indexOf(const QString& name) const;
    std::size_t chosenIndex() const;
    void analyse(std::size_t channel);
    void pushToPowerCurve(std::size_t channel, std::span<const double> values);
    void publish(bool finished, bool missedBlocks);

    std::shared_ptr<const RunDescription> m_run;
    std::vector<Track> m_tracks;
    std::optional<LangevinEstimator> m_powerCurve;
    std::optional<std::size_t> m_wind;
    std::optional<std::size_t> m_power;
    std::vector<double> m_values;
    Clock::time_point m_published;
    Clock::time_point m_statisticsPublished;
    Clock::time_point m_curvePublished;

    mutable std::mutex m_mutex; ///< for the members below
    QString m_chosen;
    double m_windowS = 10;
    std::shared_ptr<const LiveSnapshot> m_snapshot;
};

} // namespace gustbench
