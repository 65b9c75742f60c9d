"""What a lab does with tables and recordings, right and wrong, through the command line.

Usage: exchange.py CLI FOLDER CASE. The case `prepare` comes first; the others begin with its result.
"""

import json
import shutil
import subprocess
import sys
import time
from pathlib import Path

import h5py
import numpy as np
from scipy.io import savemat

sys.path.insert(0, str(Path(__file__).parents[1] / "lab"))
from lab import Lab  # noqa: E402
from recorder import wire_volts  # noqa: E402

CLI, FOLDER, CASE = sys.argv[1], Path(sys.argv[2]), sys.argv[3]
HERE = FOLDER / CASE
LAB = Lab(2)
GUST = {
    "name": "gust",
    "duration_s": 3,
    "repetitions": 12,
    "target": {"kind": "gust", "mean": 7, "magnitude": 2, "peak_duration_s": 0.4},
}
LEARN = ("learn", "gust.json", "--rig", "rig.json", "--iterations", "3")


def command(*words, campaign="campaign"):
    return [CLI, *map(str, words), *(["--campaign", campaign] if campaign else []), "--json"]


def call(*words, **options):
    done = subprocess.run(command(*words, **options), cwd=HERE, capture_output=True, text=True)
    assert done.returncode == 0, (words, done.stderr)
    return json.loads(done.stdout)


def files():
    return {path: path.read_bytes() for path in (HERE / "campaign").rglob("*") if path.is_file()}


def refused(cause, *words):
    """It exits with 1, names the cause, and changes no file."""
    before = files()
    done = subprocess.run(command(*words), cwd=HERE, capture_output=True, text=True)
    assert done.returncode == 1 and cause in done.stderr, (cause, words, done.stderr or done.stdout)
    assert files() == before, words


def write(name, document):
    (HERE / name).write_text(json.dumps(document))


def play(table, name="recording.csv", **options):
    truth = LAB.play(HERE / table, HERE / name, **options)
    return np.loadtxt(HERE / name, delimiter=",", skiprows=1), truth


def save(name, rows, header="time_s,u,trigger", **options):
    np.savetxt(HERE / name, rows, header=header, comments="", **{"delimiter": ",", "fmt": "%.6f", **options})
    return name


def retimed(rows):
    return np.column_stack([np.arange(len(rows)) / LAB.tunnel.recorder.rate_hz, rows[:, 1:]])


def prepare():
    write("rig.json", LAB.tunnel.rig())
    write("gust.json", GUST)
    begin = (
        "calibrate",
        "--rig",
        "rig.json",
        "--recipe",
        "gust.json",
        "--fan-speeds",
        "0.3,0.6",
        "--sweep-deg-s",
        "3",
        "--periods",
        "4",
    )
    minutes = call(*begin, "--estimate")["minutes"]
    assert not (HERE / "campaign/tables").exists()
    answer, played_s = call(*begin), []
    while answer["play"]:
        played_s.append(play(answer["play"])[1]["duration_s"])
        assert abs(answer["duration_s"] - played_s[-1]) < 0.1
        answer = call("accept", "recording.csv")
    assert len(played_s) == 2 and abs(sum(played_s) / 60 / minutes - 1) < 0.1, (played_s, minutes)
    assert len(answer["calibrations"]) == 2 and answer["simulated"] is False and answer["response"]


