#include "core/base/Files.h"
#include "core/signal/Random.h"
#include "core/storage/GridClock.h"
#include "core/storage/RunFile.h"
#include "tests/scenarios/ScriptFixture.h"
#include "tests/support/Programs.h"
#include "tests/support/Test.h"

#include <QJsonArray>

using namespace gustbench;
using test::runCli;

/// The same facts, put in other units, cut elsewhere or played elsewhere, give the same numbers or a word.
class MeaningTest : public test::ScriptFixture {
    Q_OBJECT

    /// 40 s at 100 Hz.
    QString table(const QString& name, const QString& headings,
                  const std::function<std::vector<double>(double timeS)>& row) const
    {
        QString text = "time [s]," + headings + u'\n';
        for (int index = 0; index < 4000; ++index) {
            text += QString::number(index / 100.0);
            for (const double value : row(index / 100.0))
                text += u',' + QString::number(value, 'g', 12);
            text += u'\n';
        }
        return file(name, text);
    }

    /// 200 s at 1 kHz about 8 m/s, with an integral time of 0.02 s.
    static std::vector<double> correlatedWind()
    {
        Random random(1);
        const double kept = std::exp(-1 / 20.0);
        std::vector<double> windMps{8};
        while (windMps.size() < 200'000)
            windMps.push_back(8 + kept * (windMps.back() - 8) +
                              std::sqrt(1 - square(kept)) * random.normal());
        return windMps;
    }

    QString column(const QString& name, const std::vector<double>& values) const
    {
        QString text;
        for (const double value : values)
            text += QString::number(value, 'g', 9) + u'\n';
        return file(name, text);
    }

    static QJsonValue jsonOf(const QStringList& arguments)
    {
        return runCli(arguments + QStringList("--json")).json();
    }

    static QString warningsOf(const QJsonValue& result)
    {
        return result["warnings"].toVariant().toStringList().join(u'\n');
    }

    QJsonValue run(const QString& source, const QStringList& more = {}) const
    {
        return jsonOf(QStringList{"run", source, "--campaign", campaign(), "--fast"} + more);
    }

private slots:
    void aMastsSpeedsAreConverted()
    {
        // Ri = (g/T) Δθ Δz / Δv², with Δθ = 0.0098 K/m × 70 m and Δv = 3 m/s.
        const double expected = 9.81 / 288.15 * (0.0098 * 70) * 70 / 9;
        for (const auto& [unit, factor] : {std::pair("m/s", 1.0), {"km/h", 3.6}, {"kn", 3600 / 1852.0}}) {
            const QString mast =
                table("mast.csv", QString("WS_10m [%1],WS_80m [%1],T_10m [K],T_80m [K]").arg(unit),
                      [scale = factor](double) {
                          return std::vector{5 * scale, 8 * scale, 288.15, 288.15};
                      });
            CHECK_NEAR(jsonOf({"stability", mast})["median_richardson"].toDouble(), expected,
                       0.01 * expected);
        }
        const QString inBrackets =
            table("mast.csv", "Speed (km/h at 10 m),Speed (km/h at 80 m),T_10m [K],T_80m [K]", [](double) {
                return std::vector{18.0, 28.8, 288.15, 288.15};
            });
        CHECK_NEAR(jsonOf({"stability", inBrackets})["median_richardson"].toDouble(), expected,
                   0.01 * expected);
        const QString volts = table("mast.csv", "WS_10m [V],WS_80m [V],T_10m [K],T_80m [K]", [](double) {
            return std::vector{5.0, 8.0, 288.15, 288.15};
        });
        CHECK_CONTAINS(runCli({"stability", volts}).errors, "cannot be converted to m/s");
        CHECK_CONTAINS(warningsOf(jsonOf({"stability", volts, "--theta", "290:291", "--speed", "5:8",
                                          "--height", "10:80"})),
                       "typed values alone");
    }

    void aRecordInKilometresAnHourIsNoGale()
    {
        table("slow.csv", "u [km/h],p [Pa]", [](double) { return std::vector{21.6, 20.0}; });
        const auto designed = [this](const QString& column) {
            return runCli(
                {"protocol",
                 file("record.json",
                      "{'duration_s': 5, 'target': {'kind': 'record', 'file': 'slow.csv', 'column': '" +
                          column + "'}}"),
                 "--campaign", campaign(), "--json"});
        };
        CHECK_NEAR(QJsonValue(designed("u").json())["predicted"]["mean"].toDouble(), 6, 0.01);
        CHECK_CONTAINS(designed("p").errors, "is no speed");
    }

    void turbineUnitsCount()
    {
        const auto turbine = [this](const QString& headings, double powerFactor) {
            return table("turbine.csv", headings + ",rotor_speed [rpm]", [=](double timeS) {
                const double windMps = 6 + std::sin(timeS);
                // c_P = 0.4 on a radius of 1 m.
                return std::vector{windMps, powerFactor * 0.4 * 0.5 * 1.225 * pi * std::pow(windMps, 3),
                                   60 * windMps};
            });
        };
        for (const auto& [unit, factor] : {std::pair("mW", 1e3), {"MW", 1e-6}}) {
            const QJsonValue result =
                jsonOf({"operation", turbine(QString("u [m/s],power [%1]").arg(unit), factor), "--radius",
                        "1", "--density", "1.225", "--average", "0.1"});
            CHECK_NEAR(result["findings"]["power_coefficient"]["value"].toDouble(), 0.4, 0.01);
        }
        const QJsonValue inKnots = jsonOf(
            {"power-curve", turbine("u [kn],power [W]", 1), "--x", "u", "--y", "power", "--average", "0.1"});
        CHECK_CONTAINS(inKnots["failures"]["energy"].toString(), "needs the wind in m/s");
    }

    void aCalibrationTakesTheVoltsOfOneWire()
    {
        const QString wires = table("wires.csv", "a [V],b [V],p [Pa]", [](double timeS) {
            return std::vector{3 + 0.1 * std::sin(7 * timeS), 3.0, 300.0};
        });
        const auto withRange = [&](const QString& range) {
            return QStringList{
                "analyze", wires, "--calibration",
                file("law.json",
                     "{'kind': 'polynomial', 'coefficients': [0, 2], 'range_mps': " + range + u'}')};
        };
        CHECK_CONTAINS(warningsOf(jsonOf(withRange("[1, 3]"))), "beyond the range of the calibration");
        const QStringList covered = withRange("[1, 9]");
        CHECK_NEAR(jsonOf(covered)["mean"].toDouble(), 6, 0.01);
        QVERIFY(!warningsOf(jsonOf(covered)).contains("beyond the range"));
        CHECK_CONTAINS(runCli(covered + QStringList{"--column", "p"}).errors, "converts volts");
        CHECK_CONTAINS(runCli(covered + QStringList{"--magnitude-with", "b"}).errors, "is for one wire");
    }

    void gapsDoNotShortenTheIntegralTime()
    {
        const auto integralS = [this](double missingShare) {
            Random gaps(2);
            std::vector<double> windMps = correlatedWind();
            for (double& value : windMps)
                value = gaps.uniform(0, 1) < missingShare ? undefined : value;
            return jsonOf({"analyze", column("ou.txt", windMps), "--rate", "1000", "--sections",
                           "overview"})["integral_time_s"]
                .toDouble();
        };
        CHECK_NEAR(integralS(0), 0.02, 0.002);
        // Half of the pairs at 0.035 s are gone.
        CHECK_NEAR(integralS(0.02), 0.02, 0.003);
    }

    void aFilterResolvesNoEddies()
    {
        const QJsonValue result =
            jsonOf({"analyze", column("ou.txt", correlatedWind()), "--rate", "1000", "--low-pass", "30"});
        CHECK_CONTAINS(result["findings"]["taylor_length_m"]["note"].toString(), "upper bound");
    }

    void aProbeThatCountsBackwardsGivesTheSameDissipation()
    {
        // Quick rises and slow falls, as turbulence has in time.
        std::vector<double> windMps = correlatedWind();
        for (std::size_t index = 0; index < windMps.size(); ++index)
            windMps[index] -= real(index % 97) / 20;
        const auto rates = [this](const std::vector<double>& values) {
            return jsonOf({"analyze", column("saw.txt", values), "--rate", "1000", "--mu-range",
                           "0.001:0.004", "--sections", "scales"})["dissipation_estimators"];
        };
        const double forwards = rates(windMps)["third_order"]["value"].toDouble();
        for (double& value : windMps)
            value = -value;
        QVERIFY(forwards > 0);
        CHECK_NEAR(rates(windMps)["third_order"]["value"].toDouble(), forwards, 1e-6 * forwards);
    }

    void pooledFilesGiveTheSameChannel()
    {
        const auto wind = [](double timeS) { return 8 + std::sin(2 * pi * timeS); };
        const QString first = table("xy.csv", "Ux,Uy", [&](double timeS) {
            return std::vector{wind(timeS), 0.0};
        });
        const QString second = table("yx.csv", "Uy,Ux", [&](double timeS) {
            return std::vector{0.0, wind(timeS)};
        });
        CHECK_NEAR(jsonOf({"analyze", first, second})["mean"].toDouble(), 8, 1e-6);
    }

    void aSinesDelayIsNotItsTrough()
    {
        const QString probes = table("probes.csv", "a [m/s],b [m/s]", [](double timeS) {
            return std::vector{6 + std::sin(2 * pi * timeS), 6 + std::sin(2 * pi * (timeS - 0.35))};
        });
        CHECK_NEAR(jsonOf({"probes", probes, "--segment", "1024"})["pairs"][0]["delay_s"].toDouble(), 0.35,
                   0.01);
    }

    void aPowerCurveStatesTheTimeThatItAveraged()
    {
        const QString rows = table("scada.csv", "power,wind", [](double timeS) {
            return std::vector{2 * timeS, timeS};
        });
        const QJsonValue result = jsonOf({"power-curve", rows, "--average", "0.016"});
        CHECK_NEAR(result["average_s"].toDouble(), 0.02, 1e-9);
        QCOMPARE(result["x_name"].toString(), "wind");
    }

    void aStretchIsAnalysedAlikeWhereverItBegins()
    {
        const QString path =
            run(file("hold.json", "{'duration_s': 20, 'target': {'kind': 'hold'}}"))["run"].toString();
        const QJsonValue first = jsonOf({"analyze", path, "--time-range", "0:2"});
        const QJsonValue later = jsonOf({"analyze", path, "--time-range", "5:7"});
        QVERIFY(!first["psd"]["frequency_hz"].toArray().isEmpty());
        QVERIFY(first["psd"]["frequency_hz"] == later["psd"]["frequency_hz"]);
        QVERIFY(first["increments"]["lag_s"] == later["increments"]["lag_s"]);
        CHECK_CONTAINS(warningsOf(jsonOf({"analyze", path, "--rate", "5", "--sections", "overview"})),
                       "are not used");
        CHECK_CONTAINS(
            runCli({"power-curve", file("rows.csv", "u,p\n5,1\n7,9\n6,3\n"), "--time-range", "0:1"}).errors,
            "no stretch of time");
    }

    void repetitionsFoldOnThePeriodThatWasPlayed()
    {
        const QString recipe =
            file("odd.json", "{'duration_s': 1.334, 'repetitions': 10, 'target': {'kind': 'gust', "
                             "'magnitude': 1, 'peak_duration_s': 0.5}}");
        CHECK_NEAR(jsonOf({"events", run(recipe)["run"].toString()})["period_s"].toDouble(), 1.33, 1e-12);
    }
    void aLateGridShiftsTheWindsClock()
    {
        // The grid began at the recording's sample 2.
        const Record record{.channels = {Channel::of("u", "m/s", 100, {0, 1, 2, 3})},
                            .provenance = {{"start", QJsonObject{{"motion_offset_s", 0.02}}}}};
        QCOMPARE(windOnGridClock(record).during({0, 1}).readAll(), (std::vector{2.0, 3.0}));
    }

    void aRepetitionElsewhereHasNoPrediction()
    {
        const QString first =
            run(file("sine.json", "{'duration_s': 2, 'target': {'kind': 'sine'}}"))["run"].toString();
        QCOMPARE(openRunFile(run(first)["run"].toString()).predictions.size(), 2U);
        const QJsonValue elsewhere = run(first, {"--rig", file("far.json", "{'probe': {'distance_m': 14}}")});
        QVERIFY(openRunFile(elsewhere["run"].toString()).predictions.empty());
        CHECK_CONTAINS(warningsOf(elsewhere), "without a prediction");
    }

    void learningKeepsEarlierResultsAndNoticesAChangedRecord()
    {
        const auto wind = [this](double meanMps) {
            table("wind.csv", "u [m/s]",
                  [=](double timeS) { return std::vector{meanMps + 0.3 * std::sin(pi * timeS)}; });
        };
        wind(6);
        const QStringList learn{
            "learn",
            file("site.json", "{'duration_s': 4, 'target': {'kind': 'record', 'file': 'wind.csv'}}"),
            "--campaign",
            campaign(),
            "--fast",
            "--iterations",
            "2"};
        const QString learned = jsonOf(learn)["recipe"].toString();
        const QByteArray before = readWholeFile(learned);
        QVERIFY(jsonOf(learn)["recipe"].toString() != learned);
        QCOMPARE(readWholeFile(learned), before);

        const QStringList design{"protocol", learned, "--campaign", campaign()};
        QVERIFY(jsonOf(design)["feasible"].toBool());
        wind(7);
        const test::ProgramResult refused = test::runCli(design);
        QCOMPARE(refused.exitStatus, 1);
        CHECK_CONTAINS(refused.errors, "is not the wind that the target gives now");
    }

    void aGridsCalibrationTellsOfAnExtrapolatedWire()
    {
        const QString folder = pathOf("narrow");
        QCOMPARE(runCli({"hotwire", "--campaign", folder, "--fan", "0.1:0.2", "--steps", "4", "--hold", "6"})
                     .exitStatus,
                 0);
        CHECK_CONTAINS(warningsOf(jsonOf({"calibrate", "--campaign", folder, "--part", "static",
                                          "--fan-speeds", "0.6", "--sweep-deg-s", "5"})),
                       "range of its calibration");
    }
};

REGISTER_TEST(MeaningTest)
#include "MeaningTest.moc"
