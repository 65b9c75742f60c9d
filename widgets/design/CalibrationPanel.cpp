#include "widgets/design/CalibrationPanel.h"

#include "core/analysis/design/CalibrationFigures.h"
#include "core/base/JsonPath.h"
#include "core/experiment/CalibrationExperiment.h"
#include "core/run/Tunnel.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/ParameterForm.h"
#include "widgets/common/Theme.h"
#include "widgets/common/TunnelWatch.h"
#include "widgets/design/DesignSession.h"
#include "widgets/design/StaticTableDialog.h"
#include "widgets/experiment/ExperimentStarter.h"
#include "widgets/experiment/LiveExperiment.h"
#include "widgets/plots/FigureGrid.h"

#include <QBoxLayout>
#include <QPushButton>

namespace gustbench {

CalibrationPanel::CalibrationPanel(DesignSession& session, QWidget* parent)
    : RigPanel(session, parent), m_import(new QPushButton(tr("Import a table…")))
{
    auto* row = new QHBoxLayout;
    m_sweeps = addStep(row, "Sweeps", tr("1. Static sweeps"), CalibrationExperiment::sweepSchema());
    m_multisine =
        addStep(row, "Multisine", tr("2. Dynamic response"), CalibrationExperiment::multisineSchema());
    m_import->setObjectName("importTable");
    m_sweeps.buttons->addWidget(m_import);
    setControls(row);
    plots().setColumns(3);

    connect(m_import, &QPushButton::clicked, this, &CalibrationPanel::importTable);
    connect(&session, &DesignSession::calibrationsChanged, this, &CalibrationPanel::showCalibrations);
    connect(&player(), &LiveExperiment::playingChanged, &plots(), &QWidget::setHidden);
    connect(&player(), &LiveExperiment::ended, this, &CalibrationPanel::finish);
    connect(new TunnelWatch(this), &TunnelWatch::changed, this, &CalibrationPanel::updateImportButton);
    showCalibrations();
}

CalibrationPanel::Step CalibrationPanel::addStep(QBoxLayout* row, const QString& name, const QString& title,
                                                 const Schema& schema)
{
    const Step step{new ParameterForm(schema), new ElidedLabel,
                    newStarter("measure" + name, tr("Measure"), tr("Calibration")), new QHBoxLayout};
    QLabel* outlook = wrappedLabel({}, "muted");
    outlook->setObjectName("outlook" + name);
    outlook->setAlignment(Qt::AlignVCenter);
    // Two lines, whatever it says, so that the buttons stay where they are.
    outlook->setFixedHeight(2 * fontMetrics().lineSpacing() + 2);
    Theme::setRole(step.state, "muted");
    step.state->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    step.buttons->addWidget(step.starter);
    connect(step.form, &ParameterForm::validityChanged, this, &CalibrationPanel::updateOffers);
    connect(step.form, &ParameterForm::edited, this, &CalibrationPanel::updateOffers);
    connect(step.starter, &ExperimentStarter::outlookChanged, outlook, [outlook, starter = step.starter] {
        outlook->setText(starter->outlook());
        outlook->setToolTip(plainToolTip(starter->outlook()));
    });

    auto* head = new QHBoxLayout;
    head->addWidget(plainLabel(title, "heading"));
    head->addWidget(step.state, 1);
    auto* foot = new QHBoxLayout;
    foot->addLayout(step.buttons);
    foot->addStretch();
    auto* card = new QFrame;
    Theme::setRole(card, "card");
    auto* layout = new QVBoxLayout(card);
    layout->setContentsMargins(8, 6, 8, 6);
    layout->setSpacing(4);
    layout->addLayout(head);
    layout->addWidget(step.form);
    layout->addWidget(outlook);
    layout->addLayout(foot);
    row->addWidget(card, 1);
    return step;
}

bool CalibrationPanel::active() const
{
    return RigPanel::active() || (m_tableDialog && m_tableDialog->importing());
}

void CalibrationPanel::offer(const Step& step, const QString& part, bool possible)
{
    ExperimentMaker make;
    if (possible && step.form->isValid())
        make = [before = *session().calibrations(), json = session().recipe(),
                settings = withValueAt(step.form->values(), "part", part)] {
            const Recipe recipe(json);
            return std::make_shared<CalibrationExperiment>(
                before, Settings(CalibrationExperiment::schema(), settings), &recipe);
        };
    step.starter->setOffer({session().rig(), session().campaign(), make});
}

void CalibrationPanel::updateOffers()
{
    const GridCalibrations* known = session().calibrations();
    offer(m_sweeps, "static", known != nullptr);
    offer(m_multisine, "dynamic", known && known->statics());
    updateImportButton();
}

void CalibrationPanel::updateImportButton()
{
    m_import->setEnabled(session().calibrations() && !Tunnel::instance().leased());
}

void CalibrationPanel::showCalibrations()
{
    updateOffers();
    const GridCalibrations none(session().rig(), {});
    const GridCalibrations& shown = session().calibrations() ? *session().calibrations() : none;
    const auto describe = [](const QDateTime& time) {
        return time.isValid() ? tr("From %1").arg(time.toLocalTime().toString("yyyy-MM-dd HH:mm"))
                              : tr("None for this set-up yet");
    };
    m_sweeps.state->setText(describe(shown.staticOrigin().time));
    m_multisine.state->setText(describe(shown.dynamicOrigin().time));
    const std::pair responses(shown.statics(), shown.dynamics());
    if (std::exchange(m_shown, responses) == responses && (shown.statics() || shown.dynamics()))
        return;
    const Section section = calibrationSection(shown);
    plots().setFigures(session().stamped(section.figures));
    if (banner().kind() != Banner::Kind::Error)
        banner().showWarning(section.warnings.join(u'\n'));
}

void CalibrationPanel::importTable()
{
    if (!m_tableDialog)
        m_tableDialog = new StaticTableDialog(session(), this);
    banner().clear();
    m_tableDialog->open();
}

void CalibrationPanel::finish(const Experiment& experiment, const ExperimentOutcome& outcome)
{
    // What was completed before a stop or a fault counts too.
    if (!experiment.log().steps.empty())
        session().adopt(dynamic_cast<const CalibrationExperiment&>(experiment).calibrations());
    if (outcome.cancelled)
        banner().showInfo(outcome.failure);
    else if (!outcome.failure.isEmpty())
        banner().showError((Messages(outcome.failure) + outcome.warnings).join(u' '));
}

} // namespace gustbench
