"""Prints the columns of an angle table as JSON, as NumPy, h5py or SciPy read them.

Usage: read_table.py FILE [DELIMITER DECIMAL_MARK HEADER_LINES]
"""
import json
import sys

import h5py
import numpy as np
import scipy.io

path = sys.argv[1]
if path.endswith(".h5"):
    with h5py.File(path) as file:
        columns = {name: file[name][:] for name in file}
elif path.endswith(".mat"):
    columns = {name: value[:, 0] for name, value in scipy.io.loadmat(path).items() if name[0] != "_"}
else:
    delimiter, decimal, header = sys.argv[2], sys.argv[3], int(sys.argv[4])
    with open(path) as text:
        lines = text.read().splitlines()
    rows = np.loadtxt([line.replace(decimal, ".") for line in lines[header:]], delimiter=delimiter)
    names = lines[0].split(delimiter) if header else [str(n + 1) for n in range(rows.shape[1])]
    columns = dict(zip(names, rows.T))
print(json.dumps({name: values.tolist() for name, values in columns.items()}))
