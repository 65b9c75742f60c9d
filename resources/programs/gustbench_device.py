"""Lets a short program of your own be a fan, an acquisition, a grid, a traverse or a trigger for Gustbench.

Keep this file beside your program, derive a class from one of the five below, and hand an object of it
to serve(). The manual's page "Your own devices" has the details. It needs only Python 3.9 or later.
"""

from __future__ import annotations

import io
import json
import math
import os
import select
import signal
import socket
import sys
import time
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from typing import Any

PROTOCOL = 1
RESTING_SPEED = 0.01  # of full speed
STOP_RETRY_S = 10.0
LONGEST_REQUEST_BYTES = 1 << 20

Message = dict[str, Any]


class Device(ABC):
    """No method may wait for long: while one runs, the watchdog cannot. Raise an exception for a fault."""

    role = ""
    simulated = False  # True for a program with no hardware behind it, whose runs are then marked so

    @abstractmethod
    def stop(self) -> None:
        """Tells the device to stop. It is called again and again, and also in a newly started program."""

    def enable(self) -> None:
        """Switches a drive on, at rest."""

    def reset(self) -> None:
        """Acknowledges the device's alarms, and moves nothing."""

    def stopped(self) -> bool:
        """Whether the device itself reports that it has stopped."""
        return True

    def _status(self) -> Message:
        return {}

    def _set(self, request: Message) -> None:
        raise ValueError("unknown request: set")

    def _other(self, request: Message) -> Message:
        raise ValueError(f"unknown request: {request['do']}")


class Fan(Device):
    role = "fan"

    @abstractmethod
    def set_speed(self, speed: float) -> None:
        """From 0 to 1 of full speed."""

    @abstractmethod
    def speed(self) -> float:
        """What the drive reports, and not what it was last told. A stop is confirmed by this."""

    def stopped(self) -> bool:
        return abs(self.speed()) <= RESTING_SPEED

    def _status(self) -> Message:
        return {"speed": float(self.speed())}

    def _set(self, request: Message) -> None:
        self.set_speed(request["speed"])


class Acquisition(Device):
    role = "acquisition"

    @abstractmethod
    def configure(self, rate_hz: float, inputs: list[str], ranges_v: list[float]) -> float:
        """Gives the rate that the device will really use."""

    @abstractmethod
    def start(self) -> float | None:
        """Starts sampling. Gives the time.monotonic() of sample 0, or None if it was during this call."""

    @abstractmethod
    def read(self) -> Iterable[Sequence[float]]:
        """The scans since the last call, each with a value for every input. A lost value is math.nan."""

    def _other(self, request: Message) -> Message:
        if request["do"] == "configure":
            rate_hz = self.configure(request["rate_hz"], request["inputs"], request["ranges_v"])
            return {"rate_hz": float(rate_hz)}
        if request["do"] == "start":
            asked = time.monotonic()
            first = self.start()
            return {} if first is None else {"first_sample_s": first - asked,
                                             "reply_s": time.monotonic() - asked}
        if request["do"] == "read":
            return {"scans": [[float(x) if math.isfinite(x) else None for x in scan] for scan in self.read()]}
        return super()._other(request)


class _Positioner(Device):
    def home(self) -> None:
        """Declares the present position to be home, and moves nothing."""
        raise ValueError("this device cannot be homed from here")

    @abstractmethod
    def moving(self) -> bool:
        """What the drives report."""

    def stopped(self) -> bool:
        return not self.moving()

    def _other(self, request: Message) -> Message:
        if request["do"] != "home":
            return super()._other(request)
        self.home()
        return {}


class Grid(_Positioner):
    """Its stop() halts the shafts where they stand. Gustbench opens the grid by set_angles()."""

    role = "grid"

    @abstractmethod
    def set_angles(self, angles_deg: list[float], next_deg: list[float]) -> None:
        """Where each shaft should be now, and one update later."""

    @abstractmethod
    def angles_deg(self) -> Sequence[float]:
        """What the drives report."""

    def _status(self) -> Message:
        return {"angles_deg": [float(angle) for angle in self.angles_deg()]}

    def _set(self, request: Message) -> None:
        self.set_angles(request["angles_deg"], request["next_deg"])


class Traverse(_Positioner):
    role = "traverse"

    @abstractmethod
    def move_to(self, distance_m: float, speed_mps: float) -> None:
        """Sets off, and does not wait for the arrival."""

    @abstractmethod
    def distance_m(self) -> float:
        """The probe's distance from the grid, as the drive reports it."""

    def _status(self) -> Message:
        return {"moving": bool(self.moving()), "distance_m": float(self.distance_m())}

    def _set(self, request: Message) -> None:
        self.move_to(request["distance_m"], request["speed_mps"])


