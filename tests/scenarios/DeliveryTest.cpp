#include "core/base/Files.h"
#include "tests/support/Programs.h"
#include "tests/support/Test.h"

#include <QRegularExpression>
#include <QTemporaryDir>

#include <cmath>

using namespace gustbench;

/// What the simulated hot-wire sees, as measured by delivery.py with NumPy and SciPy.
class DeliveryTest : public QObject {
    Q_OBJECT

    static QJsonObject figuresOf(const QString& name, const QString& rig = {})
    {
        const QTemporaryDir folder;
        QStringList arguments{test::programPath("gustbench-cli"), folder.filePath("campaign"), name};
        if (!rig.isEmpty())
            arguments << test::sourcePath("resources/rigs/" + rig);
        const test::ProgramResult result = test::runPython("tests/scenarios/delivery.py", arguments);
        qInfo().noquote() << (result.exitStatus == 0 ? result.output.trimmed() : result.errors);
        return result.json();
    }

    static double at(const QJsonObject& figures, const QString& key)
    {
        return figures[key].toDouble(std::nan(""));
    }

    /// The row of a document's table that holds `rowText` must give the measured `values` from its cell
    /// `firstCell` on, each to within one unit of its last digit.
    static void checkClaim(const QString& document, const QString& rowText, int firstCell,
                           std::initializer_list<double> values)
    {
        const QStringList rows =
            QString::fromUtf8(readWholeFile(test::sourcePath(document))).split(u'\n').filter(rowText);
        QCOMPARE(rows.size(), 1);
        auto claims = QRegularExpression(R"(\d+\.(\d+))").globalMatch(rows.front().section(u'|', firstCell));
        for (const double value : values) {
            QVERIFY(claims.hasNext());
            const QRegularExpressionMatch claim = claims.next();
            CHECK_NEAR(value, claim.captured().toDouble(), std::pow(0.1, claim.capturedLength(1)));
        }
    }

    static void checkManual(const QString& rowText, const QString& rig, std::initializer_list<double> values)
    {
        checkClaim("resources/docs/design.md", rowText, rig.isEmpty() ? 3 : 4, values);
    }

    static void bothTunnels()
    {
        QTest::addColumn<QString>("rig");
        QTest::newRow("reference") << "";
        QTest::newRow("small") << "simulated-small.json";
    }

private slots:
    void slowSinesArriveAndFastOnesAreDamped()
    {
        const QJsonObject figures = figuresOf("damping");
        CHECK_NEAR(at(figures, "0.5 Hz"), 1, 0.1);
        for (const double k : {0.1, 0.15, 0.2, 0.3})
            CHECK_NEAR(at(figures, QString("k=%1").arg(k)) / (0.025 * std::pow(k, -1.4)), 1, 0.15);
    }

    void turbulenceDevelopsDownstream()
    {
        const QJsonObject figures = figuresOf("turbulence");
        for (const char* key : {"slope 1 to 128 Hz, 100 M", "slope 3 to 384 Hz, 100 M"})
            CHECK_NEAR(at(figures, key), -5.0 / 3, 0.15);
        for (const char* key : {"mu 1 to 100 ms, 100 M", "mu 2 ms to 1 s, 100 M"})
            CHECK_NEAR(at(figures, key), 0.26, 0.06);
        QVERIFY(at(figures, "gap dB, 20 M") > 6);
        CHECK_NEAR(at(figures, "gap dB, 100 M"), 0, 1.5);
    }

    void compensatedSinesArrive_data() { bothTunnels(); }
    void compensatedSinesArrive()
    {
        QFETCH(QString, rig);
        const QJsonObject figures = figuresOf("sines", rig);
        for (const char* k : {"0.1", "0.2", "0.3"}) {
            CHECK_NEAR(at(figures, QString("compensated k=") + k), 1, 0.1);
            CHECK_NEAR(at(figures, QString("learned k=") + k), 1, 0.05);
        }
        checkManual("0.5 m/s at k = 0.2", rig,
                    {at(figures, "compensated k=0.2"), at(figures, "learned k=0.2")});
        checkManual("0.3 m/s at k = 0.3", rig,
                    {at(figures, "compensated k=0.3"), at(figures, "learned k=0.3")});
    }

    void aShortGustIsLearned_data() { bothTunnels(); }
    void aShortGustIsLearned()
    {
        QFETCH(QString, rig);
        const QJsonObject figures = figuresOf("gust", rig);
        QVERIFY(at(figures, "learned") < 0.05 * 2);
        QVERIFY(at(figures, "learned") < at(figures, "plain") / 3);
        checkManual("the mean of 50 gusts", rig, {at(figures, "plain"), at(figures, "learned")});
        if (rig.isEmpty())
            checkClaim("README.md", "RMS error of a 2 m/s gust", 2,
                       {at(figures, "plain"), at(figures, "learned")});
    }

    void broadbandArrivesAsPreviewed()
    {
        const QJsonObject figures = figuresOf("broadband");
        QVERIFY(at(figures, "target, measured") < 1.5);
        QVERIFY(at(figures, "target, none") > 6);
        QVERIFY(at(figures, "preview, measured") < 2);
        QVERIFY(at(figures, "preview, none") < 2);
        checkManual("repeatable part against target", {},
                    {at(figures, "target, none"), at(figures, "target, measured")});
        checkManual("measured spectrum against preview", {},
                    {at(figures, "preview, none"), at(figures, "preview, measured")});
    }
};

REGISTER_TEST(DeliveryTest)
#include "DeliveryTest.moc"
