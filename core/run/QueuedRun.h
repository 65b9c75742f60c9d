#pragma once

#include "core/base/Message.h"
#include "core/protocol/Recipe.h"

#include <QJsonArray>

namespace gustbench {

/// The values that one key of a recipe takes in turn, or the probe's distance from the grid.
struct QueueSweep {
    static constexpr const char* positionKey = "probe.distance_m";

    QString key;
    std::vector<QJsonValue> values;

    /// `values` is a list such as `5, 6, 7` or `none, measured`, or a range FROM:STEP:TO.
    static QueueSweep parse(const QString& key, const QString& values);
    /// From `KEY=VALUES; KEY=VALUES`.
    static std::vector<QueueSweep> parseAll(const QString& text);
};

struct QueuedRun {
    enum class State { Waiting, Running, Done, Failed };

    QJsonObject recipe;
    QString label;
    double probeDistanceM = undefined; ///< undefined leaves it as the rig has it
    double settleS = undefined;        ///< undefined takes the usual time of the rig that plays it
    double durationS = 0;
    qint64 id = 0;
    State state = State::Waiting;
    QString runFile; ///< its name in the campaign's runs
    Message reason;  ///< why it has failed

    double settleOr(double usualS) const { return std::isnan(settleS) ? usualS : settleS; }

    static QueuedRun fromJson(const QJsonValue& json);
    QJsonObject toJson() const;
};

Message labelOf(QueuedRun::State state);

/// The document of a queue. A learned drive is long, so all runs that play it share one copy, here and in
/// memory.
QJsonObject queueToJson(const std::vector<QueuedRun>& runs);
std::vector<QueuedRun> queueFromJson(const QJsonObject& json);
/// For a listing. Where the learned drives would make it huge, the recipes come without their `drive_mps`.
QJsonArray queueListing(const std::vector<QueuedRun>& runs);

/// One run for each combination, with the last sweep changing fastest. Throws on a value that the recipe
/// refuses.
std::vector<QueuedRun> sweepsOf(const Recipe& recipe, std::vector<QueueSweep> sweeps, double settleS);

/// What is commonly swept, each with its path as its key: the probe's position, and the recipe's plain
/// values.
Schema sweepableIn(const Recipe& recipe);

/// Throws if a queue cannot hold so many.
void requireRoomInQueue(double runs);

} // namespace gustbench
