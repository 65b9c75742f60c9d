#include "widgets/rig/XWirePanel.h"

#include "core/analysis/run/HotWireSection.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QPushButton>

namespace gustbench {

XWirePanel::XWirePanel(QWidget* parent)
    : CalibrationPage(parent), m_first(new QComboBox), m_second(new QComboBox),
      m_state(plainLabel({}, "muted")),
      m_import(new QPushButton(Theme::icon("table"), tr("Import a yaw table…"))),
      m_keep(new QPushButton(tr("Keep")))
{
    message().setObjectName("xwire_message");
    findings().setObjectName("xwire_findings");
    m_first->setAccessibleName(tr("First wire"));
    m_second->setAccessibleName(tr("Second wire"));
    m_keep->setObjectName("keep_xwire");
    m_keep->setToolTip(tr("Runs then also store the speeds along and across the probe."));
    Theme::emphasise(m_keep, Theme::Emphasis::Primary);
    auto* bar = new QHBoxLayout;
    bar->addWidget(plainLabel(tr("Wires"), "muted"));
    for (QComboBox* wire : {m_first, m_second}) {
        wire->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        bar->addWidget(wire);
        connect(wire, &QComboBox::activated, this, [this] {
            m_unkept.reset();
            showCalibration();
        });
    }
    bar->addWidget(m_state, 1);
    bar->addWidget(m_keep);
    arrange(bar,
            {plainLabel(tr("Measure"), "heading"),
             wrappedLabel(tr("Calibrate both wires alone first, with the probe in line with the flow. Then "
                             "yaw the probe at one speed, and write a table of three columns: the flow's "
                             "angle in degrees, and the volts of the first and the second wire.")),
             m_import, plainLabel(tr("Fit"), "heading"),
             wrappedLabel(tr("Each wire is taken to read u + v tan θ, where θ is its effective angle."),
                          "muted")});

    connect(m_import, &QPushButton::clicked, this, [this] {
        if (const QString path = QFileDialog::getOpenFileName(this, tr("Table of yaw angles and volts"));
            !path.isEmpty())
            importTable(path);
    });
    connect(m_keep, &QPushButton::clicked, this, [this] {
        attempt([this] {
            keepXWire(*campaign(), rig(), *m_unkept);
            m_unkept.reset();
            showCalibration();
        });
    });
    XWirePanel::reload(true);
}

void XWirePanel::importTable(const QString& path)
{
    attempt([&] {
        m_unkept = fitXWireTable(path, Settings(xWireTableSchema(), {}),
                                 {m_first->currentText(), m_second->currentText()}, *campaign(), rig());
        showCalibration();
    });
}

void XWirePanel::reload(bool /*otherWires*/)
{
    // A fit rests on the campaign's calibrations of both wires.
    m_unkept.reset();
    const QStringList wires = hotWiresOf(rig());
    for (QComboBox* box : {m_first, m_second}) {
        const qsizetype chosen = wires.indexOf(box->currentText());
        box->clear();
        box->addItems(wires);
        box->setCurrentIndex(chosen >= 0 ? static_cast<int>(chosen) : box == m_first ? 0 : 1);
        box->setEnabled(wires.size() > 1);
    }
    showCalibration();
}

void XWirePanel::showCalibration()
{
    m_import->setEnabled(campaign() && m_first->count() > 1);
    m_keep->setEnabled(m_unkept && canKeep());
    m_state->clear();
    showNothing(m_first->count() < 2 ? tr("An X-wire needs two hot-wires. Add a second to the acquisition's "
                                          "channels, or to the simulated tunnel's hot-wire positions.")
                : !campaign()        ? tr("Calibrations are kept in a campaign. Open one, or make a new one.")
                              : tr("The campaign has no yaw calibration of these wires. Import a table."));
    attempt([this] {
        const std::optional<XWireCalibration> shown =
            m_unkept || !m_import->isEnabled() ? m_unkept
                                               : newestXWire(*campaign(), rig(), m_first->currentText());
        if (!shown || shown->secondWire != m_second->currentText())
            return;
        m_state->setText(m_unkept ? tr("New, not yet kept") : tr("In use"));
        showSection(xWireSection(*shown));
    });
}

} // namespace gustbench
