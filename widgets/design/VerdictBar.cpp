#include "widgets/design/VerdictBar.h"

#include "core/analysis/Formulas.h"
#include "core/base/Text.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"
#include "widgets/design/DesignSession.h"

#include <QBoxLayout>
#include <QPushButton>

namespace gustbench {

VerdictBar::VerdictBar(DesignSession& session, QWidget* parent)
    : QWidget(parent), m_session(session), m_state(plainLabel()), m_figures(new ElidedLabel),
      m_run(new QPushButton), m_banner(new Banner), m_calibrate(new QPushButton(tr("Go to Calibration")))
{
    m_state->setObjectName("verdict");
    m_run->setObjectName("runDesign");
    m_banner->setObjectName("verdictBanner");
    m_banner->setClosable(false);
    m_banner->addButton(m_calibrate);
    m_calibrate->setObjectName("goToCalibration");
    m_calibrate->hide();
    Theme::setRole(m_figures, "muted");
    Theme::emphasise(m_run, Theme::Emphasis::Primary, "play");

    auto* row = new QHBoxLayout;
    row->setSpacing(12);
    row->addWidget(m_state);
    row->addWidget(m_figures, 1);
    row->addWidget(m_run);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(6);
    layout->addLayout(row);
    layout->addWidget(m_banner);

    connect(m_run, &QPushButton::clicked, this, &VerdictBar::runRequested);
    connect(m_calibrate, &QPushButton::clicked, this, &VerdictBar::calibrationRequested);
    connect(&session, &DesignSession::previewChanged, this, &VerdictBar::showPreview);
    connect(&session, &DesignSession::remediesFound, this, &VerdictBar::showRemedies);
    connect(&session, &DesignSession::planChanged, this, &VerdictBar::updateRunButton);
    connect(&session, &DesignSession::outdated, this, [this] {
        showRemedies({});
        updateRunButton();
    });
    connect(&session, &DesignSession::calibrating, this, [this] {
        showState(m_session.rig().anyReal() || m_session.rig().offline()
                      ? tr("Reading the calibrations")
                      : tr("Calibrating the simulated tunnel"),
                  "muted");
        m_banner->clear();
    });
    updateRunButton();
}

void VerdictBar::showState(const QString& text, const QString& role)
{
    m_state->setText(text);
    Theme::setRole(m_state, role);
    m_figures->clear();
    m_calibrate->hide();
    m_figures->setToolTip({});
}

void VerdictBar::showFailure(const QString& message)
{
    if (m_session.lacksCalibration()) {
        showState(tr("Not calibrated"), "warning");
        m_calibrate->show();
        m_banner->showInfo(m_session.calibrations()->statics()
                               ? tr("Compensation needs the grid's dynamic response. Measure that first.")
                               : tr("The grid is not calibrated for this rig, pattern of shafts and probe "
                                    "position. Measure the static sweeps first, or import your own table."));
        return;
    }
    showState(tr("No protocol"), "error");
    m_banner->showError(message);
}

void VerdictBar::setRunnable(bool runnable)
{
    m_runnable = runnable;
    updateRunButton();
}

void VerdictBar::updateRunButton()
{
    const bool offline = m_session.rig().offline().has_value();
    m_run->setText(offline ? tr("Write the table") : tr("Run", "verb"));
    m_run->setToolTip(offline ? tr("Write this protocol as a table for your controller")
                              : tr("Play this protocol on the tunnel and record it"));
    m_run->setEnabled(m_runnable && m_session.plan());
}

void VerdictBar::showPreview()
{
    const Design& design = m_session.preview()->design;
    showState(!design.feasible()        ? tr("Not feasible")
              : design.recipe.learned() ? tr("Feasible, learned")
                                        : tr("Feasible"),
              design.feasible() ? "good" : "error");
    QStringList figures;
    QStringList explained;
    for (const Finding& finding : m_session.preview()->summary.findings) {
        if (!std::isfinite(finding.value))
            continue;
        figures << finding.label + u' ' + formatQuantity(finding.value, finding.unit, 3);
        const QString formula = formulaOf(finding.key);
        explained << figures.back() + (formula.isEmpty() ? QString() : ":  " + formula);
    }
    m_figures->setText(figures.join("  ·  "));
    m_figures->setToolTip(plainToolTip(explained.join(u'\n')));

    Messages breaches;
    for (const Breach& breach : design.breaches)
        breaches << breach.text();
    m_banner->showMessage(design.feasible() ? Banner::Kind::Warning : Banner::Kind::Error,
                          (design.feasible() ? design.warnings : breaches).join(u'\n'));
}

void VerdictBar::showRemedies(const std::vector<Remedy>& remedies)
{
    for (QPushButton* button : std::exchange(m_remedies, {})) {
        button->hide();
        button->deleteLater();
    }
    for (const Remedy& remedy : remedies) {
        QPushButton* button = m_remedies.emplace_back(
            new QPushButton(tr("%1: %2").arg(remedy.label, formatQuantity(remedy.value, remedy.unit, 6))));
        button->setObjectName("remedy");
        button->setIcon(Theme::icon("check"));
        button->setToolTip(tr("Use this value, with which the protocol keeps all limits"));
        connect(button, &QPushButton::clicked, this,
                [this, remedy] { emit remedyChosen(remedy.path, remedy.value); });
        m_banner->addButton(button);
    }
}

} // namespace gustbench
