#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/experiment/HotWires.h"
#include "core/run/SampleIntake.h"
#include "tests/support/Programs.h"
#include "tests/support/Runs.h"
#include "tests/support/Test.h"

#include <QTemporaryDir>

using namespace gustbench;
using namespace gustbench::test;

namespace {

/// A wire 150 K above air of 20 °C.
double kingVolts(double speedMps, double airC = 20)
{
    return std::sqrt((170 - airC) / 150 * (1.3 + 0.9 * std::pow(speedMps, 0.43)));
}

HotWireCalibration fitted(const QJsonObject& settings, double gain = 1, double warmingK = 0)
{
    HotWirePoints points;
    for (int speedMps = 1; speedMps <= 11; ++speedMps) {
        points.speedsMps.push_back(speedMps);
        points.temperaturesC.push_back(20 + warmingK * (speedMps - 6));
        points.volts.push_back(kingVolts(gain * speedMps, points.temperaturesC.back()));
    }
    return fitHotWire(points, {hotWireFitSchema(), settings});
}

} // namespace

class HotWireTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void findsKingsLawThoughTheAirWarms()
    {
        const HotWireCalibration calibration = fitted({{"overheat", 150}}, 1, 0.5);
        CHECK_NEAR(calibration.toJson()["a"].toDouble(), 1.3, 1e-5);
        CHECK_NEAR(calibration.toJson()["b"].toDouble(), 0.9, 1e-5);
        CHECK_NEAR(calibration.toJson()["n"].toDouble(), 0.43, 1e-5);
        CHECK_NEAR(calibration.speedMps(calibration.corrected(kingVolts(7, 26), 26)), 7, 1e-5);
        QVERIFY(calibration.covers(10.9) && !calibration.covers(11.1) && !calibration.covers(undefined));
    }

    void findsAPolynomial()
    {
        HotWirePoints points{.volts = {1.4, 1.5, 1.6, 1.7, 1.8, undefined}};
        for (const double volts : points.volts)
            points.speedsMps.push_back(3 - 8 * volts + 5 * volts * volts);
        const std::vector<double> found =
            numbersOf(fitHotWire(points, {hotWireFitSchema(), {{"law", "polynomial"}, {"order", 2}}})
                          .toJson()["coefficients"]);
        CHECK_NEAR(std::abs(found.at(0) - 3) + std::abs(found.at(1) + 8) + std::abs(found.at(2) - 5), 0,
                   1e-8);
        CHECK_ERROR(fitHotWire(points, {hotWireFitSchema(), {{"law", "polynomial"}}}),
                    "needs 6 different speeds");
        CHECK_ERROR(fitHotWire(points, {hotWireFitSchema(), {{"overheat", 100}}}),
                    "needs the air's temperature");
    }

    void measuresDrift()
    {
        for (const double drift : driftOf(fitted({}), fitted({}, 1.03)))
            CHECK_NEAR(drift, 0.03, 1e-5);
    }

    void stepsTheSimulatedFan()
    {
        const QString folder = m_folder.filePath("steps");
        const ProgramResult result = runCli(
            {"hotwire", "--campaign", folder, "--steps", "6", "--hold", "15", "--overheat", "200", "--json"});
        QVERIFY2(result.exitStatus == 0, qPrintable(result.errors));
        const auto calibration = HotWireCalibration::load(result.json().value("wires")[0]["path"].toString());
        // The simulated wire obeys E² = 1.45 + 0.81 u^0.45.
        for (const double speedMps : {3.0, 6.0, 12.0})
            CHECK_NEAR(calibration.speedMps(std::sqrt(1.45 + 0.81 * std::pow(speedMps, 0.45))) / speedMps, 1,
                       0.01);

        const Record run =
            openRunFile(executeRun(*Campaign::open(folder), Rig(), swingPlan(1), {.fast = true}).path);
        const std::vector<double> stored = run.channel("u").readAll();
        const std::vector<double> again = calibration.applyTo(run.channel("hw1"), run).readAll();
        for (std::size_t index = 0; index < stored.size(); ++index)
            CHECK_NEAR(again[index], stored[index], 1e-6);
    }

    void importsTablesAndResolvesAnXWire()
    {
        const QString folder = m_folder.filePath("tables");
        const QString rig = m_folder.filePath("rig.json");
        writeWholeFile(rig, R"({"simulation": {"wire_offsets_m": [0, 0.001]}})");
        QByteArray speeds = "speed;volts\n";
        for (int speedMps = 0; speedMps <= 12; speedMps += 2)
            speeds += QByteArray::number(speedMps) + ';' +
                      QByteArray::number(kingVolts(speedMps), 'f', 7).replace('.', ',') + '\n';
        QByteArray yaws = "yaw,first,second\n";
        const auto voltsAt = [](double yawDeg, double wireDeg) {
            return kingVolts(6 * std::cos(radians(wireDeg - yawDeg)) / std::cos(radians(wireDeg)));
        };
        for (int yawDeg = -20; yawDeg <= 20; yawDeg += 10)
            yaws += QString("%1,%2,%3\n")
                        .arg(yawDeg)
                        .arg(voltsAt(yawDeg, 42), 0, 'f', 7)
                        .arg(voltsAt(yawDeg, -47), 0, 'f', 7)
                        .toUtf8();
        writeWholeFile(m_folder.filePath("speeds.csv"), speeds);
        writeWholeFile(m_folder.filePath("yaws.csv"), yaws);
        for (const char* wire : {"hw1", "hw2"}) {
            const ProgramResult result = runCli({"hotwire", m_folder.filePath("speeds.csv"), "--campaign",
                                                 folder, "--rig", rig, "--wire", wire});
            QVERIFY2(result.exitStatus == 0, qPrintable(result.errors));
        }
        const ProgramResult result =
            runCli({"xwire", m_folder.filePath("yaws.csv"), "--campaign", folder, "--rig", rig, "--json"});
        QVERIFY2(result.exitStatus == 0, qPrintable(result.errors));
        const auto yaw = XWireCalibration::fromJson(result.json()["calibration"].toObject());
        CHECK_NEAR(yaw.firstAngleDeg, 42, 1e-2);
        CHECK_NEAR(yaw.secondAngleDeg, -47, 1e-2);

        const QJsonObject law = fitted({}).toJson();
        SampleIntake intake({{"hw1", "V", 10, "u", law}, {"hw2", "V", 10, "u2", law}}, 0.2, {yaw});
        const auto tooFast = static_cast<float>(kingVolts(20));
        const Batch batch = intake.take({{0, 0, {static_cast<float>(voltsAt(15, 42)), tooFast}},
                                         {1, 0, {static_cast<float>(voltsAt(15, -47)), 1.7F}}});
        QCOMPARE(intake.channels().at(batch.blocks.at(5).channel).name, "hw1_hw2_v");
        CHECK_NEAR(batch.blocks[4].samples[0], 6 * std::cos(radians(15)), 1e-3);
        CHECK_NEAR(batch.blocks[5].samples[0], 6 * std::sin(radians(15)), 1e-3);
        CHECK_CONTAINS(intake.closingEvents().at(0).text, "hw1: 1 of 2 samples lie outside");

        const RunResult run =
            executeRun(*Campaign::open(folder), Rig::load(rig), swingPlan(0.1), {.fast = true});
        QCOMPARE(openRunFile(run.path).channel("hw1_hw2_u").size(), 2000U);
    }
};

REGISTER_TEST(HotWireTest)
#include "HotWireTest.moc"
