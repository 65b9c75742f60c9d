#include "core/experiment/Experiment.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/experiment/CalibrationExperiment.h"
#include "core/experiment/HotWireExperiment.h"
#include "core/experiment/LearningExperiment.h"
#include "core/experiment/RunExperiment.h"
#include "core/experiment/SimulatedWind.h"
#include "core/signal/Interpolation.h"
#include "core/storage/GridClock.h"

#include <QDir>

#include <algorithm>

namespace gustbench {

Experiment::Experiment(ExperimentLog log) : m_log(std::move(log)), m_rig(m_log.rig)
{
    m_log.offline = m_rig.offline().has_value();
}

std::unique_ptr<Experiment> Experiment::restore(ExperimentLog log, const Campaign& campaign)
{
    const QString path = log.path;
    try {
        std::unique_ptr<Experiment> experiment;
        if (log.kind == CalibrationExperiment::kind)
            experiment = std::make_unique<CalibrationExperiment>(std::move(log));
        else if (log.kind == LearningExperiment::kind)
            experiment = std::make_unique<LearningExperiment>(std::move(log));
        else if (log.kind == HotWireExperiment::kind)
            experiment = std::make_unique<HotWireExperiment>(std::move(log));
        else if (log.kind == RunExperiment::kind)
            experiment = std::make_unique<RunExperiment>(std::move(log));
        else
            throw Error(Text::tr("An experiment of the kind “%1” needs a newer Gustbench.").arg(log.kind));
        experiment->m_folder = campaign.folder();
        experiment->changed();
        return experiment;
    } catch (const Error& error) {
        throw Error(path + ": " + error.message());
    }
}

const RunPlan* Experiment::next()
{
    if (!m_planned)
        m_next = planNext();
    m_planned = true;
    return m_next ? &*m_next : nullptr;
}

void Experiment::changed()
{
    m_planned = false;
    digest();
}

void Experiment::take(ExperimentLog::Step step, Campaign* campaign)
{
    if (campaign)
        m_folder = campaign->folder();
    if (!step.run.isEmpty())
        step.run = QDir(m_folder).relativeFilePath(step.run);
    step.table = std::exchange(m_log.table, 0);
    m_log.steps.push_back(std::move(step));
    changed();
    if (!campaign)
        return;
    for (const QString& path : keepProducts(*campaign))
        m_log.steps.back().products << QDir(m_folder).relativeFilePath(path);
    m_log.save(*campaign);
    changed();
}

void Experiment::undo(Campaign& campaign)
{
    if (m_log.steps.empty())
        throw Error(Text::tr("No recording has been accepted for “%1” yet, so there is nothing to take back.")
                        .arg(title()));
    const ExperimentLog::Step undone = std::move(m_log.steps.back());
    m_log.steps.pop_back();
    m_log.state = ExperimentLog::State::Open;
    m_log.table = undone.table;
    changed();
    m_log.save(campaign);
    const QStringList kept = products();
    for (const QString& product : undone.products)
        if (!kept.contains(pathOf(product)))
            campaign.withdraw(pathOf(product));
    // A product that every step rewrites goes back to what the step before made of it.
    if (!m_log.steps.empty() && m_log.steps.back().products == undone.products)
        keepProducts(campaign);
}

bool Experiment::resume(const Campaign& campaign)
{
    std::optional<ExperimentLog> earlier = unfinishedLogLike(m_log, campaign);
    if (!earlier)
        return false;
    // A table that waits was made from the old basis. On devices, what was calibrated meanwhile counts.
    if (!m_log.offline)
        earlier->basis = m_log.basis;
    m_log = std::move(*earlier);
    m_folder = campaign.folder();
    changed();
    return true;
}

void Experiment::setTable(int number, Campaign& campaign)
{
    m_folder = campaign.folder();
    m_log.table = number;
    m_log.save(campaign);
}

void Experiment::finishIfComplete(Campaign& campaign)
{
    if (m_log.state != ExperimentLog::State::Open || next())
        return;
    m_log.state = ExperimentLog::State::Finished;
    m_log.save(campaign);
}

QString Experiment::pathOf(const QString& stored) const
{
    return stored.isEmpty() ? stored : QDir(m_folder).absoluteFilePath(stored);
}

QStringList Experiment::products() const
{
    QStringList paths;
    for (const ExperimentLog::Step& step : m_log.steps)
        for (const QString& product : step.products)
            paths << pathOf(product);
    paths.removeDuplicates();
    return paths;
}

void requireLiveWind(const Rig& rig)
{
    if (!rig.measuresWind() && !rig.isSimulated(DeviceRole::Acquisition))
        throw Error(Text::tr("This rig replays a file, whose wind does not follow the grid or the fan, so "
                             "nothing can be calibrated or learned on it."));
    if (movesWithoutMeasuring(rig))
        throw Error(
            Text::tr("This rig's probes are simulated, so nothing can be calibrated or learned on it.") +
            u' ' + simulatedWindRefusal());
}

Channel denseWindOf(const Record& run, double stepRateHz)
{
    Channel wind = windOnGridClock(run);
    if (wind.rateHz >= 3.99 * stepRateHz || wind.size() < 2)
        return wind;
    const std::size_t factor = nearestCount(std::ceil(8 * stepRateHz / wind.rateHz));
    const std::vector<double> samples = wind.readAll();
    std::vector<double> dense((samples.size() - 1) * factor + 1);
    for (std::size_t index = 0; index < dense.size(); ++index)
        dense[index] = splineAt(samples, real(index) / real(factor));
    Channel result = Channel::of(wind.name, wind.unit, wind.rateHz * real(factor), std::move(dense));
    result.startS = wind.startS;
    return result;
}

} // namespace gustbench
