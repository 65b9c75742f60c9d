#include "core/run/ManualControl.h"
#include "core/run/Preflight.h"
#include "tests/core/devices/Trials.h"
#include "tests/core/devices/emulators/ModbusDevices.h"
#include "tests/support/Programs.h"
#include "tests/support/Test.h"
#include "widgets/shell/MainWindow.h"

#include <QApplication>
#include <QPushButton>
#include <QTest>

#include <cstdlib>

using namespace gustbench;
using namespace gustbench::test;

/// Input through a real X server, while the window's thread handles no event at all.
class StopKeyTest : public QObject {
    Q_OBJECT

    static void stopBlockedWindow(const QString& input)
    {
        EmulatedFanDrive drive(Peer::Wire::Tcp, false);
        const Rig rig = rigWith("fan", drive.link() + QJsonObject{{"driver", "modbus-tcp"}});
        MainWindow window;
        window.show();
        QVERIFY(QTest::qWaitForWindowExposed(&window, 60'000));
        ManualControl control(
            rig, Tunnel::instance().lease("a test", clearanceFor(rig, preflightOf(rig).confirmations)));
        control.setFan(0.3);
        QTRY_VERIFY_WITH_TIMEOUT(drive.running() && window.settled(), 60'000);

        // Without a window manager, keys go to the window under the pointer.
        const auto* stop = window.findChild<QPushButton*>("stopAll");
        const QPoint place = stop->mapToGlobal(stop->rect().center()) * stop->devicePixelRatioF();
        QCOMPARE(std::system(qPrintable(QString("xdotool mousemove %1 %2").arg(place.x()).arg(place.y()))),
                 0);
        QTest::qWait(200);
        QVERIFY(drive.running());
        // Neither of these turns the event loop.
        QCOMPARE(std::system(qPrintable("xdotool " + input)), 0);
        QCOMPARE(errorOf([&] { waitFor([&] { return control.state().ended; }); }), "");
        QVERIFY(!drive.running());
        QCOMPARE(control.state().problem, "");
    }

private slots:
    void stopsWhileTheWindowIsBlocked()
    {
        // Input is only ever made up on a display of the test's own.
        if (qEnvironmentVariableIsSet("GUSTBENCH_TEST_OWN_DISPLAY")) {
            QCOMPARE(QApplication::platformName(), "xcb");
            stopBlockedWindow("key F12");
            stopBlockedWindow("click 1");
            return;
        }
        const ProgramResult result =
            runProgram("xvfb-run", {"--auto-servernum", "--server-args=-screen 0 1920x1080x24", "env",
                                    "GUSTBENCH_TEST_OWN_DISPLAY=1", "GUSTBENCH_TEST_PLATFORM=xcb",
                                    QApplication::applicationFilePath(), "StopKeyTest"});
        QVERIFY2(result.exitStatus == 0, qPrintable(result.output + result.errors));
        CHECK_CONTAINS(result.output, "3 passed");
    }
};

REGISTER_TEST(StopKeyTest)
#include "StopKeyTest.moc"
