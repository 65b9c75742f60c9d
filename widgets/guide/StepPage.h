#pragma once

#include <QWidget>

class QBoxLayout;
class QLabel;
class QPushButton;
class QScrollArea;
class QToolButton;

namespace gustbench {

/// One thing to do: a title, what it is about, a body that scrolls, and its buttons below.
class StepPage : public QWidget {
    Q_OBJECT

public:
    explicit StepPage(QWidget* parent = nullptr);

    void setHead(const QString& title, const QString& text);
    /// Both add at the end.
    void addToBody(QWidget* widget);
    void addToFoot(QWidget* widget);
    /// In the foot. With an `icon` it is the primary one.
    QPushButton* addButton(const QString& name, const QString& label, const QString& icon = {});
    /// In the body, behind a button that unfolds it. Gives that button.
    QToolButton* addFolded(const QString& name, const QString& title, QWidget* widget);
    void scrollTo(QWidget* widget);

private:
    QLabel* m_title;
    QLabel* m_text;
    QScrollArea* m_scroll;
    QBoxLayout* m_body;
    QBoxLayout* m_foot;
};

} // namespace gustbench
