"""From a path to bytes, and from bytes to text."""

import codecs
import hashlib
import re
import stat
import unicodedata
from collections.abc import Collection
from pathlib import Path

from assess.inputs.limits import MEBIBYTE, RECORD_BYTES
from assess.inputs.patience import Patience
from assess.inputs.problems import InputError, refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# The letters beyond ASCII that one language uses, by the Windows code page that it is written in.
_ALPHABETS = {
    "cp1252": ("äöüß", "àâæçéèêëîïôœùûüÿ", "àèéìíòóùú", "áéíñóúü", "áâãàçéêíóôõú", "æøåäöé"),
    "cp1250": ("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ"),
}
_SIGNS = "°²³µØ"
_PLAIN_LETTERS = str.maketrans({"ł": "l", "ø": "o", "đ": "d"})
_patiently = Patience()


def read_bytes(path: Path, name: str, limit: int) -> bytes:
    """The content of a regular file of at most `limit` bytes. `name` is what messages call it."""
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise refusal(name, "this is not a file", "Name a file")
        if status.st_size > limit:
            message = f"the file has {status.st_size / MEBIBYTE:.0f} MiB, over the limit of {limit // MEBIBYTE} MiB"
            raise refusal(name, message, "Export fewer rows or columns")
        return _patiently(lambda: _whole(path))
    except FileNotFoundError:
        raise refusal(name, "the file does not exist", "Check its name and folder") from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise refusal(name, f"the file cannot be read ({reason})", "Close it in other programs and retry") from None


def _whole(path: Path) -> bytes:
    with path.open("rb", buffering=0) as file:
        return file.readall()


def digest_of(path: Path) -> str | None:
    """The SHA-256 of a regular file, or None where it cannot be read."""
    try:
        if not path.is_file():
            return None
        with _patiently(lambda: path.open("rb")) as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except (OSError, ValueError):
        return None


def differs_in_line_ends(path: Path, digest: str) -> bool:
    """Whether the file would have this hash with other line ends, as git, FTP and editors change them."""
    try:
        data = read_bytes(path, "", RECORD_BYTES).replace(b"\r\n", b"\n")
    except InputError:
        return False
    return any(hashlib.sha256(data.replace(b"\n", end)).hexdigest() == digest for end in (b"\n", b"\r\n", b"\r"))


def decode(data: bytes, name: str, encoding: str | None = None, words: Collection[str] = ()) -> tuple[str, str]:
    """The text, with every line end as \\n, and its encoding. Known `words` help to tell code pages apart."""
    marked = next((codec for mark, codec in _MARKS if data.startswith(mark)), None)
    chosen = marked or encoding or _unmarked_utf16(data) or "utf-8"
    try:
        text = data.decode(chosen)
    except UnicodeError:
        if chosen != "utf-8" or encoding:
            raise refusal(name, f"the file is not valid {chosen} text", "Save it again as UTF-8") from None
        text, chosen = _not_quite_utf8(data, name, words)
    text = text.rstrip("\0\x1a")  # loggers pad with NUL; DOS ends with Ctrl-Z
    if "\0" in text:
        raise refusal(name, "the file is not text, or is damaged", "Export it again as text (CSV) or as a workbook")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return text.replace("\ufeff", ""), chosen


def without_line_quotes(text: str) -> str:
    """Excel, opening a file with the wrong separator, saves each whole line as one quoted cell."""
    last = text[-2000:].strip().rpartition("\n")[2]
    if text.startswith('"') and last.count('"') == 2 and last[0] == last[-1] == '"':
        return re.sub(r'(?m)^"(.*)"$', r"\1", text).replace('""', '"')
    return text


def fold(text: str) -> str:
    """Lower case without accents, for comparing names."""
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text.casefold().translate(_PLAIN_LETTERS))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _unmarked_utf16(data: bytes) -> str | None:
    even, odd = data[0:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) < 0.3 * min(len(data), 400) or min(even, odd) > 0.1 * max(even, odd) or not data:
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _not_quite_utf8(data: bytes, name: str, words: Collection[str]) -> tuple[str, str]:
    escaped = data[:200_000].decode("utf-8", errors="surrogateescape")
    stray = len(re.findall("[\udc80-\udcff]", escaped))
    if len(re.findall("[\xa0-\u017f]", escaped)) > stray:  # UTF-8, edited by a program that does not know it
        escaped = data.decode("utf-8", errors="surrogateescape")
        mended = re.sub("[\udc80-\udcff]", lambda m: bytes([ord(m[0]) - 0xDC00]).decode("cp1252", "replace"), escaped)
        return mended, "utf-8"
    code_page = _code_page(data, words)
    text = data.decode(code_page, errors="replace")
    # A record is read by its known words alone; elsewhere the text itself matters. Shift JIS shows as ƒ.
    if not words and (other_script := re.search("[^\0-\x7f\xa0…–—]{5}|ƒ.ƒ|\ufffd", text)):
        row = text.count("\n", 0, other_script.start()) + 1
        raise refusal(name, "the text is in no Western or Central European code page", "Save the file as UTF-8", row)
    return text, code_page


def _code_page(data: bytes, words: Collection[str]) -> str:
    """Western or Central European, whichever gives known words, or else the letters of one language."""
    foreign = {word for word in re.findall(rb"[A-Za-z\x80-\xff]+", data[:200_000]) if not word.isascii()}

    def plausibility(code_page: str) -> tuple[int, int]:
        decoded = [word.decode(code_page, errors="replace") for word in foreign]
        trimmed = [word.strip(_SIGNS) for word in decoded if len(word) > 2]
        letters = {letter for word in trimmed for letter in word.lower() if not letter.isascii()}
        strays = min(len(letters - set(alphabet)) for alphabet in _ALPHABETS[code_page])
        return sum(fold(word) in words for word in decoded), -strays

    return max(_ALPHABETS, key=plausibility)
