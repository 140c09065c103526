"""Writes the channel files of this folder with NumPy, SciPy, h5py and Octave.

expected.json lists, for each way of reading one, the eigenvalues that NumPy finds.
"""

import json
import pathlib
import subprocess
import tempfile

import h5py
import numpy as np
import pandas as pd
import scipy.io
import scipy.sparse

HERE = pathlib.Path(__file__).parent
TRIAL_FIRST = ["trial", "rx", "tx"]
TRIAL_LAST = ["rx", "tx", "trial"]
random = np.random.default_rng(1)
expected = []


def draw(*shape):
    return random.normal(size=shape) + 1j * random.normal(size=shape)


def expect(file, matrices, **options):
    eigenvalues = [
        (np.linalg.svd(np.asarray(matrix, complex), compute_uv=False) ** 2).tolist() for matrix in matrices
    ]
    expected.append({"file": file, "options": options, "eigenvalues": eigenvalues})


def typed_matrix(dtype):
    """Integers span their type's whole range, so that a wrong sign shows."""
    if dtype.kind in "iu":
        limits = np.iinfo(dtype)
        return np.array([[limits.max, 1, limits.max // 3], [limits.min, limits.max // 2, 7]], dtype)
    return (draw(2, 3) if dtype.kind == "c" else draw(2, 3).real).astype(dtype)


def write_numpy():
    stack = draw(4, 2, 3)
    np.save(HERE / "stack.npy", stack)
    expect("stack.npy", stack, axes=TRIAL_FIRST)
    expect("stack.npy", np.moveaxis(stack, 2, 0), axes=TRIAL_LAST)
    expect("stack.npy", stack.reshape(8, 1, 3), axes=["trial", "trial", "tx"])
    np.save(HERE / "fortran-big-endian.npy", np.asfortranarray(stack).astype(">c16"))
    expect("fortran-big-endian.npy", stack, axes=TRIAL_FIRST)
    for version in (2, 3):
        with open(HERE / f"version{version}.npy", "wb") as file:
            np.lib.format.write_array(file, stack[0], (version, 0))
        expect(f"version{version}.npy", stack[:1])
    arrays = {}
    for code in ["i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", "f2", "f4", "f8", "c8", "c16"]:
        for name, order in (("little", "<"), ("big", ">")):
            arrays[f"{name}_{code}"] = typed_matrix(np.dtype(order + code))
            expect("types.npz", [arrays[f"{name}_{code}"]], variable=f"{name}_{code}")
    np.savez_compressed(HERE / "types.npz", **arrays)
    np.savez(HERE / "one-candidate.npz", snr=10, H=stack[1], note="measured")
    expect("one-candidate.npz", stack[1:2])
    np.save(HERE / "pickled.npy", np.array([stack[0], None], object), allow_pickle=True)
    stack[2, 1, 0] = np.nan
    np.save(HERE / "nan.npy", stack)


def cell(items, rows=1):
    array = np.empty(len(items), object)
    for index, item in enumerate(items):
        array[index] = item
    return array.reshape((rows, -1), order="F")


def struct_array(field, items):
    array = np.empty((1, len(items)), [(field, object)])
    array[field] = cell(items)
    return array


def put_v73(group, name, value):
    """Stores a value in the layout of MATLAB's save -v7.3."""

    def references(items):
        targets = group.file.require_group("#refs#")
        array = np.empty(items.shape, h5py.ref_dtype)
        for index, item in np.ndenumerate(items):
            array[index] = put_v73(targets, f"r{len(targets)}", item).ref
        return array.T

    if isinstance(value, dict):
        node, matlab_class = group.create_group(name), "struct"
        for field, item in value.items():
            put_v73(node, field, item)
    elif isinstance(value, str):
        codes = np.array([[ord(letter)] for letter in value], "u2")
        node, matlab_class = group.create_dataset(name, data=codes), "char"
    elif value.dtype.names:
        node, matlab_class = group.create_group(name), "struct"
        for field in value.dtype.names:
            node.create_dataset(field, data=references(value[field]), dtype=h5py.ref_dtype)
    elif value.dtype == object:
        node = group.create_dataset(name, data=references(value), dtype=h5py.ref_dtype)
        matlab_class = "cell"
    else:
        part = value.real.dtype
        matlab_class = {"float64": "double", "float32": "single"}.get(part.name, part.name)
        if value.dtype.kind == "c":
            value = np.ascontiguousarray(value).view([("real", part), ("imag", part)])
        if value.size == 0:
            node = group.create_dataset(name, data=np.array(value.shape, "u8"))
            node.attrs["MATLAB_empty"] = np.uint8(1)
        else:
            node = group.create_dataset(name, data=value.T, compression="gzip" if value.ndim > 2 else None)
    node.attrs["MATLAB_class"] = np.bytes_(matlab_class)
    return node


def save_v73(path, variables):
    with h5py.File(path, "w", userblock_size=512) as file:
        for name, value in variables.items():
            put_v73(file, name, value)
    with open(path, "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file".ljust(116) + bytes(8) + b"\x00\x02IM")


def write_matlab():
    stack = draw(2, 3, 4)
    users = [draw(2, 3) for _ in range(4)]
    bands = [draw(2, 2, 3), draw(2, 2, 2)]
    classes = {
        f"as_{code}": typed_matrix(np.dtype(code))
        for code in ["i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", "f4", "f8", "c8"]
    }
    workspace = {
        "H": stack,
        "users": cell(users, rows=2),
        "sites": cell([{"gain": band, "name": "roof"} for band in bands]),
        "runs": struct_array("H", users[:3]),
        "gaps": cell([users[0], np.zeros((0, 0))]),
        "title": "campaign",
        **classes,
    }
    scipy.io.savemat(HERE / "v5.mat", workspace)
    scipy.io.savemat(HERE / "v7.mat", workspace, do_compression=True)
    save_v73(HERE / "v73.mat", workspace)
    for file in ("v5.mat", "v7.mat", "v73.mat"):
        expect(file, np.moveaxis(stack, 2, 0), variable="H", axes=TRIAL_LAST)
        expect(file, stack, variable="H", axes=TRIAL_FIRST)
        expect(file, users, variable="users")
        expect(file, users, variable="users", axes=TRIAL_LAST)
        expect(file, users[2:3], variable="users{3}")
        expect(file, users[2:3], variable="users{1, 2}")
        expect(file, np.moveaxis(bands[1], 2, 0), variable="sites{2}.gain", axes=TRIAL_LAST)
        every_band = np.moveaxis(np.concatenate(bands, 2), 2, 0)
        expect(file, every_band, variable="sites{:}.gain", axes=TRIAL_LAST)
        expect(file, users[:3], variable="runs.H")
        expect(file, users[1:2], variable="runs(2).H")
        for name, matrix in classes.items():
            expect(file, [matrix], variable=name)
    single = {"snr": np.array([[10.0]]), "link": {"H": users[0], "name": "roof"}}
    scipy.io.savemat(HERE / "one-candidate.mat", single)
    save_v73(HERE / "one-candidate-v73.mat", single)
    expect("one-candidate.mat", users[:1])
    expect("one-candidate-v73.mat", users[:1])
    sparse = users[1] * [[1, 0, 1], [0, 1, 1]]
    scipy.io.savemat(HERE / "sparse.mat", {"H": scipy.sparse.csc_matrix(sparse)})
    expect("sparse.mat", [sparse])
    scipy.io.savemat(HERE / "v4.mat", {"H": stack.reshape(6, 4)}, format="4")


def write_text():
    matrix = draw(3, 2)
    np.savetxt(HERE / "savetxt.txt", matrix, header="3 by 2")
    np.savetxt(HERE / "savetxt.csv", matrix, delimiter=",")
    pd.DataFrame(matrix).to_csv(HERE / "pandas.csv")
    for file in ("savetxt.txt", "savetxt.csv", "pandas.csv"):
        expect(file, [matrix])
    pd.DataFrame(matrix.real, columns=["tx1", "tx2"]).to_csv(HERE / "pandas-german.csv", sep=";", decimal=",")
    expect("pandas-german.csv", [matrix.real])


def write_parts():
    stack = draw(4, 2, 3)
    first = stack[0]
    np.savez(
        HERE / "parts.npz",
        H_re=first.real,
        H_im=np.asfortranarray(first.imag),
        last=np.stack([first.real, first.imag], -1),
        first=np.stack([stack.real, stack.imag]),
        whole=first,
    )
    expect("parts.npz", [first], variable="H_re", imaginary="H_im")
    expect("parts.npz", [first], variable="last", axes=["rx", "tx", "part"])
    expect("parts.npz", stack, variable="first", axes=["part", "subcarrier", "rx", "tx"])


def write_hdf5():
    stack = draw(4, 2, 3)
    with h5py.File(HERE / "plain.h5", "w") as file:
        file["run/H"] = stack[0]
        file["run/note"] = "roof"
        file["run/snr"] = 10.0
        file["run/again"] = file["run"]
        file["elsewhere"] = h5py.ExternalLink("other.h5", "/H")
        file.create_dataset("users", data=stack.astype(">c8"), compression="gzip", shuffle=True)
        file["counts/i"] = typed_matrix(np.dtype("i2"))
        file["counts/q"] = typed_matrix(np.dtype("u4"))
        counts = file["counts/i"][:] + 1j * file["counts/q"][:]
    expect("plain.h5", stack[:1], variable="run/H")
    expect("plain.h5", stack[:1], variable="/run/H")
    expect("plain.h5", stack.astype("c8"), variable="users", axes=["user", "rx", "tx"])
    expect("plain.h5", [counts], variable="counts/i", imaginary="counts/q")


def write_chunks():
    """A chunk that was never written holds the fill value."""
    stack = np.arange(1.0, 31).reshape(5, 2, 3) ** 2
    with h5py.File(HERE / "chunks.h5", "w") as file:
        for name, dtype, fill, count in [
            ("done", float, np.nan, 5),
            ("begun", float, np.nan, 4),
            ("pair", complex, 1j, 2),
            ("zeros", float, 0, 2),
        ]:
            dataset = file.create_dataset(name, stack.shape, dtype, chunks=(2, 2, 2), fillvalue=fill)
            dataset[:count] = stack[:count].astype(dtype)
        for name in ("done", "zeros"):
            expect("chunks.h5", file[name][:], variable=name, axes=TRIAL_FIRST)


def write_others():
    """What cannot be a channel stands before one that can."""
    matrix = draw(2, 3)
    mask = scipy.sparse.csc_matrix(np.eye(3, dtype=bool))
    run = {"note": "roof \N{SATELLITE ANTENNA}", "mask": mask, "H": matrix}
    scipy.io.savemat(HERE / "others.mat", {"mask": mask, "run": run}, do_compression=True)
    expect("others.mat", [matrix])
    expect("others.mat", [matrix], variable="run.H")


OCTAVE = """
load given.mat; save_header_format_string("# Created by Octave");
note = "two\\n# lines, é"; steps = 1:3; twice = @(x) x * H; flag = [true false];
counts = int16([1 2; 3 -4]); diagonal = diag([3 2i]); thin = sparse(H .* [1 0 1; 0 1 1]);
run.note = note; run.twice = twice; run.users = {H, 2 * H}; runs = struct("H", {H, 3 * H});
save octave.txt H note steps twice flag pages counts diagonal thin run runs
save -hdf5 octave.h5 H pages thin
run = rmfield(run, "twice"); save -v7 octave.mat note run
"""


def write_octave():
    matrix, pages = draw(2, 3), draw(2, 3, 2)
    with tempfile.TemporaryDirectory() as folder:
        scipy.io.savemat(f"{folder}/given.mat", {"H": matrix, "pages": pages})
        subprocess.run(["octave", "--no-history", "--eval", OCTAVE], cwd=folder, check=True)
        for file in ("octave.txt", "octave.h5", "octave.mat"):
            (HERE / file).write_bytes(pathlib.Path(folder, file).read_bytes())
    for file in ("octave.txt", "octave.h5"):
        expect(file, [matrix], variable="H")
        expect(file, np.moveaxis(pages, 2, 0), variable="pages", axes=TRIAL_LAST)
    for file in ("octave.txt", "octave.mat"):
        expect(file, [matrix, 2 * matrix], variable="run.users")
    expect("octave.txt", [[[1, 2], [3, -4]]], variable="counts")
    expect("octave.txt", [np.diag([3, 2j])], variable="diagonal")
    expect("octave.txt", [matrix * [[1, 0, 1], [0, 1, 1]]], variable="thin")
    expect("octave.txt", [matrix, 3 * matrix], variable="runs.H")


write_numpy()
write_matlab()
write_text()
write_parts()
write_hdf5()
write_others()
write_octave()
write_chunks()
(HERE / "expected.json").write_text("[\n" + ",\n".join(map(json.dumps, expected)) + "\n]\n")
