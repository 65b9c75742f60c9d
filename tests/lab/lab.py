"""A stand-in for a lab with its own grid controller and recorder. Each seed is another tunnel."""

import argparse
import json
import sys
import zlib
from dataclasses import replace
from pathlib import Path

import numpy as np

import flow
from controller import Refusal, check_limits, check_rest, read_table
from gust import SCORED_PERIODS, SETTLING_PERIODS, Gust, draw_gust
from recorder import record, wire_volts
from tunnel import draw_tunnel

PAUSE_S = 120  # between two tables


class Lab:
    def __init__(self, seed: int, time_s: float = 0) -> None:
        self.tunnel = draw_tunnel(seed)
        self.time_s = time_s

    def play(self, table_path: Path, recording_path: Path, with_trigger: bool = True,
             in_volts: bool = False) -> dict[str, float]:
        """Writes the recording and gives the truth about it. Raises Refusal."""
        table = read_table(table_path, self.tunnel.sheet)
        check_limits(table, self.tunnel.sheet)
        check_rest(table, self.tunnel.sheet)
        self.time_s += PAUSE_S
        random = np.random.default_rng(
            [self.tunnel.seed, 2, round(self.time_s), zlib.crc32(table.angles_deg.tobytes())])
        recording = record(table, self.tunnel, self.time_s, random, with_trigger, in_volts)
        recording.write(recording_path)
        self.time_s += table.duration_s
        return {"start_s": recording.start_s, "clock_ppm": self.tunnel.recorder.clock_ppm,
                "duration_s": table.duration_s}

    def score(self, table_path: Path, gust: Gust) -> float:
        """By how much the table of `protocol --out` would miss the gust now, without turbulence."""
        table = read_table(table_path, self.tunnel.sheet)
        check_limits(table, self.tunnel.sheet)
        steps = round((SETTLING_PERIODS + SCORED_PERIODS) * gust.period_s * table.rate_hz)
        start = replace(table, angles_deg=table.angles_deg[:steps], fan=table.fan[:steps])
        return gust.missed_share(flow.repeatable_wind(start, self.tunnel, self.time_s))


def parse_arguments() -> argparse.Namespace:
    common = argparse.ArgumentParser(add_help=False)
    common.add_argument("--seed", type=int, default=1, help="which tunnel")
    common.add_argument("--time-s", type=float, default=0,
                        help="the lab's time; another gives other turbulence, drift and start")
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("rig", parents=[common], help="print the tunnel's rig file")
    commands.add_parser("gust", parents=[common], help="print the recipe of a gust that needs learning")
    commands.add_parser("wire", parents=[common], help="print the hot-wire's table of speeds and volts")
    play = commands.add_parser("play", parents=[common], help="record a table, and print the true alignment")
    play.add_argument("table", type=Path)
    play.add_argument("out", type=Path)
    play.add_argument("--no-trigger", action="store_true", help="record the wind alone")
    play.add_argument("--volts", action="store_true", help="record hw1 in volts in place of u")
    score = commands.add_parser("score", parents=[common],
                                help="print by how much a table of `protocol --out` misses the gust")
    score.add_argument("table", type=Path)
    return parser.parse_args()


def main() -> None:
    arguments = parse_arguments()
    lab = Lab(arguments.seed, arguments.time_s)
    if arguments.command == "rig":
        print(json.dumps(lab.tunnel.rig(), indent=2))
    elif arguments.command == "gust":
        print(json.dumps(draw_gust(lab.tunnel).recipe(), indent=2))
    elif arguments.command == "wire":
        speeds_mps = np.linspace(0.5, 6.5, 21) ** 2
        np.savetxt(sys.stdout, np.column_stack([speeds_mps, wire_volts(speeds_mps, lab.tunnel.recorder)]),
                   fmt="%.5f", delimiter=",", header="speed,volts", comments="")
    elif arguments.command == "play":
        print(json.dumps(lab.play(arguments.table, arguments.out, not arguments.no_trigger, arguments.volts)))
    else:
        print(json.dumps({"error": lab.score(arguments.table, draw_gust(lab.tunnel))}))


if __name__ == "__main__":
    try:
        main()
    except Refusal as cause:
        sys.exit(f"The lab refuses the table: {cause}.")
