#include "widgets/rig/HotWirePanel.h"

#include "core/analysis/run/HotWireSection.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/experiment/HotWireExperiment.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/ParameterForm.h"
#include "widgets/common/Theme.h"
#include "widgets/experiment/ExperimentStarter.h"
#include "widgets/experiment/LiveExperiment.h"
#include "widgets/plots/FigureGrid.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QPushButton>

namespace gustbench {
namespace {

/// No table is open yet whose columns could be offered.
Schema tableSchema()
{
    Schema schema = hotWireTableSchema();
    for (Parameter& column : schema) {
        if (column.type != Parameter::Type::Column)
            continue;
        column.type = Parameter::Type::Text;
        column.explained(Text::tr("Its name, or its number counted from 1."));
    }
    return schema;
}

} // namespace

HotWirePanel::HotWirePanel(QWidget* parent)
    : CalibrationPage(parent), m_player(new LiveExperiment), m_wire(new QComboBox), m_version(new QComboBox),
      m_export(new QPushButton(Theme::icon("export"), tr("Export…"))), m_keep(new QPushButton),
      m_stepsForm(new ParameterForm(HotWireExperiment::schema())),
      m_measure(new ExperimentStarter("step_fan", m_player)), m_tableForm(new ParameterForm(tableSchema())),
      m_import(new QPushButton(Theme::icon("table"), tr("Import a table…"))),
      m_fitForm(new ParameterForm(hotWireFitSchema()))
{
    message().setObjectName("hotwire_message");
    findings().setObjectName("hotwire_findings");
    m_stepsForm->setObjectName("hotwire_form");
    m_fitForm->findChild<QLineEdit*>("overheat")->setPlaceholderText(tr("no correction"));
    QLabel* outlook = wrappedLabel({}, "muted");
    outlook->setAlignment(Qt::AlignTop);
    outlook->setMinimumHeight(2 * fontMetrics().lineSpacing());
    m_measure->setWords(tr("Step the fan"), tr("Hot-wire calibration"));
    m_measure->button().setIcon(Theme::icon("play"));
    m_measure->setToolTip(
        tr("Opens the grid, and measures all hot-wires against the reference at each speed."));
    m_import->setToolTip(tr("Speeds and this wire's volts, from a calibrator or an earlier measurement."));
    arrange(makeBar(),
            {plainLabel(tr("Measure"), "heading"), m_stepsForm, m_measure, outlook,
             plainLabel(tr("Or use a table"), "heading"), m_tableForm, m_import,
             plainLabel(tr("Fit"), "heading"), m_fitForm},
            m_player);

    connect(m_wire, &QComboBox::activated, this, &HotWirePanel::listVersions);
    connect(m_version, &QComboBox::activated, this, &HotWirePanel::showCalibration);
    connect(m_fitForm, &ParameterForm::edited, this, &HotWirePanel::showCalibration);
    for (ParameterForm* form : {m_stepsForm, m_fitForm}) {
        connect(form, &ParameterForm::edited, this, &HotWirePanel::updateOffer);
        connect(form, &ParameterForm::validityChanged, this, &HotWirePanel::updateOffer);
    }
    connect(m_keep, &QPushButton::clicked, this, [this] { attempt([this] { keep(); }); });
    connect(m_export, &QPushButton::clicked, this, [this] { attempt([this] { exportCalibration(); }); });
    connect(m_import, &QPushButton::clicked, this, [this] {
        if (const QString path = QFileDialog::getOpenFileName(this, tr("Table of speeds and volts"));
            !path.isEmpty())
            importTable(path);
    });
    connect(m_measure, &ExperimentStarter::outlookChanged, outlook,
            [this, outlook] { outlook->setText(m_measure->outlook()); });
    connect(m_measure, &ExperimentStarter::beginning, &message(), &Banner::clear);
    connect(m_measure, &ExperimentStarter::failed, &message(), &Banner::showError);
    connect(m_player, &LiveExperiment::failed, &message(), &Banner::showError);
    connect(m_player, &LiveExperiment::ended, this, &HotWirePanel::finish);
    connect(m_player, &LiveExperiment::playingChanged, &figures(), &QWidget::setHidden);
    connect(m_player, &LiveExperiment::playingChanged, this, &HotWirePanel::updateButtons);
    HotWirePanel::reload(true);
}

QLayout* HotWirePanel::makeBar()
{
    m_wire->setAccessibleName(tr("Hot-wire"));
    m_wire->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_version->setAccessibleName(tr("Calibration"));
    m_version->setObjectName("calibration_version");
    m_version->setMinimumContentsLength(30);
    m_export->setToolTip(tr("Writes this calibration to a file. Inspect evaluates a run's volts anew with "
                            "such a file, under “More settings”."));
    m_keep->setObjectName("keep");
    m_keep->setToolTip(tr("Runs use the newest calibration that is kept."));
    Theme::emphasise(m_keep, Theme::Emphasis::Primary);
    auto* bar = new QHBoxLayout;
    for (QWidget* widget :
         std::initializer_list<QWidget*>{plainLabel(tr("Hot-wire"), "muted"), m_wire, m_version})
        bar->addWidget(widget);
    bar->addStretch(1);
    bar->addWidget(m_export);
    bar->addWidget(m_keep);
    return bar;
}

void HotWirePanel::reload(bool otherWires)
{
    // Points of other wires must not pass for these.
    if (otherWires)
        m_unkept.clear();
    const QString chosen = m_wire->currentText();
    const QStringList wires = hotWiresOf(rig());
    std::erase_if(m_unkept, [&](const auto& entry) { return !wires.contains(entry.first); });
    m_wire->clear();
    m_wire->addItems(wires);
    m_wire->setCurrentText(chosen);
    listVersions();
    updateOffer();
}

void HotWirePanel::setRigValid(bool valid)
{
    if (std::exchange(m_rigValid, valid) != valid)
        updateOffer();
}

Settings HotWirePanel::fitSettings() const
{
    return {hotWireFitSchema(), m_fitForm->values()};
}

void HotWirePanel::updateOffer()
{
    ExperimentMaker make;
    // The recording of a table comes days later, so its wires are fitted and kept without asking again.
    const bool offline = rig().offline().has_value();
    if (m_wire->count() > 0 && m_rigValid && m_stepsForm->isValid() && (!offline || m_fitForm->isValid()))
        make = [rig = rig(), steps = m_stepsForm->values(),
                fit = offline ? std::optional(fitSettings()) : std::nullopt] {
            return std::make_shared<HotWireExperiment>(rig, Settings(HotWireExperiment::schema(), steps),
                                                       fit);
        };
    m_measure->setOffer({rig(), campaign(), make});
}

void HotWirePanel::finish(const Experiment& experiment, const ExperimentOutcome& outcome)
{
    if (outcome.failure.isEmpty()) {
        m_unkept = dynamic_cast<const HotWireExperiment&>(experiment).points();
        listVersions();
    } else {
        message().showMessage(outcome.cancelled ? Banner::Kind::Info : Banner::Kind::Error, outcome.failure);
    }
}

void HotWirePanel::importTable(const QString& path)
{
    attempt([&] {
        m_unkept.insert_or_assign(m_wire->currentText(),
                                  readHotWireTable(path, Settings(tableSchema(), m_tableForm->values())));
        listVersions();
    });
}

void HotWirePanel::keep()
{
    QStringList failures;
    for (const QString& wire : hotWiresOf(rig()))
        try {
            if (m_unkept.contains(wire))
                keepHotWire(*campaign(), rig(), wire, fitHotWire(m_unkept.at(wire), fitSettings()));
            m_unkept.erase(wire);
        } catch (const Error& error) {
            // One broken wire must not cost the others their calibration.
            failures << wire + ": " + error.message();
        }
    listVersions();
    if (!failures.isEmpty())
        message().showError(failures.join(u'\n'));
}

void HotWirePanel::exportCalibration()
{
    const QJsonObject json = m_shown->toJson();
    if (const QString path = QFileDialog::getSaveFileName(this, tr("Export the calibration"),
                                                          m_wire->currentText() + ".json", "JSON (*.json)");
        !path.isEmpty())
        writeJsonFile(path, json);
}

void HotWirePanel::listVersions()
{
    m_stored = campaign() ? hotWireCalibrations(*campaign(), rig(), m_wire->currentText())
                          : std::vector<StoredCalibration>();
    m_version->clear();
    if (m_unkept.contains(m_wire->currentText()))
        m_version->addItem(tr("New, not yet kept"), -1);
    for (int index = 0; const StoredCalibration& stored : m_stored) {
        const QString time = stored.time.toString("yyyy-MM-dd HH:mm");
        m_version->addItem(index == 0 ? tr("%1, in use").arg(time) : time, index);
        ++index;
    }
    showCalibration();
}

void HotWirePanel::showCalibration()
{
    const bool king = fitSettings().text("law") == "king";
    m_fitForm->setFieldVisible("exponent", king);
    m_fitForm->setFieldVisible("order", !king);
    m_shown.reset();
    showNothing(m_wire->count() == 0     ? tr("No channel of the acquisition names a speed channel.")
                : m_version->count() > 0 ? tr("This calibration cannot be shown, for the reason above.")
                                         : tr("The campaign has no calibration of this wire. Step the fan "
                                              "against a reference, or import a table."));
    const int index = m_version->currentData().toInt();
    if (m_version->count() > 0)
        attempt([&] {
            const auto stored = [&](int at) {
                return at < std::ssize(m_stored)
                           ? std::optional(HotWireCalibration::fromJson(m_stored[at].json))
                           : std::nullopt;
            };
            m_shown =
                index < 0 ? fitHotWire(m_unkept.at(m_wire->currentText()), fitSettings()) : *stored(index);
            showSection(hotWireSection(m_wire->currentText(), *m_shown, stored(index + 1)));
            if (index < 0 && !canKeep())
                message().showWarning(
                    tr("To keep this calibration, open a campaign that can be written to."));
        });
    // One that is kept stays as it was fitted.
    m_fitForm->setVisible(index < 0 || m_version->count() == 0 || rig().offline());
    updateButtons();
}

void HotWirePanel::updateButtons()
{
    const bool hasWire = m_wire->count() > 0;
    m_import->setEnabled(hasWire && !m_player->playing());
    m_export->setEnabled(m_shown.has_value());
    m_keep->setText(m_unkept.size() > 1 ? tr("Keep all %1").arg(m_unkept.size()) : tr("Keep"));
    m_keep->setEnabled(canKeep() && m_version->currentData() == -1);
    m_version->setVisible(m_version->count() > 0);
}

} // namespace gustbench
