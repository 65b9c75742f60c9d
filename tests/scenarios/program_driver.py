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
        recipe = {"duration_s": duration_s, "target": {"kind": "hold", "angle_deg": 20, "fan": FAN_SPEED}}
        self.write("hold.json", json.dumps(recipe))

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
        np.testing.assert_allclose(file["channels/u"][:], 6 + np.sin(2 * np.pi * np.arange(1000) / RATE_HZ),
                                   atol=1e-5)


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
