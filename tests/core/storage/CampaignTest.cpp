#include "core/storage/Campaign.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/experiment/HotWires.h"
#include "core/formats/hdf5/Hdf5.h"
#include "core/signal/Random.h"
#include "core/storage/Disk.h"
#include "core/storage/OpenRecord.h"
#include "tests/support/Programs.h"
#include "tests/support/Runs.h"
#include "tests/support/Test.h"

#include <QDirIterator>
#include <QTemporaryDir>

#include <sys/resource.h>

using namespace gustbench;
using namespace gustbench::test;

class CampaignTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;
    std::shared_ptr<Campaign> m_campaign;

    QString record(const RunPlan& plan) { return executeRun(*m_campaign, Rig(), plan, {.fast = true}).path; }

    static void flipBit(const QString& path, qint64 offset)
    {
        QByteArray content = readWholeFile(path);
        content[offset] = static_cast<char>(content[offset] ^ 0x10);
        writeWholeFile(path, content);
    }

    QDir copyOfFixture(const QString& name) const
    {
        const QDir fixture(sourcePath("tests/core/storage/" + name));
        QDir copy(m_folder->filePath("copy"));
        for (QDirIterator file(fixture.path(), QDir::Files, QDirIterator::Subdirectories); file.hasNext();) {
            const QString target = copy.filePath(fixture.relativeFilePath(file.next()));
            createFolder(QFileInfo(target).path());
            writeWholeFile(target, readWholeFile(file.filePath()));
        }
        return copy;
    }

