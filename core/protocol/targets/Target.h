#pragma once

#include "core/protocol/Protocol.h"
#include "core/protocol/TunnelSpec.h"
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

struct TargetKind {
    enum class Family {
        Wind,   ///< goes through the transfer function
        Angle,  ///< one angle series, which the transfer function can predict
        Shafts, ///< every shaft by itself, which it cannot
    };
    /// A setting that may be to blame for a breach, and a value at which it cannot be.
    struct Lever {
        QString key;
        double harmless = 0;
    };

    QString key;
    QString label;
    Family family = Family::Wind;
    Schema parameters;
    TargetSignal (*generate)(const Settings&, const TargetRequest&) = nullptr;
    std::vector<Lever> levers;
    bool rotates = false;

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

/// The keys of one part of a sequence, besides its `target`.
Schema sequencePartSchema();

// The kinds, by the file that holds them.
std::vector<TargetKind> shapeTargets();
std::vector<TargetKind> turbulenceTargets();
std::vector<TargetKind> fileTargets();
std::vector<TargetKind> combinedTargets();
std::vector<TargetKind> motionTargets();

} // namespace gustbench
