"""Fills a folder with the files that the examples of the manual and of --help name.

Usage: manual_samples.py GUSTBENCH-CLI FOLDER
"""

import json
import os
import shlex
import shutil
import struct
import subprocess
import sys

import numpy as np
from scipy import signal

CLI = sys.argv[1]
RANDOM = np.random.default_rng(1)


def noise(count, steps=30):
    """An Ornstein-Uhlenbeck process of variance 1 that forgets in so many steps."""
    keep = np.exp(-1 / steps)
    return signal.lfilter([np.sqrt(1 - keep**2)], [1, -keep], RANDOM.standard_normal(count))


def write_table(name, columns):
    np.savetxt(name, np.column_stack(list(columns.values())), "%.9g", ",", header=",".join(columns),
               comments="")


def write_json(name, value):
    with open(name, "w", encoding="utf-8") as file:
        json.dump(value, file)


def write_tdms(name, rate_hz, channels):
    def text(words):
        return struct.pack("<I", len(words)) + words.encode()

    meta = struct.pack("<I", len(channels))
    for channel, values in channels.items():
        meta += text(f"/'blade'/'{channel}'") + struct.pack("<IIIQI", 20, 10, 1, len(values), 1)
        meta += text("wf_increment") + struct.pack("<Id", 10, 1 / rate_hz)
    data = np.concatenate(list(channels.values())).astype("<f8").tobytes()
    with open(name, "wb") as file:
        file.write(b"TDSm" + struct.pack("<IIQQ", 14, 4713, len(meta) + len(data), len(meta)) + meta + data)


def king_volts(speed):
    return np.sqrt(1.45 + 0.81 * speed**0.45)


def write_measurements():
    n = 24000
    time = np.arange(n) / 20
    for name in ("sonic.dat", "sonic-1.dat", "sonic-2.dat"):
        write_table(name, {"time": time, "Ux [m/s]": 6 + noise(n), "Uy [m/s]": noise(n),
                           "Uz [m/s]": noise(n)})
    for name in ("a.csv", "b.csv", "c.csv"):
        write_table(name, {"time": time, "p [Pa]": 20 * noise(n)})
    write_tdms("blade.tdms", 20, {"p": 20 * noise(n), "cup": 8 + noise(n)})
    write_table("hotwire.csv", {"time": time / 1000, "u [m/s]": 7 + noise(n)})
    np.savetxt("wire.txt", king_volts(7 + noise(n)), "%.6f")
    (3000 * noise(4 * n)).astype("<i2").tofile("daq.bin")

    wind = 6 + 0.6 * noise(n, 400)
    keep = np.exp(-1 / 200)
    power = 123 + signal.lfilter([1 - keep], [1, -keep], 0.57 * wind**3 - 123 + 40 * noise(n, 0.1))
    write_table("turbine.csv", {"time": time / 10, "wind [m/s]": wind, "power [W]": power,
                                "rpm [rpm]": 480 * np.cbrt(power / 123)})
    n = 500
    time = np.arange(n) * 600
    wind = 9 + 2 * noise(n, 3)
    write_table("scada.csv", {"time": time, "wind [m/s]": wind, "power [kW]": np.minimum(wind**3, 2000)})
    write_table("mast.csv", {"time": time, "WS_38m": wind, "WS_122m": wind + 2,
                             "Temperature_38m": 15 + noise(n), "Temperature_122m": 14 + noise(n)})

    speed = np.linspace(2, 12, 11)
    write_table("table.csv", {"speed": speed, "volts": king_volts(speed)})
    yaw = np.arange(-20, 21, 5)
    along, across = 8 * np.cos(np.radians(yaw)), 8 * np.sin(np.radians(yaw))
    write_table("yaw.csv", {"yaw": yaw, "one": king_volts(along + across), "two": king_volts(along - across)})


def record(recipe, copy, *options):
    output = subprocess.check_output([CLI, "run", recipe, "--campaign", "my-campaign", "--fast", "--json",
                                      *options])
    shutil.copy(json.loads(output)["run"], copy)


def write_recipes_and_runs():
    write_json("wire.json", {"format": 1, "kind": "king", "a": 1.45, "b": 0.81, "n": 0.45})
    write_json("rig.json", {"format": 1, "simulation": {"wire_offsets_m": [0, 0.01]}})
    write_json("sine.json", {"duration_s": 4, "target": {"kind": "sine", "mean": 6}})
    write_json("gust.json", {"duration_s": 3, "repetitions": 4, "target": {"kind": "gust"}})
    write_json("ou.json", {"duration_s": 2, "target": {"kind": "ou", "std": 0.3}})
    write_json("long.json", {"duration_s": 60, "target": {"kind": "ou", "std": 0.5}})
    os.mkdir("runs")
    record("sine.json", "runs/0001_sine.h5")
    record("gust.json", "gusts.h5")
    record("ou.json", "runs/0003_ou.h5")
    record("long.json", "run.h5")
    for turbine in ("baseline", "heavy", "detuned"):
        os.link("run.h5", f"{turbine}.h5")
    subprocess.check_output([CLI, "hotwire", "table.csv", "--campaign", "my-campaign", "--rig", "rig.json",
                             "--wire", "hw2"])


def write_lab():
    """A lab for the tutorial, and a campaign whose table waits."""
    write_json("my-tunnel.json", json.loads(subprocess.check_output([*LAB, "rig", "--seed", "2"])))
    write_json("my-gust.json", {"duration_s": 3, "repetitions": 8, "target": {"kind": "gust", "mean": 7}})
    with open("play-and-record", "w") as script:
        script.write(f'#!/bin/sh\nexec {shlex.join(LAB)} play "$1" "$2" --seed 2\n')
    os.chmod("play-and-record", 0o755)
    write_json("hold.json", {"duration_s": 2, "target": {"kind": "hold"}})
    table = json.loads(subprocess.check_output(
        [CLI, "run", "hold.json", "--rig", "my-tunnel.json", "--campaign", "my-lab", "--json"]))["play"]
    subprocess.check_output(["./play-and-record", table, "recording.csv"])


LAB = [sys.executable, "-B", os.path.abspath(os.path.dirname(__file__) + "/../lab/lab.py")]
shutil.copytree(os.path.dirname(__file__) + "/../../resources/programs", sys.argv[2] + "/programs")
os.chdir(sys.argv[2])
write_lab()
write_measurements()
write_recipes_and_runs()
