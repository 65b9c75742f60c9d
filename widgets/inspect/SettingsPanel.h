#pragma once

#include "core/inspect/Inspection.h"

#include <QScrollArea>

class QToolButton;

namespace gustbench {

class FindingsView;
class ParameterForm;

/// The column beside the plots: the time range, the analysis's settings, a trend's axes, and the findings.
class SettingsPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit SettingsPanel(QWidget* parent = nullptr);

    void setSchema(const Schema& schema);
    /// Shows the inquiry's values, and emits nothing.
    void setValues(const Inquiry& inquiry);
    /// Writes the user's values into it.
    void readInto(Inquiry& inquiry) const;
    /// As if the user had typed them.
    void edit(const QJsonObject& changes);

    void setAnswer(const Answer& answer);
    /// Greys the findings while newer ones are being computed.
    void setOutdated();

signals:
    void edited();

private:
    void showTrendChoices(const Schema& schema);
    void updateReset();

    ParameterForm* m_trend;
    ParameterForm* m_range;
    ParameterForm* m_form;
    QToolButton* m_fold;
    QToolButton* m_reset;
    FindingsView* m_findings;
    QJsonObject m_trendValues;
    QStringList m_trendChoices;
};

} // namespace gustbench
