#pragma once

#include "tests/core/devices/Trials.h"

#include <QTest>

namespace gustbench::test {

/// After each test function, waits for the trials that it has added and reports their failures.
class TrialsFixture : public QObject {
    Q_OBJECT

protected:
    void addTrial(const QString& name, std::function<void()> trial) { m_trials.add(name, std::move(trial)); }

private slots:
    void cleanup()
    {
        const QString failures = m_trials.failures();
        QVERIFY2(failures.isEmpty(), qPrintable(failures));
    }

private:
    Trials m_trials;
};

} // namespace gustbench::test
