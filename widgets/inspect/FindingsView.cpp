#include "widgets/inspect/FindingsView.h"

#include "core/base/Text.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"

#include <QGridLayout>

#include <memory>
#include <utility>

namespace gustbench {

FindingsView::FindingsView(QWidget* parent) : QWidget(parent)
{
    (new QVBoxLayout(this))->setContentsMargins({});
    connect(Theme::instance(), &Theme::changed, this, &FindingsView::rebuild);
}

void FindingsView::setSection(const Section& section)
{
    m_findings = section.findings;
    m_warnings = section.warnings;
    rebuild();
}

void FindingsView::rebuild()
{
    const std::unique_ptr<QWidget> old(std::exchange(m_body, new QWidget(this)));
    auto* column = new QVBoxLayout(m_body);
    column->setContentsMargins({});
    column->setSpacing(4);
    for (const QString& warning : std::as_const(m_warnings)) {
        auto* banner = new Banner(m_body);
        banner->setClosable(false);
        banner->showWarning(warning);
        column->addWidget(banner);
    }
    if (!m_findings.empty()) {
        column->addSpacing(2);
        column->addWidget(plainLabel(tr("Results"), "heading"));
        auto* grid = new QGridLayout;
        grid->setVerticalSpacing(0);
        grid->setHorizontalSpacing(8);
        grid->setColumnStretch(0, 1);
        column->addLayout(grid);
        for (std::size_t index = 0; index < m_findings.size(); ++index)
            addFinding(*grid, m_findings[index],
                       index == 0 || m_findings[index - 1].key != m_findings[index].key);
    }
    layout()->addWidget(m_body);
    m_body->show();
}

void FindingsView::addFinding(QGridLayout& grid, const Finding& finding, bool firstOfKind)
{
    const bool compared = !finding.source.isEmpty();
    int row = grid.rowCount();
    if (firstOfKind || !compared)
        grid.setRowMinimumHeight(row++, 4);
    if (compared && firstOfKind)
        grid.addWidget(wrappedLabel(finding.label), row++, 0, 1, 2);

    const bool defined = std::isfinite(finding.value);
    const bool banded = defined && finding.band && std::isfinite(finding.band->width());
    QLabel* name = compared ? new ElidedLabel : wrappedLabel();
    name->setText(compared ? finding.source : finding.label);
    name->setAlignment(Qt::AlignTop);
    if (compared) {
        auto* line = new QHBoxLayout;
        QLabel* dot = plainLabel("●");
        dot->setStyleSheet("color: " + Theme::colours().series(finding.colour).name());
        line->setSpacing(4);
        line->addWidget(dot, 0, Qt::AlignTop);
        line->addWidget(name, 1);
        Theme::setRole(name, "muted");
        grid.addLayout(line, row, 0);
    } else {
        grid.addWidget(name, row, 0, banded ? 2 : 1, 1);
    }

    QLabel* value = plainLabel(formatQuantity(finding.value, finding.unit), compared ? "" : "heading");
    value->setObjectName(finding.key);
    value->setTextInteractionFlags(Qt::TextSelectableByMouse);
    grid.addWidget(value, row, 1, Qt::AlignRight | Qt::AlignTop);
    QStringList tip{finding.source,
                    banded ? tr("%1, with its 95 % band.").arg(finding.valueText()) : QString(),
                    finding.note};
    tip.removeAll(QString());
    name->setToolTip(plainToolTip(tip.join(u'\n')));
    value->setToolTip(name->toolTip());
    if (compared)
        return;

    if (banded) {
        QLabel* band = plainLabel(
            tr("%1 to %2").arg(formatNumber(finding.band->low), formatNumber(finding.band->high)), "note");
        band->setToolTip(name->toolTip());
        grid.addWidget(band, row + 1, 1, Qt::AlignRight | Qt::AlignTop);
    } else if (!defined && !finding.note.isEmpty()) {
        grid.addWidget(wrappedLabel(finding.note, "note"), row + 1, 0, 1, 2);
    }
}

} // namespace gustbench
