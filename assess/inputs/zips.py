"""Zip archives whose bytes are the same at any time and on any system."""

from zipfile import ZipInfo


def timeless_entry(name: str) -> ZipInfo:
    entry = ZipInfo(name)
    entry.create_system = 0  # else it names the system that wrote it
    return entry
