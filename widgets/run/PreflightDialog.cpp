#include "widgets/run/PreflightDialog.h"

#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QVBoxLayout>

namespace gustbench {

PreflightDialog::PreflightDialog(const Preflight& preflight, const QString& what, QWidget* parent)
    : QDialog(parent)
{
    setWindowTitle(tr("Arm the rig"));
    setMinimumWidth(480);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(10);
    layout->addWidget(plainLabel(tr("Real machines will move"), "title"));
    layout->addWidget(wrappedLabel(what));
    layout->addWidget(wrappedLabel(preflight.facts.join(u'\n'), "muted"));
    auto* warnings = new Banner;
    layout->addWidget(warnings);
    warnings->setClosable(false);
    warnings->showWarning(preflight.warnings.join(u'\n'));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* arm = buttons->addButton(tr("Arm and go"), QDialogButtonBox::AcceptRole);
    arm->setObjectName("arm");
    arm->setAutoDefault(false);
    arm->setEnabled(false);
    Theme::emphasise(arm, Theme::Emphasis::Danger);
    for (const QString& confirmation : preflight.confirmations) {
        auto* box = new QCheckBox(confirmation);
        layout->addWidget(box);
        connect(box, &QCheckBox::toggled, this, [this, arm] {
            arm->setEnabled(std::ranges::all_of(findChildren<QCheckBox*>(), &QCheckBox::isChecked));
        });
    }
    layout->addWidget(buttons);
    buttons->button(QDialogButtonBox::Cancel)->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void PreflightDialog::arm(const Rig& rig, const Campaign* campaign, const QString& what, QWidget* parent,
                          const std::function<void()>& go)
{
    if (!rig.anyReal()) {
        go();
        return;
    }
    auto* dialog = new PreflightDialog(preflightOf(rig, campaign), what, parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, parent, go);
    dialog->open();
}

} // namespace gustbench
