"""A trigger output for Gustbench. It only pretends: put the calls to your device where the comments say."""

from gustbench_device import Trigger, serve


class ExampleTrigger(Trigger):
    simulated = True  # Remove this line once the program talks to your device.
    pretended_high = False

    def set_high(self, high: bool) -> None:
        self.pretended_high = high  # Set the line.

    def high(self) -> bool:
        return self.pretended_high  # Ask the device, because a stop is confirmed by this.


if __name__ == "__main__":
    serve(ExampleTrigger())
