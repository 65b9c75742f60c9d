"""Every kind of file that we write meets a full disk, and damage that must not pass unnoticed.

Usage: full_disk.py CLI FOLDER CASE. The disk is a small tmpfs if one can be mounted in a namespace of the
test's own. Else the limit on a file's size stands in for it.
"""

import json
import os
import random
import resource
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path
from xml.etree import ElementTree

import h5py
import numpy as np

CLI, FOLDER, CASE = sys.argv[1], Path(sys.argv[2]), sys.argv[3]
ROOT = Path(__file__).parents[2]
HERE = FOLDER / CASE
MOUNT = [
    "unshare",
    "--user",
    "--map-root-user",
    "--mount",
    "sh",
    "-c",
    'mount -t tmpfs -o size=24m none "$0" && exec "$@"',
    str(HERE),
]
DESIGNS = ROOT / "tests/core/storage/designs-format-1"
LEARNED = ("campaign/recipes/gust-learned.json", "--rig", "campaign/rig.json", "--campaign", "campaign")


def run(*words, **options):
    return subprocess.run([CLI, *map(str, words)], cwd=HERE, capture_output=True, text=True, **options)


def call(*words):
    done = run(*words, "--json")
    assert done.returncode == 0, (words, done.stderr)
    return json.loads(done.stdout)


def write(name, document):
    (HERE / name).write_text(json.dumps(document))
    return name


def files():
    return {path: path.read_bytes() for path in HERE.rglob("*") if path.is_file() and path.name != "filler"}


