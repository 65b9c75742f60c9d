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
      m_run(new QPushButton(tr("Run", "verb"))), m_banner(new Banner)
{
    m_state->setObjectName("verdict");
    m_run->setObjectName("runDesign");
    m_run->setToolTip(tr("Play this protocol on the tunnel and record it"));
    m_banner->setObjectName("verdictBanner");
    m_banner->setClosable(false);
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
    connect(&session, &DesignSession::previewChanged, this, &VerdictBar::showPreview);
    connect(&session, &DesignSession::remediesFound, this, &VerdictBar::showRemedies);
    connect(&session, &DesignSession::planChanged, this, &VerdictBar::updateRunButton);
    connect(&session, &DesignSession::outdated, this, [this] {
        showRemedies({});
        updateRunButton();
    });
    connect(&session, &DesignSession::calibrating, this, [this] {
        showState(m_session.rig().anyReal() ? tr("Reading the calibrations")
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
    m_figures->setToolTip({});
}

void VerdictBar::showFailure(const QString& message)
{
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

    QStringList breaches;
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
