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


def write_packed(folder: Path) -> None:
    with h5py.File(folder / "gtsdf.h5", "w") as file:
        file.attrs["type"] = "General time series data format"
        file["attribute_names"] = np.array([b"wsp", b"dir"])
        file["attribute_units"] = ["m/s", "deg"]
        for index, (start, gain) in enumerate([(10, 0.5), (10.2, 2)]):
            block = file.create_group(f"block{index:04}")
            block.attrs.update({"time_start": start, "time_step": 0.05})
            block["data"] = np.array([[2, 1], [65535, 2], [4, 3]], dtype="u2")
            block["gains"] = [gain, 10]
            block["offsets"] = [5, 200]
    with h5py.File(folder / "counts.h5", "w") as file:
        file["u"] = np.array([10, 20, 30], dtype="i2")
        file["u"].attrs["gain"] = 0.01
    with h5py.File(folder / "unwritten.nc", "w") as file:
        file["x"] = [0.0, 1.0, 2.0]
        file["x"].make_scale()
        file["u"] = np.array([8, 9.969209968386869e36, 7], dtype="f4")
        file["v"] = np.array([8, -32767, 7], dtype="i2")
        file["v"].dims[0].attach_scale(file["x"])


if __name__ == "__main__":
    for write in (write_numpy, write_matlab, write_hdf5, write_packed):
        write(Path(sys.argv[1]))
