#include "widgets/plots/PictureOptions.h"

#include "core/figure/EnglishFigure.h"
#include "widgets/plots/SaveFigure.h"

#include <QSettings>

namespace gustbench {
namespace {

constexpr auto narrowKey = "export/narrow";
constexpr auto bareKey = "export/bare";
constexpr auto englishKey = "export/english";

} // namespace

PictureOptions PictureOptions::remembered()
{
    const QSettings settings;
    return {.narrow = settings.value(narrowKey).toBool(),
            .bare = settings.value(bareKey).toBool(),
            .english = settings.value(englishKey).toBool()};
}

void PictureOptions::remember() const
{
    QSettings settings;
    settings.setValue(narrowKey, narrow);
    settings.setValue(bareKey, bare);
    settings.setValue(englishKey, english);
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
    if (english)
        return inEnglish(std::move(figure));
    return figure;
}

} // namespace gustbench
