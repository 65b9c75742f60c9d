#pragma once

#include <QString>

namespace gustbench {

class MainWindow;

/// Where the manual explains what the window shows, as `page.md` or `page.md#heading`.
QString manualPlaceOf(const MainWindow& window);

} // namespace gustbench
