"""A lab's own programs as devices: they record, and whatever happens to them or to us ends safely.

Usage: program_driver.py CLI FOLDER CASE
"""

import json
import shutil
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, nullcontext
from pathlib import Path

import h5py
import numpy as np

CLI, FOLDER, CASE = sys.argv[1], Path(sys.argv[2]), sys.argv[3]
ROOT = Path(__file__).parents[2]
RATE_HZ = 500
FAN_SPEED = 0.3


def until(condition):
    end = time.monotonic() + 40
    while not condition():
        assert time.monotonic() < end, "waited in vain"
        time.sleep(0.02)


class Lab:
    """A folder with the examples, and a rig in which program_device.py has `roles`."""

    def __init__(self, name, roles=("fan", "acquisition"), duration_s=60):
        self.folder = FOLDER / name
        shutil.copytree(ROOT / "resources/programs", self.folder)
        shutil.copy(Path(__file__).with_name("program_device.py"), self.folder)
        self.rig = json.loads((self.folder / "rig.json").read_text())
        self.rig["safety"] = {"stop_timeout_s": 5, "silence_s": 10, "following_delay_s": 0.5}
        self.rig["fan"].update(max_rate_per_s=1)
        self.rig["acquisition"].update(rate_hz=RATE_HZ)
        self.rig["grid"].update(max_stall_s=2)
        for role in ("grid", "fan", "acquisition", "traverse"):
            self.rig[role].update(timeout_s=2, watchdog_s=10)
            if role in roles:
                self.rig[role].update(program="program_device.py", arguments=role)
            elif roles:
                self.rig[role] = {"columns": 4, "rows": 4, "split": False} if role == "grid" else {}
        if roles:
            del self.rig["trigger"]
        self.hold(duration_s)

    def hold(self, duration_s, repetitions=1):
        target = {"kind": "hold", "angle_deg": 20, "fan": FAN_SPEED}
        recipe = {"duration_s": duration_s, "repetitions": repetitions, "target": target}
        self.write("hold.json", json.dumps(recipe))

    def add_source(self, name, arguments, rate_hz, channel=None):
        self.rig.setdefault("sources", []).append({
            "name": name, "driver": "program", "program": "program_device.py", "arguments": arguments,
            "rate_hz": rate_hz, "channels": [{"name": channel or name, "input": "0"}], "timeout_s": 2,
            "watchdog_s": 10})

    def add_simulated_source(self):
        self.rig.setdefault("sources", []).append({"name": "logger", "driver": "simulated", "rate_hz": 50})

    def add_trigger(self, **keys):
        self.rig["trigger"] = {"driver": "program", "program": "program_device.py", "arguments": "trigger",
                               "timeout_s": 2, "watchdog_s": 10, **keys}

    def times(self, role, word):
        return [float(line.split()[1]) for line in self.read(f"{role}.log").splitlines() if word in line]

    def channels(self, result):
        with h5py.File(self.folder / result["run"]) as file:
            return {name: channel[:] for name, channel in file["channels"].items()}

    def write(self, name, text=""):
        (self.folder / "next").write_text(text)
        (self.folder / "next").replace(self.folder / name)

    def read(self, name):
        return (self.folder / name).read_text() if (self.folder / name).exists() else ""

    def state(self, role):
        """For a grid, the angle of the shaft that is closed most."""
        return np.abs(json.loads(self.read(f"{role}.state") or "NaN")).max()

    def started(self, role):
        return [int(line.split()[1]) for line in self.read(f"{role}.log").splitlines() if "started" in line]

    @contextmanager
    def process(self, *words):
        self.write("rig.json", json.dumps(self.rig))
        with subprocess.Popen(words, cwd=self.folder, text=True, stdout=subprocess.PIPE,
                              stderr=subprocess.PIPE) as process:
            try:
                yield process
            finally:
                process.kill()

    def call(self, *words):
        with self.process(CLI, *words, "--json") as process:
            output, errors = process.communicate(timeout=60)
            return process.returncode, json.loads(output or "{}"), errors

    @contextmanager
    def running(self):
        """A run that has received a second of samples."""
        with self.process(CLI, *RUN, "--arm", "--json") as run:
            until(lambda: self.state("acquisition") > RATE_HZ or run.poll() is not None)
            assert run.poll() is None, run.communicate()
            assert abs(self.state("fan") - FAN_SPEED) < 1e-9
            yield run

    @contextmanager
    def listening(self, role):
        with self.process(sys.executable, "program_device.py", role, "--listen", "0") as server:
            del self.rig[role]["program"], self.rig[role]["arguments"]
            self.rig[role].update(driver="program-tcp", port=int(server.stderr.readline().split()[-1]))
            yield server

    def aborted(self, run):
        """The result of a run that has ended early, with each sample received in its place."""
        output, errors = run.communicate(timeout=60)
        result = json.loads(output)
        assert run.returncode == 1 and result["status"] != "complete", (self.folder, result)
        with h5py.File(self.folder / result["run"]) as file:
            wind = file["channels/u"][:]
        assert len(wind) > RATE_HZ, (self.folder, len(wind))
        np.testing.assert_array_equal(wind, [np.nan if scan == 7 else scan for scan in range(len(wind))])
        return result, errors


