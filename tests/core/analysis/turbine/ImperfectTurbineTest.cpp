#include "core/turbine/ChannelPair.h"
#include "core/turbine/ModelStudies.h"
#include "tests/core/stochastic/KnownProcess.h"
#include "tests/core/turbine/CurveStudy.h"
#include "tests/support/Test.h"

using namespace gustbench;
using test::CurveStudy;
using test::FieldTurbine;
using test::KnownProcess;

namespace {

Section sectionOf(const QString& analysisId, const QString& methodId, const std::vector<Record>& records,
                  const QJsonObject& values = {})
{
    const Analysis analysis = analysisById(analysisId);
    return runMethod(*std::ranges::find(analysis.methods, methodId, &Method::id), AnalysisInput(records),
                     {analysis.parameters, values});
}

Section curveOf(const Record& record, const QJsonObject& values = {})
{
    return sectionOf("langevin", "curve", {record}, values);
}

double valueOf(const Section& section, const QString& key)
{
    const auto finding = std::ranges::find(section.findings, key, &Finding::key);
    return finding == section.findings.end() ? infinity : finding->value;
}

QString warningsOf(const Section& section)
{
    return section.warnings.english().join(u' ');
}

/// A mast far upstream, logged once a second.
const FieldTurbine behindMast{.rateHz = 1, .ripple = 0.02, .correlation = 0.4, .delayS = 25};

} // namespace

class ImperfectTurbineTest : public QObject {
    Q_OBJECT

private slots:
    void theDefaultsRemoveEachFault()
    {
        for (const auto& [name, turbine] : test::curableTurbines()) {
            const CurveStudy study = CurveStudy::of(turbine, 5);
            QVERIFY2(study.points >= 12 && study.rms < 0.02 && study.covered >= 0.88, name);
            QVERIFY2(study.goodSlopes == 5 && study.passed == 5 && study.firm > 0.5, name);
        }
    }

    void findsARippleOnlyWhereThereIsOne()
    {
        const Record rippled = FieldTurbine{.ripple = 0.05}.record(1);
        CHECK_NEAR(valueOf(curveOf(rippled), "turn_s"), 4.3, 0.1);
        // Two sines of 5 % on a power of 1170 kW RMS.
        CHECK_NEAR(valueOf(curveOf(rippled), "ripple"), 58, 8);
        QCOMPARE(valueOf(curveOf(rippled, {{"turn", 0}}), "turn_s"), 0);
        QCOMPARE(valueOf(curveOf(rippled, {{"turn", 0}}), "firm_bins"), 0);
        QCOMPARE(valueOf(curveOf(FieldTurbine{.noiseKw = 50}.record(1)), "turn_s"), 0);

        // The response to a periodic wind is none, even where it is far from linear.
        std::vector<double> wind;
        std::vector<double> power{123};
        Random noise(1);
        for (std::size_t index = 0; index < 60'000; ++index) {
            wind.push_back(6 + std::sin(2 * pi * real(index) / 200));
            const double pull = KnownProcess::steadyPower(wind.back()) - power.back();
            power.push_back(power.back() + (pull > 0 ? 0.005 : 0.02) * pull + 0.1 * noise.normal());
        }
        power.pop_back();
        QVERIFY(!rippleOf(wind, power, 100));
    }

