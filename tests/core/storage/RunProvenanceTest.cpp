#include "core/storage/RunProvenance.h"

#include "core/base/Json.h"
#include "core/storage/GridClock.h"
#include "tests/support/Test.h"

using namespace gustbench;

class RunProvenanceTest : public QObject {
    Q_OBJECT

private slots:
    void whatARunDoesNotSayIsUnknown()
    {
        const RunProvenance provenance = RunProvenance::of(
            {.isRun = true,
             .provenance = parseJsonObject(R"({"recipe": {}, "probe_distance_m": null})", {})});
        QVERIFY(!provenance.repetitionS && !provenance.plannedDurationS && !provenance.motionOffsetS);
        QVERIFY(!provenance.probeDistanceM && !provenance.flapM && !provenance.simulatedSensors);
        QCOMPARE(provenance.windChannel, "u");
    }

    void aRepetitionLastsWholeStepsOfTheGrid()
    {
        const RunProvenance provenance = RunProvenance::of({.provenance = parseJsonObject(R"({
            "recipe": {"duration_s": 4.012, "repetitions": 3, "target": {"kind": "cosine-gust", "length_s": 1}},
            "rig": {"grid": {"update_rate_hz": 50}}})",
                                                                                          {})});
        QCOMPARE(provenance.repetitionS.value_or(0), 4.02);
        QVERIFY(provenance.target.shape == EventShape::Gust);
        QCOMPARE(provenance.target.peakDurationS.value_or(0), 0.5);
    }

    void theWindNeedNotBeCalledU()
    {
        const Record run{
            .channels = {Channel::of("u", "V", 10, {1, 2}), Channel::of("pitot", "m/s", 10, {7, 8})},
            .isRun = true,
            .provenance = {{"wind_channel", "pitot"}}};
        QCOMPARE(windOnGridClock(run).name, "pitot");
        QCOMPARE(run.channel().name, "pitot");
    }
};

REGISTER_TEST(RunProvenanceTest)
#include "RunProvenanceTest.moc"
