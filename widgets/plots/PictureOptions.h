#pragma once

#include "core/figure/Figure.h"

#include <QSize>

namespace gustbench {

/// How exported and copied pictures look.
struct PictureOptions {
    bool narrow = false;  ///< one column of a journal wide
    bool bare = false;    ///< without title and caption, which a paper sets itself
    bool english = false; ///< whatever the language of the window

    static PictureOptions remembered();
    void remember() const;

    QSize size() const;
    Figure appliedTo(Figure figure) const;
};

} // namespace gustbench
