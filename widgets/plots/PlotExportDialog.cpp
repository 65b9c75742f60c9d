#include "widgets/plots/PlotExportDialog.h"

#include "core/base/Language.h"
#include "core/figure/Export.h"
#include "core/figure/FigureView.h"
#include "core/storage/Disk.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Task.h"
#include "widgets/common/TaskBar.h"
#include "widgets/common/Theme.h"
#include "widgets/plots/ExportDialogs.h"
#include "widgets/plots/SaveFigure.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>

#include <algorithm>

namespace gustbench {
namespace {

constexpr auto formatKey = "export/format";

void relabel(Axis& axis, const QString& label)
{
    if (!label.isEmpty()) {
        axis.quantity = label;
        axis.unit.clear();
    }
}

} // namespace

PlotExportDialog::PlotExportDialog(std::vector<Figure> figures, QWidget* parent)
    : QDialog(parent->window()), m_task(new Task(this)), m_banner(new Banner), m_preview(plainLabel()),
      m_plot(new QComboBox), m_format(new QComboBox), m_width(new QComboBox),
      m_titled(new QCheckBox(tr("With title and caption"))),
      m_english(new QCheckBox(tr("Lettering in English"))), m_xLabel(new QLineEdit), m_yLabel(new QLineEdit),
      m_save(new QPushButton(tr("Save…"))), m_saveAll(new QPushButton(tr("Save all…")))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Export plots"));
    for (Figure& figure : figures) {
        m_plot->addItem(figure.title);
        m_plots.push_back({.figure = std::move(figure)});
    }
    m_preview->setObjectName("preview");
    m_preview->setAlignment(Qt::AlignCenter);
    m_preview->setFixedSize(paperFigureSize);

    auto* row = new QHBoxLayout;
    row->setSpacing(12);
    row->addWidget(m_preview);
    row->addLayout(createForm(), 1);
    auto* foot = new QHBoxLayout;
    foot->addWidget(new TaskBar(m_task), 1);
    foot->addWidget(createButtons());
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_banner);
    column->addLayout(row);
    column->addLayout(foot);

    connect(m_task, &Task::failed, m_banner, &Banner::showError);
    connect(m_task, &Task::cancelled, this, &QDialog::reject);
    connect(m_task, &Task::busyChanged, this, &PlotExportDialog::showPreview);
    if (m_plots.empty()) {
        m_preview->setText(tr("There is no plot on view."));
        showPreview();
        return;
    }
    readTraces();
    showChosen();
}

QLayout* PlotExportDialog::createForm()
{
    m_plot->setObjectName("plot");
    m_format->setObjectName("format");
    m_format->addItem(tr("Picture as PDF"), "pdf");
    m_format->addItem(tr("Picture as SVG"), "svg");
    m_format->addItem(tr("Picture as PNG"), "png");
    m_format->addItem(tr("Numbers as CSV"), "csv");
    m_format->addItem(tr("Numbers as HDF5"), "h5");
    m_format->setCurrentIndex(std::max(m_format->findData(QSettings().value(formatKey)), 0));
    m_width->setObjectName("width");
    m_width->addItems({tr("Page (160 mm)"), tr("One column (85 mm)")});
    m_width->setCurrentIndex(PictureOptions::remembered().narrow ? 1 : 0);
    m_titled->setObjectName("titled");
    m_titled->setChecked(!PictureOptions::remembered().bare);
    m_english->setObjectName("english");
    m_english->setChecked(PictureOptions::remembered().english);
    m_xLabel->setObjectName("xLabel");
    m_xLabel->setMinimumWidth(14 * fontMetrics().height());
    m_yLabel->setObjectName("yLabel");

    auto* form = new QFormLayout;
    form->addRow(tr("Plot"), m_plot);
    form->addRow(tr("File"), m_format);
    form->addRow(tr("Width"), m_width);
    form->addRow(tr("x axis"), m_xLabel);
    form->addRow(tr("y axis"), m_yLabel);
    form->addRow(m_titled);
    form->addRow(m_english);
    if (currentLanguage() == u"en")
        m_english->hide();
    form->addRow(wrappedLabel(
        tr("The letters are 9 points high at this width. Zoom and slopes are those of the window."),
        "muted"));

    connect(m_plot, &QComboBox::currentIndexChanged, this, &PlotExportDialog::showChosen);
    for (QComboBox* box : {m_format, m_width})
        connect(box, &QComboBox::currentIndexChanged, this, &PlotExportDialog::showPreview);
    connect(m_titled, &QCheckBox::toggled, this, &PlotExportDialog::showPreview);
    connect(m_english, &QCheckBox::toggled, this, &PlotExportDialog::showChosen);
    for (const auto& [field, member] :
         {std::pair(m_xLabel, &Plot::xLabel), std::pair(m_yLabel, &Plot::yLabel)})
        connect(field, &QLineEdit::textEdited, this, [this, label = member](const QString& text) {
            chosen().*label = text;
            showPreview();
        });
    return form;
}

