#include "widgets/shell/SettingsDialog.h"

#include "core/base/Language.h"
#include "widgets/common/Banner.h"
#include "widgets/shell/Preferences.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

#include <algorithm>

namespace gustbench {

SettingsDialog::SettingsDialog(QWidget* parent) : QDialog(parent)
{
    setWindowTitle(tr("Settings"));
    auto* form = new QFormLayout(this);
    form->setSizeConstraint(QLayout::SetFixedSize);

    auto* language = new QComboBox;
    language->setObjectName("language");
    for (const Choice& choice : languageChoices())
        language->addItem(choice.label, choice.key);
    language->setCurrentIndex(std::max(language->findData(savedLanguage()), 0));
    auto* notice = new Banner;
    notice->setClosable(false);
    auto* restart = new QPushButton(tr("Restart now"));
    restart->setObjectName("restart");
    restart->setAutoDefault(false);
    notice->addButton(restart);
    connect(restart, &QPushButton::clicked, this, [this] {
        accept();
        emit restartRequested();
    });
    connect(language, &QComboBox::currentIndexChanged, this, [language, notice] {
        saveLanguage(language->currentData().toString());
        notice->showInfo(tr("It applies from the next start."));
    });
    form->addRow(tr("&Language"), language);
    form->addRow(notice);

    auto* colours = new QComboBox;
    colours->setObjectName("colours");
    colours->setMinimumWidth(20 * fontMetrics().height());
    colours->addItem(tr("As the desktop"), "system");
    colours->addItem(tr("Light"), "light");
    colours->addItem(tr("Dark"), "dark");
    colours->setCurrentIndex(std::max(colours->findData(preferences::colours()), 0));
    connect(colours, &QComboBox::currentIndexChanged, this, [colours] {
        preferences::setColours(colours->currentData().toString());
        Theme::apply(preferences::theme());
    });
    form->addRow(tr("&Colours"), colours);

    auto* resume = new QCheckBox(tr("&Start with the last campaign and workspace"));
    resume->setObjectName("resume");
    resume->setChecked(preferences::resumes());
    connect(resume, &QCheckBox::toggled, this, &preferences::setResumes);
    form->addRow(resume);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    form->addRow(buttons);
}

} // namespace gustbench
