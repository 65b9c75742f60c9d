#pragma once

#include <QWidget>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace gustbench {

/// Fills a view that has nothing to show, and says what to do next.
class EmptyState : public QWidget {
    Q_OBJECT

public:
    explicit EmptyState(const QString& title = {}, const QString& text = {}, QWidget* parent = nullptr);

    void setMessage(const QString& title, const QString& text);
    QString text() const;
    /// The first button is the primary one.
    QPushButton* addButton(const QString& label, const QString& iconName = {});

private:
    QLabel* m_title;
    QLabel* m_text;
    QBoxLayout* m_buttons;
};

} // namespace gustbench