RUN = ("run", "hold.json", "--rig", "rig.json", "--campaign", "campaign")


def examples_record():
    lab = Lab("examples", roles=(), duration_s=2)
    status, result, errors = lab.call(*RUN, "--arm")
    assert status == 0 and result["status"] == "complete" and result["stop_confirmed"], errors
    assert "starts the program" in errors and "fan.py" in errors, errors
    with h5py.File(lab.folder / result["run"]) as file:
        assert result["simulated"] and file.attrs["simulated"] == 1
        np.testing.assert_allclose(file["channels/u"][:], 6 + np.sin(2 * np.pi * np.arange(1000) / RATE_HZ),
                                   atol=1e-5)
    status, result, errors = lab.call("queue", *RUN[1:], "--start", "--arm", "--settle", "0")
    assert status == 0 and len(result["runs"]) == 1 and result["simulated"], errors


def pretenders_guard_nothing():
    lab = Lab("pretended-calibration", roles=())
    status, _, errors = lab.call("calibrate", *RUN[2:], "--arm")
    assert status == 1 and "nothing can be calibrated" in errors, errors
    lab = Lab("pretended-wind")
    lab.rig["acquisition"].update(program="probe.py", arguments="")
    status, _, errors = lab.call(*RUN, "--arm")
    assert status == 1 and "says that it is simulated" in errors, errors
    lab = Lab("pretended-rotor")
    lab.add_source("turbine", "", 50, "rotor_speed")
    lab.rig["sources"][0].update(program="probe.py")
    lab.rig["safety"].update(max_rotor_speed=100)
    status, _, errors = lab.call(*RUN, "--arm")
    assert status == 1 and "Source “turbine”: The greatest rotor speed" in errors, errors
    assert "enable" not in lab.read("fan.log") + lab.read("../pretended-wind/fan.log")


def three_sources(name, duration_s=60):
    lab = Lab(name, duration_s=duration_s)
    lab.add_source("turbine", "source", 100)
    lab.add_simulated_source()
    return lab


def assert_counts_up(samples, least):
    """The program's samples are their own numbers, and it loses number 7."""
    first = int(samples[20]) - 20
    assert len(samples) >= least and first >= 0, (len(samples), first)
    expected = [np.nan if scan == 7 else scan for scan in range(first, first + len(samples))]
    np.testing.assert_array_equal(samples, expected)


def sources_record():
    lab = three_sources("three", duration_s=2)
    with lab.listening("acquisition"):
        status, result, errors = lab.call(*RUN, "--arm")
    assert status == 0 and result["stop_confirmed"] and result["simulated"], errors
    assert "Source “turbine”: Connecting starts the program" in errors, errors
    channels = lab.channels(result)
    assert {name: len(values) for name, values in channels.items()} == {
        "u": 1000, "turbine": 200, "power": 100, "rotor_speed": 100, "torque": 100}
    assert_counts_up(channels["u"], 1000)
    assert_counts_up(channels["turbine"], 200)
    assert np.all(channels["rotor_speed"] > 0) and "stop" in lab.read("source.log")
    lab.rig["acquisition"] = {}
    lab.rig["sources"].pop()
    status, result, errors = lab.call("check-program", "rig.json")
    assert status == 0 and result["checks"][-1] == {
        "role": "sources[0]", "check": "samples", "ok": True, "problem": ""}, (result, errors)


