#include "widgets/rig/HotWirePanel.h"

#include "core/analysis/run/HotWireSection.h"
#include "core/base/Error.h"
#include "core/run/Preflight.h"
#include "widgets/common/Arming.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/ParameterForm.h"
#include "widgets/common/Theme.h"
#include "widgets/plots/FigureGrid.h"
#include "widgets/run/RunController.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>

namespace gustbench {
namespace {

Schema formSchema()
{
    Schema table = hotWireTableSchema();
    for (Parameter& column : table) {
        column.type = Parameter::Type::Text;
        column.folded();
    }
    return hotWireFitSchema() + hotWireStepsSchema() + table;
}

QString findingsText(const Section& section)
{
    QStringList parts;
    for (const Finding& finding : section.findings)
        parts << finding.label + ": " + finding.valueText();
    return parts.join(u'\n');
}

} // namespace

HotWirePanel::HotWirePanel(QWidget* parent)
    : QWidget(parent), m_controller(new RunController(this)), m_wire(new QComboBox), m_version(new QComboBox),
      m_measure(new QPushButton(tr("Step the fan"))), m_import(new QPushButton(tr("Import"))),
      m_keep(new QPushButton(tr("Keep"))), m_progress(new QProgressBar), m_message(new Banner),
      m_form(new ParameterForm(formSchema())), m_findings(wrappedLabel()), m_figures(new FigureGrid)
{
    m_wire->setAccessibleName(tr("Hot-wire"));
    m_version->setAccessibleName(tr("Calibration"));
    m_version->setObjectName("calibration_version");
    m_measure->setObjectName("step_fan");
    m_keep->setObjectName("keep");
    m_keep->setToolTip(tr("Runs use the newest calibration that is kept."));
    m_message->setObjectName("hotwire_message");
    m_form->setObjectName("hotwire_form");
    m_findings->setObjectName("hotwire_findings");
    Theme::emphasise(m_keep, Theme::Emphasis::Primary);
    m_progress->setTextVisible(false);
    m_figures->setColumns(1);
    m_import->setMenu(new QMenu(m_import));
    m_import->menu()->addAction(tr("Table of speeds and volts…"), this,
                                [this] { chooseFile(&HotWirePanel::importTable); });
    m_import->menu()->addAction(tr("X-wire: table of yaw angles, and volts of this wire and the next…"), this,
                                [this] { chooseFile(&HotWirePanel::importYawTable); });

    auto* top = new QHBoxLayout;
    top->addWidget(m_wire);
    top->addWidget(m_version, 1);
    for (QPushButton* button : {m_measure, m_import, m_keep})
        top->addWidget(button);
    auto* page = new QWidget;
    auto* side = new QVBoxLayout(page);
    side->setContentsMargins(0, 0, 6, 0);
    side->addWidget(m_form);
    side->addWidget(m_findings);
    side->addStretch();
    auto* scroll = new QScrollArea;
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setWidgetResizable(true);
    scroll->setWidget(page);
    scroll->setFixedWidth(320);
    auto* body = new QHBoxLayout;
    body->addWidget(scroll);
    body->addWidget(m_figures, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 8, 0, 0);
    layout->addLayout(top);
    layout->addWidget(m_progress);
    layout->addWidget(m_message);
    layout->addLayout(body, 1);

    connect(m_wire, &QComboBox::activated, this, &HotWirePanel::listVersions);
    connect(m_version, &QComboBox::activated, this, &HotWirePanel::showCalibration);
    connect(m_form, &ParameterForm::edited, this, &HotWirePanel::showCalibration);
    connect(m_measure, &QPushButton::clicked, this, [this] { attempt([this] { measure(); }); });
    connect(m_keep, &QPushButton::clicked, this, [this] { attempt([this] { keep(); }); });
    connect(&m_progressTimer, &QTimer::timeout, this,
            [this] { m_progress->setValue(static_cast<int>(100 * m_controller->fraction())); });
    connect(m_controller, &RunController::failed, m_message, &Banner::showError);
    connect(m_controller, &RunController::runningChanged, this, [this](bool running) {
        if (running)
            m_progressTimer.start(100);
        else
            m_progressTimer.stop();
        if (!running && !m_measured->empty()) {
            m_unkept = *m_measured;
            listVersions();
        }
        updateButtons();
        emit activeChanged(running);
    });
    setRig(m_rig);
}

void HotWirePanel::setCampaign(std::shared_ptr<Campaign> campaign)
{
    m_campaign = std::move(campaign);
    listVersions();
}

void HotWirePanel::setRig(const Rig& rig)
{
    // Points of other wires must not pass for these.
    if (rig.toJson()["acquisition"] != m_rig.toJson()["acquisition"])
        m_unkept.clear();
    m_rig = rig;
    const QString chosen = m_wire->currentText();
    m_wire->clear();
    m_wire->addItems(hotWiresOf(rig));
    m_wire->setCurrentText(chosen);
    listVersions();
}

void HotWirePanel::setAvailable(bool available)
{
    m_available = available;
    updateButtons();
}

bool HotWirePanel::active() const
{
    return m_controller->running();
}

void HotWirePanel::stop()
{
    m_controller->stop();
}

Settings HotWirePanel::settings() const
{
    return {formSchema(), m_form->values()};
}

void HotWirePanel::attempt(const std::function<void()>& action)
{
    m_form->clearErrors();
    try {
        action();
    } catch (const SettingError& error) {
        m_form->showError(error.key(), error.message());
        m_message->showError(error.message());
    } catch (const Error& error) {
        m_message->showError(error.message());
    }
}

void HotWirePanel::measure()
{
    const HotWireSteps steps(m_rig, settings());
    if (!confirmArming(m_rig,
                       tr("With the grid open, the fan steps up to %1 % within %2.")
                           .arg(formatNumber(100 * steps.protocol->fan.back(), 3),
                                formatDuration(steps.protocol->durationS())),
                       this))
        return;
    m_message->clear();
    m_measured = std::make_shared<std::map<QString, HotWirePoints>>();
    m_controller->start([rig = m_rig, chosen = settings(),
                         measured = m_measured](const RunController::Runner&, const Progress& progress) {
        *measured = measureHotWires(rig, chosen, {.armed = true}, progress);
    });
}

void HotWirePanel::chooseFile(void (HotWirePanel::*import)(const QString&))
{
    if (const QString path = QFileDialog::getOpenFileName(this, tr("Calibration table")); !path.isEmpty())
        (this->*import)(path);
}

void HotWirePanel::importTable(const QString& path)
{
    attempt([&] {
        m_unkept.insert_or_assign(m_wire->currentText(), readHotWireTable(path, settings()));
        listVersions();
    });
}

void HotWirePanel::importYawTable(const QString& path)
{
    attempt([&] {
        if (!m_campaign || m_wire->currentIndex() + 1 >= m_wire->count())
            throw Error(tr("An X-wire needs an open campaign, and a second wire after the chosen one."));
        const XWireCalibration calibration = fitXWireTable(
            path, {m_wire->currentText(), m_wire->itemText(m_wire->currentIndex() + 1)}, *m_campaign, m_rig);
        keepXWire(*m_campaign, m_rig, calibration);
        m_message->showInfo(tr("The yaw calibration is kept.") + u'\n' +
                            findingsText(xWireSection(calibration)));
    });
}

void HotWirePanel::keep()
{
    const QString wire = m_wire->currentText();
    keepHotWire(*m_campaign, m_rig, wire, fitHotWire(m_unkept.at(wire), settings()));
    m_unkept.erase(wire);
    listVersions();
}

void HotWirePanel::listVersions()
{
    m_stored = m_campaign ? hotWireCalibrations(*m_campaign, m_rig, m_wire->currentText())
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
    const bool king = settings().text("law") == "king";
    m_form->setFieldVisible("exponent", king);
    m_form->setFieldVisible("order", !king);
    m_message->clear();
    Section section{
        .figures = {{.emptyReason = m_wire->count() == 0
                                        ? tr("No channel of the acquisition names a speed channel.")
                                        : tr("The campaign has no calibration of this wire. Step the fan "
                                             "against a reference, or import a table.")}}};
    if (m_version->count() > 0)
        attempt([&] {
            const int index = m_version->currentData().toInt();
            const auto stored = [&](int at) {
                return at < std::ssize(m_stored)
                           ? std::optional(HotWireCalibration::fromJson(m_stored[at].json))
                           : std::nullopt;
            };
            section = hotWireSection(m_wire->currentText(),
                                     index < 0 ? fitHotWire(m_unkept.at(m_wire->currentText()), settings())
                                               : *stored(index),
                                     stored(index + 1));
            m_message->showWarning(section.warnings.join(u'\n'));
        });
    m_findings->setText(findingsText(section));
    m_figures->setFigures(section.figures);
    updateButtons();
}

void HotWirePanel::updateButtons()
{
    const bool hasWire = m_wire->count() > 0;
    m_measure->setEnabled(hasWire && m_available && !active());
    m_import->setEnabled(hasWire && !active());
    m_keep->setEnabled(m_campaign && m_campaign->writable() && m_version->currentData() == -1);
    m_version->setEnabled(m_version->count() > 0);
    m_progress->setVisible(active());
}

} // namespace gustbench
