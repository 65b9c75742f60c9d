#include "widgets/inspect/FindingsView.h"

#include "core/analysis/Formulas.h"
#include "core/base/Text.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"

#include <QBoxLayout>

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
        for (std::size_t index = 0; index < m_findings.size(); ++index) {
            const Finding& finding = m_findings[index];
            if (!finding.source.isEmpty() && (index == 0 || m_findings[index - 1].key != finding.key))
                column->addWidget(wrappedLabel(finding.label));
            column->addWidget(rowOf(finding));
            if (finding.source.isEmpty() && !std::isfinite(finding.value) && !finding.note.isEmpty())
                column->addWidget(wrappedLabel(finding.note, "note"));
        }
    }
    layout()->addWidget(m_body);
    m_body->show();
}

QWidget* FindingsView::rowOf(const Finding& finding)
{
    const bool compared = !finding.source.isEmpty();
    const bool banded = std::isfinite(finding.value) && finding.band && std::isfinite(finding.band->width());
    auto* row = new QWidget;
    auto* line = new QHBoxLayout(row);
    line->setContentsMargins({});
    line->setSpacing(5);
    if (compared) {
        QLabel* dot = plainLabel("●");
        dot->setStyleSheet("color: " + Theme::colours().series(finding.colour).name());
        line->addWidget(dot, 0, Qt::AlignTop);
    }
    QLabel* name = compared ? new ElidedLabel : wrappedLabel();
    name->setText(compared ? finding.source : finding.label);
    name->setAlignment(Qt::AlignTop);
    Theme::setRole(name, compared ? "muted" : "");
    line->addWidget(name, 1);

    QLabel* value = plainLabel(formatQuantity(finding.value, finding.unit), compared ? "" : "heading");
    value->setObjectName(finding.key);
    value->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* numbers = new QVBoxLayout;
    numbers->setSpacing(0);
    numbers->addWidget(value, 0, Qt::AlignRight);
    if (banded && !compared)
        numbers->addWidget(
            plainLabel(tr("%1 to %2").arg(formatNumber(finding.band->low), formatNumber(finding.band->high)),
                       "note"),
            0, Qt::AlignRight);
    numbers->addStretch();
    line->addLayout(numbers);

    QStringList tip{finding.source, formulaOf(finding.key),
                    banded ? tr("%1, with its 95 % band.").arg(finding.valueText()) : QString(),
                    finding.note};
    tip.removeAll(QString());
    row->setToolTip(plainToolTip(tip.join(u'\n')));
    return row;
}

} // namespace gustbench