class Trigger(Device):
    """A line for cameras and other recorders. Gustbench times both edges of each pulse."""

    role = "trigger"

    @abstractmethod
    def set_high(self, high: bool) -> None:
        """Returns once the line has changed."""

    @abstractmethod
    def high(self) -> bool:
        """What the device reports. A stop is confirmed by this."""

    def stop(self) -> None:
        self.set_high(False)

    def stopped(self) -> bool:
        return not self.high()

    def _status(self) -> Message:
        return {"high": bool(self.high())}

    def _set(self, request: Message) -> None:
        self.set_high(request["high"])


class _Remarks(io.TextIOBase):
    """Takes print() to standard error. Printing must not hinder a stop when nobody reads it any more."""

    def write(self, text: str) -> int:
        try:
            if select.select([], [2], [], 0)[1]:
                os.write(2, text.encode(errors="replace")[-4096:])
        except OSError:
            pass
        return len(text)


class _Session:
    """One connection to Gustbench. However it ends, a device that was started is stopped."""

    def __init__(self, device: Device, incoming: int, outgoing: int) -> None:
        self.device = device
        self.incoming = incoming
        self.outgoing = outgoing
        self.watchdog_s = 2.0
        self.enabled = False  # it takes set points
        self.active = False  # it was started, and has not reported a stop since

    def run(self) -> None:
        try:
            os.set_blocking(self.outgoing, False)
            received = b""
            while len(received) < LONGEST_REQUEST_BYTES:
                self.wait([self.incoming], [])
                more = os.read(self.incoming, 65536)
                if not more:
                    return
                *lines, received = (received + more).split(b"\n")
                for line in lines:
                    self.send(self.reply_to(json.loads(line)))
        except (OSError, ValueError) as error:
            print(error)
        finally:
            self.make_safe()

    def wait(self, reading: list[int], writing: list[int]) -> None:
        if not any(select.select(reading, writing, [], self.watchdog_s if self.active else None)):
            raise TimeoutError("Gustbench has fallen silent, so the watchdog stops the device.")

    def send(self, reply: bytes) -> None:
        while reply:
            self.wait([], [self.outgoing])
            reply = reply[os.write(self.outgoing, reply):]

    def reply_to(self, request: Any) -> bytes:
        if not isinstance(request, dict) or "id" not in request:
            raise ValueError("This is no request of Gustbench's.")
        try:
            text = json.dumps({**self.obey(request), "id": request["id"]}, allow_nan=False)
        except Exception as error:
            # Gustbench follows every error with a stop. If it does not, the watchdog does.
            self.enabled = False
            text = json.dumps({"id": request["id"], "error": f"{type(error).__name__}: {error}"})
        return text.encode() + b"\n"

    def obey(self, request: Message) -> Message:
        device, word = self.device, request["do"]
        if word == "hello":
            self.watchdog_s = float(request["watchdog_s"])
            return {"protocol": PROTOCOL, "role": device.role, "name": type(device).__name__,
                    "simulated": device.simulated}
        if word == "stop":
            self.enabled, self.active = False, True
            device.stop()
            self.active = not device.stopped()
            return {**device._status(), "stopped": not self.active}
        if word == "enable":
            self.active = True
            device.enable()
            self.enabled = True
        elif word == "set":
            if not self.enabled:
                raise ValueError("the device is not enabled")
            device._set(request)
        elif word == "reset":
            device.reset()
        elif word != "status":
            self.active = self.active or word == "start"
            return device._other(request)
        return device._status()

    def make_safe(self) -> None:
        end = time.monotonic() + STOP_RETRY_S
        while self.active and time.monotonic() < end:
            try:
                self.device.stop()
                self.active = not self.device.stopped()
            except Exception as error:
                print("The stop has failed:", error)
            time.sleep(0.05 if self.active else 0)
        if self.active:
            print("The stop was not confirmed, so check the device yourself.")


def serve(device: Device) -> None:
    """Answers on standard input and output, or by TCP if the arguments hold --listen [HOST:]PORT."""
    for name in ("SIGTERM", "SIGHUP"):
        signal.signal(getattr(signal, name), lambda number, _: sys.exit(128 + number))
    # Nothing but replies may reach Gustbench, whatever a maker's library prints.
    replies = os.dup(1)
    os.dup2(2, 1)
    sys.stdout.flush()
    sys.stdout = sys.stderr = _Remarks()  # type: ignore[assignment]
    if "--listen" not in sys.argv:
        _Session(device, 0, replies).run()
        return
    host, _, port = sys.argv[sys.argv.index("--listen") + 1].rpartition(":")
    with socket.create_server((host or "127.0.0.1", int(port))) as server:
        print("Listening on port", server.getsockname()[1])
        while True:
            with server.accept()[0] as link:
                link.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                link.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
                if hasattr(socket, "TCP_KEEPIDLE"):  # so that a dead connection soon makes way for a new one
                    link.setsockopt(socket.IPPROTO_TCP, socket.TCP_KEEPIDLE, 2)
                    link.setsockopt(socket.IPPROTO_TCP, socket.TCP_KEEPINTVL, 1)
                _Session(device, link.fileno(), link.fileno()).run()
