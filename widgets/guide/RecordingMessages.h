#pragma once

#include "widgets/guide/ExchangeSession.h"

#include <QPointer>
#include <QWidget>

class QDialog;
class QPushButton;

namespace gustbench {

class Banner;
class RecordingChoices;

/// Says what has become of a recording. Where an answer would settle a doubt it asks, keeps the answer in the
/// campaign, and tries again.
class RecordingMessages : public QWidget {
    Q_OBJECT

public:
    explicit RecordingMessages(ExchangeSession& session, QWidget* parent = nullptr);

    void showInfo(const QString& text);
    void showError(const QString& text);
    /// Also closes a question that is open.
    void clear();

signals:
    void inspectRequested(const QStringList& paths);

private:
    void showAccepted(const QStringList& warnings);
    void showRefusal(const Refusal& refusal);
    void askAboutColumns();
    void askAboutImport();
    void ask(QDialog* dialog, const std::function<void(RecordingChoices&)>& answer);

    ExchangeSession& m_session;
    Refusal m_refusal;
    Banner* m_banner;
    QWidget* m_offers;
    QPushButton* m_columns;
    QPointer<QDialog> m_question;
};

} // namespace gustbench
