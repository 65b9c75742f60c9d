#pragma once

#include "core/base/Message.h"

#include <QString>

#include <functional>
#include <optional>

class QFile;

namespace gustbench {

/// Returns once what was written to the open file is on the disk.
void syncFile(QFile& file);
void syncFile(const QString& path);
/// Throws if `to` exists.
void renameWithoutReplacing(const QString& from, const QString& to);

/// Empty where the file system does not tell.
std::optional<double> freeDiskBytes(const QString& folder);
Message formatBytes(double bytes);

/// Someone's text as part of a file name: letters and digits, with dashes between them.
QString fileNamePart(const QString& text);

/// `stem` + `suffix`, with a number between them while that is `taken`, or by default exists.
QString firstFreeName(const QString& stem, const QString& suffix,
                      const std::function<bool(const QString&)>& taken = {});

} // namespace gustbench
