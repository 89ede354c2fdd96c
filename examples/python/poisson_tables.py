"""Reads poisson-tables files, format version 1, with NumPy.

    table = Table("bars.ptab")
    garwood = table.column("garwood", "1sigma")  # once: this checks the column's checksum
    lower, upper = garwood.interval(counts, background=0.5)
    lower, upper = table.surface("fc", "90%").interval(counts, backgrounds)
    down, up = table.weighted("1sigma").error_bars(sumw, sumw2, empty_weight=1.0)
    z = table.significance().z(counts, expected)
"""

import struct
from decimal import Decimal

import numpy as np

_SIGNATURE = b"\x89PTAB\r\n\x1a"
_SHIFT, _SHIFT_WITH_SERIES, _KEYED, _SURFACE, _WEIGHTED, _SIGNIFICANCE = range(1, 7)
_ALIASES = {"fc": "feldman-cousins", "lr": "likelihood-ratio"}
_CUT = "cut-likelihood-ratio"
_ENTRY = np.dtype(
    [("method", "S24"), ("alpha", "<f8"), ("background", "<f8"), ("sigmas", "<f8"), ("reach", "<f8"), ("last", "<u8")]
    + [("kind", "<u4"), ("checksum", "<u4"), ("offset", "<u8"), ("length", "<u8"), ("reserved", "<u8")]
)

