"""Reads a user's picture, so that Word shows it as their viewer does."""

import io
import warnings

from docx.image.image import Image as WordImage
from PIL import ExifTags, Image, ImageOps

from assess.inputs.problems import refusal
from assess.report.writers.word.content import Picture


def read_picture(content: bytes, name: str, width_mm: float | None = None) -> Picture:
    """Its bytes are kept, unless a camera has only noted that it is turned, or it is a kind that Word misreads."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error", Image.DecompressionBombWarning)
            image = Image.open(io.BytesIO(content), formats=("PNG", "JPEG"))
            image.load()
            is_turned = image.getexif().get(ExifTags.Base.Orientation, 1) != 1
    except (Image.DecompressionBombWarning, Image.DecompressionBombError):
        raise refusal(name, "the picture has too many pixels", "Save it smaller: 300 dpi is enough") from None
    except (OSError, SyntaxError, ValueError):
        raise refusal(name, "this is no PNG or JPEG, or it is damaged", "Save the picture as PNG or JPEG") from None
    if not is_turned and image.mode != "CMYK" and _is_known(content):
        return Picture(content, image.size, width_mm)
    upright, saved = ImageOps.exif_transpose(image), io.BytesIO()
    if image.format == "PNG":
        upright.convert("RGBA").save(saved, "PNG")
    else:
        upright.convert("RGB").save(saved, "JPEG", quality=95)
    return Picture(saved.getvalue(), upright.size, width_mm)


def _is_known(content: bytes) -> bool:
    try:
        return bool(WordImage.from_blob(content).width)
    except Exception:  # python-docx has no common class for what it cannot parse
        return False
