#include "core/analysis/Analysis.h"
#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/turbine/ChannelPair.h"
#include "tests/core/stochastic/KnownProcess.h"
#include "tests/core/turbine/TurbineRecord.h"
#include "tests/support/Programs.h"
#include "tests/support/Test.h"

#include <QDir>
#include <QTemporaryDir>

using namespace gustbench;
using test::KnownProcess;
using test::turbineRecord;

namespace {

Section sectionOf(const QString& analysisId, const QString& methodId, const AnalysisInput& input,
                  const QJsonObject& values = {})
{
    const Analysis analysis = analysisById(analysisId);
    return runMethod(*std::ranges::find(analysis.methods, methodId, &Method::id), input,
                     {analysis.parameters, values});
}

double valueOf(const Section& section, const QString& key)
{
    const auto finding = std::ranges::find(section.findings, key, &Finding::key);
    return finding == section.findings.end() ? undefined : finding->value;
}

std::vector<QJsonObject> objectsOf(const QJsonValue& list)
{
    std::vector<QJsonObject> objects;
    for (const auto& entry : list.toArray())
        objects.push_back(entry.toObject());
    return objects;
}

QByteArray csvOf(const Record& record)
{
    const std::vector<double> wind = record.channels[0].readAll();
    const std::vector<double> power = record.channels[1].readAll();
    QByteArray text = "time,wind,power\n";
    for (std::size_t index = 0; index < wind.size(); ++index)
        text += QByteArray::number(real(index) / record.channels[0].rateHz, 'f', 3) + ',' +
                QByteArray::number(wind[index]) + ',' + QByteArray::number(power[index]) + '\n';
    return text;
}

} // namespace

class TurbineAnalysisTest : public QObject {
    Q_OBJECT

private slots:
    void aRunGivesItsLiveCurveByDefault()
    {
        Record run = turbineRecord("baseline", 0.12, 300);
        run.probeToRotorM = 0.1;
        const Section section = sectionOf("langevin", "curve", AnalysisInput({run}));
        QVERIFY(section.json["fixed_points"].toArray().size() > 4);
        QCOMPARE(section.json["fixed_points"], langevinCurveOf(run).toJson()["fixed_points"]);
    }

    void theLangevinCurveDoesNotDependOnTheIntensity()
    {
        const TurbineSpec turbine = test::turbineSpec("baseline");
        for (const double intensity : {0.08, 0.16}) {
            int inPartialLoad = 0;
            for (const FixedPoint& point :
                 langevinCurveOf(turbineRecord("baseline", intensity, 1200)).points) {
                if (const double steadyW = turbine.steadyPowerW(point.x); steadyW > 80 && steadyW < 170) {
                    CHECK_NEAR(point.y.value / steadyW, 1, 0.03);
                    ++inPartialLoad;
                }
            }
            QVERIFY(inPartialLoad >= 6);
        }
    }

    void theComparisonFindsTheHeavyRotorAndNoDifferenceInARepeat()
    {
        const AnalysisInput input({turbineRecord("baseline", 0.12, 600), turbineRecord("heavy", 0.12, 600),
                                   turbineRecord("baseline", 0.12, 600, 2),
                                   turbineRecord("detuned", 0.12, 600)});
        const auto reactions = objectsOf(sectionOf("compare", "reaction", input).json["reactions"]);
        QCOMPARE(reactions.size(), 4U);
        QCOMPARE(reactions[2]["name"].toString(), "baseline (3)");
        QVERIFY(reactions[1]["significant"].toBool());
        CHECK_NEAR(reactions[1]["ratio"]["value"].toDouble(), 1.5, 0.15);
        QVERIFY(!reactions[2]["significant"].toBool());

        const Section curves = sectionOf("compare", "curves", input);
        QCOMPARE(valueOf(curves, "differing_points_2"), 0);
        QCOMPARE(valueOf(curves, "differing_points_3"), 0);
        QVERIFY(valueOf(curves, "differing_points_4") >= 3);
        for (const auto& [method, key] :
             {std::pair("spectra", "differing_bands"), {"drift", "differing_cells"}}) {
            const Section section = sectionOf("compare", method, input);
            QVERIFY2(valueOf(section, key + QString("_2")) >= 10, method);
            QVERIFY2(valueOf(section, key + QString("_3")) <= 1, method);
        }
        const Section gusts = sectionOf("compare", "gust", input);
        QCOMPARE(valueOf(gusts, "differing_gust_cases_3"), 0);
        QVERIFY(valueOf(gusts, "differing_gust_cases_4") > 40);
        CHECK_CONTAINS(sectionOf("compare", "curves", input.only(0)).failure, "at least two records");
    }

