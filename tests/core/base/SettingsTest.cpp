#include "core/base/Settings.h"

#include "core/base/Json.h"
#include "tests/support/Test.h"

#include <QStringEncoder>

using namespace gustbench;

class SettingsTest : public QObject {
    Q_OBJECT

    const Schema m_schema{Parameter::number("rate_hz", "Rate", "Hz").positive().byDefault(5),
                          Parameter::integer("count", "Count"),
                          Parameter::of(Parameter::Type::Interval, "tau", "Lags", "s")};

private slots:
    void fillsInDefaults()
    {
        const Settings settings(m_schema, {});
        QCOMPARE(settings.number("rate_hz"), 5.0);
        QVERIFY(!settings.has("count"));
    }

    void namesTheKeyAndTheCause()
    {
        CHECK_ERROR(Settings(m_schema, {{"rat", 1}}, "fan"), "Unknown key “fan.rat”");
        CHECK_ERROR(Settings(m_schema, {{"rate_hz", 0}}), "“rate_hz” must be above 0 Hz, not 0");
        CHECK_ERROR(Settings(m_schema, {{"rate_hz", "5"}}), "must be a number");
        CHECK_ERROR(Settings(m_schema, {{"count", 1.5}}), "whole number");
        CHECK_ERROR(Settings(m_schema, {{"tau", QJsonArray{2, 1}}}), "from a lower to a higher");
    }

    void readsTypedNumbersWithCommaOrPoint()
    {
        QVERIFY(m_schema[2].parse("0,5:1.5") == QJsonValue(QJsonArray{0.5, 1.5}));
        QCOMPARE(m_schema[2].format(QJsonArray{0.1, 20000}), "0.1:20000");
        QVERIFY(!m_schema[0].objectionTo(m_schema[0].parse("1,234.5")).isEmpty());
    }

    void placesAJsonSyntaxError()
    {
        CHECK_ERROR(parseJsonObject("{\n\"a\": 1,\n\"b\" 2}", "r.json"), "r.json, line 3");
    }

    void readsJsonAsWindowsSavesIt()
    {
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE}) {
            QStringEncoder encoder(encoding, QStringConverter::Flag::WriteBom);
            QCOMPARE(parseJsonObject(encoder(QString("{\"name\": \"Bö\"}\r\n")), "")["name"].toString(),
                     "Bö");
        }
    }
};

REGISTER_TEST(SettingsTest)
#include "SettingsTest.moc"
