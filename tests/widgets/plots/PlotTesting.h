#pragma once

#include "tests/support/Programs.h"

#include <QTest>
#include <QWidget>

namespace gustbench::test {

inline void drag(QWidget* widget, QPoint from, QPoint to, Qt::KeyboardModifiers keys = {})
{
    QTest::mousePress(widget, Qt::LeftButton, keys, from);
    QTest::mouseMove(widget, (from + to) / 2);
    QTest::mouseRelease(widget, Qt::LeftButton, keys, to);
}

/// As Poppler reads it, with single spaces and without ligatures.
inline QString textOfPdf(const QString& path)
{
    return runProgram("pdftotext", {"-raw", path, "-"})
        .output.simplified()
        .normalized(QString::NormalizationForm_KC);
}

} // namespace gustbench::test
