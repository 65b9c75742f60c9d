"""Four CiA 402 drives on vcan0, and two runs of gustbench-cli against them. run.sh starts it."""

import json
import signal
import socket
import struct
import subprocess
import sys
import threading
import time
from pathlib import Path
from typing import Any

FRAME = struct.Struct("=IB3x8s")
NO_REMOTE_FRAMES = 1 << 30
COUNTS_PER_DEG = 100
OPERATING = 0x27
NEXT_STATE = {(0x40, 0x06): 0x21, (0x21, 0x07): 0x23, (0x23, 0x0F): OPERATING}


class Drive:
    def __init__(self, node: int) -> None:
        self.node = node
        self.objects = {(0x1016, 1): 0, (0x1400, 1): 0x200 + node, (0x6061, 0): 0, (0x6502, 0): 0xA1,
                        (0x1800, 1): NO_REMOTE_FRAMES | 0x180 + node}
        self.operational = False
        self.state, self.control, self.target, self.position = 0x40, 0, 0, 0
        self.angles_deg: list[float] = []

    def answer(self, identifier: int, data: bytes) -> tuple[int, bytes] | None:
        if identifier == 0 and data[1] == self.node:
            self.operational = data[0] == 1
        elif identifier == 0x600 + self.node:
            return 0x580 + self.node, self.transfer(data)
        elif self.operational and identifier == self.objects[0x1400, 1]:
            self.control, self.target = struct.unpack("<Hi", data)
        elif self.operational and identifier == 0x80:
            self.state = NEXT_STATE.get((self.state, self.control), self.state)
            if self.state == OPERATING and self.objects[0x6061, 0] == 8:
                self.position = self.target
                self.angles_deg.append(self.position / COUNTS_PER_DEG)
            return self.objects[0x1800, 1] & 0x7FF, struct.pack("<Hi", self.state, self.position)
        return None

    def transfer(self, request: bytes) -> bytes:
        command, index, sub, value = struct.unpack("<BHBI", request)
        if command != 0x40:
            self.objects[0x6061 if index == 0x6060 else index, sub] = value
            return struct.pack("<BHBI", 0x60, index, sub, 0)
        there = (index, sub) in self.objects
        return struct.pack("<BHBI", 0x43 if there else 0x80, index, sub,
                           self.objects.get((index, sub), 0x06020000))


def serve(bus: socket.socket, drives: list[Drive]) -> None:
    while True:
        identifier, size, data = FRAME.unpack(bus.recv(FRAME.size))
        for drive in drives:
            if reply := drive.answer(identifier, data[:size]):
                bus.send(FRAME.pack(reply[0], len(reply[1]), reply[1]))


def play(drives: list[Drive], duration_s: float, stop_after_steps: int | None = None) -> dict[str, Any]:
    """Gives the command's result, once the grid is seen to have moved and to be open again."""
    target = {"kind": "ou-angle", "mean_deg": 40, "std_deg": 4, "time_s": 1, "fan": 0.3}
    Path("recipe.json").write_text(json.dumps({"format": 1, "duration_s": duration_s, "target": target}))
    for drive in drives:
        drive.angles_deg.clear()
    words = ["run", "recipe.json", "--campaign", "campaign", "--rig", "rig.json", "--arm", "--json"]
    with subprocess.Popen([sys.argv[1], *words], stdout=subprocess.PIPE) as program:
        if stop_after_steps:
            while len(drives[0].angles_deg) < stop_after_steps and program.poll() is None:
                time.sleep(0.05)
            program.send_signal(signal.SIGTERM)
        result: dict[str, Any] = json.loads(program.communicate()[0])
    print(result, f"after {len(drives[0].angles_deg)} cycles")
    assert result["stop_confirmed"]
    for drive in drives:
        assert len({angle for angle in drive.angles_deg if abs(angle) > 25}) > 20, "it has followed"
        assert drive.position == 0 and drive.objects[0x1016, 1] == 0, "it is open, with its watchdog off"
    return result


def main() -> None:
    # The guest is slow, so this shows function and not timing.
    grid = {"driver": "canopen", "plugin": "socketcan", "interfaces": "vcan0", "columns": 2, "rows": 2,
            "split": False, "update_rate_hz": 20, "timeout_s": 5, "watchdog_s": 5, "max_stall_s": 5}
    safety = {"silence_s": 60, "following_delay_s": 2}
    Path("rig.json").write_text(json.dumps({"format": 1, "grid": grid, "safety": safety}))
    drives = [Drive(node) for node in range(1, 5)]
    bus = socket.socket(socket.AF_CAN, socket.SOCK_RAW, socket.CAN_RAW)
    bus.bind(("vcan0",))
    threading.Thread(target=serve, args=(bus, drives), daemon=True).start()
    assert play(drives, 5)["status"] == "complete"
    assert "signal" in play(drives, 120, stop_after_steps=120)["reason"]
    print("Both trials have passed.")


if __name__ == "__main__":
    main()