    void theModelFollowsTheTurbineItCameFrom()
    {
        const AnalysisInput input({turbineRecord("baseline", 0.12, 600)});
        QVERIFY(valueOf(sectionOf("drift-model", "driven", input), "explained_variance_percent") > 95);
        // Near its steady state the rotor relaxes in J ω / (3 × torque).
        const double speedRadPerS = 7.5 * 6 / 0.9;
        const Section step = sectionOf("drift-model", "step", input);
        CHECK_NEAR(valueOf(step, "t_int_up_s") / (0.2 * square(speedRadPerS) / (3 * 123)), 1, 0.12);
        CHECK_CONTAINS(sectionOf("drift-model", "step", input, {{"mean_wind", 15}}).failure,
                       "within the measured field");
    }

    void aRecipeDrivesTheModel()
    {
        const QTemporaryDir folder;
        const QString recipe = folder.filePath("sine.json");
        writeWholeFile(
            recipe,
            R"({"duration_s": 200, "target": {"kind": "sine", "mean": 6, "amplitude": 0.3, "frequency_hz": 0.25}})");
        const AnalysisInput input({KnownProcess{.windTimeS = 2, .d2 = 2}.record(1)});
        const auto deviationWith = [&](bool noise) {
            return valueOf(sectionOf("drift-model", "driven", input, {{"wind", recipe}, {"noise", noise}}),
                           "model_std");
        };
        // A first-order lag on 61.5 W for each m/s; the noise adds a variance of D2 over the rate.
        const double deviationW = 0.3 * 61.5 / std::hypot(1, 2 * pi * 0.25 / 0.75) / std::sqrt(2);
        CHECK_NEAR(deviationWith(false) / deviationW, 1, 0.06);
        CHECK_NEAR(square(deviationWith(true)) - square(deviationWith(false)), 2 / 0.75, 1.2);
    }

    void findsTheControllerOfTheSimulatedTurbine()
    {
        const AnalysisInput input({turbineRecord("baseline", 0.18, 900, 1, 6.5)});
        const Section control = sectionOf("operation", "control", input);
        CHECK_NEAR(valueOf(control, "controller_constant"), 123 / std::pow(50.0, 3), 1e-5);
        CHECK_NEAR(valueOf(control, "partial_load_from_rpm"), 410, 4);
        CHECK_NEAR(valueOf(control, "partial_load_to_rpm"), 530, 4);
        CHECK_NEAR(valueOf(control, "rated_torque_nm"), 4.3, 0.05);

        const AnalysisInput calm({turbineRecord("baseline", 0.02, 120)});
        const Section coefficient =
            sectionOf("operation", "coefficient", calm, {{"radius", 0.9}, {"density", 1.2}});
        CHECK_NEAR(valueOf(coefficient, "power_coefficient"), 0.373, 0.003);
        CHECK_NEAR(valueOf(coefficient, "tip_speed_ratio"), 7.5, 0.05);
        CHECK_NEAR(valueOf(sectionOf("operation", "spectrum", calm), "rotor_frequency_hz"), 50 / (2 * pi),
                   0.1);
        QVERIFY(std::isnan(valueOf(sectionOf("operation", "control", calm), "rated_torque_nm")));
        CHECK_CONTAINS(sectionOf("operation", "coefficient", calm).failure, "radius");
    }

    void correctsForTheAirDensity()
    {
        const Record record{.channels = {Channel::of("wind", {}, undefined, {8, 8, 8}),
                                         Channel::of("power", {}, undefined, {90, 100, 110}),
                                         Channel::of("rho", {}, undefined, {0.893025, 0.893025, undefined})}};
        const auto binOf = [&](const QJsonObject& values) {
            return objectsOf(sectionOf("power-curve", "bins", AnalysisInput({record}), values).json["bins"])
                .at(0);
        };
        QCOMPARE(binOf({})["y"].toDouble(), 100);
        CHECK_NEAR(binOf({{"density_column", "rho"}})["x"].toDouble(), 7.2, 1e-9);
        QCOMPARE(binOf({{"density_column", "rho"}})["count"].toInt(), 2);
        CHECK_NEAR(binOf({{"density", 0.98}, {"regulation", "stall"}})["y"].toDouble(), 125, 1e-9);
    }

    void everySectionWorksAndKeepsToFourFigures()
    {
        const AnalysisInput one({turbineRecord("baseline", 0.12, 240)});
        for (const Analysis& analysis : turbineAnalyses()) {
            if (analysis.id == "compare")
                continue;
            for (const Method& method : analysis.methods) {
                const Section section =
                    sectionOf(analysis.id, method.id, one,
                              analysis.id == "operation" ? QJsonObject{{"radius", 0.9}} : QJsonObject{});
                QVERIFY2(section.failure.isEmpty(), qPrintable(method.id + section.failure));
                QVERIFY(!section.figures.empty() && section.figures.size() <= 4);
            }
        }
        const Section clicked = sectionOf("langevin", "drift", one, {{"at_x", 6.31}, {"at_y", 131}});
        CHECK_CONTAINS(clicked.figures[1].title, "6.2 to 6.4 m/s, 130 to 135 W");
        QVERIFY(
            sectionOf("langevin", "drift", one, {{"at_x", 1e300}, {"at_y", -5}}).figures[1].curves.empty());
    }

