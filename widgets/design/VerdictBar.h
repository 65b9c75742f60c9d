#pragma once

#include <QWidget>

class QLabel;
class QPushButton;

namespace gustbench {

class Banner;
class DesignSession;
struct Remedy;

/// Says whether the protocol can run: its key figures and Run, or each breach and values that would work.
class VerdictBar : public QWidget {
    Q_OBJECT

public:
    explicit VerdictBar(DesignSession& session, QWidget* parent = nullptr);

    void showFailure(const QString& message);
    /// While the rig is busy, or a field holds something invalid.
    void setRunnable(bool runnable);

signals:
    void runRequested();
    void calibrationRequested();
    void remedyChosen(const QString& path, double value);

private:
    void showState(const QString& text, const QString& role);
    void showPreview();
    void showRemedies(const std::vector<Remedy>& remedies);
    void updateRunButton();

    DesignSession& m_session;
    QLabel* m_state;
    QLabel* m_figures;
    QPushButton* m_run;
    Banner* m_banner;
    QPushButton* m_calibrate;
    std::vector<QPushButton*> m_remedies;
    bool m_runnable = true;
};

} // namespace gustbench
