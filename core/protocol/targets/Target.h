#pragma once

#include "core/base/Message.h"
#include "core/protocol/Protocol.h"
#include "core/protocol/TunnelSpec.h"
#include "core/protocol/targets/EventShape.h"
#include "core/signal/Random.h"
#include "core/signal/Record.h"

namespace gustbench {

using RecordOpener = std::function<Record(const QString& path, std::optional<double> rateHz)>;

struct TargetRequest {
    std::size_t steps = 0;
    GridSpec grid;
    std::uint64_t seed = 0;
    double joinS = 0;
    RecordOpener openRecord;

    double rateHz() const { return grid.updateRateHz; }
    double durationS() const { return real(steps) / rateHz(); }
    double timeS(std::size_t step) const { return real(step) / rateHz(); }
};

/// Each series holds steps + 1 values: the last is where the target would go on, which a join needs.
struct TargetSignal {
    std::vector<double> values;                 ///< the wind, or the angle of the shafts that follow
    std::vector<std::vector<double>> shaftsDeg; ///< instead: one series for each shaft
    std::vector<double> fan;                    ///< for all but wind targets
    std::vector<Protocol::Trigger> triggers;
};

/// How long a recipe with this target usually lasts. An event is short and repeated, so that it can be
/// averaged and learned, and turbulence is long enough for statistics.
struct TargetTiming {
    double durationS = 60;
    int repetitions = 1;

    bool operator==(const TargetTiming&) const = default;
};
constexpr TargetTiming turbulenceTiming{600, 1};

/// One kind of target: its settings, how it is made, and the traits by which other code treats it.
struct TargetKind {
    enum class Family {
        Wind,   ///< goes through the transfer function
        Angle,  ///< one angle series, which the transfer function can predict
        Shafts, ///< every shaft by itself, which it cannot
    };
    /// How a target combines the targets in its `parts`.
    enum class Combination { None, Sequence, Sum };
    /// A setting that may be to blame for a breach, and a value at which it cannot be.
    struct Suspect {
        QString key;
        double harmless = 0;
    };

    QString key;
    Message label;
    Family family = Family::Wind;
    Schema parameters;
    TargetSignal (*generate)(const Settings&, const TargetRequest&) = nullptr;
    std::vector<Suspect> suspects;
    TargetTiming usualTiming;
    EventShape eventShape = EventShape::Other;
    Combination combination = Combination::None;
    bool rotates = false;
    bool playedAsGiven = false;      ///< nothing joins its repetitions, and it may pass the closed position
    bool runsUncalibrated = false;   ///< a run of it starts no automatic calibration
    bool spectrumCanBeDrawn = false; ///< by its settings `frequency_hz` and `density`

    /// The keys that each of its parts has besides `target`.
    Schema partSchema() const;
    /// With the key `kind` in front.
    Schema schema() const;
};

std::vector<TargetKind> targetKinds();
TargetKind targetKindOf(const QJsonObject& target, const QString& path = "target");

/// Checks a target and its parts, and writes out their defaults.
QJsonObject checkedTarget(const QJsonObject& target, const QString& path = "target");
TargetSignal generateTarget(const QJsonObject& target, const TargetRequest& request,
                            const QString& path = "target");

/// Bends the last `joinSteps` of `values` so that they end on `next`.
void leadInto(std::vector<double>& values, double next, std::size_t joinSteps);

// The kinds, by the file that holds them.
std::vector<TargetKind> shapeTargets();
std::vector<TargetKind> turbulenceTargets();
std::vector<TargetKind> fileTargets();
std::vector<TargetKind> combinedTargets();
std::vector<TargetKind> motionTargets();

} // namespace gustbench
