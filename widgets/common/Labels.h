#pragma once

#include <QLabel>

#include <functional>

class QToolButton;

namespace gustbench {

/// A label that never takes its text for markup. `role` is one of Theme::setRole().
QLabel* plainLabel(const QString& text = {}, const QString& role = {}, QWidget* parent = nullptr);
/// The same, over as many lines as it needs.
QLabel* wrappedLabel(const QString& text = {}, const QString& role = {}, QWidget* parent = nullptr);

/// `text` as a tooltip that wraps and shows it literally.
QString plainToolTip(const QString& text);
/// `text` for a menu, tab or button, where an ampersand would otherwise mark a shortcut.
QString withoutMnemonics(QString text);

/// A flat button with one of the theme's icons; `description` is its tooltip and accessible name.
QToolButton* iconButton(const QString& iconName, const QString& description, QWidget* parent = nullptr);

/// An action with one of the theme's icons, which belongs to `owner` and calls `act` while that lives.
QAction* iconAction(QObject* owner, const QString& name, const QString& iconName, const QString& text,
                    const std::function<void()>& act);

/// One line of plain text that shortens itself to the room it gets, and then shows in full as a tooltip.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(QWidget* parent = nullptr);
    QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
};

} // namespace gustbench
