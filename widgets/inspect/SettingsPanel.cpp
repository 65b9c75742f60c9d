#include "widgets/inspect/SettingsPanel.h"

#include "widgets/common/Labels.h"
#include "widgets/common/ParameterForm.h"
#include "widgets/common/Theme.h"
#include "widgets/inspect/FindingsView.h"

#include <QBoxLayout>
#include <QJsonArray>
#include <QLineEdit>
#include <QToolButton>

#include <utility>

namespace gustbench {

SettingsPanel::SettingsPanel(QWidget* parent)
    : QScrollArea(parent), m_trend(new ParameterForm), m_range(new ParameterForm({timeRangeParameter()})),
      m_form(new ParameterForm), m_fold(new QToolButton), m_reset(new QToolButton),
      m_findings(new FindingsView)
{
    m_form->setObjectName("settings");
    m_range->findChild<QLineEdit*>()->setPlaceholderText(tr("all"));
    m_reset->setObjectName("resetSettings");
    m_reset->setText(tr("Reset"));
    m_reset->setToolTip(tr("Analyse the whole record with the default settings."));
    Theme::setRole(m_reset, "link");

    auto* forms = new QWidget;
    auto* formColumn = new QVBoxLayout(forms);
    formColumn->setContentsMargins({});
    formColumn->setSpacing(4);
    for (ParameterForm* form : {m_trend, m_range, m_form})
        formColumn->addWidget(form);
    m_fold->setObjectName("foldSettings");
    m_fold->setAccessibleName(tr("Fold the settings away, to make room for the results"));
    m_fold->setToolTip(m_fold->accessibleName());
    m_fold->setIconSize({12, 12});
    m_fold->setCheckable(true);
    Theme::setRole(m_fold, "fold");
    const auto fold = [this, forms](bool folded) {
        m_fold->setIcon(Theme::icon(folded ? "right" : "down", &Colours::muted));
        forms->setHidden(folded);
    };
    connect(m_fold, &QToolButton::toggled, this, fold);

    auto* heading = new QHBoxLayout;
    heading->setSpacing(2);
    heading->addWidget(plainLabel(tr("Settings"), "heading"));
    heading->addWidget(m_fold);
    heading->addStretch();
    heading->addWidget(m_reset);
    auto* body = new QWidget;
    auto* column = new QVBoxLayout(body);
    column->setContentsMargins(2, 0, 2, 0);
    column->setSpacing(4);
    column->addLayout(heading);
    column->addWidget(forms);
    column->addWidget(m_findings);
    column->addStretch(1);
    setWidget(body);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(230);
    fold(false);

    connect(m_trend, &ParameterForm::edited, this,
            [this](const QString& key) { m_trendValues[key] = m_trend->values()[key]; });
    for (ParameterForm* form : {m_trend, m_range, m_form})
        connect(form, &ParameterForm::edited, this, &SettingsPanel::edited);
    connect(this, &SettingsPanel::edited, this, &SettingsPanel::updateReset);
    connect(m_reset, &QToolButton::clicked, this, [this] {
        m_range->setValues({});
        m_form->setValues({});
        emit edited();
    });
}

void SettingsPanel::setSchema(const Schema& schema)
{
    m_form->setSchema(schema);
}

void SettingsPanel::setValues(const Inquiry& inquiry)
{
    QJsonObject range;
    if (inquiry.timeS)
        range[timeRangeParameter().key] = QJsonArray{inquiry.timeS->low, inquiry.timeS->high};
    m_range->setValues(range);
    m_range->setVisible(!inquiry.subjects.empty());
    m_form->setValues(inquiry.settings);
    m_trend->setVisible(inquiry.combination == Combination::Trend);
    updateReset();
}

void SettingsPanel::readInto(Inquiry& inquiry) const
{
    inquiry.timeS = Settings({timeRangeParameter()}, m_range->values()).interval(timeRangeParameter().key);
    inquiry.settings = m_form->values();
    inquiry.trend = m_trendValues;
}

void SettingsPanel::edit(const QJsonObject& changes)
{
    for (const QString& key : changes.keys())
        (key == timeRangeParameter().key ? m_range : m_form)->edit(key, changes[key]);
}

void SettingsPanel::updateReset()
{
    m_reset->setEnabled(!m_range->values().isEmpty() || !m_form->values().isEmpty());
}

void SettingsPanel::setAnswer(const Answer& answer)
{
    if (!answer.channels.isEmpty())
        m_form->setColumns(answer.channels);
    if (!answer.trendSchema.empty())
        showTrendChoices(answer.trendSchema);
    m_form->clearErrors();
    if (!answer.section.failureKey.isEmpty())
        m_form->showError(answer.section.failureKey, answer.section.failure);
    if (!answer.section.failure.isEmpty() || !answer.trendSchema.empty())
        m_fold->setChecked(false);
    m_findings->setSection(answer.section);
    m_findings->setEnabled(true);
}

void SettingsPanel::showTrendChoices(const Schema& schema)
{
    QStringList choices;
    QJsonObject values;
    for (const Parameter& parameter : schema) {
        choices << parameter.fallback.toString();
        for (const Choice& choice : parameter.choices)
            choices << choice.key;
        if (const QJsonValue value = m_trendValues.value(parameter.key);
            parameter.objectionTo(value).isEmpty())
            values.insert(parameter.key, value);
    }
    if (std::exchange(m_trendChoices, choices) != choices)
        m_trend->setSchema(schema);
    m_trend->setValues(values);
}

void SettingsPanel::setOutdated()
{
    m_findings->setEnabled(false);
}

} // namespace gustbench
