#pragma once

#include <QFrame>

class QLabel;
class QToolButton;

namespace gustbench {

/// A message in plain text, in the place that it concerns. Without one the banner is hidden.
class Banner : public QFrame {
    Q_OBJECT

public:
    enum class Kind { Info, Warning, Error };

    explicit Banner(QWidget* parent = nullptr);

    /// An empty `text` hides the banner.
    void showMessage(Kind kind, const QString& text);
    void showInfo(const QString& text) { showMessage(Kind::Info, text); }
    void showWarning(const QString& text) { showMessage(Kind::Warning, text); }
    void showError(const QString& text) { showMessage(Kind::Error, text); }
    void clear() { showMessage(Kind::Info, {}); }

    QString text() const;
    Kind kind() const { return m_kind; }
    /// It is closable unless told otherwise.
    void setClosable(bool closable);
    /// Adds a button that stays for all later messages.
    void addButton(QWidget* button);

private:
    Kind m_kind = Kind::Info;
    QToolButton* m_symbol;
    QLabel* m_label;
    QToolButton* m_close;
};

} // namespace gustbench
