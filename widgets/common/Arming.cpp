#include "widgets/common/Arming.h"

#include "core/base/Text.h"
#include "core/run/Preflight.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QVBoxLayout>

namespace gustbench {

std::optional<Clearance> confirmArming(const Rig& rig, const QString& whatWillRun, QWidget* parent)
{
    if (!rig.anyReal())
        return Clearance();
    // A copy, since the caller's may change while the list is open.
    const Rig shown = rig; // NOLINT(performance-unnecessary-copy-initialization)
    const Preflight preflight = preflightOf(shown);
    QDialog dialog(parent);
    dialog.setObjectName("arming");
    dialog.setWindowTitle(Text::tr("Arm the rig"));
    dialog.setMinimumWidth(600);
    auto* layout = new QVBoxLayout(&dialog);
    layout->setSpacing(10);
    layout->addWidget(plainLabel(Text::tr("Real machines will move"), "title"));
    layout->addWidget(wrappedLabel(whatWillRun));
    layout->addWidget(wrappedLabel(preflight.facts.join(u'\n'), "muted"));
    auto* warnings = new Banner;
    layout->addWidget(warnings);
    warnings->setClosable(false);
    if (preflight.refusal.isEmpty())
        warnings->showWarning(preflight.warnings.join("\n\n"));
    else
        warnings->showError(preflight.refusal);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* arm = buttons->addButton(Text::tr("Arm and go"), QDialogButtonBox::AcceptRole);
    arm->setObjectName("arm");
    arm->setAutoDefault(false);
    arm->setEnabled(false);
    Theme::emphasise(arm, Theme::Emphasis::Danger);
    for (const Message& confirmation : preflight.confirmations) {
        auto* box = new QCheckBox(confirmation);
        box->setEnabled(preflight.refusal.isEmpty());
        layout->addWidget(box);
        QObject::connect(box, &QCheckBox::toggled, &dialog, [&dialog, arm] {
            arm->setEnabled(std::ranges::all_of(dialog.findChildren<QCheckBox*>(), &QCheckBox::isChecked));
        });
    }
    layout->addWidget(buttons);
    buttons->button(QDialogButtonBox::Cancel)->setDefault(true);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    dialog.resize(dialog.minimumWidth(), layout->totalHeightForWidth(dialog.minimumWidth()));
    if (dialog.exec() != QDialog::Accepted || !arm->isEnabled())
        return std::nullopt;
    return clearanceFor(shown, preflight.confirmations);
}

} // namespace gustbench
