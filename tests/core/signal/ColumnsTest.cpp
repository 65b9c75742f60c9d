#include "core/base/Files.h"
#include "core/calibration/HotWireFit.h"
#include "core/experiment/GridCalibrations.h"
#include "core/experiment/HotWires.h"
#include "core/experiment/StaticTable.h"
#include "core/formats/Labels.h"
#include "core/signal/ChannelRoles.h"
#include "core/signal/Units.h"
#include "tests/support/Programs.h"
#include "tests/support/Test.h"

#include <QTemporaryDir>

using namespace gustbench;

Q_DECLARE_METATYPE(Dimension)
Q_DECLARE_METATYPE(ChannelRole)

/// Which column is which, and in what unit: in the one place that knows, and in the commands that ask it.
class ColumnsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    int m_files = 0;

    /// `cells` gives a row's numbers from its index.
    QString table(const QString& header, int rows, const std::function<QList<double>(int)>& cells)
    {
        QString text = header + u'\n';
        for (int row = 0; row < rows; ++row) {
            QStringList numbers;
            for (const double number : cells(row))
                numbers << QString::number(number, 'g', 10);
            text += numbers.join(u',') + u'\n';
        }
        QString path = m_folder.filePath(QString("%1.csv").arg(++m_files));
        writeWholeFile(path, text.toUtf8());
        return path;
    }

    /// From 3 to 21 m/s, in no order.
    static double windAt(int row) { return 3 + 18 * std::fmod(row * 0.618034, 1); }
    static double powerAt(int row) { return std::min(1.2 * std::pow(windAt(row), 3), 2000.0); }

