#include "widgets/design/CalibrationPanel.h"

#include "core/analysis/design/CalibrationFigures.h"
#include "core/base/Error.h"
#include "core/base/JsonPath.h"
#include "core/experiment/CalibrationExperiment.h"
#include "core/experiment/StaticTable.h"
#include "core/experiment/exchange/Sheet.h"
#include "core/run/ExperimentPlayer.h"
#include "core/run/Tunnel.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/ParameterForm.h"
#include "widgets/common/Task.h"
#include "widgets/common/Theme.h"
#include "widgets/design/DesignSession.h"
#include "widgets/plots/FigureGrid.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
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

    connect(m_sweeps.measure, &QPushButton::clicked, this, &CalibrationPanel::measureSweeps);
    connect(m_multisine.measure, &QPushButton::clicked, this, &CalibrationPanel::measureMultisine);
    connect(m_import, &QPushButton::clicked, this, &CalibrationPanel::importTable);
    connect(&session, &DesignSession::calibrationsChanged, this, &CalibrationPanel::showCalibrations);
    showCalibrations();
}

CalibrationPanel::Step CalibrationPanel::addStep(QBoxLayout* row, const QString& name, const QString& title,
                                                 const Schema& schema)
{
    const Step step{new ParameterForm(schema), new ElidedLabel, new QPushButton(tr("Measure")),
                    new QHBoxLayout};
    Theme::setRole(step.state, "muted");
    step.measure->setObjectName("measure" + name);
    step.buttons->addWidget(step.state, 1);
    step.buttons->addWidget(step.measure);
    connect(step.form, &ParameterForm::validityChanged, this, &CalibrationPanel::updateControls);

    auto* card = new QFrame;
    Theme::setRole(card, "card");
    auto* layout = new QVBoxLayout(card);
    layout->setContentsMargins(8, 6, 8, 6);
    layout->setSpacing(4);
    layout->addWidget(plainLabel(title, "heading"));
    layout->addWidget(step.form);
    layout->addLayout(step.buttons);
    row->addWidget(card, 1);
    return step;
}

void CalibrationPanel::updateControls()
{
    m_import->setEnabled(mayStart());
    m_sweeps.measure->setEnabled(mayStart() && m_sweeps.form->isValid());
    m_multisine.measure->setEnabled(mayStart() && session().calibrations()->statics() &&
                                    m_multisine.form->isValid());
}

void CalibrationPanel::showCalibrations()
{
    updateControls();
    const GridCalibrations none(session().rig(), {});
    const GridCalibrations& shown = session().calibrations() ? *session().calibrations() : none;
    const auto describe = [](const QDateTime& time) {
        return time.isValid() ? tr("From %1").arg(time.toLocalTime().toString("yyyy-MM-dd HH:mm"))
                              : tr("None for this set-up yet");
    };
    m_sweeps.state->setText(describe(shown.staticOrigin().time));
    m_multisine.state->setText(describe(shown.dynamicOrigin().time));
    const std::pair responses(shown.statics(), shown.dynamics());
    if (std::exchange(m_shown, responses) == responses && !plots().views().empty())
        return;
    const Section section = calibrationSection(shown);
    plots().setFigures(session().stamped(section.figures));
    if (banner().kind() != Banner::Kind::Error)
        banner().showWarning(section.warnings.join(u'\n'));
}

void CalibrationPanel::measureSweeps()
{
    measure(withValueAt(m_sweeps.form->values(), "part", "static"));
}

void CalibrationPanel::measureMultisine()
{
    measure(withValueAt(m_multisine.form->values(), "part", "dynamic"));
}

void CalibrationPanel::measure(const QJsonObject& settings)
{
    try {
        const auto experiment = std::make_shared<CalibrationExperiment>(
            *session().calibrations(), Settings(CalibrationExperiment::schema(), settings));
        if (const std::optional<Clearance> clearance = confirm(timeNeededText(*experiment)))
            start(
                [experiment](GridCalibrations& calibrations, Campaign* campaign, const RunOptions& options,
                             const Progress& progress) {
                    const ExperimentOutcome outcome = playOnDevices(*experiment, campaign, options, progress);
                    if (outcome.cancelled)
                        throw Cancelled();
                    if (!outcome.failure.isEmpty())
                        throw Error((QStringList(outcome.failure) + outcome.warnings).join(u' '));
                    calibrations = experiment->calibrations();
                },
                *clearance);
    } catch (const Error& error) {
        banner().showError(error.message());
    }
}

void CalibrationPanel::importTable()
{
    auto* dialog = new QDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Import a table of angles and winds"));
    dialog->setMinimumWidth(520);
    auto* form = new ParameterForm(staticTableSchema());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(form);
    layout->addWidget(buttons);
    connect(form, &ParameterForm::validityChanged, buttons->button(QDialogButtonBox::Ok),
            &QWidget::setEnabled);
    connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    connect(dialog, &QDialog::accepted, this, [this, form] {
        banner().clear();
        if (mayStart())
            start(
                [values = form->values()](GridCalibrations& calibrations, Campaign* /*campaign*/,
                                          const RunOptions& /*options*/, const Progress& /*progress*/) {
                    importStaticTable(calibrations, Settings(staticTableSchema(), values));
                },
                {});
    });
    dialog->resize(dialog->minimumWidth(), layout->totalHeightForWidth(dialog->minimumWidth()));
    dialog->open();
}

void CalibrationPanel::start(const Work& work, const Clearance& clearance)
{
    const std::shared_ptr<Lease> lease = leaseTunnel(tr("Calibration"), clearance);
    if (!lease)
        return;
    task().start(
        [this, work, lease, before = *session().calibrations(),
         campaign = session().campaign()](const Progress& progress) {
            lease->cancelOnStop(progress);
            // A cancelled task drops its error, but a device that did not stop must be reported.
            const auto report = [this](const Error& error) {
                task().post([this, message = error.message()] { banner().showError(message); });
            };
            GridCalibrations calibrations = before;
            try {
                work(calibrations, campaign.get(), {.lease = lease}, progress);
            } catch (const Error& error) {
                report(error);
                throw;
            }
            try {
                if (campaign && campaign->writable())
                    calibrations.keepIn(*campaign);
            } catch (const Error& error) {
                report(error); // the measurement stays in use, and the next run stores it
            }
            return calibrations;
        },
        [this](const GridCalibrations& calibrations) { session().adopt(calibrations); });
}

} // namespace gustbench
