#include "widgets/import/ImportDialog.h"

#include "tests/core/formats/ImportTesting.h"
#include "widgets/common/Banner.h"
#include "widgets/plots/PlotView.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableView>
#include <QTest>

using namespace gustbench;
using namespace gustbench::test;

class ImportDialogTest : public QObject {
    Q_OBJECT

    Importer m_import;

    static bool settles(ImportDialog& dialog)
    {
        dialog.show();
        return QTest::qWaitFor([&] { return dialog.isReady() && PlotView::allDrawn(&dialog); }, 60000);
    }

    static void choose(const ImportDialog& dialog, const QString& key, const QString& label)
    {
        dialog.findChild<QComboBox*>(key)->setCurrentText(label);
    }

    static QString cellOf(const ImportDialog& dialog, const QString& table, int row, int column)
    {
        return dialog.findChild<QTableView*>(table)->model()->index(row, column).data().toString();
    }

private slots:
    void userNamesTheChannelsOfABareFile()
    {
        const QByteArray bare = "5.1 0.3\n4.2 0.1\n6.3 0.4\n";
        ImportDialog dialog({m_import.save(bare)});
        QVERIFY(settles(dialog));
        const Axis& axis = dialog.findChild<PlotView*>()->figure().y;
        QCOMPARE(axis.quantity + ", " + axis.unit, "Column 1, unknown unit");
        QTest::keyClicks(dialog.findChild<QLineEdit*>("channel_names"), "u");
        QTest::keyClicks(dialog.findChild<QLineEdit*>("channel_units"), "m/s");
        QVERIFY(settles(dialog));
        QCOMPARE(axis.quantity + ", " + axis.unit, "Wind speed, m/s");
        QCOMPARE(contentOf(dialog.files().at(0).record),
                 "u [m/s]: 5.1 4.2 6.3 | column 2 [m/s]: 0.3 0.1 0.4");

        QCOMPARE(contentOf(m_import(bare, {.channelNames = ", e", .channelUnits = "; V"})),
                 "column 1: 5.1 4.2 6.3 | e [V]: 0.3 0.1 0.4");
        QCOMPARE(contentOf(m_import("a [V],b\n5,3\n4,7\n", {.channelUnits = "Pa"})),
                 "a [V]: 5 4 | b [Pa]: 3 7");
        QCOMPARE(m_import.askedOption(bare, {.channelNames = "t,u,v"}), "channel_names");
    }

    void showsWhatWasDetected()
    {
        ImportDialog dialog({m_import.save("Versuch 3\nZeit;u;T\ns;m/s;\xB0"
                                           "C\n0;1,5;20\n0,5;-9999;21\n1;2,5;22\n")});
        QVERIFY(settles(dialog));
        QCOMPARE(dialog.findChild<QComboBox*>("delimiter")->currentText(), "Semicolon (auto)");
        QCOMPARE(dialog.findChild<QComboBox*>("decimal")->currentText(), "Comma (auto)");
        QCOMPARE(dialog.findChild<QComboBox*>("header")->currentText(), "Names, then units (auto)");
        CHECK_CONTAINS(dialog.findChild<QComboBox*>("encoding")->currentText(), "1252");
        QCOMPARE(dialog.findChild<QLineEdit*>("time_column")->placeholderText(), "Zeit (auto)");
        QCOMPARE(dialog.findChild<QLineEdit*>("rate")->placeholderText(), "2 (auto)");
        QVERIFY(!dialog.findChild<QComboBox*>("raw_type")->isVisible());
        QCOMPARE(cellOf(dialog, "channels", 1, 2), "°C");
        QCOMPARE(cellOf(dialog, "channels", 0, 5), "1");
        QCOMPARE(cellOf(dialog, "rows", 2, 1), "2.5");
        CHECK_CONTAINS(dialog.findChild<Banner*>()->text(), "set “Missing values”");
        QVERIFY(dialog.minimumSizeHint().width() <= 1366 && dialog.minimumSizeHint().height() <= 700);

        QTest::mouseClick(dialog.findChild<QPushButton*>("import"), Qt::LeftButton);
        QCOMPARE(dialog.result(), int{QDialog::Accepted});
        QCOMPARE(contentOf(dialog.files().at(0).record), "u [m/s] @2: 1.5 nan 2.5 | T [°C] @2: 20 21 22");
    }

    void anAmbiguousFileWaitsForTheUser()
    {
        ImportDialog dialog({m_import.save("1,5\n7,25\n3,5\n")});
        QVERIFY(settles(dialog));
        auto* import = dialog.findChild<QPushButton*>("import");
        QVERIFY(!import->isEnabled());
        CHECK_CONTAINS(dialog.findChild<Banner*>()->text(), "Set “Decimal mark”");
        QVERIFY(dialog.findChild<QPlainTextEdit*>("text")->isVisible());

        choose(dialog, "decimal", "Comma");
        QTest::keyClicks(dialog.findChild<QLineEdit*>("rate"), "250");
        QVERIFY(!import->isEnabled());
        QVERIFY(settles(dialog));
        QVERIFY(import->isEnabled());
        QCOMPARE(contentOf(dialog.files().at(0).record), "column 1 @250: 1.5 7.25 3.5");
        QVERIFY((dialog.files().at(0).options == ImportOptions{.rateHz = 250, .decimal = "comma"}));

        QTest::mouseClick(dialog.findChild<QPushButton*>("reset"), Qt::LeftButton);
        QVERIFY(settles(dialog));
        QVERIFY(dialog.files().empty());
    }

    void severalFilesShareTheirSettingsOrNot()
    {
        ImportDialog dialog({m_import.save("u\n1\n2\n"), "no such file", m_import.save("u\n3\n4\n")});
        dialog.setOptions({.rateHz = 10});
        QVERIFY(settles(dialog));
        QCOMPARE(dialog.findChild<QPushButton*>("import")->text(), "Import 2 of 3 files");
        QCOMPARE(contentOf(dialog.files().at(1).record), "u @10: 3 4");

        dialog.findChild<QCheckBox*>("for_all")->setChecked(false);
        dialog.findChild<QListWidget*>("files")->setCurrentRow(2);
        QTest::keyClicks(dialog.findChild<QLineEdit*>("rate"), "5");
        QVERIFY(settles(dialog));
        QCOMPARE(dialog.files().at(0).record.channel().rateHz, 10);
        QCOMPARE(dialog.files().at(1).record.channel().rateHz,
                 dialog.findChild<QLineEdit*>("rate")->text().toDouble());
        QVERIFY(dialog.files().at(1).record.channel().rateHz != 10);
    }

    void rawBinaryAsksForItsType()
    {
        ImportDialog dialog({m_import.save(QByteArray("\1\0\7\0\2\0", 6))});
        QVERIFY(settles(dialog));
        QVERIFY(dialog.findChild<QComboBox*>("raw_type")->isVisible());
        choose(dialog, "raw_type", "int16");
        QVERIFY(settles(dialog));
        QCOMPARE(contentOf(dialog.files().at(0).record), "column 1: 1 7 2");
    }
};

REGISTER_TEST(ImportDialogTest)
#include "ImportDialogTest.moc"
