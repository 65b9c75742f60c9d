#include "widgets/guide/ExchangeSession.h"

#include "core/analysis/design/GuidedSections.h"
#include "core/base/Error.h"
#include "core/experiment/exchange/Recording.h"
#include "core/experiment/exchange/RecordingChoices.h"
#include "core/experiment/exchange/Sheet.h"
#include "widgets/common/Task.h"

#include <algorithm>

namespace gustbench {

ExchangeSession::ExchangeSession(QObject* parent) : QObject(parent), m_task(new Task(this))
{
    connect(m_task, &Task::failed, this, &ExchangeSession::failed);
    connect(m_task, &Task::busyChanged, this, &ExchangeSession::startNext);
}

void ExchangeSession::setCampaign(std::shared_ptr<Campaign> campaign)
{
    m_campaign = std::move(campaign);
    ++m_campaignNumber;
    m_jobs.clear();
    m_task->cancel();
    m_state = {};
    m_known = !m_campaign;
    reload();
    emit stateChanged();
}

bool ExchangeSession::changing() const
{
    return m_jobChanges || std::ranges::any_of(m_jobs, [](const Job& job) { return job != nullptr; });
}

ExchangeSession::State ExchangeSession::stateOf(Campaign& campaign)
{
    State state;
    try {
        state.exchange = exchangeIn(campaign);
        if (state.exchange.waiting)
            state.timeNeeded = timeNeededText(*state.exchange.experiment);
    } catch (const Error& error) {
        state.damage = error.message();
    }
    state.path = guidedPathIn(campaign, state.exchange);
    try {
        state.sections = guidedSections(state.path, state.exchange, campaign);
    } catch (const Error& error) {
        state.sections = {{.title = tr("Plots"), .figures = {{.emptyReason = error.message()}}}};
    }
    return state;
}

void ExchangeSession::reload()
{
    if (m_campaign && m_jobs.empty())
        enqueue({});
}

void ExchangeSession::enqueue(const Job& job)
{
    if (!m_campaign) {
        emit failed(tr("Tables are written into a campaign. Open one, or make a new one."));
        return;
    }
    m_jobs.push_back(job);
    startNext();
}

void ExchangeSession::startNext()
{
    if (m_task->busy() || m_jobs.empty())
        return;
    const Job job = m_jobs.front();
    m_jobs.pop_front();
    m_jobChanges = job != nullptr;
    // A weak hold lets the campaign's lock go as soon as its owner does.
    const auto work = [this, job, held = std::weak_ptr(m_campaign),
                       number = m_campaignNumber](const Progress& progress) {
        const std::shared_ptr<Campaign> campaign = held.lock();
        Sequel sequel;
        try {
            if (job && campaign)
                sequel = job(*campaign, progress);
        } catch (const Cancelled&) {
            sequel = {};
        } catch (const std::exception& error) {
            sequel = [this, message = messageOf(error)] { emit failed(message); };
        }
        // Work that was cancelled or has failed may have changed the campaign all the same.
        m_task->post([this, number, sequel, state = campaign ? stateOf(*campaign) : State()] {
            const bool changed = std::exchange(m_jobChanges, false);
            if (number != m_campaignNumber)
                return;
            m_state = state;
            m_known = true;
            emit stateChanged();
            if (changed)
                emit campaignAltered();
            if (sequel)
                sequel();
        });
    };
    m_task->start(work, [] {});
}

void ExchangeSession::change(const std::function<void(Campaign&)>& edit, const Sequel& sequel)
{
    enqueue([this, edit, sequel](Campaign& campaign, const Progress& /*progress*/) -> Sequel {
        edit(campaign);
        return [this, sequel] {
            emit advanced();
            if (sequel)
                sequel();
        };
    });
}

void ExchangeSession::begin(const ExperimentMaker& make)
{
    change([make](Campaign& campaign) { beginExchange(campaign, make()); });
}

void ExchangeSession::accept(const QStringList& paths)
{
    enqueue([this, paths](Campaign& campaign, const Progress& progress) -> Sequel {
        Refusal refusal{paths};
        try {
            const RecordingChoices choices(campaign);
            const std::vector<Record> files = choices.open(paths, progress.part(0, 0.3));
            for (const Channel& channel : joinedRecord(files).channels)
                refusal.columns << channel.name;
            const Exchange after = acceptRecording(
                campaign, files, Settings(recordingSchema(), choices.columns()), progress.part(0.3, 1));
            return [this, warnings = after.warnings] {
                emit advanced();
                emit accepted(warnings);
            };
        } catch (const SettingError& error) {
            refusal.message = error.message();
            refusal.settingKey = error.key();
        } catch (const Error& error) {
            refusal.message = error.message();
        }
        return [this, refusal] { emit refused(refusal); };
    });
}

void ExchangeSession::undo()
{
    change(undoStep);
}

void ExchangeSession::redo()
{
    change(redoStep);
}

void ExchangeSession::abandon()
{
    change(abandonExchange);
}

void ExchangeSession::keepRig(const Rig& rig)
{
    change([rig](Campaign& campaign) { keepGuidedRig(campaign, rig); }, [this] { emit rigKept(); });
}

void ExchangeSession::keepRecipe(const Recipe& recipe)
{
    change([recipe](Campaign& campaign) { keepGuidedRecipe(campaign, recipe); });
}

} // namespace gustbench
