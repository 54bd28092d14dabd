"""What Windows, macOS and office programs leave in a folder that someone has merely looked at."""

_NAMES = {
    "thumbs.db",
    "ehthumbs.db",
    "desktop.ini",
    ".ds_store",
    "$recycle.bin",
    "system volume information",
    "__macosx",
}
_BEGINNINGS = ("~$", "._", ".~lock.")


def is_litter(name: str) -> bool:
    return name.lower() in _NAMES or name.startswith(_BEGINNINGS)
