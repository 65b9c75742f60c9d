#include "widgets/rig/RigFileBar.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/devices/RigFiles.h"
#include "core/protocol/Examples.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QJsonDocument>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

namespace gustbench {

RigFileBar::RigFileBar(QWidget* parent)
    : QWidget(parent), m_defaultFolder(QDir::homePath()), m_name(new QLineEdit), m_file(new ElidedLabel)
{
    m_name->setObjectName("rig_name");
    m_name->setAccessibleName(tr("The rig's name"));
    m_name->setFixedWidth(340);
    m_file->setObjectName("rig_file");
    Theme::setRole(m_file, "muted");
    auto* openButton = new QPushButton(Theme::icon("open"), tr("Open…"));
    auto* saveButton = new QPushButton(Theme::icon("save"), tr("Save…"));
    saveButton->setToolTip(tr("The file serves this window, and “--rig” on the command line."));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    for (QWidget* widget : std::initializer_list<QWidget*>{plainLabel(tr("Rig"), "heading"), m_name,
                                                           openButton, saveButton, makeExamples()})
        layout->addWidget(widget);
    layout->addSpacing(6);
    layout->addWidget(m_file, 1);

    const QString filter = tr("Rigs (*.json);;All files (*)");
    connect(openButton, &QPushButton::clicked, this, [this, filter] {
        if (const QString path = QFileDialog::getOpenFileName(this, tr("Open a rig"), folder(), filter);
            !path.isEmpty() && mayReplace())
            open(path);
    });
    connect(saveButton, &QPushButton::clicked, this, [this, filter] {
        if (const QString path = QFileDialog::getSaveFileName(
                this, tr("Save the rig"), m_path.isEmpty() ? folder() + "/rig.json" : m_path, filter);
            !path.isEmpty())
            save(path);
    });
    connect(m_name, &QLineEdit::editingFinished, this, [this] {
        if (m_name->text().trimmed() != m_rig.givenName())
            emit nameEdited(m_name->text().trimmed());
    });
}

QPushButton* RigFileBar::makeExamples()
{
    auto* button = new QPushButton(tr("Examples"));
    button->setToolTip(tr("A rig for each driver, to start from. Choosing one connects nothing."));
    button->setMenu(new QMenu(button));
    button->menu()->addAction(Rig().name(), this, [this] { useExample({}); });
    button->menu()->addSeparator();
    for (const QFileInfo& file : QDir(":/rigs").entryInfoList({"*.json"})) {
        const QJsonObject json = translatedExample(readJsonFile(file.filePath()));
        button->menu()->addAction(withoutMnemonics(json["name"].toString(file.baseName())), this,
                                  [this, json] { useExample(json); });
    }
    return button;
}

void RigFileBar::setRig(const Rig& rig)
{
    m_rig = rig;
    m_name->setText(rig.givenName());
    m_name->setPlaceholderText(rig.name());
    showFile();
}

void RigFileBar::showFile()
{
    const QString path = QDir::toNativeSeparators(m_path);
    m_file->setText(m_rig.toJson() == m_unchanged ? path
                    : path.isEmpty()              ? tr("Changed, and not saved")
                                                  : tr("Changed, and not saved to %1").arg(path));
}

QString RigFileBar::folder() const
{
    return m_path.isEmpty() ? m_defaultFolder : QFileInfo(m_path).absolutePath();
}

bool RigFileBar::mayReplace()
{
    return m_rig.toJson() == m_unchanged ||
           QMessageBox::question(this, tr("Replace the rig?"), tr("Your changes to this rig are not saved."),
                                 QMessageBox::Discard | QMessageBox::Cancel,
                                 QMessageBox::Cancel) == QMessageBox::Discard;
}

void RigFileBar::take(const Rig& rig, const QString& path, const QJsonObject& unchanged)
{
    m_path = path;
    m_unchanged = unchanged;
    setRig(rig);
    emit loaded(rig);
}

void RigFileBar::open(const QString& path)
{
    try {
        const Rig rig = Rig::load(path);
        take(rig, QFileInfo(path).absoluteFilePath(), rig.toJson());
    } catch (const Error& error) {
        emit failed(error.message());
    }
}

void RigFileBar::use(const Rig& rig, const QString& path)
{
    if (rig.toJson() == m_rig.toJson() || mayReplace())
        take(rig, path, rig.toJson());
}

void RigFileBar::useExample(const QJsonObject& json)
{
    use(Rig(withFilesFrom(json, m_defaultFolder)), {});
}

void RigFileBar::save(const QString& path)
{
    try {
        if (!m_valid)
            throw Error(tr("The rig was not saved: correct its settings first."));
        m_rig.save(path);
        m_path = QFileInfo(path).absoluteFilePath();
        m_unchanged = m_rig.toJson();
        showFile();
        emit saved(path);
    } catch (const Error& error) {
        emit failed(error.message());
    }
}

QByteArray RigFileBar::saveState() const
{
    return jsonText({{"path", m_path}, {"rig", m_rig.toJson()}, {"changed", m_rig.toJson() != m_unchanged}});
}

void RigFileBar::restoreState(const QByteArray& state)
{
    const QJsonObject kept = QJsonDocument::fromJson(state).object();
    const QString path = kept["path"].toString();
    try {
        // The file may have been edited since. Without it, the copy is all that is left.
        const bool hasFile = QFileInfo(path).isFile();
        const Rig rig = hasFile && !kept["changed"].toBool() ? Rig::load(path) : Rig(kept["rig"].toObject());
        const bool changed = kept["changed"].toBool() || (!path.isEmpty() && !hasFile);
        take(rig, path, changed ? QJsonObject() : rig.toJson());
    } catch (const Error& error) {
        emit failed(tr("The last rig cannot be opened again, so the simulated tunnel is in use. %1")
                        .arg(error.message()));
    }
}

} // namespace gustbench
