#pragma once

#include "core/formats/Reading.h"
#include "core/formats/binary/StoredSamples.h"

#include <QVariantHash>

namespace gustbench::formats {

/// The file itself, a group or a channel.
struct TdmsObject {
    QStringList path;
    QVariantHash properties;
    std::optional<SampleType> type; ///< none without data, or for data that are no real numbers
    std::vector<Extent> extents;
    int bit = -1;          ///< of a digital line
    bool unusable = false; ///< it holds numbers of a kind that is not read
};

/// Walks through the segments and notes where each channel's samples lie, without reading them.
std::vector<TdmsObject> indexTdms(Reading& reading);

} // namespace gustbench::formats
