#include "core/base/Files.h"
#include "core/signal/Random.h"
#include "core/storage/Journal.h"
#include "core/storage/RunFileWriter.h"
#include "tests/support/Programs.h"
#include "tests/support/Runs.h"
#include "tests/support/Test.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QJsonArray>
#include <QProcess>
#include <QScopeGuard>
#include <QTemporaryDir>

#include <sys/resource.h>

#include <csignal>

using namespace gustbench;
using namespace gustbench::test;
using namespace std::chrono_literals;

namespace {

const char* const campaignVariable = "GUSTBENCH_TEST_CAMPAIGN";
constexpr double durationS = 3;

/// While it lives, writes beyond `bytes` fail as they do on a full disk.
auto limitFileSize(rlim_t bytes)
{
    std::signal(SIGXFSZ, SIG_IGN);
    rlimit before{};
    getrlimit(RLIMIT_FSIZE, &before);
    const rlimit limit{bytes, before.rlim_max};
    setrlimit(RLIMIT_FSIZE, &limit);
    return qScopeGuard([before] { setrlimit(RLIMIT_FSIZE, &before); });
}

QStringList filesOf(const Campaign& campaign)
{
    return QDir(campaign.folder() + "/runs").entryList(QDir::Files);
}

} // namespace

class RecoveryTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    int m_campaigns = 0;
    Record m_whole;
    QByteArray m_journal;
    std::vector<std::pair<qsizetype, std::size_t>> m_samplesByBytes; ///< of `u`, after each entry

    QString newFolder() { return m_folder.filePath(QString::number(++m_campaigns)); }

    bool isPrefixOfWhole(const Record& part) const
    {
        return part.channels.size() == m_whole.channels.size() &&
               std::ranges::all_of(part.channels, [this](const Channel& channel) {
                   return isPrefix(channel, m_whole.channel(channel.name));
               });
    }

    std::shared_ptr<Campaign> campaignWithJournal(const QByteArray& journal)
    {
        std::shared_ptr<Campaign> campaign = Campaign::openOrCreate(newFolder());
        writeWholeFile(campaign->folder() + "/runs/0001_swing.journal", journal);
        return campaign;
    }

    /// Runs record() in another process, kills that `delayS` after its start, and gives what it had synced.
    static double recordAndKill(const QString& folder, double delayS, double* lastedS = nullptr)
    {
        QProcess child;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(campaignVariable, folder);
        environment.insert("TMPDIR", QFileInfo(folder).path());
        child.setProcessEnvironment(environment);
        child.setReadChannel(QProcess::StandardError);
        child.start(QCoreApplication::applicationFilePath(), {"RecoveryTest", "record"});
        while (!child.peek(1 << 20).contains("synced") && child.waitForReadyRead(-1)) {
        }
        QElapsedTimer timer;
        timer.start();
        if (lastedS)
            child.waitForFinished(-1);
        std::this_thread::sleep_for(std::chrono::duration<double>(delayS));
        child.kill();
        child.waitForFinished(-1);
        if (lastedS)
            *lastedS = static_cast<double>(timer.nsecsElapsed()) / 1e9;
        return child.readAll().trimmed().split(' ').back().toDouble();
    }

