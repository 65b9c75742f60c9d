"""A grid for Gustbench. It only pretends: put the calls to your drives where the comments say."""

from gustbench_device import Grid, serve

SHAFTS = 8


class ExampleGrid(Grid):
    simulated = True  # Remove this line once the program talks to your device.
    pretended_deg = [0.0] * SHAFTS

    def set_angles(self, angles_deg: list[float], next_deg: list[float]) -> None:
        self.pretended_deg = angles_deg  # Send each drive its angle.

    def angles_deg(self) -> list[float]:
        return self.pretended_deg  # Ask the drives, because an open grid is confirmed by this.

    def moving(self) -> bool:
        return False  # Ask the drives.

    def home(self) -> None:
        self.pretended_deg = [0.0] * SHAFTS  # Tell the drives that they stand at 0.

    def stop(self) -> None:
        pass  # Halt the shafts where they stand.


if __name__ == "__main__":
    serve(ExampleGrid())
