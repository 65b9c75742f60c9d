"""Compares two run files of one recipe that were made in different languages, and prints what differs."""
import json
import re
import sys
from typing import Any

import h5py
import numpy as np

# Times and identifiers differ from run to run, and so do checksums over them.
VARYING = re.compile(r"(time|measured|_id|/id|uuid|created|checksum|crc32|sha256|/file)$")


def flattened(prefix: str, value: Any) -> dict[str, Any]:
    if isinstance(value, bytes):
        value = value.decode()
    if isinstance(value, str) and value[:1] in ("{", "["):
        value = json.loads(value)
    if isinstance(value, (dict, list)):
        items = value.items() if isinstance(value, dict) else enumerate(value)
        return {k: v for key, item in items for k, v in flattened(f"{prefix}/{key}", item).items()}
    return {prefix: value}


def content(path: str) -> dict[str, Any]:
    found: dict[str, Any] = {}

    def add(name: str, node: Any) -> None:
        found.update(flattened(name, dict(node.attrs)))
        if isinstance(node, h5py.Dataset):
            found.update(flattened(name, node[()]))

    with h5py.File(path) as file:
        add("", file)
        file.visititems(add)
    return found


def same(first: Any, second: Any) -> bool:
    numbers = np.asarray(first).dtype.kind == "f" and np.asarray(second).dtype.kind == "f"
    return bool(np.array_equal(first, second, equal_nan=numbers))


def main() -> int:
    first, second = content(sys.argv[1]), content(sys.argv[2])
    names = [name for name in sorted(first.keys() | second.keys()) if not VARYING.search(name)]
    different = [name for name in names if not same(first.get(name), second.get(name))]
    for name in different:
        print(name, first.get(name), second.get(name))
    return 1 if different or "channels/u" not in names else 0


if __name__ == "__main__":
    sys.exit(main())
