#pragma once

#include "tests/core/devices/Trials.h"

#include <QTest>

namespace gustbench::test {

/// Makes each trial a data row: `foo_data()` adds the trials, and `foo()` calls checkTrial(). So
/// `gustbench-tests FooTest foo:row` runs one trial by itself.
class TrialsFixture : public QObject {
    Q_OBJECT

protected:
    void addTrial(const QString& name, std::function<void()> trial)
    {
        if (std::exchange(m_function, QTest::currentTestFunction()) != QTest::currentTestFunction()) {
            m_trials = {};
            QTest::addColumn<bool>("trial");
        }
        QTest::newRow(qUtf8Printable(m_trials.add(name, std::move(trial)))) << true;
    }

    void checkTrial()
    {
        if (QCoreApplication::arguments().filter(m_function + u':').isEmpty())
            m_trials.startAll();
        const QString failure = m_trials.failureOf(QString::fromUtf8(QTest::currentDataTag()));
        QVERIFY2(failure.isEmpty(), qPrintable(failure));
    }

private:
    QString m_function; ///< whose trials these are
    Trials m_trials;
};

} // namespace gustbench::test