def run_with_room(room_bytes, words):
    if "--mounted" not in sys.argv:

        def limit():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (room_bytes // 40, room_bytes // 40))

        return run(*words, preexec_fn=limit)
    (HERE / "filler").write_bytes(bytes(shutil.disk_usage(HERE).free - room_bytes))
    done = run(*words)
    (HERE / "filler").unlink()
    return done


def every_writer():
    if (
        "--mounted" not in sys.argv
        and shutil.which("unshare")
        and subprocess.run([*MOUNT, "true"]).returncode == 0
    ):
        os.execvp("unshare", [*MOUNT, sys.executable, "-B", *sys.argv, "--mounted"])
    shutil.copytree(DESIGNS, HERE / "campaign")
    speeds = np.linspace(2, 12, 11)
    np.savetxt(
        HERE / "wire.csv", np.column_stack([speeds, np.sqrt(1.45 + 0.81 * speeds**0.45)]), delimiter=","
    )
    np.savetxt(HERE / "static.csv", [[angle, 11 - angle / 12] for angle in range(0, 91, 10)], delimiter=",")
    np.savetxt(HERE / "wind.csv", 7 + np.random.default_rng(1).standard_normal(4000))
    hold = write("hold.json", {"duration_s": 1, "target": {"kind": "hold"}})
    wind = ("wind.csv", "--rate", "1000")
    analyze = ("analyze", *wind, "--sections", "overview")
    commands = [
        ("queue", hold, "--campaign", "campaign"),
        ("hotwire", "wire.csv", "--campaign", "campaign"),
        ("calibrate", "--table", "static.csv", "--table-fan", "0.3", "--campaign", "other"),
        ("add", *wind, "--campaign", "other", "--note", "n"),
        ("protocol", *LEARNED, "--out", "angles.csv"),
        ("protocol", *LEARNED, "--out", "angles.h5"),
        (*analyze, "--report", "report.pdf"),
    ]
    commands += [
        (*analyze, "--plots", "plots", "--plot-format", kind) for kind in ("png", "pdf", "svg", "csv", "h5")
    ]
    for form in ("csv", "hdf5", "mat"):
        rig = write(
            f"{form}.json",
            {
                "grid": {
                    "driver": "offline",
                    "columns": 4,
                    "rows": 4,
                    "split": False,
                    "format": form,
                    "update_rate_hz": 20,
                }
            },
        )
        commands.append(("run", hold, "--rig", rig, "--campaign", form))
    for words in commands:
        call(*words)
    for form in ("csv", "hdf5", "mat"):
        shutil.rmtree(HERE / form / "tables")
    # A campaign's lock takes one block, and the file meets the full disk at its first byte or after a block.
    for words in commands + [("queue", hold, "--campaign", "new")]:
        for room_bytes in (4096, 8192) if words[0] == "run" else (4096 if "--campaign" in words else 0,):
            before = files()
            done = run_with_room(0 if "new" in words else room_bytes, words)
            assert done.returncode == 1, (words, done.returncode, done.stdout, done.stderr)
            assert any(
                cause in done.stderr for cause in ("No space left", "too large", "disk is full")
            ), done.stderr
            assert ".draft" not in done.stderr and files() == before, (
                words,
                done.stderr,
                set(files()) ^ set(before),
            )
    for words in commands + [("queue", hold, "--campaign", "new")]:
        call(*words)


def harmed_campaigns():
    shutil.copytree(DESIGNS, HERE / "campaign")
    angles = call("protocol", *LEARNED)["protocol"]
    static = HERE / "campaign/calibrations/grid-static"
    (static / "0002_2026-12-25T000000Z.json").write_bytes(next(static.iterdir()).read_bytes()[:8192])
    for name in (
        "campaign.json",
        "settings/queue.json",
        "calibrations/grid-dynamic/0002_2026-12-25T000000Z.json",
    ):
        (HERE / "campaign" / name).write_bytes(b"")
    done = run("protocol", *LEARNED, "--json")
    assert (
        json.loads(done.stdout)["protocol"] == angles and done.stderr.count("a full disk") == 3
    ), done.stderr
    assert "full disk" not in run("protocol", *LEARNED).stderr
    assert len(call("queue", *LEARNED)["queue"]) == 1


def frozen_queue_and_checksums():
    """The sum is of the angles that this campaign gave at 1 s when it was stored."""
    shutil.copytree(ROOT / "tests/core/storage/queue-format-2", HERE / "campaign")
    call("protocol", *LEARNED, "--out", "angles.csv")
    row = np.loadtxt(HERE / "angles.csv", delimiter=",", skiprows=1)[100, 1:-1]
    assert abs(np.abs(row) @ np.arange(2, len(row) + 2) - 9826.3195) < 0.01
    learned = json.loads((HERE / LEARNED[0]).read_text())["learned"]
    answer = call("queue", *LEARNED[1:], "--start", "--fast")
    assert len(answer["runs"]) == 2 and all(run["recipe"]["learned"] == learned for run in answer["queue"])


def flipped_bits():
    """A flipped bit is refused, or leaves the angles as they were."""
    gust = write("gust.json", {"duration_s": 2, "repetitions": 4, "target": {"kind": "gust"}})
    recipe = Path(call("learn", gust, "--campaign", "campaign", "--fast", "--iterations", "2")["recipe"])
    design = ("protocol", recipe, "--campaign", "campaign", "--out", "angles.csv")
    call(*design)
    angles, chance = (HERE / "angles.csv").read_bytes(), random.Random(1)
    for path in [recipe, *(HERE / "campaign/calibrations").rglob("*.json")]:
        sound, refusals = path.read_bytes(), 0
        first, end = (
            (sound.index(b'"learned"'), sound.index(b'"name"')) if path == recipe else (0, len(sound))
        )
        for place in chance.sample(
            [index for index in range(first, end) if sound[index] in b"0123456789"], 12
        ):
            path.write_bytes(sound[:place] + bytes([sound[place] ^ 1]) + sound[place + 1:])
            done = run(*design)
            refusals += done.returncode == 1 and path.name in done.stderr
            assert (HERE / "angles.csv").read_bytes() == angles, (path, place)
        assert refusals >= 9, (path, refusals)
        path.write_text(json.dumps(json.loads(sound)))
    call(*design)


def campaign_taken_away():
    hold = write("hold.json", {"duration_s": 3, "target": {"kind": "hold"}})
    for name, take, folder in (
        ("a", lambda path: path.rename(HERE / "moved"), "moved"),
        ("b", shutil.rmtree, "b-rescued"),
        ("c", shutil.rmtree, "c-rescued"),
    ):
        words = ("queue", hold, hold, "--start") if name == "c" else ("run", hold)
        process = subprocess.Popen(
            [CLI, *words, "--campaign", name, "--json"],
            cwd=HERE,
            text=True,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
        )
        while not any(path.stat().st_size > 200_000 for path in (HERE / name).glob("runs/*.journal")):
            assert process.poll() is None
            time.sleep(0.01)
        take(HERE / name)
        output, errors = process.communicate()
        (saved,) = (HERE / folder / "runs").iterdir()
        assert "moved or deleted" in errors and str(saved) in errors and not (HERE / name).exists(), errors
        assert process.returncode == 1 if name == "c" else json.loads(output)["run"] == str(saved)
        with h5py.File(saved) as file:
            wind = file["channels/u"]
            assert len(wind) == 3 * wind.attrs["rate_hz"] and np.isfinite(wind[:]).all()


def journals_that_give_nothing():
    shutil.copytree(ROOT / "tests/core/storage/campaign-format-1", HERE / "campaign")
    journal = HERE / "campaign/runs/0002_swing.journal"
    sound = journal.read_bytes()
    for harmed in (b"", sound[:100], bytes(len(sound))):
        journal.write_bytes(harmed)
        done = run("recover", "campaign")
        assert done.returncode == 1 and "gave no sample" in done.stderr, done.stderr
    journal.write_bytes(sound)
    assert len(call("recover", "campaign")["recovered"]) == 1


def peak_megabytes(*words):
    process = subprocess.Popen([CLI, *map(str, words)], cwd=HERE, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0, words
    return usage.ru_maxrss / 1000


def large_jobs():
    shutil.copytree(DESIGNS, HERE / "campaign")
    recipe = json.loads((HERE / LEARNED[0]).read_text())
    recipe["learned"]["drive_mps"] = np.random.default_rng(1).uniform(5, 7, 180_000).tolist()
    queue = ("queue", "--campaign", "campaign", "--json")
    assert (
        peak_megabytes(*queue, write("long.json", recipe), "--clear", "--sweep", "repetitions=2:1:2001") < 200
    )
    assert peak_megabytes(*queue) < 200 and (HERE / "campaign/settings/queue.json").stat().st_size < 10e6
    assert call(*queue[:-1])["waiting"] == 2000

    hold = write("hold.json", {"duration_s": 1800, "target": {"kind": "hold"}})
    as_csv, as_hdf5 = (
        peak_megabytes(
            "protocol", hold, "--rig", write("rig.json", {"grid": {"driver": "offline"}}), "--out", name
        )
        for name in ("a.csv", "a.h5")
    )
    assert as_hdf5 < as_csv + 30 < (HERE / "a.h5").stat().st_size / 1e6, (as_csv, as_hdf5)

    done = run(
        "calibrate",
        "--campaign",
        "campaign",
        "--rig",
        "campaign/rig.json",
        "--part",
        "dynamic",
        "--multisine-fan",
        "0.01",
        "--periods",
        "200",
    )
    assert done.returncode == 1 and "would last" in done.stderr, done.stderr
    done = run("hotwire", "--campaign", "campaign", "--steps", "100", "--hold", "600")
    assert done.returncode == 1 and "Make it shorter" in done.stderr, done.stderr


def control_characters():
    np.save(HERE / "wind.npy", 7 + np.random.default_rng(1).standard_normal(4000))
    plots = call(
        "analyze",
        "wind.npy",
        "--rate",
        "1000",
        "--channel-names",
        "a\x01<b>&\x1b\uffff",
        "--plots",
        "plots",
        "--plot-format",
        "svg",
    )["plots"]
    texts = ["".join(ElementTree.parse(HERE / path).getroot().itertext()) for path in plots]
    assert any("<b>&" in text for text in texts)


HERE.mkdir(parents=True, exist_ok=True)
globals()[CASE]()
