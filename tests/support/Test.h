#pragma once

#include "core/base/Error.h"

// <QTest> would pull in most of QtGui and QtWidgets. A test that clicks includes it itself.
#include <QObject>
#include <QtTest/qtestcase.h>
#include <QtTest/qtestdata.h>

#include <functional>
#include <map>
#include <memory>

namespace gustbench::test {

using TestClasses = std::map<std::string, std::function<std::unique_ptr<QObject>()>>;
TestClasses& testClasses();

bool near(double actual, double expected, double tolerance, const char* expression, const char* file,
          int line);
bool contains(const QString& text, const QString& part, const char* file, int line);

/// The message of the Error that `action` throws; empty when it throws none.
QString errorOf(const std::function<void()>& action);

/// A path in the source tree.
QString sourcePath(const QString& relativePath);
/// A path in the folder of public data that GUSTBENCH_DATA names; empty when the file is not there.
QString publicData(const QString& relativePath);

} // namespace gustbench::test

namespace gustbench {

/// Lets QCOMPARE print a message.
inline char* toString(const Message& message)
{
    return qstrdup(qUtf8Printable(message.translated()));
}

} // namespace gustbench

/// Follows the class in FooTest.cpp, before `#include "FooTest.moc"`.
#define REGISTER_TEST(Class)                                                                                 \
    static const bool registered##Class =                                                                    \
        gustbench::test::testClasses().emplace(#Class, [] { return std::make_unique<Class>(); }).second;

#define CHECK_NEAR(actual, expected, tolerance)                                                              \
    do {                                                                                                     \
        if (!gustbench::test::near(actual, expected, tolerance, #actual, __FILE__, __LINE__))                \
            return;                                                                                          \
    } while (false)

#define CHECK_CONTAINS(text, part)                                                                           \
    do {                                                                                                     \
        if (!gustbench::test::contains(text, part, __FILE__, __LINE__))                                      \
            return;                                                                                          \
    } while (false)

/// The statement must throw an Error whose message holds `part`.
#define CHECK_ERROR(statement, part) CHECK_CONTAINS(gustbench::test::errorOf([&] { statement; }), part)

/// Declares `variable` as the path of a public data file, or skips the test.
#define NEED_PUBLIC_DATA(variable, relativePath)                                                             \
    const QString variable = gustbench::test::publicData(relativePath);                                      \
    if ((variable).isEmpty())                                                                                \
    QSKIP("The public data are absent; GUSTBENCH_DATA names their folder.")