    void namesWhatIsWrongWithTheSettings()
    {
        const AnalysisInput input({KnownProcess{.durationS = 600}.record(1)});
        const auto failure = [&](const QJsonObject& values) {
            return sectionOf("langevin", "curve", input, values).failure;
        };
        CHECK_CONTAINS(failure({{"tau", QJsonArray{0.001, 0.005}}}), "at least two lags");
        CHECK_CONTAINS(failure({{"x_bin", 1e-6}}), "wider bins");
        CHECK_CONTAINS(failure({{"y", "torque"}}), "no channel “torque”");
        CHECK_CONTAINS(failure({{"condition", "u"}}), "condition_range");
        CHECK_CONTAINS(failure({{"condition", "u"}, {"condition_range", QJsonArray{50, 60}}}),
                       "meets the condition");
        CHECK_CONTAINS(failure({{"x", QJsonArray{"power"}}, {"probe_distance", 2}}), "needs a wind in m/s");
        CHECK_CONTAINS(
            sectionOf("langevin", "curve", input, {{"tau", QJsonArray{0.1, 0.8}}}).warnings.join(u' '),
            "not short against");
    }

    void theCommandSuggestsItsSettingsAndComparesWithItsOwnOutput()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("turbine.csv");
        writeWholeFile(path, csvOf(KnownProcess{.rateHz = 50}.record(1)));
        const test::ProgramResult first =
            test::runCli({"langevin", path, "--x", "wind", "--y", "3", "--json"});
        QCOMPARE(first.exitStatus, 0);
        const auto points = objectsOf(first.json()["fixed_points"]);
        QVERIFY(points.size() >= 8);
        for (const QJsonObject& point : points)
            CHECK_NEAR(point["y"].toDouble(), KnownProcess::steadyPower(point["x"].toDouble()),
                       4 * point["error"].toDouble());
        for (const char* key : {"x", "y", "count", "d1", "d2"})
            QVERIFY(objectsOf(first.json()["cells"]).at(0)[key].isDouble());

        writeWholeFile(folder.filePath("curve.json"), first.output.toUtf8());
        const QJsonObject again =
            test::runCli({"langevin", path, "--reference", folder.filePath("curve.json"), "--json"}).json();
        QCOMPARE(objectsOf(again["departures"]).size(), points.size());
        QCOMPARE(objectsOf(again["departures"]).at(3)["difference"].toDouble(1), 0.0);
    }

    void binsTheScadaDataAndRefusesThemALangevinCurve()
    {
        NEED_PUBLIC_DATA(path, "scada-pcwg/Dataset 1 (with actual power).dat");
        const QStringList arguments{path,  "--x",           "Mast - 96.0m Wind Speed Mean",
                                    "--y", "Turbine Power", "--json"};
        std::map<double, QJsonObject> bins;
        int pairs = 0;
        for (const QJsonObject& bin :
             objectsOf(test::runCli(QStringList{"power-curve"} + arguments).json()["bins"])) {
            bins[bin["centre"].toDouble()] = bin;
            pairs += bin["count"].toInt();
        }
        QCOMPARE(pairs, 7133);
        QCOMPARE(bins[6]["count"].toInt(), 377);
        CHECK_NEAR(bins[6]["y"].toDouble(), 458.093, 5e-4);
        QCOMPARE(bins[10]["count"].toInt(), 190);
        CHECK_NEAR(bins[10]["y"].toDouble(), 1534.485, 5e-4);

        const test::ProgramResult langevin = test::runCli(QStringList{"langevin"} + arguments);
        QCOMPARE(langevin.exitStatus, 1);
        CHECK_CONTAINS(langevin.errors, "10-minute means");
    }

    void reportsOnlySupportedPointsForTheFiveMegawattTurbine()
    {
        NEED_PUBLIC_DATA(path, "openfast-pcrunch/Test1.outb");
        const QDir folder = QFileInfo(path).dir();
        const test::ProgramResult result =
            test::runCli({"langevin", path, folder.filePath("Test2.outb"), folder.filePath("Test3.outb"),
                          "--x", "WindVxi", "--y", "GenPwr", "--json"});
        QCOMPARE(result.exitStatus, 0);
        const QJsonObject json = result.json();
        const auto points = objectsOf(json["fixed_points"]);
        QVERIFY(!points.empty());
        QVERIFY(points.size() < objectsOf(json["coverage"]).size());
        for (const QJsonObject& point : points) {
            Range measured{infinity, -infinity};
            for (const QJsonObject& cell : objectsOf(json["cells"]))
                if (const double y = cell["y"].toDouble();
                    std::floor(cell["x"].toDouble() / json["x_bin"].toDouble()) ==
                    std::floor(point["x"].toDouble() / json["x_bin"].toDouble()))
                    measured = {std::min(measured.low, y), std::max(measured.high, y)};
            QVERIFY(measured.low > 0 && measured.contains(point["y"].toDouble()));
            QVERIFY(point["slope"].toDouble() < 0);
        }
    }
};

REGISTER_TEST(TurbineAnalysisTest)
#include "TurbineAnalysisTest.moc"
