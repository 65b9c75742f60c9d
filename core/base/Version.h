#pragma once

#include <QString>

namespace gustbench {

QString programVersion();

} // namespace gustbench
