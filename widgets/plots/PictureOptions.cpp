#include "widgets/plots/PictureOptions.h"

#include "widgets/plots/SaveFigure.h"

#include <QSettings>

namespace gustbench {
namespace {

constexpr auto narrowKey = "export/narrow";
constexpr auto bareKey = "export/bare";

} // namespace

PictureOptions PictureOptions::remembered()
{
    const QSettings settings;
    return {.narrow = settings.value(narrowKey).toBool(), .bare = settings.value(bareKey).toBool()};
}

void PictureOptions::remember() const
{
    QSettings settings;
    settings.setValue(narrowKey, narrow);
    settings.setValue(bareKey, bare);
}

QSize PictureOptions::size() const
{
    constexpr QSize journalColumn{321, 260};
    return narrow ? journalColumn : paperFigureSize;
}

Figure PictureOptions::appliedTo(Figure figure) const
{
    if (bare) {
        figure.title.clear();
        figure.caption.clear();
    }
    return figure;
}

} // namespace gustbench
