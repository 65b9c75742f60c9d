#pragma once

#include "core/protocol/targets/Target.h"

namespace gustbench {

/// The kind of a target under edit; the first of all kinds while it names none that exists.
TargetKind shownKindOf(const QJsonObject& target);

/// The recipe with another kind of target at `path`. It keeps the mean wind or the fan, and drops what the
/// new kind cannot have. A name and a timing that the user has not chosen become ones that suit the new kind.
QJsonObject withTargetKind(const QJsonObject& recipe, const QString& path, const QString& key);

} // namespace gustbench
