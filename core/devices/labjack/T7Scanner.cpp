#include "core/devices/labjack/T7Scanner.h"

#include "core/base/Error.h"
#include "core/devices/common/ByteLink.h"
#include "core/devices/labjack/T7Registers.h"

#include <QtEndian>

#include <algorithm>
#include <array>
#include <bit>

namespace gustbench {
namespace {

using namespace t7;

constexpr std::array rangesV{10.0, 1.0, 0.1, 0.01};
/// The first that can stop on a full buffer.
constexpr double oldestFirmware = 1.026;

class T7Scanner : public Scanner {
public:
    explicit T7Scanner(const Settings& settings)
        : m_settings(settings), m_registers(settings), m_stream(streamAddress(settings))
    {
        for (const AnalogInput& input : AnalogInput::listFrom(settings)) {
            bool valid = false;
            const int number = QString(input.input).remove("AIN", Qt::CaseInsensitive).toInt(&valid);
            if (!valid || number < 0 || number > 13 || (settings.flag("differential") && number % 2 != 0))
                settings.refuse("channels",
                                Text::tr("must use the inputs AIN0 to AIN13, and only even ones if "
                                         "they are differential, not “%1”")
                                    .arg(input.input));
            const auto range = std::ranges::find(rangesV, input.rangeV);
            if (range == rangesV.end())
                settings.refuse("channels", Text::tr("must use ranges of 10, 1, 0.1 or 0.01 V"));
            m_inputs.push_back({number, static_cast<std::size_t>(range - rangesV.begin())});
        }
    }

    void open() override
    {
        m_registers.open();
        if (const double firmware = m_registers.readFloat(Firmware); !(firmware > oldestFirmware - 1e-5))
            throw Error(Text::tr("%1: the firmware is %2, and streaming needs %3 or newer.")
                            .arg(m_registers.address().text(), QString::number(firmware, 'f', 4),
                                 QString::number(oldestFirmware, 'f', 4)));
        for (Input& input : m_inputs) {
            constexpr std::size_t calibrationStart = 0x3C4000;
            m_registers.write(FlashPointer, calibrationStart + 16 * input.range);
            const std::vector<std::uint32_t> set = m_registers.read(FlashData, 4);
            input.risingV = std::bit_cast<float>(set[0]);
            input.fallingV = std::bit_cast<float>(set[1]);
            input.centre = std::bit_cast<float>(set[2]);
            const auto plausible = [&](double slope) {
                return std::abs(slope * 31665 / rangesV[input.range] - 1) < 0.1;
            };
            if (!plausible(input.risingV) || !plausible(-input.fallingV) ||
                !(std::abs(input.centre - 33000) < 3000))
                m_stream.fail(Text::tr("the device's stored calibration is not plausible."));
        }
    }

    void close() override { m_stream.close(); }

    bool hasTrigger() const override { return m_settings.flag("start_on_dio0"); }

    double configure(double rateHz, bool onTrigger) override
    {
        stop();
        // A new connection holds nothing of an earlier stream.
        m_stream.open();
        for (std::size_t index = 0; index < m_inputs.size(); ++index) {
            const int number = m_inputs[index].number;
            m_registers.writeFloat(InputRange + 2 * number, rangesV[m_inputs[index].range]);
            m_registers.writeWord(NegativeInput + number, m_settings.flag("differential") ? number + 1 : 199);
            m_registers.write(ScanList + 2 * static_cast<int>(index), 2 * static_cast<std::size_t>(number));
        }
        m_registers.writeFloat(ScanRate, rateHz);
        m_registers.write(ScanListLength, m_inputs.size());
        // A packet each 10 ms.
        m_registers.write(SamplesInPacket, std::clamp<std::size_t>(
                                               nearestCount(rateHz * real(m_inputs.size()) / 100), 1, 512));
        m_registers.writeFloat(SettlingTime, 0);
        m_registers.write(Resolution, static_cast<std::size_t>(m_settings.integer("resolution_index")));
        m_registers.write(BufferBytes, 32768);
        for (const Register zero : {ClockSource, DataType, ScanCount})
            m_registers.write(zero, 0);
        m_registers.write(StreamTarget, 1);
        // The device's own recovery from a full buffer leaves the time in doubt by one scan.
        m_registers.write(StopWhenFull, 1);
        m_registers.write(StartTrigger, onTrigger ? 2000 : 0);
        if (onTrigger) {
            m_registers.write(LineFeatureOn, 0);
            m_registers.write(LineFeature, 5);
            m_registers.write(LineFeatureOn, 1);
        }
        return m_registers.readFloat(ScanRate);
    }

    void start() override
    {
        m_pending.clear();
        m_packets = 0;
        m_nextInput = 0;
        m_registers.write(Streaming, 1);
    }

    void collect(std::vector<double>& volts) override
    {
        constexpr qsizetype headerBytes = 16;
        m_pending += m_stream.receive();
        while (m_pending.size() >= headerBytes) {
            const auto word = [this](qsizetype offset) {
                return qFromBigEndian<std::uint16_t>(m_pending.constData() + offset);
            };
            const qsizetype size = 6 + word(4);
            if (word(2) != 0 || m_pending.mid(7, 2) != "\x4C\x10" || size < headerBytes ||
                size > headerBytes + 1024 || size % 2 != 0)
                m_stream.fail(Text::tr("a packet of the stream is malformed."));
            if (m_pending.size() < size)
                return;
            if (word(0) != m_packets++)
                m_stream.fail(Text::tr("packets of the stream were lost."));
            requireSound(word(12));
            for (qsizetype offset = headerBytes; offset < size; offset += 2) {
                const Input& input = m_inputs[m_nextInput++ % m_inputs.size()];
                const double fromCentre = word(offset) - input.centre;
                volts.push_back(fromCentre < 0 ? -fromCentre * input.fallingV : fromCentre * input.risingV);
            }
            m_pending.remove(0, size);
        }
    }

    void stop() override
    {
        const auto end = [this] {
            // Stopping a stream that has stopped is refused.
            if (m_registers.read(Streaming) != 0)
                m_registers.write(Streaming, 0);
        };
        try {
            end();
        } catch (const Error&) {
            m_registers.open();
            end();
        }
    }

private:
    struct Input {
        int number = 0;
        std::size_t range = 0;
        double risingV = 0; ///< for each count above the centre
        double fallingV = 0;
        double centre = 0;
    };

    static LinkAddress streamAddress(const Settings& settings)
    {
        LinkAddress address = LinkAddress::from(LinkAddress::Kind::Tcp, settings);
        address.port = static_cast<int>(settings.integer("stream_port"));
        return address;
    }

    void requireSound(int status) const
    {
        if (status == 2942)
            m_stream.fail(Text::tr("the scans overlap: the rate is too high for these inputs."));
        if (status == 2940 || status == 2941 || status == 2943 || status == 2945)
            m_stream.fail(Text::tr("the device's buffer has overrun."));
        if (status != 0)
            m_stream.fail(Text::tr("the stream has ended with status %1.").arg(status));
    }

    const Settings m_settings;
    Registers m_registers;
    ByteLink m_stream;
    std::vector<Input> m_inputs;
    QByteArray m_pending;
    std::uint16_t m_packets = 0;
    std::size_t m_nextInput = 0;
};

} // namespace

std::unique_ptr<Scanner> t7Scanner(const Settings& settings)
{
    return std::make_unique<T7Scanner>(settings);
}

} // namespace gustbench
