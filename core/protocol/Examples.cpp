#include "core/protocol/Examples.h"

#include "core/base/Text.h"

#include <QCoreApplication>

#include <array>

namespace gustbench {
namespace {

/// The names and notes in resources/recipes and resources/rigs, which lupdate cannot read there.
constexpr std::array exampleTexts{
    QT_TRANSLATE_NOOP("Examples", "Sine 0.5 Hz"),
    QT_TRANSLATE_NOOP("Examples", "Slow enough for the static transfer function."),
    QT_TRANSLATE_NOOP("Examples", "Sine 2.5 Hz, compensated"),
    QT_TRANSLATE_NOOP("Examples", "Without compensation, a quarter of this amplitude arrives."),
    QT_TRANSLATE_NOOP("Examples", "IEC gust, 2 s peak"),
    QT_TRANSLATE_NOOP("Examples", "After Neuhaus (2022), section 3.2."),
    QT_TRANSLATE_NOOP("Examples", "IEC gust, 0.5 s peak"),
    QT_TRANSLATE_NOOP("Examples", "It comes out damped and late. Learn it."),
    QT_TRANSLATE_NOOP("Examples", "Steps of 3 m/s"),
    QT_TRANSLATE_NOOP("Examples", "Turbulence protocol"),
    QT_TRANSLATE_NOOP(
        "Examples", "After Neuhaus (2022), chapter 4. The cascade is complete about 100 meshes downstream."),
    QT_TRANSLATE_NOOP("Examples", "Turbulence with the fan"),
    QT_TRANSLATE_NOOP("Examples",
                      "The fan adds scales larger than the tunnel, after Neuhaus (2022), chapter 4."),
    QT_TRANSLATE_NOOP("Examples", "White noise in angle"),
    QT_TRANSLATE_NOOP("Examples", "More energy where the flow damps, after Neuhaus (2022), section 3.3."),
    QT_TRANSLATE_NOOP("Examples", "Kaimal, class C"),
    QT_TRANSLATE_NOOP("Examples", "Ten minutes at full scale pass in 12 s."),
    QT_TRANSLATE_NOOP("Examples", "Wind for a power curve"),
    QT_TRANSLATE_NOOP("Examples",
                      "Crosses the turbine's partial load often; the Langevin curve firms up as it runs."),
    QT_TRANSLATE_NOOP("Examples", "Intermittent turbulence"),
    QT_TRANSLATE_NOOP("Examples", "Gust in turbulence"),
    QT_TRANSLATE_NOOP("Examples", "Sweep, then gusts"),
    QT_TRANSLATE_NOOP("Examples", "Sine in shear"),
    QT_TRANSLATE_NOOP("Examples", "Double-random rotation"),
    QT_TRANSLATE_NOOP("Examples", "The classic mode for high Reynolds numbers."),
    QT_TRANSLATE_NOOP("Examples", "Random flapping"),
    QT_TRANSLATE_NOOP("Examples", "My own tunnel"),
    QT_TRANSLATE_NOOP("Examples", "Danfoss fan over Modbus RTU"),
    QT_TRANSLATE_NOOP("Examples", "ABB fan over Modbus TCP"),
    QT_TRANSLATE_NOOP("Examples", "40 shafts on two virtual CAN buses"),
    QT_TRANSLATE_NOOP("Examples", "External controller on a serial line"),
    QT_TRANSLATE_NOOP("Examples", "External controller over TCP"),
    QT_TRANSLATE_NOOP("Examples", "External controller over UDP"),
    QT_TRANSLATE_NOOP("Examples", "Applied Motion grid on RS-485"),
    QT_TRANSLATE_NOOP("Examples", "Applied Motion grid over TCP"),
    QT_TRANSLATE_NOOP("Examples", "Applied Motion grid and traverse over UDP"),
    QT_TRANSLATE_NOOP("Examples", "LabJack T7 for signals, fan and trigger"),
    QT_TRANSLATE_NOOP("Examples", "NI-DAQmx for signals, fan and trigger"),
    QT_TRANSLATE_NOOP("Examples", "A turbine's own log, and a camera on an NI line"),
    QT_TRANSLATE_NOOP("Examples", "Own programs for the fan and the probe"),
    QT_TRANSLATE_NOOP("Examples", "Replay of a file"),
    QT_TRANSLATE_NOOP("Examples", "Small simulated tunnel"),
};

QString translated(const char* text)
{
    return QCoreApplication::translate("Examples", text);
}

} // namespace

QJsonObject translatedExample(QJsonObject example)
{
    for (const char* key : {"name", "note"})
        if (example.contains(key))
            example[key] = translated(qUtf8Printable(example[key].toString()));
    return example;
}

QString untranslatedName(const QString& name)
{
    QString english = name;
    for (const char* text : exampleTexts)
        if (english == name && name.startsWith(translated(text)))
            english = QString::fromUtf8(text) + name.mid(translated(text).size());
    for (const Message& suffix : {Text::tr("%1, round %2").arg("", ""), Text::tr("%1, learned").arg("")})
        english.replace(suffix.translated(), suffix.english());
    return english;
}

} // namespace gustbench
