#include "widgets/guide/GuidePlots.h"

#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/plots/FigureGrid.h"

#include <QBoxLayout>
#include <QTabBar>

#include <algorithm>

namespace gustbench {

GuidePlots::GuidePlots(QWidget* parent)
    : QWidget(parent), m_tabs(new QTabBar), m_findings(wrappedLabel({}, "muted")), m_warnings(new Banner),
      m_grid(new FigureGrid)
{
    m_tabs->setObjectName("guideTabs");
    m_tabs->setAccessibleName(tr("Plots"));
    m_tabs->setExpanding(false);
    m_findings->setObjectName("findings");
    m_findings->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(6);
    layout->addWidget(m_tabs);
    layout->addWidget(m_findings);
    layout->addWidget(m_warnings);
    layout->addWidget(m_grid, 1);
    connect(m_tabs, &QTabBar::currentChanged, this, &GuidePlots::showSection);
}

void GuidePlots::setSections(std::vector<Section> sections, QStringList preferredIds)
{
    preferredIds << m_tabs->tabData(m_tabs->currentIndex()).toString();
    m_sections = std::move(sections);
    const QSignalBlocker blocker(m_tabs);
    while (m_tabs->count() > 0)
        m_tabs->removeTab(0);
    for (const Section& section : m_sections)
        m_tabs->setTabData(m_tabs->addTab(withoutMnemonics(section.title)), section.id);
    for (const QString& id : std::as_const(preferredIds)) {
        if (const auto found = std::ranges::find(m_sections, id, &Section::id); found != m_sections.end()) {
            m_tabs->setCurrentIndex(static_cast<int>(found - m_sections.begin()));
            break;
        }
    }
    m_tabs->setVisible(m_sections.size() > 1);
    showSection(m_tabs->currentIndex());
}

void GuidePlots::showSection(int index)
{
    const Section section =
        index >= 0 ? m_sections[index]
                   : Section{.figures = {{.emptyReason = tr("The plots appear here once a recording has "
                                                            "been accepted.")}}};
    QStringList findings;
    for (const Finding& finding : section.findings)
        if (std::isfinite(finding.value))
            findings << finding.label + ": " + finding.valueText();
    m_findings->setText(findings.join("  ·  "));
    m_findings->setVisible(!findings.isEmpty());
    m_warnings->showWarning(section.warnings.join(u'\n'));
    m_grid->setColumns(section.figures.size() > 2 ? 2 : 1);
    m_grid->setFigures(section.figures);
}

} // namespace gustbench