def wrong_recordings():
    play(call(*LEARN)["play"], "first.csv")
    table = call("accept", "first.csv")["play"]
    rows, _ = play(table)
    count, rate_hz = len(rows), int(LAB.tunnel.recorder.rate_hz)
    middle = count * 3 // 5

    def with_wind(part, values):
        changed = rows.copy()
        changed[part, 1] = values
        return changed

    write("other.json", {**GUST, "scale": 0.99})
    other = call(
        "run",
        "other.json",
        "--rig",
        "rig.json",
        campaign=shutil.copytree(FOLDER / "prepare/campaign", HERE / "other"),
    )
    cases = [
        ("cut short", rows[:middle]),
        ("cut short", rows[: count // 10]),
        ("too late", rows[middle:]),
        ("dead", with_wind(slice(None), 0)),
        ("dead", with_wind(slice(None), 7)),
        ("dead", with_wind(slice(None), np.random.default_rng(1).normal(0, 0.01, count))),
        ("--missing", with_wind(middle, 8888)),
        ("probe", with_wind(slice(middle, None), 0)),
        ("dead", with_wind(slice(middle, middle + 4 * rate_hz), 0)),
        ("lost samples", retimed(np.delete(rows, slice(middle, middle + rate_hz), axis=0))),
        ("another table", play(other["play"], "other.csv")[0]),
    ]
    for trigger in ("trigger", "none"):
        refused("accepted already", "accept", "first.csv", "--trigger", trigger)
        for cause, wrong in cases:
            refused(cause, "accept", save("wrong.csv", wrong), "--trigger", trigger)
    refused("--column", "accept", save("unnamed.csv", rows, "time_s,wind,trigger"))
    refused("waiting already", "run", "gust.json", "--rig", "rig.json")
    assert call(*LEARN)["play"] == table
    assert len(call("accept", "unnamed.csv", "--column", "wind")["iterations"]) == 2


def forms_of_a_recording():
    rows, truth = play(call("run", "gust.json", "--rig", "rig.json")["play"])
    rate_hz, half = LAB.tunnel.recorder.rate_hz, len(rows) // 2
    volts = np.column_stack(
        [rows[:, 0], wire_volts(np.maximum(rows[:, 1], 0), LAB.tunnel.recorder), rows[:, 2]]
    )
    savemat(HERE / "a.mat", {"time_s": rows[:, 0], "u": rows[:, 1], "trigger": rows[:, 2]})
    np.save(HERE / "a.npy", rows[:, 1:])
    with h5py.File(HERE / "a.h5", "w") as file:
        file["daq/u"], file["daq/trigger"] = rows[:, 1], rows[:, 2]
    german = HERE / save("german.csv", rows * [1, 3.6, 1], "Zeit [s];u [km/h];trigger", delimiter=";")
    german.write_text(german.read_text().replace(".", ","))
    speeds = np.linspace(1, 20, 12)
    save("wire.csv", np.column_stack([speeds, wire_volts(speeds, LAB.tunnel.recorder)]), "speed,volts")
    refused("no calibration", "accept", save("volts.csv", volts, "time_s,hw1,trigger"))
    call("hotwire", "wire.csv", "--rig", "rig.json")
    forms = [
        ["recording.csv"],
        ["a.mat"],
        ["german.csv"],
        ["a.h5", "--rate", rate_hz],
        ["a.npy", "--rate", rate_hz, "--column", "1", "--trigger", "2"],
        [save("b.csv", rows[half:]), save("a.csv", rows[:half])],
        ["a.csv", save("c.csv", retimed(rows[half:]))],
        [save("wind.csv", rows[:, :2], "time_s,u"), save("pulses.csv", rows[:, ::2], "time_s,trigger")],
        ["volts.csv"],
        [save("u.csv", volts, "time_s,u [V],trigger")],
    ]
    for form in forms:
        answer = call("accept", *form)
        assert answer["play"] is None and answer["status"] == "complete", form
        assert abs(answer["alignment"]["start_s"] - truth["start_s"]) < 0.002, form
        with h5py.File(answer["run"]) as run:
            wind = run["channels/u"]
            begin_s = json.loads(run["provenance"][()])["start"]["alignment"]["protocol_start_s"]
            first = round(begin_s * rate_hz)
            assert np.abs(wind[:] - rows[first:first + len(wind), 1]).max() < 0.01, form
            assert abs(len(wind) / wind.attrs["rate_hz"] - 36) < 0.002 and run.attrs["simulated"] == 0
            assert len(run["prediction/wanted"]) == len(run["grid/commanded_deg"]) > 0
        refused("accepted already", "accept", *form)
        call("experiment", "--undo")
    run = call("accept", "wind.csv")["run"]
    events = call("events", run, campaign=None)
    assert events["repetitions"] >= 10 and 0.3 < events["magnitude_ratio"] < 1.1 and not events["simulated"]
    assert abs(call("analyze", run, campaign=None)["mean"] - 7) < 0.5
    assert call("verify", "campaign", campaign=None)["ok"]
    assert call("run", run, "--rig", "rig.json")["play"]


def slow_and_gappy_recorders():
    rows, _ = play(call(*LEARN)["play"])
    error = call("accept", "recording.csv")["iterations"][0]["rms_error"]
    gappy = rows.copy()
    gappy[np.random.default_rng(2).random(len(rows)) < 0.03, 1] = np.nan
    every = int(LAB.tunnel.recorder.rate_hz) // 40
    for changed in (gappy, np.nan_to_num(gappy, nan=9999), rows[::every]):
        call("experiment", "--undo")
        answer = call("accept", save("changed.csv", changed))
        assert abs(answer["iterations"][0]["rms_error"] / error - 1) < 0.1, (answer, error)
        assert any("missing" in text or "more slowly" in text for text in answer["warnings"])


def undo_redo_abandon():
    first = call(*LEARN)["play"]
    play(first, "1.csv")
    second = call("accept", "1.csv")
    play(second["play"], "2.csv")
    recipe = Path(second["recipe"]).read_bytes()
    third = call("accept", "2.csv")
    assert third["best_iteration"] == 2 and Path(third["recipe"]).read_bytes() != recipe

    assert call("experiment", "--undo")["play"] == second["play"]
    assert Path(third["recipe"]).read_bytes() == recipe and Path(third["run"]).exists()
    assert not Path(third["play"]).exists()
    assert call("accept", "2.csv")["iterations"] == third["iterations"]
    again = call("experiment", "--redo")["play"]
    refused("accepted already", "accept", "2.csv")
    play(again, "3.csv")
    last = call("accept", "3.csv")
    assert len(last["iterations"]) == 2 and last["run"] != third["run"]

    assert call("experiment", "--abandon")["play"] is None and Path(last["recipe"]).exists()
    refused("no table is waiting", "accept", "3.csv")
    assert call(*LEARN)["play"]
    sorted((HERE / "campaign/experiments").glob("*.json"))[-1].write_text("{")
    refused("Abandon", "experiment")
    call("experiment", "--abandon")

    static = (
        "calibrate",
        "--rig",
        "rig.json",
        "--part",
        "static",
        "--fan-speeds",
        "0.5",
        "--sweep-deg-s",
        "5",
    )
    design = ("protocol", "gust.json", "--rig", "rig.json")
    before = call(*design)["protocol"]
    play(call(*static)["play"])
    call("accept", "recording.csv")
    assert call(*design)["protocol"] != before
    call("experiment", "--undo")
    assert call(*design)["protocol"] == before


def killed_at(seconds, *words):
    process = subprocess.Popen(
        command(*words), cwd=HERE, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    time.sleep(seconds)
    process.kill()
    return process.wait() < 0


def kills_while_accepting():
    play(call(*LEARN)["play"])
    shutil.copytree(HERE / "campaign", HERE / "saved")
    began = time.monotonic()
    whole = call("accept", "recording.csv")
    took_s, table = time.monotonic() - began, Path(whole["play"]).read_bytes()
    names = sorted(path.name for path in files() if path.suffix in (".h5", ".csv", ".journal", ".importing"))
    killed = 0
    for share in np.linspace(0.2, 1, 24):
        shutil.rmtree(HERE / "campaign")
        shutil.copytree(HERE / "saved", HERE / "campaign")
        killed += killed_at(share * took_s, "accept", "recording.csv")
        answer = call(*LEARN)
        if "iterations" not in answer:
            answer = call("accept", "recording.csv")
        assert answer["iterations"] == whole["iterations"] and Path(answer["play"]).read_bytes() == table
        assert json.loads(Path(answer["recipe"]).read_text())["learned"]
        assert names == sorted(
            path.name for path in files() if path.suffix in (".h5", ".csv", ".journal", ".importing")
        ), share
    assert killed > 0

    # Killed just after the run got its name, and before its journal was removed.
    run = HERE / whole["run"]
    content = run.read_bytes()
    shutil.rmtree(HERE / "campaign")
    shutil.copytree(HERE / "saved", HERE / "campaign")
    run.parent.mkdir(exist_ok=True)
    run.write_bytes(content)
    run.with_suffix(".importing").write_bytes(b"journal")
    assert call("accept", "recording.csv")["run"] == whole["run"]
    assert not run.with_suffix(".importing").exists()


def kills_on_devices():
    """However often it is killed, the rounds come out as they do in one go."""
    for words, key in (
        (("calibrate",), "response"),
        (("learn", "gust.json", "--fast", "--iterations", "4"), None),
    ):
        whole = call(*words, campaign="whole")
        logs = HERE / "campaign/experiments"
        for steps in (1, 2):
            process = subprocess.Popen(command(*words), cwd=HERE, stdout=subprocess.DEVNULL)
            while process.poll() is None and not any(
                len(json.loads(path.read_text())["steps"]) >= steps
                for path in logs.glob(f"*_{words[0]}.json")
            ):
                time.sleep(0.01)
            process.kill()
            process.wait()
        answer = call(*words)
        errors = [[row["rms_error"] for row in result.get("iterations", [])] for result in (whole, answer)]
        assert answer["resumed"] and errors[0] == errors[1] and answer.get(key) == whole.get(key), (
            answer,
            whole,
        )
    assert not call(*words)["resumed"]


def fan_by_hand():
    """The lab's controller gets the fan's speed from the sheet."""
    rig = LAB.tunnel.rig()
    rig["grid"].update(with_fan=False, with_trigger=False)
    write("rig.json", rig)
    shutil.rmtree(HERE / "campaign")
    answer = call(
        "calibrate", "--rig", "rig.json", "--recipe", "gust.json", "--sweep-deg-s", "3", "--periods", "4"
    )
    tables = 0
    while answer["play"]:
        tables += 1
        assert f"Set the fan to {100 * answer['fan']:.4g} %" in Path(answer["sheet"]).read_text()
        header = Path(answer["play"]).read_text().partition("\n")[0]
        assert header.endswith(f"shaft_{LAB.tunnel.sheet.shafts}")
        rows = np.loadtxt(answer["play"], delimiter=",", skiprows=1)
        fan = np.clip(0.1 * np.minimum(rows[:, 0], rows[-1, 0] - rows[:, 0]), 0, answer["fan"])
        play(
            save("table.csv", np.column_stack([rows, fan, 0 * fan]), header + ",fan,trigger"),
            with_trigger=False,
        )
        answer = call("accept", "recording.csv")
    assert tables == 3 and len(answer["sweeps"]) == 2 and answer["response"]
    write(
        "split.json",
        {
            "duration_s": 60,
            "fan": {"split_hz": 0.1},
            "target": {"kind": "sine", "mean": 7, "frequency_hz": 0.05},
        },
    )
    refused("no column for the fan", "run", "split.json", "--rig", "rig.json")


def hot_wire_steps():
    rows, _ = play(call("hotwire", "--rig", "rig.json", "--steps", "5", "--hold", "12")["play"])
    wind = np.maximum(rows[:, 1], 0)
    save(
        "steps.csv",
        np.column_stack([rows[:, 0], wire_volts(wind, LAB.tunnel.recorder), wind]),
        "time_s,hw1 [V],pitot [m/s]",
    )
    law = json.loads(Path(call("accept", "steps.csv")["wires"][0]["path"]).read_text())
    speed = ((wire_volts(np.array([6.0]), LAB.tunnel.recorder)[0] ** 2 - law["a"]) / law["b"]) ** (
        1 / law["n"]
    )
    assert abs(speed / 6 - 1) < 0.01, law


def adding_files():
    times_s = 100 + np.arange(4000) / 200
    rows = np.column_stack([times_s, 8 + np.sin(times_s), 3 * times_s])
    run = call(
        "add",
        save("old day.csv", rows, "time [s],speed [m/s],a/b"),
        "--note",
        "<b>cold</b>",
        "--tags",
        "old,empty",
    )["runs"][0]
    assert (HERE / "campaign/originals/old day.csv").read_bytes() == (HERE / "old day.csv").read_bytes()
    (HERE / "old day.csv").unlink()
    notes = json.loads((HERE / "campaign/notes" / Path(run).with_suffix(".json").name).read_text())
    assert notes["notes"] == "<b>cold</b>" and notes["tags"] == ["old", "empty"]
    answer = call("analyze", run, campaign=None)
    assert abs(answer["mean"] - rows[:, 1].mean()) < 1e-5 and abs(answer["rate_hz"] - 200) < 1e-6
    assert call("verify", "campaign", campaign=None)["ok"]
    refused("no protocol", "run", run, "--fast")
    refused("--rate", "add", save("bare.csv", rows[:, 1], "u"))


def labs_tables_and_replays():
    angles = np.arange(0, 91, 5)
    save(
        "static.csv",
        np.column_stack([angles, 7 + 4 * np.cos(np.radians(2 * angles)), 0 * angles + 0.35]),
        "angle,wind,fan",
    )
    shutil.copy(Path(__file__).parents[2] / "resources/rigs/grid-external-tcp.json", HERE / "external.json")
    assert call("calibrate", "--rig", "external.json", "--table", "static.csv")["sweeps"][0]["fan"] == 0.35
    assert call("protocol", "gust.json", "--rig", "external.json")["simulated"] is False

    save("steady.csv", np.column_stack([np.arange(4000) / 100, np.full(4000, 5)]), "time_s,u")
    write("replay.json", {"acquisition": {"driver": "replay", "file": "steady.csv"}})
    refused("replays a file", "calibrate", "--rig", "replay.json")
    assert call("run", "gust.json", "--rig", "replay.json", "--fast")["status"] == "complete"


def frozen_campaign():
    """A campaign of format 1 whose second round of learning waits."""
    shutil.rmtree(HERE / "campaign")
    shutil.copytree(Path(__file__).parents[1] / "core/storage/exchange-format-1", HERE / "campaign")
    waiting = call("experiment")
    assert len(waiting["iterations"]) == 1 and waiting["alignment"]["method"] == "trigger"
    play(waiting["play"])
    answer = call("accept", "recording.csv")
    assert answer["iterations"][1]["rms_error"] < 0.6 * answer["iterations"][0]["rms_error"]
    assert call("verify", "campaign", campaign=None)["ok"]
    assert abs(call("analyze", "campaign/runs/0004_old.h5", campaign=None)["mean"] - 5) < 1e-3


if CASE == "prepare":
    HERE.mkdir(parents=True)
else:
    shutil.copytree(FOLDER / "prepare", HERE)
globals()[CASE]()
