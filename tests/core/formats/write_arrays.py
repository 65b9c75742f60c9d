"""Writes the files of ArrayFormatsTest into a folder, with NumPy, SciPy and h5py."""

import sys
from pathlib import Path

import h5py
import numpy as np
import scipy.io

COUNT = 200
TIME = np.arange(COUNT) / 250
U = 5 + np.sin(np.arange(COUNT))
V = np.cos(np.arange(COUNT))


def write_numpy(folder: Path) -> None:
    table = np.column_stack([TIME, U, V])
    np.save(folder / "table.npy", table)
    np.save(folder / "fortran.npy", np.asfortranarray(table))
    np.save(folder / "transposed.npy", np.ascontiguousarray(table.T))
    np.save(folder / "big-endian.npy", table.astype(">f8"))
    np.save(folder / "single.npy", table.astype("f4"))
    stamps = np.datetime64("2024-03-01T12:00", "us") + np.arange(COUNT) * np.timedelta64(4, "ms")
    fields = [stamps, np.full(COUNT, "ok"), U, V]
    np.save(folder / "fields.npy", np.rec.fromarrays(fields, names="time,flag,u,v"))
    for code in ["i1", "u1", "i2", ">u2", "i4", "u4", ">i8", "u8", "f2"]:
        np.save(folder / f"type-{code[-2:]}.npy", np.array([3, 100, 7, 0]).astype(code))
    np.save(folder / "complex.npy", U + 1j * V)
    np.save(folder / "objects.npy", np.array([{}, 1], dtype=object))


def write_matlab(folder: Path) -> None:
    variables = {"note": "text", "u": U, "v": V[:, None], "t": TIME, "z": U + 1j * V}
    scipy.io.savemat(folder / "plain.mat", variables)
    scipy.io.savemat(folder / "compressed.mat", variables, do_compression=True)
    cells = np.empty(2, dtype=object)
    cells[0], cells[1] = np.array([1, -2, 3], dtype="i2"), "text"
    scipy.io.savemat(folder / "struct.mat", {"run": {"fs": 250, "uv": np.column_stack([U, V])}, "c": cells})
    nested: dict[str, object] = {"u": U}
    for _ in range(40):
        nested = {"deeper": nested}
    scipy.io.savemat(folder / "deep.mat", nested)


def write_hdf5(folder: Path) -> None:
    with h5py.File(folder / "time-vector.h5", "w") as file:
        file.create_dataset("probe/u", data=U, chunks=(64,), compression="gzip").attrs["units"] = "m/s"
        file["probe/v"] = V
        file["time"] = TIME * 1000
        file["time"].attrs["units"] = np.bytes_("ms")
        file["probe/loop"] = h5py.SoftLink("/probe")
        file["dangling"] = h5py.SoftLink("/nowhere")
        file.create_dataset("claimed", shape=(10**15,), dtype="f8", chunks=(64,))
    with h5py.File(folder / "attribute.h5", "w", userblock_size=512) as file:
        file.attrs["sample_rate"] = 250
        file["uv"] = np.vstack([U, V])
    with h5py.File(folder / "table.h5", "w") as file:
        file["log"] = np.rec.fromarrays([TIME, U, V.astype("f4")], names="t,u,v")
    with h5py.File(folder / "packed.h5", "w") as file:
        file["u"] = np.array([10, -32768, 30], dtype="i2")
        file["u"].attrs.update({"scale_factor": 0.5, "add_offset": 1, "_FillValue": -32768})
        file["other/w"] = V
        file["flag"] = np.array([True, False])
    with h5py.File(folder / "deep.h5", "w") as file:
        file["deeper/" * 40 + "u"] = U


if __name__ == "__main__":
    for write in (write_numpy, write_matlab, write_hdf5):
        write(Path(sys.argv[1]))
