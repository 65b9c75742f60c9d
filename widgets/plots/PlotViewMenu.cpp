#include "core/base/Text.h"
#include "widgets/common/Theme.h"
#include "widgets/plots/ExportDialogs.h"
#include "widgets/plots/PlotState.h"
#include "widgets/plots/PlotView.h"

#include <QInputDialog>
#include <QMenu>

namespace gustbench {

void PlotView::fillMenu(QMenu& menu, QPoint pixel)
{
    const auto addSwitch = [&](const QString& text, bool on, const std::function<void(bool)>& set) {
        QAction* action = menu.addAction(text, this, set);
        action->setCheckable(true);
        action->setChecked(on);
    };
    const auto addScale = [&](const QString& text, Qt::Orientation axis, bool logarithmic) {
        addSwitch(text, logarithmic, [this, axis](bool on) {
            m_state->setLogarithmic(axis, on);
            redraw();
        });
    };
    menu.addAction(Theme::icon("export"), tr("Export picture or numbers…"), this,
                   [this] { askToExport(this, shownFigure()); });
    menu.addAction(tr("Copy picture"), this, [this] { copyPicture(this, shownFigure()); });
    menu.addSeparator();
    menu.addAction(Theme::icon("fit"), tr("Show everything"), this, &PlotView::showEverything)
        ->setEnabled(m_state->zoomed());
    if (m_selectable)
        menu.addAction(tr("Analyse the range in view"), this, [this] {
            const Scale x = frame().x;
            emit rangeSelected({x.roundValueAt(x.pixels.low), x.roundValueAt(x.pixels.high)});
        });
    addSwitch(tr("Cursors"), m_state->cursors.has_value(), [this](bool on) { setCursorsVisible(on); });
    if (!figure().map && figure().traces.empty() && figure().x.categories.empty())
        addScale(tr("Logarithmic x axis"), Qt::Horizontal, frame().x.logarithmic);
    if (!figure().map && figure().y.categories.empty())
        addScale(tr("Logarithmic y axis"), Qt::Vertical, frame().y.logarithmic);
    if (frame().x.logarithmic && frame().y.logarithmic)
        addSlopeMenu(menu, pixel);
}

void PlotView::addSlopeMenu(QMenu& menu, QPoint pixel)
{
    const QPointF through(frame().x.valueAt(pixel.x()), frame().y.valueAt(pixel.y()));
    const auto add = [this, through](const QString& text, double exponent) {
        m_state->slopes.push_back({tr("slope %1").arg(text), exponent, through});
        redraw();
    };
    QMenu* slopes = menu.addMenu(tr("Reference slope through this point"));
    for (const int thirds : {-7, -5, -3, 1, 2, 3}) {
        const QString text = QString(thirds % 3 == 0 ? "%1" : "%1/3")
                                 .arg(thirds % 3 == 0 ? thirds / 3 : thirds)
                                 .replace(u'-', u'−');
        slopes->addAction(text, this, [add, text, thirds] { add(text, thirds / 3.0); });
    }
    slopes->addAction(tr("Other…"), this, [this, add] {
        const double exponent =
            parseTypedNumber(QInputDialog::getText(this, tr("Reference slope"), tr("Exponent:")));
        if (std::isfinite(exponent))
            add(formatNumber(exponent), exponent);
    });
    if (!m_state->slopes.empty())
        menu.addAction(tr("Remove my slopes"), this, [this] {
            m_state->slopes.clear();
            redraw();
        });
}

} // namespace gustbench
