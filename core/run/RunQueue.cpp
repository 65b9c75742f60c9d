#include "core/run/RunQueue.h"

#include "core/base/Duration.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/JsonPath.h"
#include "core/run/Preflight.h"
#include "core/run/Tunnel.h"
#include "core/run/design/Designer.h"
#include "core/storage/Disk.h"
#include "core/storage/RunFileWriter.h"

#include <QFileInfo>

#include <algorithm>

namespace gustbench {
namespace {

using State = QueuedRun::State;

bool movesProbe(const QueuedRun& entry, const Rig& rig)
{
    return !std::isnan(entry.probeDistanceM) && entry.probeDistanceM != rig.tunnel().probeDistanceM;
}

Rig rigFor(const QueuedRun& entry, const Rig& rig)
{
    if (!movesProbe(entry, rig))
        return rig;
    if (!rig.isSimulated(DeviceRole::Acquisition) && !rig.isReal(DeviceRole::Traverse))
        throw Error(Text::tr("The probe cannot go to %1: the rig has no real traverse.")
                        .arg(formatQuantity(entry.probeDistanceM, "m")));
    // The turbine stays where it is.
    const double toRotorM = rig.probeToRotorM() + rig.tunnel().probeDistanceM - entry.probeDistanceM;
    return Rig(withValueAt(withValueAt(rig.toJson(), QueueSweep::positionKey, entry.probeDistanceM),
                           "probe.to_rotor_m", toRotorM > 0 ? toRotorM : 0));
}

/// Designs for the rig's own probe position, so that all positions of a sweep get the same angles.
class Planner {
public:
    Planner(const Rig& rig, Campaign& campaign) : m_rig(rig), m_campaign(campaign) {}

    RunPlan planFor(const QueuedRun& entry, const Progress& progress)
    {
        if (!m_plan.protocol || m_recipe != entry.recipe) {
            warnings.clear();
            m_plan = planRecipe(Recipe(entry.recipe), m_rig, m_campaign, warnings, progress);
            m_recipe = entry.recipe;
        }
        RunPlan plan = m_plan;
        plan.name = entry.label;
        if (movesProbe(entry, m_rig)) {
            plan.wantedWind = plan.predictedWind = {};
            plan.predictedStatistics = {};
        }
        return plan;
    }

