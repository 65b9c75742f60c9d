#pragma once

#include <QTest>
#include <QWidget>

#include <stdexcept>

namespace gustbench::test {

/// Generous, because a loaded computer is slow; a test that passes never waits this long.
inline constexpr int patienceMs = 300'000;

/// The visible child of that name.
template <typename Widget>
Widget* shown(const QWidget* parent, const QString& name)
{
    Widget* found = nullptr;
    const auto isThere = [&] {
        for (Widget* child : parent->findChildren<Widget*>(name))
            if (child->isVisible() && !found)
                found = child;
        return found != nullptr;
    };
    if (!QTest::qWaitFor(isThere, patienceMs / 10))
        throw std::runtime_error("no visible widget " + name.toStdString());
    return found;
}

inline void click(const QWidget* parent, const QString& name)
{
    QTest::mouseClick(shown<QWidget>(parent, name), Qt::LeftButton);
}

/// Replaces a field's text, key by key.
inline void type(const QWidget* parent, const QString& name, const QString& text)
{
    QWidget* field = shown<QWidget>(parent, name);
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(field, text);
}

} // namespace gustbench::test

#define WAIT_UNTIL(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, gustbench::test::patienceMs)
