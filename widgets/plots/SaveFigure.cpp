#include "widgets/plots/SaveFigure.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Version.h"
#include "core/figure/Export.h"
#include "core/figure/FigureView.h"
#include "widgets/plots/FigurePainter.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace gustbench {
namespace {

constexpr int pixelsPerInch = 96;

void paintOn(QPaintDevice& device, const Figure& figure, QSize size)
{
    const Figure drawn = drawable(figure, paperColumns);
    FigurePainter painter(&device);
    painter.painter().fillRect(QRect({}, size), Qt::white);
    painter.draw(drawn, QRect({}, size), PlotStyle::paper());
}

void writePdf(QIODevice& file, const Figure& figure, QSize size)
{
    QPdfWriter pdf(&file);
    pdf.setTitle(figure.title);
    pdf.setCreator("Gustbench " + programVersion());
    pdf.setResolution(pixelsPerInch);
    pdf.setPageLayout({QPageSize(QSizeF(size) / pixelsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch),
                       QPageLayout::Portrait,
                       {}});
    paintOn(pdf, figure, size);
}

void writeSvg(QIODevice& file, const Figure& figure, QSize size)
{
    QSvgGenerator svg;
    svg.setOutputDevice(&file);
    // Versions of Qt differ in whether they escape the title, so it holds nothing to escape.
    svg.setTitle(fileNameFor(figure.title));
    svg.setDescription("Gustbench " + programVersion());
    svg.setResolution(pixelsPerInch);
    svg.setSize(size);
    svg.setViewBox(QRect({}, size));
    paintOn(svg, figure, size);
}

/// XML has no way to hold most control characters, and Qt writes those of a user's name as they are.
QByteArray asLegalXml(const QByteArray& svg)
{
    QString text = QString::fromUtf8(svg);
    for (QChar& letter : text)
        if ((letter < u' ' && letter != u'\t' && letter != u'\n' && letter != u'\r') ||
            letter.unicode() >= 0xFFFE)
            letter = QChar::ReplacementCharacter;
    return text.toUtf8();
}

QString extensionOf(const QString& path)
{
    return QFileInfo(path).suffix().toLower();
}

} // namespace

bool holdsNumbers(const QString& path)
{
    return QStringList{"csv", "h5", "hdf5"}.contains(extensionOf(path));
}

QImage figureImage(const Figure& figure, QSize size)
{
    constexpr int scale = 4;
    QImage image(size * scale, QImage::Format_RGB32);
    image.setDevicePixelRatio(scale);
    paintOn(image, figure, size);
    image.setDevicePixelRatio(1);
    image.setDotsPerMeterX(qRound(scale * pixelsPerInch / 0.0254));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

void saveFigure(const Figure& figure, const QString& path, QSize size, const Progress& progress)
{
    const QString extension = extensionOf(path);
    if (holdsNumbers(path)) {
        (extension == "csv" ? writeFigureCsv : writeFigureHdf5)(figure, path, progress);
        return;
    }
    QBuffer picture;
    picture.open(QIODevice::WriteOnly);
    if (extension == "pdf")
        writePdf(picture, figure, size);
    else if (extension == "svg")
        writeSvg(picture, figure, size);
    else if (extension == "png")
        figureImage(figure, size).save(&picture, "PNG");
    else
        throw Error(Text::tr("%1: the name must end in .pdf, .svg, .png, .csv or .h5.").arg(path));
    writeWholeFile(path, extension == "svg" ? asLegalXml(picture.data()) : picture.data());
}

} // namespace gustbench
