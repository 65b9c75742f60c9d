#include "widgets/rig/CalibrationPage.h"

#include "core/base/Error.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/ParameterForm.h"
#include "widgets/plots/FigureGrid.h"

#include <QBoxLayout>

namespace gustbench {

CalibrationPage::CalibrationPage(QWidget* parent)
    : QWidget(parent), m_message(new Banner), m_findings(wrappedLabel()), m_figures(new FigureGrid)
{
    m_findings->setTextInteractionFlags(Qt::TextSelectableByMouse);
}

void CalibrationPage::setCampaign(std::shared_ptr<Campaign> campaign)
{
    m_campaign = std::move(campaign);
    reload(false);
}

void CalibrationPage::setRig(const Rig& rig)
{
    const bool otherWires = rig.settingsOf(DeviceRole::Acquisition).toJson() !=
                            m_rig.settingsOf(DeviceRole::Acquisition).toJson();
    m_rig = rig;
    reload(otherWires);
}

void CalibrationPage::arrange(QLayout* bar, const QList<QWidget*>& column, QWidget* live)
{
    auto* page = new QWidget;
    auto* side = new QVBoxLayout(page);
    side->setContentsMargins(0, 0, 6, 0);
    for (QWidget* widget : column)
        side->addWidget(widget);
    side->addWidget(m_findings);
    side->addStretch(1);
    auto* scroll = new QScrollArea;
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setWidgetResizable(true);
    scroll->setWidget(page);
    scroll->setFixedWidth(380);
    auto* body = new QHBoxLayout;
    body->addWidget(scroll);
    if (live)
        body->addWidget(live, 1);
    body->addWidget(m_figures, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 8, 0, 0);
    layout->addLayout(bar);
    layout->addWidget(m_message);
    layout->addLayout(body, 1);
}

void CalibrationPage::showSection(const Section& section)
{
    QStringList lines;
    for (const Finding& finding : section.findings)
        lines << finding.label + ": " + finding.valueText();
    m_findings->setText(lines.join(u'\n'));
    m_figures->setFigures(section.figures);
    m_message->showWarning(section.warnings.join(u'\n'));
}

void CalibrationPage::showNothing(const QString& reason)
{
    showSection({.figures = {{.emptyReason = reason}}});
}

void CalibrationPage::attempt(const std::function<void()>& action)
{
    const QList<ParameterForm*> forms = findChildren<ParameterForm*>();
    for (ParameterForm* form : forms)
        form->clearErrors();
    try {
        action();
    } catch (const SettingError& error) {
        for (ParameterForm* form : forms)
            form->showError(error.key(), error.message());
        m_message->showError(error.message());
    } catch (const Error& error) {
        m_message->showError(error.message());
    }
}

} // namespace gustbench
