#pragma once

#include "core/formats/Reading.h"

namespace gustbench::formats {

/// Whether a file that begins with these bytes is text, in any encoding.
bool looksLikeText(std::string_view beginning);

/// The file's text without its byte-order mark, in UTF-8 or in a code page that decoded() understands.
/// Notes the encoding and the first lines in `reading`.
HeldBytes textOf(Reading& reading);

/// UTF-8 where the bytes are that, and Windows-1252 otherwise.
QString decoded(std::string_view bytes);

/// Warns if the names or units in `header` depend on a guess of the code page.
void warnOfCodePage(std::string_view header, Reading& reading);

} // namespace gustbench::formats
