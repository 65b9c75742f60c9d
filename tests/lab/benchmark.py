"""Calibrates and learns a gust on many of the lab's tunnels, through the command line and files alone.

It exits with 1 unless nine in ten gusts end under 3 % of their magnitude, with and without a trigger, none
ends worse than it began, and a trigger places every table of 200 s or more within 2 ms and 15 ppm.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from dataclasses import asdict, dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from controller import Refusal
from gust import draw_gust
from lab import Lab

ROUNDS = 6
LEAST_PLAIN_ERROR = 0.06
GOAL = 0.03


class CommandFailed(Exception):
    pass


@dataclass(frozen=True)
class Alignment:
    """What `accept` found, less the truth."""

    duration_s: float
    start_off_s: float
    stated_error_s: float
    clock_off_ppm: float


@dataclass
class Outcome:
    seed: int
    trigger: bool
    plain_error: float | None = None
    learned_error: float | None = None
    calibration_tables: int = 0
    rounds: int = 0
    tunnel_minutes: float = 0
    alignments: list[Alignment] = field(default_factory=list)
    failure: str = ""

    def reached_goal(self) -> bool:
        return (self.plain_error is not None and self.plain_error >= LEAST_PLAIN_ERROR
                and self.learned_error is not None and self.learned_error < GOAL)

    def ended_worse(self) -> bool:
        return (self.plain_error is not None and self.learned_error is not None
                and self.learned_error > self.plain_error)

    def misplaced(self) -> bool:
        return self.trigger and any(
            table.duration_s >= 200 and (abs(table.start_off_s) > 0.002 or abs(table.clock_off_ppm) > 15)
            for table in self.alignments)


class Trial:
    """One lab's way from its data sheet to a learned gust."""

    def __init__(self, cli: Path, folder: Path, outcome: Outcome) -> None:
        self.cli = cli
        self.folder = folder
        self.outcome = outcome
        self.lab = Lab(outcome.seed)
        self.gust = draw_gust(self.lab.tunnel)

    def command(self, *arguments: str) -> dict[str, Any]:
        done = subprocess.run([str(self.cli), *arguments, "--campaign", "campaign", "--json"],
                              cwd=self.folder, capture_output=True, text=True)
        if done.returncode != 0:
            raise CommandFailed(f"{arguments[0]}: {done.stderr.strip() or done.stdout.strip()}")
        answer: dict[str, Any] = json.loads(done.stdout)
        return answer

    def exchange(self, *arguments: str) -> tuple[dict[str, Any], int]:
        """Plays tables until none is left. Gives the last answer, and their number."""
        answer = self.command(*arguments, "--rig", "rig.json")
        tables = 0
        while answer["play"] is not None:
            tables += 1
            recording = self.folder / f"{arguments[0]}-{tables}.csv"
            truth = self.lab.play(self.folder / answer["play"], recording, self.outcome.trigger)
            self.outcome.tunnel_minutes += truth["duration_s"] / 60
            trigger = ["--trigger", "trigger"] if self.outcome.trigger else []
            answer = self.command("accept", recording.name, *trigger)
            found = answer["alignment"]
            self.outcome.alignments.append(Alignment(
                truth["duration_s"], found["start_s"] - truth["start_s"], found["error_s"],
                (found["clock_ppm"] or 0) - truth["clock_ppm"]))
        return answer, tables

    def score(self, recipe: str) -> float:
        self.command("protocol", recipe, "--rig", "rig.json", "--out", "scored.csv")
        return self.lab.score(self.folder / "scored.csv", self.gust)

    def run(self) -> None:
        outcome = self.outcome
        (self.folder / "rig.json").write_text(json.dumps(self.lab.tunnel.rig()))
        (self.folder / "gust.json").write_text(json.dumps(self.gust.recipe()))
        _, outcome.calibration_tables = self.exchange("calibrate", "--recipe", "gust.json")
        outcome.plain_error = self.score("gust.json")
        answer, outcome.rounds = self.exchange("learn", "gust.json", "--iterations", str(ROUNDS))
        outcome.learned_error = self.score(answer["recipe"])


