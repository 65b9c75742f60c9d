"""A traverse for Gustbench. It only pretends: put the calls to your drive where the comments say."""

from gustbench_device import Traverse, serve

HOME_M = 0.5


class ExampleTraverse(Traverse):
    simulated = True  # Remove this line once the program talks to your device.
    pretended_m = HOME_M

    def move_to(self, distance_m: float, speed_mps: float) -> None:
        self.pretended_m = distance_m  # Start the move, and do not wait for its end.

    def distance_m(self) -> float:
        return self.pretended_m  # Ask the drive.

    def moving(self) -> bool:
        return False  # Ask the drive, because a stop is confirmed by this.

    def home(self) -> None:
        self.pretended_m = HOME_M  # Tell the drive that the carriage stands at its home.

    def stop(self) -> None:
        pass  # Halt the carriage.


if __name__ == "__main__":
    serve(ExampleTraverse())
