#include "core/devices/program/ProgramScanner.h"

#include "core/base/Text.h"
#include "core/devices/program/ProgramLink.h"

#include <QJsonArray>

namespace gustbench {
namespace {

constexpr double readingPeriodS = 0.02;
/// By this share, and by this time, the program's clock may be ahead of ours.
constexpr double clockTolerance = 0.01;
constexpr double longestLeadS = 0.25;

class ProgramScanner final : public Scanner {
public:
    explicit ProgramScanner(const Settings& settings)
        : m_link(DeviceRole::Acquisition, settings), m_inputs(AnalogInput::listFrom(settings))
    {
    }

    void open() override { m_link.open(); }
    void close() override { m_link.close(); }
    bool pretends() const override { return m_link.pretends(); }
    std::optional<TimeBracket> firstSampleTime() const override { return m_firstSample; }
    bool hasTrigger() const override { return false; }
    void stop() override { m_link.stopOrReopen(); }

    double configure(double rateHz, bool /*onTrigger*/) override
    {
        QJsonArray inputs;
        QJsonArray rangesV;
        for (const AnalogInput& input : m_inputs) {
            inputs.append(input.input);
            rangesV.append(input.rangeV);
        }
        return m_rateHz = m_link.numberIn(
                   m_link.ask("configure", {{"rate_hz", rateHz}, {"inputs", inputs}, {"ranges_v", rangesV}}),
                   "rate_hz");
    }

    void start() override
    {
        m_scans = 0;
        m_askedAt = Clock::now();
        const QJsonObject reply = m_link.ask("start");
        m_firstSample = {m_askedAt, Clock::now()};
        if (reply.contains("first_sample_s"))
            narrowFirstSample(m_link.numberIn(reply, "first_sample_s"), m_link.numberIn(reply, "reply_s"));
    }

    void collect(std::vector<double>& volts) override
    {
        if (!m_link.awaitsReply()) {
            if (Seconds(Clock::now() - m_askedAt).count() < readingPeriodS)
                return;
            m_askedAt = Clock::now();
            m_link.post("read");
        }
        if (const std::optional<QJsonObject> reply = m_link.takeReply())
            append(reply->value("scans"), volts);
    }

private:
    /// Takes the program's own account: both times count from when it got the request. That leaves in doubt
    /// only how the time on the wire is shared between request and reply.
    void narrowFirstSample(double firstSampleS, double replyS)
    {
        const double roundTripS = m_firstSample.widthS();
        if (replyS < 0 || replyS > roundTripS * (1 + clockTolerance))
            m_link.refuseValue("reply_s");
        if (std::abs(firstSampleS - replyS) > m_link.settings().number("max_delay_s") + replyS)
            m_link.refuseValue("first_sample_s");
        m_firstSample.earliest += durationOf(firstSampleS);
        m_firstSample.latest = m_firstSample.earliest + durationOf(std::max(roundTripS - replyS, 0.0));
    }

    /// A sample's time follows from its number, so too many or too few would shift all that follow.
    void append(const QJsonValue& value, std::vector<double>& volts)
    {
        if (!value.isArray())
            m_link.refuseValue("scans");
        const QJsonArray scans = value.toArray();
        const double sampledS = (m_scans + static_cast<double>(scans.size()) - 1) / m_rateHz;
        if (!scans.isEmpty() &&
            sampledS >
                Seconds(Clock::now() - m_firstSample.earliest).count() * (1 + clockTolerance) + longestLeadS)
            m_link.fail(Text::tr("the program sends more samples than %1 gives.").arg(rateText()));
        for (const QJsonValue scan : scans) {
            const std::vector<double> samples = samplesOf(scan.toArray());
            volts.insert(volts.end(), samples.begin(), samples.end());
            ++m_scans;
        }
        if ((m_scans + 1) / m_rateHz + m_link.settings().number("max_delay_s") <
            Seconds(m_askedAt - m_firstSample.latest).count() * (1 - clockTolerance))
            m_link.fail(
                Text::tr("the program sends fewer samples than %1 gives (“max_delay_s”).").arg(rateText()));
    }

    std::vector<double> samplesOf(const QJsonArray& scan) const
    {
        std::vector<double> samples;
        for (const QJsonValue sample : scan) {
            if (!sample.isDouble() && !sample.isNull())
                m_link.refuseValue("scans");
            samples.push_back(sample.toDouble(undefined));
        }
        if (samples.size() != m_inputs.size())
            m_link.refuseValue("scans");
        return samples;
    }

    Message rateText() const { return formatQuantity(m_rateHz, "Hz"); }

    ProgramLink m_link;
    const std::vector<AnalogInput> m_inputs;
    double m_rateHz = 0;
    double m_scans = 0; ///< since the start
    TimeBracket m_firstSample;
    Clock::time_point m_askedAt;
};

} // namespace

Schema programScannerSchema()
{
    return scannedAcquisitionSchema("0") +
           Schema{Parameter::number("max_delay_s", Text::tr("Longest delay of the samples"), "s")
                      .within(0.1, 600)
                      .byDefault(2)
                      .folded()};
}

std::unique_ptr<Scanner> programScanner(const Settings& settings)
{
    return std::make_unique<ProgramScanner>(settings);
}

} // namespace gustbench
