#pragma once

#include "core/base/Message.h"
#include "core/devices/canopen/CanNetwork.h"

/// The drive profile CiA 402: its objects, its states and the set-up for cyclic positions.
namespace gustbench::cia402 {

using Node = CanNetwork::Node;

inline constexpr CanObject syncPeriod{0x1006};
inline constexpr CanObject hostWatchdog{0x1016, 1};
inline constexpr CanObject modeOfOperation{0x6060, 0, 1};
inline constexpr CanObject activeMode{0x6061, 0, 1};
enum Mode : std::uint32_t { Homing = 6, CyclicPosition = 8 };
enum Control : std::uint16_t {
    PowerOff = 0x00,
    Shutdown = 0x06,
    SwitchOn = 0x07,
    Operate = 0x0F,
    StartHoming = 0x1F,
    ResetFault = 0x80
};
/// The emergency code of a drive whose CAN controller could not keep up.
inline constexpr std::uint16_t lostFramesCode = 0x8110;

bool operating(const Node& node);
bool faulted(const Node& node);
/// The control word that takes a drive one state nearer to operating.
std::uint16_t nextControl(const Node& node);
Message emergencyText(std::uint16_t code);

/// Maps the first PDO each way, and turns the others off. The nodes must be pre-operational.
void setUpCyclicPosition(CanNetwork& network, double periodS, bool withInterpolationPeriod);
/// "Here" is method 35 in older drives and 37 in newer ones, so a drive that refuses one is given the other.
void setHomingMethod(CanNetwork& network, int method);

} // namespace gustbench::cia402
