"""A device for program_driver.py, whose state outlives it in files, as a real one's does.

Usage: program_device.py ROLE [--listen PORT]. A file ROLE.fault names what goes wrong next, once.
The role "source" is a second probe. "step-NAME DELAY_S MANNER" records a step at the time in step.time.
"""

import json
import math
import os
import signal
import sys
import time
from pathlib import Path

import gustbench_device as device

ROLE = sys.argv[1]
STEP = Path("step.time")
REPLIES = os.dup(1)


def note(word):
    with open(f"{ROLE}.log", "a") as log:
        log.write(word + "\n")


def state(fallback=0.0):
    path = Path(f"{ROLE}.state")
    return json.loads(path.read_text()) if path.exists() else fallback


def keep(value):
    Path(f"{ROLE}.new").write_text(json.dumps(value))
    os.replace(f"{ROLE}.new", f"{ROLE}.state")


def misbehave():
    path = Path(f"{ROLE}.fault")
    if not path.exists():
        return None
    fault = path.read_text()
    path.unlink()
    if fault in ("SIGKILL", "SIGSTOP"):
        os.kill(os.getpid(), getattr(signal, fault))
    if fault == "trip":
        raise OSError("overcurrent")
    while fault in ("lines", "endless", "remarks"):
        os.set_blocking(REPLIES, True)
        os.write(2 if fault == "remarks" else REPLIES, (b"x" if fault == "endless" else b"x\n") * 30000)
    return fault


class Fan(device.Fan):
    def enable(self):
        note("enable")

    def set_speed(self, speed):
        misbehave()
        keep(speed)

    def speed(self):
        return state()

    def stop(self):
        print("stopping")
        if not Path("fan.stuck").exists():
            keep(0.0)


class Probe(device.Acquisition):
    """Each sample is its own number, but sample 7 is lost."""

    def configure(self, rate_hz, inputs, ranges_v):
        self.rate_hz = rate_hz
        return rate_hz

    def start(self):
        self.started, self.count = time.monotonic(), 0

    def read(self):
        first, self.count = self.count, int((time.monotonic() - self.started) * self.rate_hz)
        fault = misbehave()
        if fault == "samples":
            self.count += 20000
        if fault == "slow":
            self.read = list
        keep(first)
        return [[math.nan if scan == 7 else scan] for scan in range(first, self.count)]

    def stop(self):
        note("stop")


class StepProbe(Probe):
    """Takes DELAY_S to start. It is "mute" about sample 0, takes it "early" in that time, or "late" after it.

    A "fast" one has a clock that gains 0.8 %.
    """

    def start(self):
        delay_s, manner = float(sys.argv[2]), sys.argv[3]
        self.rate_hz *= 1.008 if manner == "fast" else 1
        self.started, self.count = time.monotonic() + (0 if manner == "early" else delay_s), 0
        time.sleep(0 if manner == "late" else delay_s)
        keep(self.started)
        return None if manner == "mute" else self.started

    def read(self):
        first, self.count = self.count, max(math.ceil((time.monotonic() - self.started) * self.rate_hz), 0)
        step = float(STEP.read_text()) if STEP.exists() else math.inf
        return [[self.started + scan / self.rate_hz >= step] for scan in range(first, self.count)]


class Trigger(device.Trigger):
    def set_high(self, high):
        if high != self.high():
            note(f"{'rise' if high else 'fall'} {time.monotonic()}")
        keep(high)
        if high:
            misbehave()

    def high(self):
        return state(False)


class Grid(device.Grid):
    def set_angles(self, angles_deg, next_deg):
        misbehave()
        keep(angles_deg)

    def angles_deg(self):
        return state([0] * 8)

    def moving(self):
        return False

    def stop(self):
        note("stop")


class Traverse(device.Traverse):
    def move_to(self, distance_m, speed_mps):
        keep(distance_m)

    def distance_m(self):
        misbehave()
        return state(0.5)

    def moving(self):
        return False

    def stop(self):
        note("stop")


note(f"started {os.getpid()}")
if Path(f"{ROLE}.gone").exists():
    sys.exit("The port is gone.")
DEVICES = {"fan": Fan, "acquisition": Probe, "source": Probe, "grid": Grid, "traverse": Traverse,
           "trigger": Trigger, "step": StepProbe}
device.serve(DEVICES[ROLE.split("-")[0]]())