def failing_source(role, fault, cause):
    lab = three_sources(f"three-{role}-{fault}")
    if fault == "slow":
        lab.rig["sources"][0].update(max_delay_s=60)
        lab.rig["safety"].update(silence_s=3)
    with lab.running() as run:
        lab.write(f"{role}.fault", fault)
        result, errors = lab.aborted(run)
    label = {"fan": "Fan: ", "acquisition": "Acquisition: ", "source": "Source “turbine”: "}[role]
    assert result["reason"].startswith(label) and cause in result["reason"], (role, fault, result)
    assert result["stop_confirmed"] and lab.state("fan") == 0, (role, fault, errors)
    assert "stop" in lab.read("source.log") and "stop" in lab.read("acquisition.log")
    channels = lab.channels(result)
    assert_counts_up(channels["turbine"], 50)
    assert len(channels["power"]) >= 25 and np.all(np.isfinite(channels["power"]))
    assert fault != "slow" or len(channels["u"]) > 3 * RATE_HZ


def failing_sources():
    causes = {"SIGKILL": "has ended", "SIGSTOP": "no reply to", "lines": "this is no reply"}
    cases = [(role, *case) for role in ("fan", "acquisition", "source") for case in causes.items()]
    cases += [("source", "samples", "more samples"), ("source", "slow", "no samples have come")]
    with ThreadPoolExecutor(3) as pool:
        list(pool.map(lambda case: failing_source(*case), cases))


def source_guards_the_rotor():
    """Its samples count up at 100 a second, so they pass 30 while the fan still comes up."""
    lab = Lab("overspeed")
    lab.rig["fan"].update(max_rate_per_s=0.05)
    lab.add_source("turbine", "source", 100, "rotor_speed")
    status, _, errors = lab.call(*RUN, "--arm")
    assert status == 1 and "sets no limit for it" in errors, errors
    lab.rig["safety"].update(max_rotor_speed=30)
    status, result, errors = lab.call(*RUN, "--arm")
    assert status == 1 and "Turbine overspeed" in errors and "run" not in result, errors
    assert lab.state("fan") == 0 and "enable" in lab.read("fan.log")


def sources_share_a_clock():
    """All see a step at one moment of the system's clock, which Gustbench is never told."""
    lab = Lab("clock", ("acquisition",), duration_s=12)
    lab.rig["acquisition"].update(arguments="step-main 0.2 early", rate_hz=2000)
    sources = {"early": (0.5, 1000), "mute": (0.3, 333), "late": (0.9, 1000), "fast": (0, 1000)}
    for name, (delay_s, rate_hz) in sources.items():
        lab.add_source(name, f"step-{name} {delay_s} {name}", rate_hz)
    with lab.process(CLI, *RUN, "--arm", "--json") as run:
        until(lambda: lab.state("step-main") > 0)
        time_zero = lab.state("step-main")
        step_s = time.monotonic() + 1.5 - time_zero
        lab.write("step.time", str(time_zero + step_s))
        output, errors = run.communicate(timeout=60)
    assert run.returncode == 0, errors
    result = json.loads(output)
    channels = lab.channels(result)
    placed = {source["name"]: source for source in lab.call("info", result["run"])[1]["sources"]}
    assert abs(np.nanargmax(channels["u"]) - step_s * 2000 - 0.5) <= 0.501
    for name, (_, rate_hz) in sources.items():
        source = placed[name]
        print(name, source["offset_s"] - (lab.state(f"step-{name}") - time_zero), source)
        assert abs(source["offset_s"] - (lab.state(f"step-{name}") - time_zero)) <= source["uncertainty_s"]
        assert source["uncertainty_s"] >= 0.3 if name == "mute" else source["uncertainty_s"] < 0.15, source
        assert abs(source["drift_ppm"] - 8000 * (name == "fast")) <= source["drift_uncertainty_ppm"], source
        assert len(channels[name]) == 12 * rate_hz
        miss_s = np.nanargmax(channels[name]) / rate_hz - step_s
        assert name == "fast" or -source["uncertainty_s"] <= miss_s <= source["uncertainty_s"] + 1 / rate_hz
    missing = round(placed["late"]["offset_s"] * 1000)
    assert missing > 0 and np.array_equal(np.isnan(channels["late"]), np.arange(12000) < missing)
    assert "Source “late”: it began" in errors and "lost" not in errors, errors
    assert not np.isnan(channels["early"]).any()