    Messages warnings;

private:
    const Rig& m_rig;
    Campaign& m_campaign;
    QJsonObject m_recipe;
    RunPlan m_plan;
};

} // namespace

Message QueueEstimate::text() const
{
    return Text::tr("Waiting: %1. About %2 and %3.")
        .arg(QString::number(runs), formatDuration(durationS), formatBytes(bytes));
}

RunQueue::RunQueue(std::shared_ptr<Campaign> campaign) : m_campaign(std::move(campaign))
{
    m_entries = queueFromJson(m_campaign->settings("queue"));
    if (const Message damage = m_campaign->damageOfSettings("queue"); !damage.isEmpty())
        m_warning = Text::tr("%1 The queue starts empty, and that file is kept.").arg(damage);
    for (QueuedRun& entry : m_entries) {
        if (entry.state == State::Running && m_campaign->writable()) {
            entry.state = State::Failed;
            entry.reason = Text::tr("The program or the computer stopped.");
        }
    }
}

std::vector<QueuedRun> RunQueue::entries() const
{
    const std::scoped_lock lock(m_mutex);
    return m_entries;
}

QueueEstimate RunQueue::estimate(const Rig& rig) const
{
    const GridSpec& grid = rig.tunnel().grid;
    RunDescription run{.plan = {.protocol = std::make_shared<Protocol>(
                                    Protocol{.rateHz = grid.updateRateHz,
                                             .shafts = std::vector<Protocol::Drive>(grid.shaftCount())})}};
    for (const DeviceId& device : rig.devices())
        for (const ChannelInfo& channel :
             device.role == DeviceRole::Acquisition ? rig.channelsOf(device) : std::vector<ChannelInfo>())
            run.channels.resize(run.channels.size() + (channel.speedName.isEmpty() ? 1 : 2),
                                {.rateHz = channel.rateHz});
    QueueEstimate estimate;
    for (const QueuedRun& entry : entries())
        if (entry.state == State::Waiting)
            estimate = {estimate.runs + 1,
                        estimate.durationS + entry.durationS + entry.settleOr(usualSettleS(rig)),
                        estimate.bytes + runFileBytes(run, entry.durationS)};
    return estimate;
}

void RunQueue::change(const std::function<void(std::vector<QueuedRun>&)>& edit)
{
    const std::scoped_lock lock(m_mutex);
    std::vector<QueuedRun> edited = m_entries;
    edit(edited);
    m_campaign->saveSettings("queue", queueToJson(edited));
    m_entries = std::move(edited);
}

void RunQueue::add(std::vector<QueuedRun> runs)
{
    change([&](std::vector<QueuedRun>& entries) {
        requireRoomInQueue(real(entries.size() + runs.size()));
        qint64 id = entries.empty() ? 0 : std::ranges::max_element(entries, {}, &QueuedRun::id)->id;
        for (QueuedRun& run : runs)
            entries.emplace_back(std::move(run)).id = ++id;
    });
}

void RunQueue::remove(const std::function<bool(const QueuedRun&)>& which)
{
    change([&](std::vector<QueuedRun>& entries) {
        std::erase_if(entries,
                      [&](const QueuedRun& entry) { return entry.state != State::Running && which(entry); });
    });
}

void RunQueue::move(qint64 id, int places)
{
    change([&](std::vector<QueuedRun>& entries) {
        const std::ptrdiff_t from = std::ranges::find(entries, id, &QueuedRun::id) - entries.begin();
        if (from < std::ssize(entries) && from + places >= 0 && from + places < std::ssize(entries))
            std::swap(entries[from], entries[from + places]);
    });
}

void RunQueue::retryFailed()
{
    change([](std::vector<QueuedRun>& entries) {
        for (QueuedRun& entry : entries)
            if (entry.state == State::Failed) {
                entry.state = State::Waiting;
                entry.reason = entry.runFile = {};
            }
    });
}

void RunQueue::mark(qint64 id, State state, const Message& reason, const QString& runPath)
{
    change([&](std::vector<QueuedRun>& entries) {
        if (const auto entry = std::ranges::find(entries, id, &QueuedRun::id); entry != entries.end()) {
            entry->state = state;
            entry->reason = reason;
            entry->runFile = QFileInfo(runPath).fileName();
        }
    });
}

std::optional<QueuedRun> RunQueue::takeNext()
{
    std::optional<QueuedRun> next;
    change([&](std::vector<QueuedRun>& entries) {
        if (const auto entry = std::ranges::find(entries, State::Waiting, &QueuedRun::state);
            entry != entries.end()) {
            entry->state = State::Running;
            next = *entry;
        }
    });
    return next;
}

void RunQueue::checkAll(const Rig& rig, const RunOptions& options, const Progress& progress)
{
    const double needed = estimate(rig).bytes;
    if (const std::optional<double> free = freeDiskBytes(m_campaign->folder()); free && *free < needed)
        throw Error(Text::tr("%1: the queue needs %2 of disk space, but only %3 are free.")
                        .arg(m_campaign->folder(), formatBytes(needed), formatBytes(*free)));
    Planner planner(rig, *m_campaign);
    for (const QueuedRun& entry : entries()) {
        if (entry.state != State::Waiting)
            continue;
        progress.setStage(Text::tr("Checking %1").arg(entry.label));
        try {
            const Rig placed = rigFor(entry, rig);
            const RunPlan plan = planner.planFor(entry, progress);
            requireFitToRun(placed, plan, options);
            if (const Message objection = placed.createDevices().traverse->objectionTo(*plan.protocol);
                !objection.isEmpty())
                throw Error(objection);
        } catch (const Error& error) {
            throw Error(
                Text::tr("The queue was not started, because of “%1”. %2").arg(entry.label, error.message()));
        }
    }
}

std::vector<RunResult> RunQueue::run(const Rig& rig, const RunOptions& options, const Progress& progress,
                                     const Runner& runner)
{
    m_campaign->requireWritable();
    // One lease for all runs, so that nothing comes between them, and a stop there reaches the rest.
    RunOptions own = withLease(options, Text::tr("Queue"));
    if (own.lease)
        own.lease->cancelOnStop(progress);
    checkAll(rig, own, progress);
    Planner planner(rig, *m_campaign);
    std::vector<RunResult> results;
    while (const std::optional<QueuedRun> entry = takeNext()) {
        own.settleS = entry->settleOr(usualSettleS(rig));
        try {
            results.push_back(
                runner(*m_campaign, rigFor(*entry, rig), planner.planFor(*entry, progress), own, progress));
        } catch (const Cancelled&) {
            mark(entry->id, State::Waiting);
            throw;
        } catch (const std::exception& error) {
            mark(entry->id, State::Failed, messageOf(error));
            throw;
        }
        RunResult& result = results.back();
        result.warnings = planner.warnings + result.warnings;
        const bool complete = result.status == RunStatus::Complete;
        try {
            mark(entry->id, complete ? State::Done : State::Failed, complete ? QString() : result.reason,
                 result.path);
        } catch (const Error& error) {
            throw Error((Messages{Text::tr("The queue has halted after the run %1.").arg(result.path),
                                  error.message()} +
                         result.warnings)
                            .join(u' '));
        }
        if (!complete || !result.safe)
            break;
    }
    return results;
}

double usualSettleS(const Rig& rig)
{
    return rig.anyReal() ? 20 : 0;
}

} // namespace gustbench