    void theLiveCurveRemovesARippleAndEqualsTheSavedOne()
    {
        // Longer than the samples that the estimator holds.
        Record run = KnownProcess{.rateHz = 1000, .durationS = 900, .windTimeS = 2, .d2 = 2}.record(1);
        const std::vector<double> wind = run.channels[0].readAll();
        std::vector<double> power = run.channels[1].readAll();
        double azimuth = 0;
        for (double& value : power) {
            azimuth += 0.05 * std::cbrt(value / 123);
            value *= 1 + 0.05 * (std::sin(azimuth) + std::sin(3 * azimuth));
        }
        run.channels[1] = Channel::of("power", "W", 1000, power);
        LangevinEstimator live(LangevinSettings::forRun(1000, 1000, 0));
        for (std::size_t first = 0; first < wind.size(); first += 300) {
            live.pushWind(std::span(wind).subspan(first, 300));
            live.pushPower(std::span(power).subspan(first, 300));
            if (first == 60'000)
                CHECK_NEAR(live.result().turnS, 0.125, 0.015);
        }
        live.endSegment();
        const LangevinCurve curve = live.result().curve;
        QCOMPARE(curve.toJson(), langevinCurveOf(run).toJson());
        QVERIFY(curve.firmBins() >= 10);
        for (const FixedPoint& point : curve.points)
            if (std::abs(point.x - 6) < 1)
                CHECK_NEAR(point.y.value / KnownProcess::steadyPower(point.x), 1, 0.015);
    }

    void namesAPoorProbeAndCallsNothingFirm()
    {
        for (const double correlation : {0.9, 0.7, 0.5}) {
            const CurveStudy study = CurveStudy::of({.correlation = correlation}, 4);
            QCOMPARE(study.probeNamed, 4);
            QCOMPARE(study.firm, 0);
            QVERIFY(study.covered >= 0.88);
            CHECK_NEAR(study.correlation, correlation, 0.05);
            QVERIFY(correlation < 0.9 || study.goodSlopes == 4);
        }
        const Section section = curveOf(behindMast.record(1));
        CHECK_NEAR(valueOf(section, "delay_s"), 25, 1);
        CHECK_NEAR(valueOf(section, "probe_correlation"), 0.4, 0.1);
        CHECK_NEAR(valueOf(section, "relaxation_time_s"), 5, 2);
        CHECK_CONTAINS(warningsOf(section), "correlates only");
        QVERIFY(!warningsOf(section).contains("longer record"));
    }

    void namesADelayThatItWasToldToIgnore()
    {
        const Section section = curveOf(FieldTurbine{.delayS = 3}.record(1), {{"delay", 0}});
        QCOMPARE(section.json["failed_check"].toString(), "delay");
        QCOMPARE(valueOf(section, "firm_bins"), 0);
        CHECK_CONTAINS(warningsOf(section), "--delay");
    }

    void makesNoModelBehindADistantMast()
    {
        const Record mast = behindMast.record(2);
        for (const char* method : {"step", "driven", "scaling", "maps"})
            CHECK_CONTAINS(sectionOf("drift-model", method, {mast}).failure, "correlates only");
        const Record near = FieldTurbine{.rateHz = 1}.record(1);
        for (const char* method : {"reaction", "drift", "turbulence"})
            CHECK_CONTAINS(sectionOf("compare", method, {near, mast}).failure, "correlates only");
        CHECK_CONTAINS(warningsOf(sectionOf("compare", "curves", {near, mast})), "correlates only");
        CHECK_NEAR(valueOf(sectionOf("drift-model", "step", {near}), "t_int_up_s"), 5, 0.5);
    }

    void theModelMarksWhereItHasNoFixedPoint()
    {
        // Above 6.4 m/s the power only climbs.
        const auto d1 = [](double wind, double power) {
            return wind > 6.4 ? 20 : 0.75 * (KnownProcess::steadyPower(wind) - power);
        };
        const Record record = KnownProcess{.windTimeS = 2, .d1 = d1}.record(1);
        const DriftModel model(driftFieldOf({{{record.channels[0], record.channels[1]}}},
                                            DriftSettings::of(100, 0.2, 5, {0.01, 0.08})));
        QVERIFY(model.covers(5.7, 120));
        QVERIFY(model.xRange().contains(6.9) && !model.covers(6.9, 150));
        const Section maps = sectionOf("drift-model", "maps", {record}, {{"mean_wind", 6.9}});
        QVERIFY(std::isnan(valueOf(maps, "steady_y")));
        CHECK_CONTAINS(warningsOf(maps), "no fixed point");
    }

    void theModelSaysWhatIsOddOrUnknown()
    {
        const auto falling = [](double wind, double power) { return 0.75 * (300 - 30 * wind - power); };
        CHECK_CONTAINS(warningsOf(sectionOf("drift-model", "maps", {KnownProcess{.d1 = falling}.record(1)})),
                       "falls as");
        // On a plateau a step changes nothing, so it has no reaction time.
        const auto level = [](double, double power) { return 0.75 * (120 - power); };
        const Section step = sectionOf("drift-model", "step", {KnownProcess{.d1 = level}.record(1)});
        for (const Finding& finding : step.findings)
            QVERIFY(!finding.key.startsWith("t_") || std::isnan(finding.value) || finding.band->low > 0);
        CHECK_CONTAINS(warningsOf(step), "reaches zero");
    }
};

REGISTER_TEST(ImperfectTurbineTest)
#include "ImperfectTurbineTest.moc"
