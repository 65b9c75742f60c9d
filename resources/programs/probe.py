"""A probe for Gustbench. It only pretends: put the calls to your device where the comments say."""

import math
import time

from gustbench_device import Acquisition, serve


class ExampleProbe(Acquisition):
    simulated = True  # Remove this line once the program talks to your device.

    def configure(self, rate_hz: float, inputs: list[str], ranges_v: list[float]) -> float:
        self.rate_hz, self.inputs = rate_hz, inputs  # Set the device up.
        return rate_hz

    def start(self) -> float:
        self.started, self.count = time.monotonic(), 0  # Start sampling.
        return self.started  # Say when sample 0 is taken.

    def read(self) -> list[list[float]]:
        # Fetch what the device has sampled since the last call, and do not wait for more.
        first, self.count = self.count, int((time.monotonic() - self.started) * self.rate_hz)
        return [[6 + math.sin(2 * math.pi * scan / self.rate_hz) for _ in self.inputs]
                for scan in range(first, self.count)]

    def stop(self) -> None:
        pass  # Stop sampling.


if __name__ == "__main__":
    serve(ExampleProbe())