private slots:
    void unitsAreKnownInAnySpelling_data()
    {
        QTest::addColumn<QString>("spellings");
        QTest::addColumn<Dimension>("dimension");
        QTest::addColumn<double>("tenAre");
        const auto add = [](const char* spellings, Dimension dimension, double tenAre) {
            QTest::newRow(spellings) << spellings << dimension << tenAre;
        };
        add("m/s|M/S|m s-1|m_s-1|m s**-1|m.s^-1|m·s⁻¹|ms-1|ms^-1|m s^{-1}|Metres/Second|meter per second|m / "
            "sec|mps",
            Dimension::Speed, 10);
        add("km/h|kmh|km h-1|kmh-1|kph|kilometres per hour|km/hr", Dimension::Speed, 2.7777778);
        add("kn|kts|knots", Dimension::Speed, 5.1444444);
        add("mph|miles/hour", Dimension::Speed, 4.4704);
        add("ft/min", Dimension::Speed, 0.0508);
        add("kW|KW|kilowatts|kN m/s", Dimension::Power, 1e4);
        add("MW", Dimension::Power, 1e7);
        add("mW", Dimension::Power, 0.01);
        add("rpm|RPM|1/min|min-1|min^-1|U/min|rev/min", Dimension::Rotation, 10);
        add("Hz|1/s|rps", Dimension::Rotation, 600);
        add("rad/s|rad s-1", Dimension::Rotation, 95.492966);
        add("Nm|N m|N_m|N-m|N·m|N*m|Newton metres", Dimension::Torque, 10);
        add("kNm|kN-m|kN_m", Dimension::Torque, 1e4);
        add("mV", Dimension::Voltage, 0.01);
        add("rad", Dimension::Angle, 572.95780);
        add("°C|degC|deg C|degrees_Celsius", Dimension::Temperature, 10);
        add("K", Dimension::Temperature, -263.15);
        add("°F|deg F", Dimension::Temperature, -12.222222);
        add("hPa|mbar", Dimension::Pressure, 1000);
        add("%", Dimension::Fraction, 0.1);
        add("|kN|m/s²|m s-2|m|ms|V|m/s/s|furlong/s|(m/s)²", Dimension::Speed, undefined);
        add("mw|kvar|kVA|kWh|kNm|W/m²", Dimension::Power, undefined);
    }

    void unitsAreKnownInAnySpelling()
    {
        QFETCH(const QString, spellings);
        QFETCH(const Dimension, dimension);
        QFETCH(const double, tenAre);
        for (const QString& unit : spellings.split(u'|')) {
            const std::optional<UnitConversion> conversion = conversionOf(unit, dimension);
            QVERIFY2(conversion.has_value() == std::isfinite(tenAre), qPrintable(unit));
            if (conversion)
                CHECK_NEAR((10 * conversion->factor + conversion->offset) / tenAre, 1, 1e-7);
        }
    }

    void aUnitMayEndTheName()
    {
        const auto tenIn = [](const char* name, Dimension dimension) {
            return inStandardUnit(Channel::of(name, {}, 1, {10}), dimension).readAll().front();
        };
        QCOMPARE(tenIn("power_kW", Dimension::Power), 1e4);
        QCOMPARE(tenIn("wind_km_h", Dimension::Speed), 10 / 3.6);
        QCOMPARE(tenIn("probe_k", Dimension::Temperature), 10.0);
        QVERIFY(sameUnit("m s-1", "Metres/Second") && !sameUnit("m/s", "km/h") && !sameUnit("K", "°C"));
    }

    void aRoleGoesToTheChannelThatAPersonWouldChoose_data()
    {
        QTest::addColumn<ChannelRole>("role");
        QTest::addColumn<QString>("header");
        // A star marks each best channel.
        const auto add = [](ChannelRole role, const char* header) {
            QTest::addRow("%d %s", static_cast<int>(role), header) << role << header;
        };
        for (const char* header :
             {"WindDirection|*WindSpeed|ActivePower",
              "Wind speed max [m/s]|Wind speed std [m/s]|*Wind speed avg [m/s]",
              "WS_min|WS_max|*WS_10min_avg|WD_avg", "w [m/s]|v [m/s]|*u [m/s]", "Uz [m/s]|Uy [m/s]|*Ux [m/s]",
              "Wind1VelZ [m/s]|*Wind1VelX [m/s]|RtVAvgxh [m/s]|RotSpeed [rpm]",
              "Windrichtung|*Windgeschwindigkeit", "Rotor speed|Generator speed|*Wind",
              "Gust [m/s]|*Speed [km/h]", "*Speed 80 m [m/s]|*Speed 60 m [m/s]", "column 1|column 2",
              "Wind direction [°]|Tip speed [m/s]", "Speed of sound [m/s]|*cup [m_s-1]"})
            add(ChannelRole::Wind, header);
        for (const char* header :
             {"Reactive power [kvar]|*Active power [kW]", "ReactivePower|PowerFactor|*ActivePower",
              "Power setpoint [kW]|Possible power [kW]|*Power [kW]",
              "Theoretical_Power_Curve [kWh]|*LV ActivePower [kW]", "RotPwr [kW]|GenTq [kN-m]|*GenPwr [kW]",
              "Blindleistung|Sollleistung|*Wirkleistung", "P_max|P_std|*P_avg",
              "Power train torque [kNm]|Generator torque", "*Power T1 [kW]|*Power T2 [kW]",
              "Power coefficient|*out [W]", "Power [kvar]|*P_kW"})
            add(ChannelRole::Power, header);
        for (const char* header : {"wind [m/s]|*Rotor speed [rpm]", "GenSpeed [rpm]|*RotSpeed [rpm]",
                                   "Grid frequency [Hz]|*n [1/min]", "Generator RPM|*Rotor RPM",
                                   "Generator speed [rpm]|f [Hz]", "*Rotordrehzahl"})
            add(ChannelRole::RotorSpeed, header);
        for (const char* header : {"GenTq [kN-m]|RootMyb1 [kN-m]|*RotTorq [kN-m]",
                                   "Generator torque [Nm]|My [Nm]", "*Torque [N_m]"})
            add(ChannelRole::Torque, header);
    }

    void aRoleGoesToTheChannelThatAPersonWouldChoose()
    {
        QFETCH(const ChannelRole, role);
        QFETCH(const QString, header);
        Record record;
        QStringList expected;
        for (const QString& heading : header.split(u'|')) {
            const formats::Label label = formats::splitLabel(QString(heading).remove(u'*'));
            record.channels.push_back(Channel::of(label.name, label.unit, 1, {5, 7, 6}));
            if (heading.startsWith(u'*'))
                expected << label.name;
        }
        QStringList best;
        for (const Channel* channel : bestChannelsFor(record, role))
            best << channel->name;
        QCOMPARE(best, expected);
        CHECK_CONTAINS(test::errorOf([&] { channelFor(record, role, "some_key"); }),
                       expected.size() > 1 ? "--some-key" : "");
    }

    void valuesTellWhereNamesDoNot()
    {
        std::vector<double> along, across, count;
        for (int row = 0; row < 500; ++row) {
            along.push_back(8 + std::sin(row));
            across.push_back(std::cos(row));
            count.push_back(row % 200);
        }
        const Record record{
            .channels = {Channel::of("a", "m/s", 1, across), Channel::of("b", "m/s", 1, along)}};
        QCOMPARE(channelFor(record, ChannelRole::Wind, "x")->name, "b");
        QVERIFY(fitOf(Channel::of("a", {}, 1, count), ChannelRole::Wind) == RoleFit::Excluded);
        QVERIFY(fitOf(Channel::of("a", {}, 1, along), ChannelRole::Wind) == RoleFit::Unknown);
    }

    void aPowerCurveNamesItsChannelsOrAsks()
    {
        const auto curveOf = [](const QString& path, const QStringList& more = {}) {
            return test::runCli(QStringList{"power-curve", path} + more);
        };
        const QString plain = table("t [s],wind [m/s],power [kW]", 2000, [](int row) {
            return QList{600.0 * row, windAt(row), powerAt(row)};
        });
        const auto crowded = [this](const QString& header) {
            return table(header, 2000, [](int row) {
                return QList{600.0 * row, 1.3 * windAt(row), windAt(row), powerAt(row) / 10, powerAt(row)};
            });
        };
        const QString clear =
            crowded("t [s],Wind max [m/s],Wind [m/s],Reactive power [kW],Active power [kW]");
        const QJsonObject result = curveOf(clear, {"--json"}).json();
        QVERIFY(!result["findings"].toObject().isEmpty());
        QCOMPARE(result["findings"], curveOf(plain, {"--json"}).json()["findings"]);
        QCOMPARE(result["default_channels"].toObject(), (QJsonObject{{"x", "Wind"}, {"y", "Active power"}}));
        CHECK_CONTAINS(curveOf(clear).output, "--y “Active power”");

        const QString close = crowded("t [s],Wind max [m/s],Wind [m/s],Power A [kW],Power B [kW]");
        QCOMPARE(curveOf(close).exitStatus, 1);
        CHECK_CONTAINS(curveOf(close).errors, "“Power A”, “Power B”. Choose with --y.");
        QCOMPARE(curveOf(close, {"--y", "Power B", "--json"}).json()["findings"], result["findings"]);

        const QString torque = table("t [s],wind [m/s],Generator torque [kNm]", 2000, [](int row) {
            return QList{600.0 * row, windAt(row), powerAt(row)};
        });
        CHECK_CONTAINS(curveOf(torque).errors, "“Generator torque” does not look like a power");
    }

    void theDefaultSignalIsNoCounterOrDirection()
    {
        for (const char* header :
             {"t [s],Number,Velocity", "t [s],seq,Velocity", "t [s],Wind direction,Velocity"}) {
            const QString path = table(header, 1200, [](int row) {
                return QList<double>{real(row), real(row % 400), windAt(row)};
            });
            CHECK_CONTAINS(test::runCli({"analyze", path}).output, "--column “Velocity”");
        }
    }

    void aHotWiresTableIsReadByItsHeader_data()
    {
        QTest::addColumn<QString>("header");
        QTest::addColumn<bool>("voltsFirst");
        QTest::addColumn<double>("perMps");
        QTest::addColumn<double>("perVolt");
        QTest::newRow("plain") << "a,b" << false << 1.0 << 1.0;
        QTest::newRow("km/h") << "U [km/h],E [V]" << false << 3.6 << 1.0;
        QTest::newRow("volts first") << "Voltage,Velocity" << true << 1.0 << 1.0;
        QTest::newRow("German symbols") << "U [mV],v [m/s]" << true << 1.0 << 1000.0;
        QTest::newRow("one name") << "x,speed_kmh" << true << 3.6 << 1.0;
    }

    void aHotWiresTableIsReadByItsHeader()
    {
        QFETCH(const QString, header);
        QFETCH(const bool, voltsFirst);
        QFETCH(const double, perMps);
        QFETCH(const double, perVolt);
        const auto voltsAt = [](double speedMps) {
            return std::sqrt(1.45 + 0.81 * std::pow(speedMps, 0.45));
        };
        const QString path = table(header, 10, [&](int row) {
            const double speed = (2.0 + 2 * row) * perMps, volts = voltsAt(2.0 + 2 * row) * perVolt;
            return voltsFirst ? QList{volts, speed} : QList{speed, volts};
        });
        const HotWirePoints points = readHotWireTable(path, Settings(hotWireTableSchema(), {}));
        CHECK_NEAR(points.speedsMps.back(), 20, 1e-7);
        CHECK_NEAR(points.volts.back(), voltsAt(20), 1e-7);
    }

    void aHotWiresTableThatLooksTurnedIsRefused()
    {
        const QString path = table("a,b", 10, [](int row) {
            return QList{std::pow(2.0 + 2 * row, 0.2), 2.0 + 2 * row};
        });
        CHECK_ERROR(readHotWireTable(path, Settings(hotWireTableSchema(), {})), "--speed");
        QCOMPARE(readHotWireTable(path, Settings(hotWireTableSchema(), {{"speed", "b"}})).speedsMps.back(),
                 20.0);
    }

    void aTableTakesTheRemedyThatItsErrorNames()
    {
        const QString path = m_folder.filePath("faulty.csv");
        writeWholeFile(path, "U,E\n2,1.599\n4,E04\n6,1.806\n8,1.875\n10,1.932\n14,2.026\n20,2.137\n");
        const QStringList command{"hotwire", path, "--campaign", m_folder.filePath("campaign")};
        CHECK_CONTAINS(test::runCli(command).errors, "--missing");
        QCOMPARE(test::runCli(command + QStringList{"--missing", "E04"}).exitStatus, 0);
    }

    void aGridsTableIsReadByItsHeader()
    {
        const auto windAt30Deg = [this](const QString& header,
                                        const std::function<QList<double>(double, double)>& cells) {
            const QString path =
                table(header, 14, [&](int row) { return cells(5.0 * row, 9 - 0.06 * 5 * row); });
            GridCalibrations calibrations(Rig(), {});
            importStaticTable(calibrations, Settings(staticTableSchema(), {{"table", path}}));
            return calibrations.statics()->windMps(30, 0.35);
        };
        CHECK_NEAR(windAt30Deg("wind [m/s],angle [deg],fan",
                               [](double deg, double mps) {
                                   return QList{mps, deg, 0.35};
                               }),
                   7.2, 1e-3);
        CHECK_NEAR(windAt30Deg("fan [%],u [km/h],alpha [rad]",
                               [](double deg, double mps) {
                                   return QList{35.0, 3.6 * mps, deg * pi / 180};
                               }),
                   7.2, 1e-3);
        CHECK_NEAR(windAt30Deg("a,b,fan",
                               [](double deg, double mps) {
                                   return QList{deg, mps, 0.35};
                               }),
                   7.2, 1e-3);
    }

    void theBinAtTheCutOutCounts()
    {
        const QString path = table("t [s],wind [m/s],power [kW]", 2000, [](int row) {
            return QList{600.0 * row, windAt(row), powerAt(row)};
        });
        for (const char* cutOut : {"14.8", "14.99", "15", "15.1", "15.4"}) {
            const QJsonArray years = test::runCli({"power-curve", path, "--cut-out", cutOut, "--json"})
                                         .json()["annual_energy"]
                                         .toArray();
            QVERIFY(!years.isEmpty());
            for (const QJsonValue year : years)
                CHECK_NEAR(year["measured"].toDouble() / year["extrapolated"].toDouble(), 1, 1e-12);
        }
    }
};

REGISTER_TEST(ColumnsTest)
#include "ColumnsTest.moc"