def pulses_are_stored():
    lab = Lab("pulses", ("acquisition",))
    lab.rig["acquisition"].update(arguments="step-main 0.1 early")
    lab.add_trigger(pulse_s=0.05)
    lab.hold(0.5, repetitions=4)
    status, result, errors = lab.call(*RUN, "--arm")
    assert status == 0 and result["stop_confirmed"] and lab.state("trigger") == 0, errors
    time_zero = lab.state("step-main")
    rises, falls = (np.array(lab.times("trigger", word)) - time_zero for word in ("rise", "fall"))
    with h5py.File(lab.folder / result["run"]) as file:
        pulses = [event for event in file["events"] if event["kind"] == b"pulse"]
        motion_s = json.loads(file["provenance"][()])["start"]["motion_offset_s"]
    assert len(pulses) == len(rises) == len(falls) == 4 and np.all(falls - rises >= 0.05), (rises, falls)
    for index, pulse in enumerate(pulses):
        label, late_ms, _, within_ms = pulse["text"].decode().split()[:4]
        print(pulse, pulse["time_s"] - rises[index])
        assert label == "repetition:" and rises[index] >= 0.5 * index
        assert abs(pulse["time_s"] - motion_s - 0.5 * index - float(late_ms) / 1000) < 1e-5
        # The run's time 0 lies after the true one by as long as the reply to "start" may have taken.
        assert -0.1 < pulse["time_s"] - rises[index] + float(within_ms) / 1000
        assert pulse["time_s"] - rises[index] <= float(within_ms) / 1000 + 1e-5
    assert lab.call("check-program", "rig.json", "--arm")[1]["checks"][-1]["ok"]


def failing_trigger(fault):
    """The program fails while its line is high."""
    lab = Lab(f"trigger-{fault}")
    lab.add_trigger()
    lab.hold(0.5, repetitions=100)
    with lab.running() as run:
        lab.write("trigger.fault", fault)
        result, errors = lab.aborted(run)
    assert result["reason"].startswith("Trigger output: ") and result["stop_confirmed"], errors
    assert lab.state("trigger") == 0 and lab.state("fan") == 0


def failing_triggers():
    with ThreadPoolExecutor(3) as pool:
        list(pool.map(failing_trigger, ("SIGKILL", "SIGSTOP", "trip")))


def failing_probe_by_tcp():
    lab = Lab("probe-tcp")
    with lab.listening("acquisition"), lab.running() as run:
        lab.write("acquisition.fault", "trip")
        result, errors = lab.aborted(run)
    assert "127.0.0.1" in result["reason"] and "overcurrent" in result["reason"], result
    assert result["stop_confirmed"] and lab.state("fan") == 0, errors
    assert "stop" in lab.read("acquisition.log")


def nothing_starts_unasked():
    lab = Lab("unasked")
    assert lab.call("protocol", "hold.json", "--rig", "rig.json")[0] == 0
    status, _, errors = lab.call(*RUN)
    assert status == 1 and "starts the program" in errors and "program_device.py fan" in errors, errors
    assert not lab.started("fan") and not lab.started("acquisition")
    with lab.running():
        status, _, errors = lab.call("check-program", "rig.json")
        assert status == 1 and "another program is using this device" in errors, errors
        assert len(lab.started("fan")) == 1


def failing_program(role, fault, cause):
    lab = Lab(f"{role}-{fault}", {"fan", "acquisition", role})
    with lab.running() as run:
        assert role != "grid" or lab.state("grid") > 10
        lab.write(f"{role}.fault", fault)
        result, errors = lab.aborted(run)
    assert cause in result["reason"] and result["stop_confirmed"], (role, fault, result, errors)
    assert lab.state("fan") == 0 and (role != "grid" or lab.state("grid") <= 2), (role, fault)
    assert len(lab.started(role)) == (1 if fault in ("trip", "samples", "slow") else 2), (role, fault)
    assert not any(Path(f"/proc/{process}").exists() for process in lab.started(role)), (role, fault)