def try_tunnel(cli: Path, keep: Path | None, outcome: Outcome) -> Outcome:
    with tempfile.TemporaryDirectory(prefix="gustbench-lab-") as temporary:
        folder = Path(temporary)
        if keep:
            folder = keep / f"{outcome.seed}-{'trigger' if outcome.trigger else 'wind'}"
            folder.mkdir(parents=True)
        try:
            Trial(cli, folder, outcome).run()
        except (CommandFailed, Refusal) as cause:
            outcome.failure = str(cause)
    return outcome


HEADER = "seed  trigger  plain %  learned %  tables  rounds  minutes  start ms  start/error_s  clock ppm"


def row(outcome: Outcome) -> str:
    """Of the alignments it shows the worst."""
    tables = outcome.alignments
    plain, learned = ("-" if error is None else f"{100 * error:.2f}"
                      for error in (outcome.plain_error, outcome.learned_error))
    start_ms = max((1000 * abs(table.start_off_s) for table in tables), default=0)
    over_stated = max((abs(table.start_off_s) / max(table.stated_error_s, 1e-9) for table in tables),
                      default=0)
    clock_ppm = max((abs(table.clock_off_ppm) for table in tables), default=0)
    return (f"{outcome.seed:4}  {'yes' if outcome.trigger else 'no':>7}  {plain:>7}  {learned:>9}  "
            f"{outcome.calibration_tables:6}  {outcome.rounds:6}  {outcome.tunnel_minutes:7.1f}  "
            f"{start_ms:8.2f}  {over_stated:13.1f}  {clock_ppm:9.1f}  {outcome.failure}").rstrip()


def summary(outcomes: list[Outcome]) -> dict[str, Any]:
    reached = sum(outcome.reached_goal() for outcome in outcomes)
    worse = sum(outcome.ended_worse() for outcome in outcomes)
    misplaced = sum(outcome.misplaced() for outcome in outcomes)
    return {"tunnels": len(outcomes), "reached_goal": reached, "ended_worse": worse, "misplaced": misplaced,
            "passed": 10 * reached >= 9 * len(outcomes) and worse == 0 and misplaced == 0}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("seeds", type=int, nargs="*", default=range(1, 21), help="default: 1 to 20")
    parser.add_argument("--cli", type=Path, default=Path(__file__).parents[2] / "build/bin/gustbench-cli")
    parser.add_argument("--align", choices=["trigger", "wind", "both"], default="both")
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="leave each tunnel's files there")
    parser.add_argument("--json", action="store_true", help="print JSON, and the table on standard error")
    arguments = parser.parse_args()
    ways = ["trigger", "wind"] if arguments.align == "both" else [arguments.align]
    report = partial(print, file=sys.stderr if arguments.json else sys.stdout, flush=True)

    report(HEADER)
    outcomes = []
    with ProcessPoolExecutor(arguments.jobs) as pool:
        trials = [Outcome(seed, way == "trigger") for way in ways for seed in arguments.seeds]
        for outcome in pool.map(partial(try_tunnel, arguments.cli.resolve(), arguments.keep), trials):
            report(row(outcome))
            outcomes.append(outcome)
    summaries = {way: summary([outcome for outcome in outcomes if outcome.trigger == (way == "trigger")])
                 for way in ways}
    for way, counts in summaries.items():
        report("Aligned by the {way}: {reached_goal} of {tunnels} reached the goal, {ended_worse} ended "
               "worse, {misplaced} were misplaced.".format(way=way, **counts))
    if arguments.json:
        print(json.dumps({"summary": summaries, "tunnels": [asdict(outcome) for outcome in outcomes]}))
    return 0 if all(counts["passed"] for counts in summaries.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
