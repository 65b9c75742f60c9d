#include "core/experiment/ExperimentLog.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/JsonChecksum.h"
#include "core/base/Text.h"

#include <QJsonArray>

#include <algorithm>

namespace gustbench {
namespace {

constexpr int logFormat = 1;
const QString folder = "experiments";
const QString offlinePattern = "*-offline.json";
const QStringList stateKeys{"open", "finished", "abandoned"};

ExperimentLog readLog(const QString& path)
{
    const QJsonObject json = readCheckedJsonFile(path);
    try {
        requireFormat(json, logFormat);
    } catch (const Error& error) {
        throw Error(path + ": " + error.message());
    }
    const qsizetype state = stateKeys.indexOf(json["state"].toString());
    if (state < 0 || !json["rig"].isObject())
        throw Error(Text::tr("%1: this is not the record of an experiment.").arg(path));
    ExperimentLog log{.kind = json["kind"].toString(),
                      .rig = json["rig"].toObject(),
                      .request = json["request"].toObject(),
                      .basis = json["basis"].toObject(),
                      .state = static_cast<ExperimentLog::State>(state),
                      .offline = json["offline"].toBool(),
                      .table = json["table"].toInt(),
                      .path = path};
    for (const QJsonValue step : json["steps"].toArray())
        log.steps.push_back({step["run"].toString(), step["result"].toObject(),
                             step["products"].toVariant().toStringList(), step["table"].toInt()});
    return log;
}

} // namespace

bool ExperimentLog::asksTheSameAs(const ExperimentLog& other) const
{
    return kind == other.kind && rig == other.rig && request == other.request;
}

void ExperimentLog::save(Campaign& campaign)
{
    QJsonArray list;
    for (const Step& step : steps)
        list.append(QJsonObject{{"run", step.run},
                                {"result", step.result},
                                {"products", QJsonArray::fromStringList(step.products)},
                                {"table", step.table}});
    const QString file = path.isEmpty()
                             ? campaign.newNumberedPath(folder, kind + (offline ? "-offline.json" : ".json"))
                             : path;
    campaign.write(file, withChecksum({{"format", logFormat},
                                       {"kind", kind},
                                       {"state", stateKeys[static_cast<int>(state)]},
                                       {"offline", offline},
                                       {"table", table},
                                       {"rig", rig},
                                       {"request", request},
                                       {"basis", basis},
                                       {"steps", list}}));
    path = file;
}

std::optional<ExperimentLog> latestOfflineLog(const Campaign& campaign)
{
    const QStringList paths = campaign.numberedFiles(folder, offlinePattern);
    try {
        return paths.isEmpty() ? std::nullopt : std::optional(readLog(paths.back()));
    } catch (const Error& error) {
        throw Error(Text::tr("%1 Abandon the experiment to go on without it.").arg(error.message()));
    }
}

std::optional<ExperimentLog> latestOfflineLog(const Campaign& campaign,
                                              const std::function<bool(const ExperimentLog&)>& fits)
{
    QStringList paths = campaign.numberedFiles(folder, offlinePattern);
    std::ranges::reverse(paths);
    for (const QString& path : paths) {
        try {
            if (ExperimentLog log = readLog(path); fits(log))
                return log;
        } catch (const Error&) {
            continue;
        }
    }
    return {};
}

std::optional<ExperimentLog> unfinishedLogLike(const ExperimentLog& wanted, const Campaign& campaign)
{
    QStringList paths =
        campaign.numberedFiles(folder, wanted.offline ? offlinePattern : "*_" + wanted.kind + ".json");
    std::ranges::reverse(paths);
    for (const QString& path : paths) {
        try {
            if (ExperimentLog log = readLog(path); log.asksTheSameAs(wanted))
                return log.state == ExperimentLog::State::Open ? std::optional(std::move(log)) : std::nullopt;
        } catch (const Error&) {
            continue; // a damaged record cannot be resumed, and must not keep a new experiment from beginning
        }
    }
    return {};
}

std::optional<ExperimentLog> abandonOfflineLog(Campaign& campaign)
{
    std::optional<ExperimentLog> log;
    try {
        log = latestOfflineLog(campaign);
    } catch (const Error&) {
        campaign.withdraw(campaign.numberedFiles(folder, offlinePattern).back());
        return {};
    }
    if (!log || log->state != ExperimentLog::State::Open)
        throw Error(Text::tr("%1: no table is waiting in this campaign.").arg(campaign.folder()));
    ExperimentLog closed = *log;
    closed.state = ExperimentLog::State::Abandoned;
    closed.table = 0;
    closed.save(campaign);
    return log;
}

} // namespace gustbench