def failing_programs():
    causes = {"SIGKILL": "has ended", "SIGSTOP": "no reply to", "lines": "this is no reply"}
    cases = [(role, *case) for role in ("fan", "acquisition", "grid", "traverse") for case in causes.items()]
    cases += [("fan", "endless", "more than it was asked for"), ("fan", "remarks", "no reply to"),
              ("fan", "trip", "overcurrent"), ("acquisition", "samples", "more samples"),
              ("acquisition", "slow", "fewer samples")]
    with ThreadPoolExecutor(6) as pool:
        list(pool.map(lambda case: failing_program(*case), cases))


def unconfirmed_stop(name):
    lab = Lab(name)
    lab.rig["safety"].update(stop_timeout_s=0.5)
    lab.rig["fan"].update(run_down_s=0.3)
    with lab.listening("fan") if name == "tcp" else nullcontext(), lab.running() as run:
        lab.write(f"fan.{name}")
        lab.write("fan.fault", "SIGKILL")
        result, errors = lab.aborted(run)
    assert not result["stop_confirmed"] and "Fan: the stop was not confirmed" in errors, (name, errors)
    assert name != "gone" or "The port is gone." in errors, errors
    assert lab.state("fan") > 0


def unconfirmed_stops():
    with ThreadPoolExecutor(3) as pool:
        list(pool.map(unconfirmed_stop, ("gone", "stuck", "tcp")))


def gustbench_failure(number, by_tcp):
    lab = Lab(f"{number.name}-{by_tcp}")
    lab.rig["fan"].update(watchdog_s=2)
    with lab.listening("fan") if by_tcp else nullcontext(), lab.running() as run:
        run.send_signal(number)
        until(lambda: lab.state("fan") == 0)
        if number == signal.SIGSTOP:
            run.send_signal(signal.SIGCONT)
            result, errors = lab.aborted(run)
            assert result["stop_confirmed"] and lab.state("fan") == 0, errors
            assert lab.read("fan.log").count("enable") == 1


def gustbench_fails():
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(gustbench_failure, [signal.SIGKILL, signal.SIGSTOP] * 2, [False, False, True, True]))


def check_without_arming():
    lab = Lab("checked", ("grid", "fan", "acquisition", "traverse"))
    status, result, errors = lab.call("check-program", "rig.json")
    assert status == 0 and len(result["checks"]) == 12, errors
    assert "enable" not in lab.read("fan.log") and lab.state("acquisition") > RATE_HZ
    assert [path.name for path in lab.folder.glob("*.state")] == ["acquisition.state"]


def check_armed(role):
    lab = Lab(f"armed-{role}", (role,))
    lab.rig[role].update(watchdog_s=1)
    status, result, errors = lab.call("check-program", "rig.json", "--arm")
    assert status == 0 and result["checks"][-1]["check"] == "watchdog", errors
    assert lab.state(role) == (0.5 if role == "traverse" else 0)


def check_faulty_programs():
    lab = Lab("faulty", ("fan",))
    lab.rig["fan"].update(watchdog_s=1)
    without_watchdog = lab.read("gustbench_device.py").replace("if self.active else None", "* 99")
    lab.write("gustbench_device.py", without_watchdog)
    status, result, errors = lab.call("check-program", "rig.json", "--arm")
    assert status == 1 and "goes on after a silence" in errors, errors

    lab.rig["fan"].update(arguments="grid")
    status, result, errors = lab.call("check-program", "rig.json")
    assert status == 1 and "must greet with the role “fan”" in errors, errors


def checks():
    with ThreadPoolExecutor(5) as pool:
        trials = [pool.submit(check_armed, role) for role in ("fan", "grid", "traverse")]
        for trial in trials + [pool.submit(check_without_arming), pool.submit(check_faulty_programs)]:
            trial.result()


globals()[CASE]()
