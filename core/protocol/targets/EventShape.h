#pragma once

namespace gustbench {

/// The kinds of repeated event that have ratings of their own.
enum class EventShape { Other, Sine, Steps, Gust };

} // namespace gustbench
