"""Writes walk.mat: a simulated 4 by 4 channel that fades slowly, as along a walk."""

import pathlib

import numpy as np
import scipy.io

MEMORY = 0.8
random = np.random.default_rng(1)
shape = (4, 4, 60)
channel = (random.normal(size=shape) + 1j * random.normal(size=shape)) / np.sqrt(2)
for step in range(1, shape[2]):
    channel[..., step] = MEMORY * channel[..., step - 1] + np.sqrt(1 - MEMORY**2) * channel[..., step]
scipy.io.savemat(pathlib.Path(__file__).with_suffix(".mat"), {"H": channel.astype(np.complex64)})
