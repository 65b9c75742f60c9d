"""A fan for Gustbench. It only pretends: put the calls to your drive where the comments say."""

from gustbench_device import Fan, serve


class ExampleFan(Fan):
    simulated = True  # Remove this line once the program talks to your device.
    pretended_speed = 0.0

    def enable(self) -> None:
        pass  # Switch the drive on, with a set point of 0.

    def set_speed(self, speed: float) -> None:
        self.pretended_speed = speed  # Send the set point, from 0 to 1.

    def speed(self) -> float:
        return self.pretended_speed  # Ask the drive, because a stop is confirmed by this.

    def stop(self) -> None:
        self.pretended_speed = 0.0  # Tell the drive to stop.


if __name__ == "__main__":
    serve(ExampleFan())