_HEADING = np.dtype(
    [("pivot", "<f8"), ("bias", "<f8"), ("shift", "<u4"), ("start", "<u4"), ("pieces", "<u4"), ("cells", "<u4")]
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

    def _find(self, method, alpha, suits):
        entries = self._entries
        matches = np.flatnonzero((entries["method"] == method.encode()) & (entries["alpha"] == alpha) & suits)
        return int(matches[0]) if len(matches) else None

    def _checked_data(self, index, name):
        entry, at = self._entries[index], 64 + 96 * index
        offset, length = int(entry["offset"]), int(entry["length"])
        data = self._bytes[offset : offset + length]
        self._require(len(data) == length and length % 64 == 0, "directory")
        self._require(_crc(data, _crc(self._bytes[at : at + 68])) == entry["checksum"], f"column for {name}")
        return data

    def column(self, method, level, background=0.0):
        """Returns a column, or raises KeyError. Methods and levels are written as on the command line."""
        method, entries = _method_id(method), self._entries
        keyed = (entries["kind"] == _KEYED) & (entries["background"] == background)
        suits = keyed | np.isin(entries["kind"], (_SHIFT, _SHIFT_WITH_SERIES))
        index = self._find("likelihood-ratio" if method == _CUT else method, self._alpha(level), suits)
        if index is None:
            raise KeyError(f"{self._path} does not hold {method} at {level} with background {background}")
        entry, data = entries[index], self._checked_data(index, method)
        last = int(entry["last"])
        series = 24 if entry["kind"] == _SHIFT_WITH_SERIES else 0
        self._require(entry["reach"] == 0 and len(data) == _padded(8 * series + 16 * (last + 1)), "directory")
        doubles = data.view("<f8")
        pairs = doubles[series : series + 2 * (last + 1)].reshape(-1, 2)
        return Column(pairs, doubles[:series].reshape(-1, 12), background, entry["kind"] == _KEYED, method == _CUT)

    def surface(self, method, level):
        """Returns the intervals of any method, with the background given in each call, or raises KeyError."""
        method, entries = _method_id(method), self._entries
        if (entries["method"][np.isin(entries["kind"], (_KEYED, _SURFACE))] == method.encode()).any():
            return Surface(self._curves(_SURFACE, method, self._alpha(level), f"a surface of {method} at {level}"))
        return self.column(method, level)

    def weighted(self, level):
        """Returns the approximate intervals of weighted bins, or raises KeyError."""
        return WeightedColumn(self._curves(_WEIGHTED, "garwood", self._alpha(level), f"weighted bins at {level}"))

    def significance(self):
        """Returns the significance of counts against their expected means, or raises KeyError."""
        return Significance(self._curves(_SIGNIFICANCE, "significance", 0, "the significance"))

    def _curves(self, kind, method, alpha, name):
        index = self._find(method, alpha, self._entries["kind"] == kind)
        if index is None:
            raise KeyError(f"{self._path} does not hold {name}")
        entry, data = self._entries[index], self._checked_data(index, name)
        last, reach = int(entry["last"]), entry["reach"]
        count = {_SURFACE: 2 * (last + 1), _WEIGHTED: 3, _SIGNIFICANCE: last + 2}[kind]
        self._require(0 < reach < np.inf and (kind != _WEIGHTED or reach == 1) and 32 * count <= len(data), "directory")
        curves = _Curves(data, count, reach)
        self._require(curves.is_sound(), f"index for {name}")
        return curves


class Column:
    """The intervals of one method and level. Get one from Table.column."""

    def __init__(self, pairs, series, background, keyed, cut):
        self._pairs, self._series, self._background, self._keyed, self._cut = pairs, series, background, keyed, cut
        self.max_count = 2**53 if len(series) else len(pairs) - 1

    def interval(self, counts, background=None):
        """Returns the lower and upper ends for the signal. The background defaults to the column's own."""
        counts = _counts(counts, self.max_count)
        b = _not_negative("background", self._background if background is None else background)
        if self._keyed and (b != self._background).any():
            raise ValueError(f"this column serves only the background {self._background}; none can be subtracted")
        n = counts.ravel()
        ends = self._pairs[np.minimum(n, len(self._pairs) - 1)]
        past = n >= len(self._pairs)
        for end, series in enumerate(self._series):
            ends[past, end] = _evaluate(series, n[past].astype(float))
        shift = np.zeros_like(b) if self._keyed else b
        lower, upper = (ends[:, end].reshape(counts.shape) - shift for end in (0, 1))
        return (np.maximum(lower, 0), np.maximum(upper, 0)) if self._cut else (lower, upper)


class Surface:
    """The intervals of one method and level at any background up to max_background. Get one from Table.surface."""

    def __init__(self, curves):
        self._curves, self.max_count, self.max_background = curves, curves.count // 2 - 1, curves.reach

    def interval(self, counts, background=0.0):
        """Returns the lower and upper ends for the signal."""
        n, b = _counts(counts, self.max_count), _not_negative("background", background)
        if (b > self.max_background).any():
            raise ValueError(f"background {b.max()} is past this surface, which ends at {self.max_background}")
        return tuple(np.maximum(self._curves.at(2 * n + end, b), 0) for end in (0, 1))


class WeightedColumn:
    """The approximate intervals of weighted bins. Get one from Table.weighted."""

    def __init__(self, curves):
        self._curves = curves

    def error_bars(self, sumw, sumw2, empty_weight):
        """Returns the distances of the ends from sumw. An empty bin gets the bars of the count 0 times empty_weight."""
        sumw, s = np.broadcast_arrays(np.asarray(sumw, dtype=float), np.sqrt(_not_negative("sumw2", sumw2)))
        if not np.isfinite(sumw).all() or ((s == 0) & (sumw != 0)).any() or not 0 < empty_weight < np.inf:
            raise ValueError("no weights have these sums, or the empty weight is not finite and above 0")
        at, counted = self._curves.at, (s > 0) & (s <= sumw)
        t = np.divide(s, sumw, out=np.zeros(s.shape), where=counted)
        down, up = (
            np.where(counted | (sumw <= 0), s * at(side, t), (s - sumw) * at(side, 0.0) + sumw * at(side, 1.0))
            for side in (0, 1)
        )
        return down, np.where(s == 0, empty_weight * at(2, 0.0), up)

    def interval(self, sumw, sumw2, empty_weight):
        """Returns the lower and upper ends for the expected sum of weights."""
        down, up = self.error_bars(sumw, sumw2, empty_weight)
        return sumw - down, sumw + up


class Significance:
    """How many sigma counts lie from their expected means. Get it from Table.significance."""

    def __init__(self, curves):
        self._curves = curves

    def z(self, counts, expected):
        """Returns z, which is positive for an excess and negative for a deficit."""
        n, given = _counts(counts, 2**53).astype(float), _not_negative("expected mean", expected)
        mean, deficit = np.where(given == 0, 1, given), n <= given
        a, gap = n + deficit, (n - mean) + deficit
        v, tiny = gap / (a + mean), mean < 1e-270
        log_ratio = np.where(tiny, np.log(a) - np.log(mean), np.log(a / np.where(tiny, 1, mean)))
        deviance = np.where(abs(v) < 2**-12, v * (gap + a * v * v * (2 / 3)), a * log_ratio - gap)
        w = np.copysign(np.sqrt(deviance) * np.sqrt(2), gap)
        at, last = self._curves.at, self._curves.count - 2
        scale = np.where(a <= last, 1, 1 / np.sqrt(a))
        x = np.clip(512 - w * scale, 0, self._curves.reach)
        slope = np.where(a <= last, 0, at(last + 1, x))
        z = w + (at(np.minimum(a - 1, last).astype(np.int64), x) + slope * (scale * scale)) * scale
        return np.where(given == 0, np.where(n > 0, np.inf, 0), np.where((z < 0) == deficit, z, 0))


class _Curves:
    """The piecewise polynomials of one column."""

    def __init__(self, data, count, reach):
        self._doubles, self._numbers, self._end = data.view("<f8"), data.view("<u2"), len(data) - 32 * count
        self._headings, self.count, self.reach = data[self._end :].view(_HEADING), count, reach

    def is_sound(self):
        """Returns whether every x from 0 to the reach leads to its own piece."""
        free = 0
        for heading in self._headings:
            pivot, bias, shift, start, pieces, cells = heading.tolist()
            stop = start + 104 * pieces + 2 * cells
            if not (0 <= pivot <= self.reach and 0 < bias < np.inf and 0 < shift < 64):
                return False
            first, last = (int(_cell(heading, x)) for x in (0.0, self.reach))
            if pieces == 0 or start % 8 or start < free or stop > self._end or last - first + 1 != cells:
                return False
            *limits, top = self._doubles[start // 8 + 12 * pieces : start // 8 + 13 * pieces].tolist()
            if top != np.inf or not all(below < above <= self.reach for below, above in zip([0, *limits], limits)):
                return False
            wanted = np.searchsorted(_cell(heading, np.array(limits)), np.arange(first, last + 1))
            if (self._numbers[stop // 2 - cells : stop // 2] != wanted).any():
                return False
            free = stop
        return True

    def at(self, curve, x):
        heading, doubles = self._headings[curve], self._doubles
        start, pieces = heading["start"].astype(np.int64) // 8, heading["pieces"].astype(np.int64)
        piece = self._numbers[4 * (start + 13 * pieces) + _cell(heading, x) - _cell(heading, 0.0)].astype(np.int64)
        while (passed := doubles[start + 12 * pieces + piece] <= x).any():
            piece = piece + passed
        place = start + 12 * piece
        t, total = x - doubles[place], doubles[place + 11]
        for i in range(10, 1, -1):
            total = total * t + doubles[place + i]
        return total + doubles[place + 1]


def _cell(heading, x):
    distance, bias = x - heading["pivot"], heading["bias"]
    steps = (_bits(np.abs(distance) + bias) - _bits(bias)) >> heading["shift"].astype(np.int64)
    return np.where(np.signbit(distance), -1 - steps, steps)


def _bits(values):
    return np.array(values, dtype=float).view(np.int64)


def _method_id(name):
    name = name.strip().lower().replace("_", "-")
    return _ALIASES.get(name, name)


def _counts(counts, max_count):
    counts = np.asarray(counts)
    bad = ~((counts >= 0) & (counts <= max_count) & (np.floor(counts) == counts))
    if bad.any():
        raise ValueError(f"count {counts[bad].flat[0]} is not a whole number from 0 to {max_count}")
    return counts.astype(np.int64)


def _not_negative(name, values):
    values = np.asarray(values, dtype=float)
    bad = ~(np.isfinite(values) & (values >= 0))
    if bad.any():
        raise ValueError(f"{name} {values[bad].flat[0]} is not a finite number of at least 0")
    return np.abs(values)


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
