#pragma once

#include "core/base/Progress.h"
#include "core/figure/Figure.h"

#include <QImage>

namespace gustbench {

/// 160 mm wide at 96 pixels an inch: the text width of a page, with letters of 9 points.
inline constexpr QSize paperFigureSize{605, 400};
/// How many columns of points a picture keeps of a long line.
inline constexpr std::size_t paperColumns = 1400;

/// Writes a picture (.pdf, .svg, .png), black on white, or the numbers (.csv, .h5, .hdf5), by the extension.
/// A picture needs a QApplication, with any platform, and its thread. Throws an Error and leaves an older
/// file.
void saveFigure(const Figure& figure, const QString& path, QSize size = paperFigureSize,
                const Progress& progress = {});

/// Whether saveFigure() writes numbers to this path, which any thread may do.
bool holdsNumbers(const QString& path);

/// The picture that a .png holds: 384 dots an inch.
QImage figureImage(const Figure& figure, QSize size = paperFigureSize);

} // namespace gustbench
