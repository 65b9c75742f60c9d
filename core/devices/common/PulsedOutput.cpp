#include "core/devices/common/PulsedOutput.h"

#include "core/base/Text.h"
#include "core/devices/common/DeviceThread.h"
#include "core/devices/common/PulsePlan.h"

namespace gustbench {
namespace {

constexpr double tickS = 0.005;
/// The link is checked so often, but not when an edge is this near.
constexpr double checkingPeriodS = 0.04;

class PulsedOutput final : public ThreadedDevice<TriggerOutput> {
public:
    PulsedOutput(std::unique_ptr<SignalOutput> line, const Settings& settings)
        : ThreadedDevice(tickS), m_line(std::move(line)), m_plan(PulsePlan::from(settings)),
          m_warningLatenessS(settings.number("warn_late_s"))
    {
    }
    ~PulsedOutput() override { thread().shutDown(); }

    Message objectionTo(const Protocol& protocol) const override { return m_plan.objectionTo(protocol); }

    void prepare(const std::shared_ptr<const Protocol>& protocol, const Progress& /*progress*/) override
    {
        thread().command([&] {
            m_line->enable();
            m_line->set(0);
            m_marks = m_plan.marksOf(*protocol);
            m_nextMark = 0;
            thread().setWarning({});
        });
    }

    void alignTo(Clock::time_point protocolStart) override { m_protocolStart = protocolStart; }

    void start() override
    {
        thread().command([this] {
            m_start = m_protocolStart;
            thread().setRunning(true);
        });
    }

    std::vector<Pulse> takePulses(double /*recordedS*/) override
    {
        const std::scoped_lock lock(m_mutex);
        return std::exchange(m_pulses, {});
    }

private:
    bool pretends() const override { return m_line->pretends(); }
    void openLink() override { m_line->open(); }
    void closeLink() override { m_line->close(); }

    void makeSafe() override
    {
        m_start.reset();
        m_high = false;
        m_line->rest();
    }

    void tick(Clock::time_point /*due*/) override
    {
        const double waitS = timeToNextEdgeS();
        if (waitS < 2 * tickS) {
            thread().pause(std::max(waitS, 0.0));
            m_high ? fall() : rise();
        } else if (waitS > checkingPeriodS &&
                   Seconds(Clock::now() - m_lastExchange).count() > checkingPeriodS) {
            m_line->check();
            m_lastExchange = Clock::now();
        }
    }

    /// A late pulse keeps its length and the gap after it, so that a recorder still counts each.
    double timeToNextEdgeS() const
    {
        if (!m_start || (!m_high && m_nextMark == m_marks.size()))
            return infinity;
        const auto now = Clock::now();
        const double heldS = m_plan.lengthS - Seconds(now - m_lastEdge).count();
        return m_high ? heldS : std::max(heldS, m_marks[m_nextMark].timeS - Seconds(now - *m_start).count());
    }

    void rise()
    {
        const Protocol::Trigger& mark = m_marks[m_nextMark++];
        const auto before = Clock::now();
        m_line->set(1);
        m_high = true;
        m_lastExchange = m_lastEdge = Clock::now();
        const double uncertaintyS = Seconds(m_lastEdge - before).count() / 2;
        const double latenessS = Seconds(before - *m_start).count() + uncertaintyS - mark.timeS;
        if (latenessS > m_warningLatenessS)
            thread().setWarning(Text::tr("A pulse came more than %1 late. The run's events say which.")
                                    .arg(formatQuantity(m_warningLatenessS, "s")));
        const std::scoped_lock lock(m_mutex);
        m_pulses.push_back({mark, latenessS, uncertaintyS});
    }

    void fall()
    {
        m_line->set(0);
        m_high = false;
        m_lastExchange = m_lastEdge = Clock::now();
    }

    const std::unique_ptr<SignalOutput> m_line;
    const PulsePlan m_plan;
    const double m_warningLatenessS;
    std::vector<Protocol::Trigger> m_marks;
    std::size_t m_nextMark = 0;
    bool m_high = false;
    Clock::time_point m_protocolStart; ///< read only while start() waits
    std::optional<Clock::time_point> m_start;
    Clock::time_point m_lastEdge;
    Clock::time_point m_lastExchange;

    std::mutex m_mutex; ///< for the pulses
    std::vector<Pulse> m_pulses;
};

} // namespace

Schema pulsedOutputSchema()
{
    return PulsePlan::schema() +
           Schema{Parameter::number("warn_late_s", Text::tr("Warn of a pulse that is later than"), "s")
                      .positive()
                      .byDefault(0.02)
                      .folded()};
}

std::shared_ptr<TriggerOutput> pulsedOutput(std::unique_ptr<SignalOutput> line, const Settings& settings)
{
    return std::make_shared<PulsedOutput>(std::move(line), settings);
}

Driver triggerLineDriver(const QString& key, const Message& label, const Schema& link,
                         const OutputFactory& createLine)
{
    return {DeviceRole::Trigger,
            key,
            label,
            link + Schema{activeLowParameter()} + pulsedOutputSchema(),
            [createLine](const Settings& settings, const Rig&, const SimulationOptions&) {
                return pulsedOutput(createLine(settings), settings);
            },
            true,
            [](const Settings&) {
                return Text::tr("If the computer dies during a pulse, the line stays active.");
            }};
}

} // namespace gustbench