QWidget* PlotExportDialog::createButtons()
{
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(m_saveAll, QDialogButtonBox::ActionRole);
    buttons->addButton(m_save, QDialogButtonBox::AcceptRole);
    m_saveAll->setVisible(m_plots.size() > 1);
    m_saveAll->setToolTip(tr("One file for each plot, in a folder of your choice."));
    m_save->setObjectName("save");
    m_save->setDefault(true);
    Theme::emphasise(m_save, Theme::Emphasis::Primary, "save");
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_save, &QPushButton::clicked, this, [this] {
        const QString path =
            askForExportPath(this, windowTitle(), chosen().figure.id,
                             {QString("%1 (*.%2)").arg(m_format->currentText(), extension())});
        if (!path.isEmpty())
            save(path);
    });
    connect(m_saveAll, &QPushButton::clicked, this, [this] {
        if (const QString folder = QFileDialog::getExistingDirectory(this, windowTitle()); !folder.isEmpty())
            saveAll(folder);
    });
    return buttons;
}

void PlotExportDialog::readTraces()
{
    m_task->start(
        [plots = m_plots](const Progress& progress) {
            std::vector<Figure> drawn;
            const double share = 1 / real(plots.size());
            for (const Plot& plot : plots) {
                const double done = share * real(drawn.size());
                drawn.push_back(drawable(plot.figure, paperColumns, progress.part(done, done + share)));
            }
            return drawn;
        },
        [this](std::vector<Figure> drawn) {
            for (std::size_t index = 0; index < drawn.size(); ++index)
                m_plots[index].drawn = std::move(drawn[index]);
            m_ready = true;
        });
}

PlotExportDialog::Plot& PlotExportDialog::chosen()
{
    return m_plots.at(m_plot->currentIndex());
}

QString PlotExportDialog::extension() const
{
    return m_format->currentData().toString();
}

PictureOptions PlotExportDialog::options() const
{
    return {.narrow = m_width->currentIndex() == 1,
            .bare = !m_titled->isChecked(),
            .english = m_english->isChecked()};
}

Figure PlotExportDialog::pictureOf(const Plot& plot) const
{
    Figure figure = options().appliedTo(plot.drawn);
    relabel(figure.x, plot.xLabel);
    relabel(figure.y, plot.yLabel);
    return figure;
}

void PlotExportDialog::showChosen()
{
    if (m_plots.empty())
        return;
    const Figure axes = options().appliedTo({.x = chosen().figure.x, .y = chosen().figure.y});
    m_xLabel->setText(chosen().xLabel.isEmpty() ? axisLabel(axes.x).translated() : chosen().xLabel);
    m_yLabel->setText(chosen().yLabel.isEmpty() ? axisLabel(axes.y).translated() : chosen().yLabel);
    showPreview();
}

void PlotExportDialog::showPreview()
{
    for (QWidget* control : std::initializer_list<QWidget*>{m_width, m_titled, m_xLabel, m_yLabel})
        control->setEnabled(!m_plots.empty() && !holdsNumbers(u'.' + extension()));
    for (QPushButton* button : {m_save, m_saveAll})
        button->setEnabled(m_ready && !m_task->busy());
    if (!m_ready)
        return;
    QPixmap picture = QPixmap::fromImage(
        figureImage(pictureOf(chosen()), options().size())
            .scaled(options().size() * devicePixelRatio(), Qt::KeepAspectRatio, Qt::SmoothTransformation));
    picture.setDevicePixelRatio(devicePixelRatio());
    m_preview->setPixmap(picture);
}

void PlotExportDialog::save(const QString& path)
{
    for (Plot& plot : m_plots)
        plot.path = &plot == &chosen() ? path : QString();
    write();
}

void PlotExportDialog::saveAll(const QString& folder)
{
    QStringList taken;
    for (Plot& plot : m_plots) {
        const QString stem = QDir(folder).filePath(fileNameFor(plot.figure.id));
        plot.path = firstFreeName(stem, u'.' + extension(), [&](const QString& path) {
            return taken.contains(path) || QFileInfo::exists(path);
        });
        taken << plot.path;
    }
    write();
}

/// Numbers may be many, and are written off the GUI thread; drawing needs it.
void PlotExportDialog::write()
{
    options().remember();
    QSettings().setValue(formatKey, extension());
    m_banner->clear();
    m_task->start(
        [plots = m_plots,
         lettering = PictureOptions{.english = options().english}](const Progress& progress) {
            for (const Plot& plot : plots)
                if (holdsNumbers(plot.path))
                    saveFigure(lettering.appliedTo(plot.figure), plot.path, {}, progress);
        },
        [this] {
            for (const Plot& plot : m_plots)
                if (!plot.path.isEmpty() && !holdsNumbers(plot.path))
                    saveFigure(pictureOf(plot), plot.path, options().size());
            accept();
        });
}

} // namespace gustbench