private slots:
    /// The uninterrupted run, and also the body of the process that is killed.
    void record()
    {
        const auto campaign = Campaign::openOrCreate(qEnvironmentVariable(campaignVariable, newFolder()));
        RunOptions options{.fast = true, .monitor = std::make_shared<RunMonitor>(), .syncInterval = 5ms};
        // The recorder asks for the free space before the run, and after each chance to sync.
        if (qEnvironmentVariableIsSet(campaignVariable))
            options.freeBytes = [&] {
                std::fprintf(stderr, "synced %.6f\n", options.monitor->state().syncedS);
                return 1e12;
            };
        m_whole = openRunFile(executeRun(*campaign, Rig(), swingPlan(durationS), options).path);
        QCOMPARE(m_whole.channel().durationS(), durationS);
        QCOMPARE(filesOf(*campaign), QStringList{"0001_swing.h5"});
    }

    void killedAtFiftyMoments()
    {
        double lastedS = 0;
        recordAndKill(newFolder(), 0, &lastedS);
        Random random(50);
        int cutShort = 0;
        for (int trial = 0; trial < 50; ++trial) {
            const QString folder = newFolder();
            const double syncedS = recordAndKill(folder, lastedS * square(random.uniform()));
            const std::shared_ptr<Campaign> campaign = Campaign::open(folder);
            QVERIFY2(campaign->writable(), qPrintable(campaign->readOnlyReason()));
            const Recovery recovery = campaign->recover();
            QCOMPARE(recovery.failures + recovery.warnings, QStringList());
            QCOMPARE(filesOf(*campaign).size(), campaign->runPaths().size());
            if (campaign->runPaths().isEmpty()) {
                QCOMPARE(syncedS, 0.0);
                continue;
            }
            QCOMPARE(campaign->runPaths().size(), 1);
            const Record run = openRunFile(campaign->runPaths().front());
            QVERIFY(isPrefixOfWhole(run));
            for (const Channel& channel : run.channels)
                QVERIFY(channel.durationS() >= syncedS - 1e-6);
            if (run.channel().durationS() < durationS)
                QVERIFY(campaign->runs().front().status == RunStatus::Recovered);
            cutShort += syncedS > 0 && run.channel().durationS() < durationS ? 1 : 0;
        }
        QVERIFY(cutShort > 0);
    }

    void writeJournal()
    {
        const QString path = m_folder.filePath("whole.journal");
        JournalWriter journal(path, readRunDescription(m_whole.path));
        journal.started({});
        for (int tenth = 0; tenth < 5; ++tenth)
            for (std::size_t index = 0; index < m_whole.channels.size(); ++index) {
                const Channel& channel = m_whole.channels[index];
                const std::size_t count = nearestCount(channel.rateHz / 10);
                const std::vector<double> samples = channel.slice(tenth * count, count).readAll();
                journal.samples(index, tenth * count, std::vector<float>(samples.begin(), samples.end()));
                if (channel.name == "u")
                    m_samplesByBytes.emplace_back(static_cast<qsizetype>(journal.bytes()),
                                                  (tenth + 1) * count);
            }
        m_journal = readWholeFile(path);
        CHECK_ERROR(JournalWriter(path, readRunDescription(m_whole.path)), "cannot write");
        QCOMPARE(readWholeFile(path), m_journal);
    }

    void cutAtAnyByte()
    {
        std::vector<qsizetype> cuts{0, 1, 18, 19, 40, m_journal.size()};
        for (const auto& [bytes, samples] : m_samplesByBytes)
            cuts.insert(cuts.end(), {bytes - 1, bytes, bytes + 7});
        Random random(4);
        while (cuts.size() < 60)
            cuts.push_back(static_cast<qsizetype>(random.below(m_journal.size())));
        for (const qsizetype cut : cuts) {
            std::size_t expected = 0;
            for (const auto& [bytes, samples] : m_samplesByBytes)
                expected = bytes <= cut ? samples : expected;
            const auto campaign = campaignWithJournal(m_journal.left(cut));
            const Recovery recovery = campaign->recover();
            QCOMPARE(recovery.failures + recovery.warnings, QStringList());
            QVERIFY(!campaign->needsRecovery());
            if (expected == 0 && recovery.recovered.isEmpty())
                continue;
            const Record run = openRunFile(recovery.recovered.at(0));
            QCOMPARE(run.channel("u").size(), expected);
            QVERIFY(isPrefixOfWhole(run));
        }
    }

    void aDamagedJournalIsKept()
    {
        QByteArray journal = m_journal;
        journal[m_samplesByBytes[1].first + 100] ^= 1;
        const auto campaign = campaignWithJournal(journal);
        const Recovery recovery = campaign->recover();
        CHECK_CONTAINS(recovery.warnings.join(u' '), "damaged");
        QCOMPARE(openRunFile(recovery.recovered.at(0)).channel("u").size(), m_samplesByBytes[1].second);
        QCOMPARE(readWholeFile(campaign->folder() + "/runs/0001_swing.damaged"), journal);
    }

    void recoveryIsInterruptedAndRepeated()
    {
        const auto campaign = campaignWithJournal(m_journal);
        const QString stem = campaign->folder() + "/runs/0001_swing";
        const Progress cancelled;
        cancelled.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, campaign->recover(cancelled));
        {
            const auto limit = limitFileSize(60'000);
            CHECK_CONTAINS(campaign->recover().failures.join(u' '), "File too large");
        }
        QCOMPARE(filesOf(*campaign), QStringList{"0001_swing.journal"});

        writeWholeFile(stem + ".partial", "half a run file");
        QCOMPARE(campaign->recover().recovered, QStringList{stem + ".h5"});
        // As after a crash between the renaming and the removal of the journal.
        const QByteArray recovered = readWholeFile(stem + ".h5");
        writeWholeFile(stem + ".journal", m_journal);
        QCOMPARE(campaign->recover().recovered, QStringList{stem + ".h5"});
        QCOMPARE(readWholeFile(stem + ".h5"), recovered);
        QCOMPARE(filesOf(*campaign), QStringList{"0001_swing.h5"});
    }

    void recoveryReplacesNoFile()
    {
        const QString folder = campaignWithJournal(m_journal)->folder();
        writeWholeFile(folder + "/runs/0001_swing.h5", "someone's file");
        const ProgramResult result = runCli({"recover", folder, "--json"});
        QCOMPARE(result.exitStatus, 0);
        QCOMPARE(result.json()["recovered"].toArray(), QJsonArray{folder + "/runs/0001_swing-2.h5"});
        QCOMPARE(readWholeFile(folder + "/runs/0001_swing.h5"), "someone's file");
        QCOMPARE(runCli({"recover", folder, "--json"}).json()["recovered"], QJsonArray());
    }

    void aFailedWriteLosesNothingWritten()
    {
        const auto campaign = Campaign::openOrCreate(newFolder());
        {
            const auto limit = limitFileSize(300'000);
            CHECK_ERROR(executeRun(*campaign, Rig(), swingPlan(durationS), {.fast = true}),
                        "The data stay in");
        }
        // The next run recovers it.
        const RunResult next = executeRun(*campaign, Rig(), swingPlan(0.1), {.fast = true});
        CHECK_CONTAINS(next.warnings.join(u' '), "recovered as");
        const Record run = openRunFile(campaign->runPaths().front());
        QVERIFY(run.channel().durationS() > 0.9);
        QVERIFY(isPrefixOfWhole(run));
    }

    void stopsBeforeTheDiskIsFull()
    {
        const auto campaign = Campaign::openOrCreate(newFolder());
        RunOptions options{.fast = true, .freeBytes = [] { return 201e6; }};
        CHECK_ERROR(executeRun(*campaign, Rig(), swingPlan(60), options), "but only 201 MB are free");
        QCOMPARE(filesOf(*campaign), QStringList());

        options.monitor = std::make_shared<RunMonitor>();
        options.syncInterval = {};
        options.freeBytes = [monitor = options.monitor] {
            return monitor->state().syncedS < 0.5 ? 1e9 : 150e6;
        };
        const RunResult result = executeRun(*campaign, Rig(), swingPlan(60), options);
        QVERIFY(result.status == RunStatus::Aborted);
        const Record run = openRunFile(result.path);
        CHECK_CONTAINS(eventsOf(run, "stop"), "The disk is nearly full");
        QVERIFY(run.channel().durationS() > 0.3 && run.channel().durationS() < 60);
    }
};

REGISTER_TEST(RecoveryTest)
#include "RecoveryTest.moc"
