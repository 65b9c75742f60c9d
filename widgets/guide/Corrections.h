#pragma once

#include <QWidget>

class QPushButton;

namespace gustbench {

class ExchangeSession;

/// Undo, Redo and Abandon for the campaign's latest exchange, each after a confirmation.
class Corrections : public QWidget {
    Q_OBJECT

public:
    explicit Corrections(ExchangeSession& session, QWidget* parent = nullptr);

private:
    QPushButton* add(const QString& name, const QString& icon, const QString& label,
                     const QString& consequence, void (ExchangeSession::*act)());
    void updateButtons();

    ExchangeSession& m_session;
    QPushButton* m_undo;
    QPushButton* m_redo;
    QPushButton* m_abandon;
};

} // namespace gustbench
