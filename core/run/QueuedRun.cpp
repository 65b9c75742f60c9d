#include "core/run/QueuedRun.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/JsonPath.h"
#include "core/base/TypedNumbers.h"
#include "core/devices/Rig.h"

#include <QJsonArray>

#include <algorithm>

namespace gustbench {
namespace {

using State = QueuedRun::State;

const QStringList stateKeys{"waiting", "running", "done", "failed"};

} // namespace

QueueSweep QueueSweep::parse(const QString& key, const QString& values)
{
    QueueSweep sweep{key.trimmed()};
    if (const QStringList ends = values.split(u':'); ends.size() > 1) {
        const double from = parseTypedNumber(ends[0]);
        const double step = parseTypedNumber(ends[1]);
        const double steps = std::floor((parseTypedNumber(ends.value(2)) - from) / step + 1e-9);
        if (ends.size() != 3 || !std::isfinite(steps) || steps < 0)
            throw Error(Text::tr("%1: a range is FROM:STEP:TO, such as 1:0.5:4, not “%2”.")
                            .arg(sweep.key, values.trimmed()));
        requireRoomInQueue(steps + 1);
        // Rounding makes 0.3 of 0.1 + 2 × 0.1.
        for (std::size_t index = 0; real(index) <= steps; ++index)
            sweep.values.emplace_back(QString::number(from + real(index) * step, 'g', 12).toDouble());
        return sweep;
    }
    for (const QString& word : splitTypedList(values)) {
        if (const double number = parseTypedNumber(word); !std::isnan(number))
            sweep.values.emplace_back(number);
        else if (!word.isEmpty())
            sweep.values.push_back(word == "true" || word == "false" ? QJsonValue(word == "true")
                                                                     : QJsonValue(word));
    }
    if (sweep.key.isEmpty() || sweep.values.empty())
        throw Error(Text::tr("A sweep needs a key and its values, such as target.mean=5,6,7."));
    return sweep;
}

std::vector<QueueSweep> QueueSweep::parseAll(const QString& text)
{
    std::vector<QueueSweep> sweeps;
    for (const QString& part : text.split(u';'))
        if (!part.trimmed().isEmpty())
            sweeps.push_back(parse(part.section(u'=', 0, 0), part.section(u'=', 1)));
    return sweeps;
}

QueuedRun QueuedRun::fromJson(const QJsonValue& json)
{
    const qsizetype state = stateKeys.indexOf(json["state"].toString());
    return {.recipe = json["recipe"].toObject(),
            .label = json["label"].toString(),
            .probeDistanceM = json["probe_distance_m"].toDouble(undefined),
            .settleS = json["settle_s"].toDouble(undefined),
            .durationS = json["duration_s"].toDouble(),
            .id = json["id"].toInteger(),
            .state = state < 0 ? State::Failed : static_cast<State>(state),
            .runFile = json["run"].toString(),
            .reason = json["reason"].toString()};
}

QJsonObject QueuedRun::toJson() const
{
    return {{"id", id},
            {"label", label},
            {"state", stateKeys[static_cast<int>(state)]},
            {"recipe", recipe},
            {"probe_distance_m", jsonNumber(probeDistanceM)},
            {"settle_s", jsonNumber(settleS)},
            {"duration_s", durationS},
            {"run", runFile},
            {"reason", reason.translated()}};
}

QJsonObject queueToJson(const std::vector<QueuedRun>& runs)
{
    std::vector<QJsonObject> drives;
    QJsonArray list;
    for (QueuedRun run : runs) {
        const QJsonObject learned = run.recipe.take("learned").toObject();
        QJsonObject entry = run.toJson();
        if (!learned.isEmpty()) {
            auto known = std::ranges::find(drives, learned);
            if (known == drives.end())
                known = drives.insert(known, learned);
            entry["learned"] = static_cast<int>(known - drives.begin());
        }
        list.append(entry);
    }
    if (drives.empty())
        return {{"format", 1}, {"runs", list}};
    QJsonArray shared;
    for (const QJsonObject& drive : drives)
        shared.append(drive);
    return {{"format", 2}, {"runs", list}, {"learned", shared}};
}

std::vector<QueuedRun> queueFromJson(const QJsonObject& json)
{
    requireFormat(json, 2);
    const QJsonArray drives = json["learned"].toArray();
    std::vector<QueuedRun> runs;
    for (const QJsonValue stored : json["runs"].toArray()) {
        QueuedRun& run = runs.emplace_back(QueuedRun::fromJson(stored));
        // A drive that is missing must refuse the run, and not leave it to play unlearned.
        if (const int drive = stored["learned"].toInt(-1); !stored["learned"].isUndefined())
            run.recipe["learned"] = drive >= 0 && drive < drives.size() ? drives[drive] : QJsonObject();
    }
    return runs;
}

QJsonArray queueListing(const std::vector<QueuedRun>& runs)
{
    constexpr qsizetype mostNumbers = 1'000'000;
    qsizetype numbers = 0;
    for (const QueuedRun& run : runs)
        numbers += run.recipe["learned"]["drive_mps"].toArray().size();
    QJsonArray list;
    for (QueuedRun run : runs) {
        if (numbers > mostNumbers && run.recipe.contains("learned"))
            run.recipe = withValueAt(run.recipe, "learned.drive_mps", {});
        list.append(run.toJson());
    }
    return list;
}

Message labelOf(State state)
{
    return Messages{Text::tr("waiting"), Text::tr("running"), Text::tr("done"),
                    Text::tr("failed")}[static_cast<int>(state)];
}

std::vector<QueuedRun> sweepsOf(const Recipe& recipe, std::vector<QueueSweep> sweeps, double settleS)
{
    // A label ends in what tells its run from the others.
    std::stable_partition(sweeps.begin(), sweeps.end(),
                          [](const QueueSweep& sweep) { return sweep.values.size() == 1; });
    std::vector<QueuedRun> runs{{.recipe = recipe.toJson(), .label = recipe.name(), .settleS = settleS}};
    for (const QueueSweep& sweep : sweeps) {
        if (std::ranges::count(sweeps, sweep.key, &QueueSweep::key) > 1)
            throw Error(Text::tr("“%1” is swept twice.").arg(sweep.key));
        requireRoomInQueue(real(runs.size() * sweep.values.size()));
        for (const QueuedRun& base : std::exchange(runs, {}))
            for (const QJsonValue& value : sweep.values) {
                QueuedRun& run = runs.emplace_back(base);
                if (sweep.key == QueueSweep::positionKey) {
                    run.probeDistanceM =
                        Settings(Rig::probeSchema(), {{"distance_m", value}}, "probe").number("distance_m");
                    run.label += (", " + formatQuantity(run.probeDistanceM, "m", 6)).translated();
                } else {
                    run.recipe = withValueAt(run.recipe, sweep.key, value);
                    run.label += ", " + sweep.key.section(u'.', -1) + u' ' + value.toVariant().toString();
                }
            }
    }
    for (QueuedRun& run : runs) {
        // The learned drive has been checked once, and only needs to fit these settings too.
        QJsonObject settings = run.recipe;
        const QJsonValue learned = settings.take("learned");
        const Recipe checked(settings);
        if (learned != recipe.toJson()["learned"] ||
            (recipe.learned() && checked.fingerprint() != recipe.fingerprint()))
            Recipe{run.recipe};
        run.durationS = checked.durationS() * real(checked.repetitions());
    }
    return runs;
}

Schema sweepableIn(const Recipe& recipe)
{
    using Type = Parameter::Type;
    Schema all{Parameter::number(QueueSweep::positionKey, Text::tr("Probe's distance"), "m")};
    const auto add = [&](const QString& prefix, const Schema& schema) {
        for (Parameter parameter : schema)
            if (parameter.key != "format" &&
                (parameter.type == Type::Number || parameter.type == Type::Integer ||
                 parameter.type == Type::Choice || parameter.type == Type::Flag)) {
                parameter.key.prepend(prefix);
                all.push_back(parameter);
            }
    };
    add("target.", recipe.kind().parameters);
    add({}, Recipe::schema());
    return all;
}

void requireRoomInQueue(double runs)
{
    constexpr int mostRuns = 2000;
    if (runs > mostRuns)
        throw Error(Text::tr("A queue holds at most %1 runs.").arg(mostRuns));
}

} // namespace gustbench
