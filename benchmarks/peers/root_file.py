"""Writes TH1F and TH2F into a ROOT file, without the descriptions of their classes, which our reader does not use."""

import struct
import sys
import zlib
from array import array

BEGIN, FIRST_RECORD, LARGEST_BLOCK = 100, 300, 0xFFFFFF


def text(words):
    return bytes([len(words)]) + words.encode()


def members(version, body):
    return struct.pack(">IH", 0x40000000 | len(body) + 2, version) + body


T_OBJECT = struct.pack(">HII", 1, 0, 0x03000000)


def named(name):
    return members(1, T_OBJECT + text(name) + text(""))


def axis(bins):
    edges = struct.pack(">idd", bins, 0, bins) + bytes(4)
    return members(10, named("axis") + members(4, bytes(34)) + edges + bytes(20))


def histogram(name, shape, counts):
    """Takes the bins of one or two axes, and the counts that are not 0 by their cell, flow bins included."""
    cells = array("f", bytes(4 * (shape[0] + 2) * (shape[1] + 2 if len(shape) == 2 else 1)))
    for cell, count in counts.items():
        cells[cell] = count
    if sys.byteorder == "little":
        cells.byteswap()
    size = struct.pack(">i", len(cells))
    looks = b"".join(members(2, bytes(length)) for length in (6, 4, 8))
    axes = b"".join(axis(bins) for bins in (*shape, 1, 1)[:3])
    functions = members(5, T_OBJECT + bytes(5))
    base = members(8, named(name) + looks + size + axes + bytes(4 + 8 * 8 + 4 + 4 + 1) + functions + bytes(13))
    if len(shape) == 2:
        base = members(5, base + bytes(32))
    return f"TH{len(shape)}F", name, members(len(shape) + 2, base + size + cells.tobytes())


def key(kind, name, place, stored, unpacked, folder=BEGIN):
    rest = struct.pack(">ii", place, folder) + text(kind) + text(name) + text("")
    return struct.pack(">iHiIHH", 18 + len(rest) + stored, 4, unpacked, 0, 18 + len(rest), 1) + rest


def packed(body):
    blocks = [body[start : start + LARGEST_BLOCK] for start in range(0, len(body), LARGEST_BLOCK)]
    pairs = [(zlib.compress(block, 1), len(block)) for block in blocks]
    return b"".join(b"ZL\x08" + len(z).to_bytes(3, "little") + n.to_bytes(3, "little") + z for z, n in pairs)


def write(path, histograms):
    records, keys = bytearray(), []
    for kind, name, body in histograms:
        stored = packed(body)
        keys.append(key(kind, name, FIRST_RECORD + len(records), len(stored), len(body)))
        records += keys[-1] + stored
    listing, listed_at = struct.pack(">i", len(keys)) + b"".join(keys), FIRST_RECORD + len(records)
    listing = key("TFile", "", listed_at, len(listing), len(listing)) + listing
    folder = struct.pack(">H8xi4xiii", 5, len(listing), BEGIN, 0, listed_at).ljust(48, b"\0")
    names = text("run.root") + text("")
    own = key("TFile", "run.root", BEGIN, len(names) + len(folder), 0, folder=0) + names
    header = struct.pack(">4siiii8xib", b"root", 63000, BEGIN, listed_at + len(listing), 0, len(own), 4)
    start = header.ljust(BEGIN, b"\0") + own + folder
    start += struct.pack(">i", len(start) - FIRST_RECORD)
    path.write_bytes(start.ljust(FIRST_RECORD, b"\0") + records + listing)
