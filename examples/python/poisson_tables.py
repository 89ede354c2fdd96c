"""Reads poisson-tables files, format version 1, with NumPy.

    table = Table("bars.ptab")
    garwood = table.column("garwood", "1sigma")  # once: this checks the column's checksum
    lower, upper = garwood.interval(counts, background=0.5)
    lower, upper = table.column("feldman-cousins", "90%", background=3.2).interval(counts)
"""

import struct
from decimal import Decimal

import numpy as np

_SIGNATURE = b"\x89PTAB\r\n\x1a"
_SHIFT, _SHIFT_WITH_SERIES, _KEYED = 1, 2, 3
_CUT = "cut-likelihood-ratio"
_ENTRY = np.dtype(
    [("method", "S24"), ("alpha", "<f8"), ("background", "<f8"), ("sigmas", "<f8"), ("first", "<u8"), ("last", "<u8")]
    + [("kind", "<u4"), ("checksum", "<u4"), ("offset", "<u8"), ("length", "<u8"), ("reserved", "<u8")]
)


class TableError(Exception):
    """The file is damaged, is not a table, or has a newer format."""


class Table:
    """A mapped table file."""

    def __init__(self, path):
        self._path = path
        with open(path, "rb") as file:
            header = file.read(64)
            if not header.startswith(_SIGNATURE):
                raise TableError(f"{path} is not a poisson-tables table")
            self._bytes = np.memmap(file, np.uint8, "r").view(np.ndarray)
        self._require(len(header) == 64, "header")
        version, entries, length, directory_checksum, checksum = struct.unpack("<8xIIQI32xI", header)
        self._require(_crc(self._bytes[:60]) == checksum, "header")
        if version != 1:
            raise TableError(f"{path} has format version {version}, and this module reads version 1")
        end = 64 + _padded(96 * entries)
        self._require(end <= length == len(self._bytes), "length")
        self._require(_crc(self._bytes[64:end]) == directory_checksum, "directory")
        self._entries = self._bytes[64 : 64 + 96 * entries].view(_ENTRY)

    def _require(self, sound, part):
        if not sound:
            raise TableError(f"{self._path} is damaged: its {part} is wrong")

    def _alpha(self, level):
        text = str(level).strip().lower()
        if text.endswith("sigma"):
            k = float(text[: -len("sigma")])
            alphas = self._entries["alpha"][(self._entries["sigmas"] == k) & (k > 0)]
            return alphas[0] if len(alphas) else np.nan
        value = Decimal(text.rstrip("%"))
        return float(1 - (value / 100 if text.endswith("%") or value > 1 else value))

    def column(self, method, level, background=0.0):
        """Returns a column, or raises KeyError. A level is written 0.9, "90%", 90 or "1sigma"."""
        entries = self._entries
        keyed = (entries["kind"] == _KEYED) & (entries["background"] == background)
        matches = np.flatnonzero(
            (entries["method"] == ("likelihood-ratio" if method == _CUT else method).encode())
            & (entries["alpha"] == self._alpha(level))
            & (keyed | np.isin(entries["kind"], (_SHIFT, _SHIFT_WITH_SERIES)))
        )
        if len(matches) == 0:
            raise KeyError(f"{self._path} does not hold {method} at {level} with background {background}")
        entry, at = entries[matches[0]], 64 + 96 * int(matches[0])
        last, offset, length = int(entry["last"]), int(entry["offset"]), int(entry["length"])
        series = 24 if entry["kind"] == _SHIFT_WITH_SERIES else 0
        data = self._bytes[offset : offset + length]
        self._require(entry["first"] == 0 and len(data) == length == _padded(8 * series + 16 * (last + 1)), "directory")
        self._require(_crc(data, _crc(self._bytes[at : at + 68])) == entry["checksum"], f"column for {method}")
        doubles = data.view("<f8")
        pairs = doubles[series : series + 2 * (last + 1)].reshape(-1, 2)
        return Column(pairs, doubles[:series].reshape(-1, 12), background, entry["kind"] == _KEYED, method == _CUT)


class Column:
    """The intervals of one method and level. Get one from Table.column."""

    def __init__(self, pairs, series, background, keyed, cut):
        self._pairs, self._series, self._background, self._keyed, self._cut = pairs, series, background, keyed, cut
        self.max_count = 2**53 if len(series) else len(pairs) - 1

    def interval(self, counts, background=None):
        """Returns the lower and upper ends for the signal. The background defaults to the column's own."""
        counts = np.asarray(counts)
        b = np.asarray(self._background if background is None else background, dtype=float)
        bad = ~((counts >= 0) & (counts <= self.max_count) & (np.floor(counts) == counts))
        if bad.any():
            raise ValueError(f"count {counts[bad].flat[0]} is not a whole number from 0 to {self.max_count}")
        if not (np.isfinite(b) & (b >= 0)).all():
            raise ValueError("a background is negative or not finite")
        if self._keyed and (b != self._background).any():
            raise ValueError(f"this column serves only the background {self._background}; none can be subtracted")
        n = counts.astype(np.int64).ravel()
        ends = self._pairs[np.minimum(n, len(self._pairs) - 1)]
        past = n >= len(self._pairs)
        for end, series in enumerate(self._series):
            ends[past, end] = _evaluate(series, n[past].astype(float))
        shift = np.zeros_like(b) if self._keyed else b
        lower, upper = (ends[:, end].reshape(counts.shape) - shift for end in (0, 1))
        return (np.maximum(lower, 0), np.maximum(upper, 0)) if self._cut else (lower, upper)


def _evaluate(series, n):
    slope, z, z_rest, c0, c1, c2, c3, c4, c5, c6, c7, _ = series
    root = np.sqrt(n)
    t = 1 / root
    t2 = t * t
    low = (c0 + c1 * t) + t2 * (c2 + c3 * t)
    high = (c4 + c5 * t) + t2 * (c6 + c7 * t)
    rest = (low + (t2 * t2) * high) + z_rest * root
    base, step = slope * n, z * root
    total = base + step
    return total + ((step - (total - base)) + rest)


def _padded(length):
    return (length + 63) // 64 * 64


def _crc_steps():
    steps = np.arange(256, dtype=np.uint32)
    for _ in range(8):
        steps = (steps >> 1) ^ ((steps & 1) * np.uint32(0x82F63B78))
    return steps


_STEPS = _crc_steps()


def _advance(states, lanes):
    """Feeds each row of bytes to its own CRC register."""
    for column in lanes.T:
        states = (states >> 8) ^ _STEPS[(states ^ column) & 255]
    return states


def _crc(data, crc=0):
    """Continues a CRC-32C, which the standard library lacks. It is linear, so pieces run side by side and then join."""
    width = max(1, int(len(data) ** 0.5))
    whole = len(data) // width * width
    pieces = _advance(np.zeros(whole // width, np.uint32), data[:whole].reshape(-1, width))
    carried = _advance((1 << np.arange(32)).astype(np.uint32), np.zeros((32, width), np.uint8)).tolist()
    state = crc ^ 0xFFFFFFFF
    for piece in pieces.tolist():
        for bit, image in enumerate(carried):
            piece ^= image if state >> bit & 1 else 0
        state = piece
    return int(_advance(np.array([state], np.uint32), data[whole:].reshape(1, -1))[0]) ^ 0xFFFFFFFF