private slots:
    void init()
    {
        m_campaign.reset();
        m_campaign = Campaign::openOrCreate(m_folder.emplace().filePath("Böen [1] %2"));
    }

    void moreRunsStayOpenThanTheUsualLimitOfFilesAllows()
    {
        const QString path = record(swingPlan(0.1));
        rlimit files{};
        getrlimit(RLIMIT_NOFILE, &files);
        files.rlim_cur = 64;
        QCOMPARE(setrlimit(RLIMIT_NOFILE, &files), 0);
        std::vector<Record> runs;
        while (runs.size() < 100) {
            const QString copy = path + QString::number(runs.size());
            QVERIFY(QFile::copy(path, copy));
            runs.push_back(openRunFile(copy));
        }
        QCOMPARE(runs.back().channel("u").readAll(), runs.front().channel("u").readAll());
    }

    void h5pyReadsTheRunFile()
    {
        const RunPlan plan = swingPlan(4);
        const QString path = record(plan);
        const ProgramResult python = runPython("tests/core/storage/read_run.py", {path});
        QVERIFY2(python.exitStatus == 0, qPrintable(python.errors));
        const QJsonObject file = python.json();

        QCOMPARE(file["attributes"]["format_version"].toInt(), 1);
        QCOMPARE(file["attributes"]["status"].toString(), "complete");
        QCOMPARE(file["attributes"]["simulated"].toInt(), 1);
        QVERIFY(QDateTime::fromString(file["attributes"]["start_time"].toString(), Qt::ISODate).isValid());
        QVERIFY(!file["attributes"]["program_version"].toString().isEmpty());
        const RunSummary summary = m_campaign->summaryOf(path);
        for (const auto& [name, rateHz] : std::map<QString, int>{
                 {"hw1", 20000}, {"u", 20000}, {"power", 5000}, {"rotor_speed", 5000}, {"torque", 5000}}) {
            const QJsonValue channel = file["channels"][name];
            QCOMPARE(channel["rate_hz"].toInt(), rateHz);
            QCOMPARE(channel["shape"].toArray(), QJsonArray{4 * rateHz});
            QVERIFY(channel["checksums_hold"].toBool());
            CHECK_NEAR(summary.figuresOf(name).mean, channel["mean"].toDouble(), 1e-9);
            CHECK_NEAR(summary.figuresOf(name).standardDeviation, channel["std"].toDouble(), 1e-9);
        }
        QCOMPARE(file["channels"]["hw1"]["unit"].toString(), "V");
        QCOMPARE(file["channels"]["u"]["unit"].toString(), "m/s");
        for (const char* name : {"commanded_deg", "actual_deg"}) {
            QCOMPARE(file["grid"][name]["shape"].toArray(), (QJsonArray{400, 80}));
            QCOMPARE(file["grid"][name]["rate_hz"].toInt(), 100);
            for (int shaft = 0; shaft < 80; ++shaft)
                CHECK_NEAR(file["grid"][name]["row_50"][shaft].toDouble(), plan.protocol->angleDeg(50, shaft),
                           name[0] == 'c' ? 0 : 0.5);
        }
        QCOMPARE(file["provenance"]["recipe"].toObject(), plan.recipe);
        QCOMPARE(file["provenance"]["rig"].toObject(), Rig().toJson());
        QCOMPARE(file["provenance"]["calibrations"]["hotwire-hw1"]["kind"].toString(), "king");
        QCOMPARE(file["events"][0].toArray(), (QJsonArray{0.05, "trigger", "swing"}));
        QCOMPARE(file["events"][1].toArray(), (QJsonArray{4, "stop", "The protocol has ended."}));
    }

    void aRunRepeatsFromItsFile()
    {
        const QString first = record(swingPlan(1));
        const QString second = record(readRunDescription(first).plan);
        QVERIFY(first != second);
        const Record original = openAnyRecord(first);
        const Record repeated = openAnyRecord(second);
        QVERIFY(original.isRun && original.simulated);
        QCOMPARE(repeated.channel().size(), 20000U);
        QVERIFY(isPrefix(repeated.channel(), original.channel("u")));
        QVERIFY(isPrefix(swingPlan(1).wantedWind, repeated.predictions.at(0)));
        QCOMPARE(original.probeToRotorM, Rig().probeToRotorM());
    }

    void listsRunsWithTheirNotes()
    {
        RunPlan plan = swingPlan(0.1);
        plan.name = "../a/b: <ü> 0.5 Hz.";
        const QString path = record(plan);
        QCOMPARE(path, m_campaign->folder() + "/runs/0001_a-b-ü-0.5-Hz.h5");
        const QByteArray before = readWholeFile(path);
        const RunAnnotations notes{"two\nlines", {"good", "a,b"}, "=turbine"};
        m_campaign->annotate(path, notes);
        QCOMPARE(readWholeFile(path), before);

        const RunSummary summary = m_campaign->runs().at(0);
        QCOMPARE(summary.name, plan.name);
        QVERIFY(summary.annotations == notes);
        QCOMPARE(summary.durationS, 0.1);
        QCOMPARE(summary.recipeValues["target.mean"].toInt(), 6);

        QFile::remove(path);
        const QString folder = std::exchange(m_campaign, {})->folder();
        m_campaign = Campaign::open(folder);
        QVERIFY(m_campaign->summaryOf(record(plan)).annotations == RunAnnotations());
    }

    void keepsEveryCalibrationAndRecipe()
    {
        for (int version = 1; version <= 3; ++version)
            m_campaign->addCalibration("static", {{"version", version}});
        const std::vector<StoredCalibration> stored = m_campaign->calibrations("static");
        QCOMPARE(stored.size(), 3U);
        QCOMPARE(stored.back().json["version"].toInt(), 1);
        QVERIFY(std::abs(stored.front().time.secsTo(QDateTime::currentDateTime())) < 600);
        QCOMPARE(m_campaign->newestCalibration("static")->value("version").toInt(), 3);
        QVERIFY(!m_campaign->newestCalibration("dynamic"));
        writeWholeFile(stored.front().path, "{");
        CHECK_ERROR(m_campaign->newestCalibration("static"), stored.front().path);

        const QString path = m_campaign->saveRecipe({{"name", "a/b"}});
        QVERIFY(m_campaign->saveRecipe({{"name", "a:b"}}) != path);
        QCOMPARE(m_campaign->saveRecipe({{"name", "a/b"}, {"seed", 2}}), path);
        QCOMPARE(m_campaign->recipePaths().size(), 2);
    }

    void aSecondInstanceOnlyReads()
    {
        record(swingPlan(0.1));
        const QString lock = m_campaign->folder() + "/campaign.lock";
        // However old its lock is, a living owner keeps it.
        QFile file(lock);
        QVERIFY(file.open(QIODevice::ReadWrite));
        QVERIFY(file.setFileTime(QDateTime::currentDateTime().addDays(-1), QFile::FileModificationTime));
        const std::shared_ptr<Campaign> second = Campaign::open(m_campaign->folder() + "/campaign.json");
        QVERIFY(!second->writable());
        QCOMPARE(second->runs().size(), 1U);
        CHECK_ERROR(second->addCalibration("static", {}), "open in another program");
        CHECK_ERROR(executeRun(*second, Rig(), swingPlan(0.1)), "open in another program");
        const ProgramResult recover = runCli({"recover", m_campaign->folder()});
        QCOMPARE(recover.exitStatus, 1);
        CHECK_CONTAINS(recover.errors, "open in another program");
        m_campaign.reset();
        QVERIFY(Campaign::open(second->folder())->writable());
    }
    void anotherComputersLockNeverExpires()
    {
        const QString folder = m_campaign->folder();
        m_campaign.reset();
        QFile lock(folder + "/campaign.lock");
        writeWholeFile(lock.fileName(), "4242\ngustbench\nanother-computer\n0123456789abcdef\n\n");
        QVERIFY(lock.open(QIODevice::ReadWrite));
        QVERIFY(lock.setFileTime(QDateTime::currentDateTime().addDays(-1), QFile::FileModificationTime));
        CHECK_CONTAINS(Campaign::open(folder)->readOnlyReason(), "delete campaign.lock");
        QVERIFY(lock.remove());
        QVERIFY(Campaign::open(folder)->writable());
    }

    void wiresOfAlikeNamesKeepTheirOwnCalibrations()
    {
        for (const char* wire : {"hw+45", "hw-45"})
            m_campaign->addCalibration(hotWireKind(wire, false), {{"source", wire}});
        for (const char* wire : {"hw+45", "hw-45"})
            QCOMPARE(m_campaign->newestCalibration(hotWireKind(wire, false))->value("source"), wire);
    }

    void unreadableSettingsAreKept()
    {
        m_campaign->saveSettings("queue", {});
        const QString path = m_campaign->folder() + "/settings/queue.json";
        writeWholeFile(path, "{\"runs\": [1, 2,");
        m_campaign->saveSettings("queue", {{"runs", 3}});
        QCOMPARE(readWholeFile(path + ".damaged"), "{\"runs\": [1, 2,");
        QCOMPARE(m_campaign->settings("queue").value("runs"), 3);
    }

    void refusesWhatIsNewerOrNoCampaign()
    {
        const QString path = record(swingPlan(0.1));
        {
            const auto held = hdf5::lock();
            const hdf5::Handle file(H5Fopen(QFile::encodeName(path), H5F_ACC_RDWR, H5P_DEFAULT), path);
            H5Adelete(file, "format_version");
            hdf5::setIntegerAttribute(file, "format_version", 2);
        }
        CHECK_ERROR(openAnyRecord(path), "format 2 needs a newer Gustbench");
        writeJsonFile(m_campaign->folder() + "/campaign.json", {{"format", 7}});
        CHECK_ERROR(Campaign::open(m_campaign->folder()), "Format 7 needs a newer Gustbench");
        CHECK_ERROR(Campaign::open(m_folder->path()), "not a campaign");
        CHECK_ERROR(Campaign::open(m_folder->filePath("absent")), "no such folder");
    }

    void damageIsFoundAndHarmsNoOtherRun()
    {
        const QStringList paths{record(swingPlan(0.1)), record(swingPlan(4)), record(swingPlan(0.1))};
        QCOMPARE(runCli({"verify", m_campaign->folder()}).exitStatus, 0);
        QFile::resize(paths[0], 3000);
        std::vector<float> samples;
        for (const double sample : openRunFile(paths[1]).channel("u").slice(70000, 4).readAll())
            samples.push_back(static_cast<float>(sample));
        flipBit(paths[1], readWholeFile(paths[1]).indexOf({reinterpret_cast<char*>(samples.data()), 16}));

        const std::vector<RunSummary> runs = m_campaign->runs();
        CHECK_CONTAINS(runs.at(0).damage, paths[0]);
        QCOMPARE(runs.at(2).damage, "");
        const Channel wind = openRunFile(paths[1]).channel("u");
        QCOMPARE(wind.slice(0, 65536).readAll().size(), 65536U);
        CHECK_ERROR(wind.readAll(), "samples 65536 to 79999 are damaged");

        const ProgramResult verify = runCli({"verify", m_campaign->folder(), "--json"});
        QCOMPARE(verify.exitStatus, 1);
        CHECK_CONTAINS(verify.errors, "/channels/u");
        for (int run = 0; run < 3; ++run)
            QCOMPARE(verify.json().value("runs")[run]["ok"].toBool(), run == 2);
    }

    void aChangedTextIsFound()
    {
        const QString path = record(swingPlan(0.1));
        for (const char* text : {"complete", "protocol has ended", "probe_to_rotor_m", "m/s"}) {
            const qsizetype offset = readWholeFile(path).lastIndexOf(text);
            flipBit(path, offset + 1);
            QVERIFY2(!verifyRunFile(path).isEmpty(), text);
            flipBit(path, offset + 1);
        }
        QCOMPARE(verifyRunFile(path), QStringList());
    }

    /// The fixture was written by version 0.1.0, and is never to be made again.
    void opensTheCampaignOfFormat1()
    {
        const QDir copy = copyOfFixture("campaign-format-1");
        const std::shared_ptr<Campaign> campaign = Campaign::open(copy.path());
        QCOMPARE(campaign->recover().recovered.size(), 1);
        const std::vector<RunSummary> runs = campaign->runs();
        QCOMPARE(runs.size(), 2U);
        QVERIFY(runs[0].status == RunStatus::Complete && runs[1].status == RunStatus::Recovered);
        QCOMPARE(runs[0].annotations.tags, QStringList{"fixture"});
        QCOMPARE(campaign->calibrations(hotWireKind("hw1", true)).size(), 1U);
        for (const RunSummary& run : runs) {
            QCOMPARE(verifyRunFile(run.path), QStringList());
            // The fixture's wind is 0, 1, 2... in m/s.
            const std::vector<double> wind = openRunFile(run.path).channel().readAll();
            QCOMPARE(wind.size(), run.status == RunStatus::Complete ? 100U : 50U);
            QCOMPARE(wind.at(42), 42.0);
            CHECK_NEAR(readRunDescription(run.path).plan.protocol->angleDeg(5, 0),
                       40 + 10 * std::sin(0.05 * pi), 1e-12);
        }
    }

    /// Version 0.1.0 wrote this fixture too, on the simulated tunnel, and gave these angles for it.
    void playsTheLearnedRecipeOfFormat1()
    {
        const QDir copy = copyOfFixture("designs-format-1");
        const QStringList where{"--campaign", copy.path(), "--rig", copy.filePath("rig.json"), "--json"};
        const ProgramResult designed =
            runCli(QStringList{"protocol", copy.filePath("recipes/gust-learned.json"), "--out",
                               copy.filePath("angles.csv")} +
                   where);
        QVERIFY2(designed.exitStatus == 0, qPrintable(designed.errors));
        // A calibration that did not serve would be measured anew.
        QCOMPARE(Campaign::open(copy.path())->calibrations("grid-static").size(), 1U);
        const QByteArrayList rows = readWholeFile(copy.filePath("angles.csv")).split('\n');
        for (const auto& [row, angleDeg] : {std::pair(61, -43.819437), {111, -46.308785}, {161, -40.001938}})
            CHECK_NEAR(rows.at(row).split(',').at(4).toDouble(), angleDeg, 1e-5);
        QCOMPARE(runCli(QStringList("queue") + where).json()["waiting"].toInt(), 2);
    }
};

REGISTER_TEST(CampaignTest)
#include "CampaignTest.moc"
