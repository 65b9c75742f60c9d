#include "core/base/TypedNumbers.h"

#include "core/base/Language.h"
#include "tests/support/Test.h"
#include "widgets/common/NumberBox.h"
#include "widgets/common/ParameterForm.h"

#include <QJsonArray>
#include <QLabel>
#include <QLineEdit>
#include <QTest>

using namespace gustbench;

namespace {

/// A form with one field, into which `text` has been typed.
class TypedForm {
public:
    TypedForm(Parameter::Type type, const QString& text) : m_form({Parameter::of(type, "x", "X")})
    {
        QTest::keyClicks(m_form.findChild<QLineEdit*>("x"), text);
    }

    QJsonValue value() const { return m_form.isValid() ? m_form.values()["x"] : QJsonValue("refused"); }
    QString doubt() const
    {
        const auto* label = m_form.findChild<QLabel*>("x_doubt");
        return label->isVisibleTo(&m_form) ? label->text() : QString();
    }

private:
    ParameterForm m_form;
};

} // namespace

class TypedNumbersTest : public QObject {
    Q_OBJECT

    using Type = Parameter::Type;

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<QString>("language");
        QTest::newRow("en") << "en";
        QTest::newRow("de") << "de";
    }

    void init()
    {
        QFETCH_GLOBAL(QString, language);
        installLanguage(language);
    }

    void fieldTakesEitherMarkWithoutRemark()
    {
        const std::pair<const char*, double> cases[] = {
            {"1,5", 1.5},       {"1.5", 1.5},   {"-0,125", -0.125},    {",5", 0.5},
            {"1,5e-5", 1.5e-5}, {"1500", 1500}, {"1234,567", 1234.567}};
        for (const auto& [text, number] : cases) {
            const TypedForm form(Type::Number, text);
            QCOMPARE(form.value(), QJsonValue(number));
            QCOMPARE(form.doubt(), "");
        }
        QCOMPARE(TypedForm(Type::Interval, "0,5:1.5").value(), QJsonValue(QJsonArray{0.5, 1.5}));
    }

    void whatLooksLikeThousandsIsNeverReadSilently()
    {
        for (const QString text : {"1,500", "1.000", "20.000", "2,048"}) {
            const TypedForm form(Type::Number, text);
            QVERIFY(form.value().toDouble() < 21);
            CHECK_CONTAINS(form.doubt(), QString(text).remove(u',').remove(u'.'));
        }
        CHECK_CONTAINS(TypedForm(Type::Integer, "1.000").doubt(), "1000");
        CHECK_CONTAINS(TypedForm(Type::Interval, "0,5:1.000").doubt(), "1000");
        CHECK_CONTAINS(TypedForm(Type::Numbers, "1; 2,000").doubt(), "2000");
        QCOMPARE(TypedForm(Type::Number, "2.048").doubt().isEmpty(), currentLanguage() == "en");
        for (const char* text : {"1,500.5", "1.500,5", "1.000.000", "1 500", "1'500"})
            QCOMPARE(TypedForm(Type::Number, text).value(), QJsonValue("refused"));
    }

    void listsAreSplitAsPeopleWriteThem()
    {
        const std::pair<const char*, const char*> cases[] = {{"1,4,16", "1|4|16"},
                                                             {"1, 4, 16", "1|4|16"},
                                                             {"0.5,1.5", "0.5|1.5"},
                                                             {"0,5; 1,5;", "0,5|1,5"},
                                                             {"0,5 1,5", "0,5|1,5"},
                                                             {"0,5, 1,5", "0,5|1,5"},
                                                             {"0,05", "0,05"},
                                                             {"5 ,6", "5|6"},
                                                             {"1,2,3, 4", "1|2|3|4"},
                                                             {"none, measured", "none|measured"},
                                                             {"two words,more", "two words|more"}};
        for (const auto& [text, items] : cases)
            QCOMPARE(splitTypedList(text).join(u'|'), items);
    }

    void unclearListSaysHowItWasRead()
    {
        const TypedForm form(Type::Numbers, "2,5");
        QCOMPARE(form.value(), QJsonValue(QJsonArray{2, 5}));
        CHECK_CONTAINS(form.doubt(), "2; 5");
        const TypedForm clear(Type::Numbers, "2,5; 3");
        QCOMPARE(clear.value(), QJsonValue(QJsonArray{2.5, 3}));
        QCOMPARE(clear.doubt(), "");
        QCOMPARE(TypedForm(Type::Numbers, "1, 4, 16").doubt(), "");
        QCOMPARE(TypedForm(Type::Numbers, "0,5 1,5").value(), QJsonValue(QJsonArray{0.5, 1.5}));
    }

    void spinBoxTakesEitherMark()
    {
        NumberBox box;
        box.setRange(-5000, 5000);
        box.setDecimals(3);
        box.setSuffix(" m");
        for (const char* text : {"1,5", "1.5", "1,500", "1.500"}) {
            box.setValue(0);
            box.selectAll();
            QTest::keyClicks(&box, text);
            QTest::keyClick(&box, Qt::Key_Return);
            QCOMPARE(box.value(), 1.5);
            QCOMPARE(box.text(), "1.500 m");
        }
    }
};

REGISTER_TEST(TypedNumbersTest)
#include "TypedNumbersTest.moc"
