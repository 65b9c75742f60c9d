#include "tests/widgets/guide/LabUser.h"

#include "tests/support/Programs.h"
#include "tests/support/Widgets.h"
#include "tests/widgets/shell/Tour.h"
#include "widgets/guide/OwnTunnelPage.h"
#include "widgets/shell/MainWindow.h"

#include <QCoreApplication>
#include <QDropEvent>
#include <QJsonDocument>
#include <QMimeData>
#include <QUrl>

namespace gustbench::test {
namespace {

QByteArray askLab(const QStringList& arguments)
{
    const ProgramResult result = runPython("tests/lab/lab.py", arguments + QStringList{"--seed", "3"});
    if (result.exitStatus != 0)
        throw std::runtime_error(result.errors.toStdString());
    return result.output.toUtf8();
}

} // namespace

void press(MainWindow& window, const QString& name)
{
    click(&window, name);
    settle(window);
}

void pressAndConfirm(MainWindow& window, const QString& name)
{
    click(&window, name);
    press(window, "confirm");
}

void typeDataSheet(MainWindow& window)
{
    const QJsonObject rig = QJsonDocument::fromJson(askLab({"rig"})).object();
    for (const QString key : {"columns", "rows", "mesh_m", "flap_m", "update_rate_hz", "max_speed_deg_s",
                              "max_acceleration_deg_s2"})
        type(&window, "grid." + key, QString::number(rig["grid"][key].toDouble()));
    type(&window, "probe.distance_m", QString::number(rig["probe"]["distance_m"].toDouble()));
}

void dropFiles(MainWindow& window, const QStringList& paths)
{
    QList<QUrl> urls;
    for (const QString& path : paths)
        urls << QUrl::fromLocalFile(path);
    QMimeData data;
    data.setUrls(urls);
    const QPoint place = window.rect().center();
    QDragEnterEvent enter(place, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&window, &enter);
    QDropEvent drop(place, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&window, &drop);
    QCoreApplication::processEvents();
    settle(window);
}

QString recordTable(MainWindow& window, const QString& path)
{
    const StoredTable table = window.workspaces().ownTunnel().session().state().exchange.waiting.value();
    askLab({"play", table.path, path, "--time-s", QString::number(1000 * table.number)});
    return path;
}

} // namespace gustbench::test
