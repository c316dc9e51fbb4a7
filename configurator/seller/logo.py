"""A logo is never kept as it came: only its pixels are, as a new PNG."""

import io

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _
from PIL import Image, ImageOps

LARGEST_LOGO_MB = 5
MOST_MEGAPIXELS = 16
STORED_SIZE = (900, 300)  # sharp in print, at the 55 by 16 mm that a letterhead gives it


def clean_logo(upload: bytes) -> bytes:
    """Raise a ValidationError for anything but a sound picture."""
    if len(upload) > LARGEST_LOGO_MB * 1024**2:
        raise _too_large()
    try:
        picture = Image.open(io.BytesIO(upload), formats=("PNG", "JPEG", "WEBP", "GIF"))
        if picture.width * picture.height > MOST_MEGAPIXELS * 10**6:
            raise _too_large()
        pixels = ImageOps.exif_transpose(picture).convert("RGBA")
    except Image.DecompressionBombError:
        raise _too_large() from None
    except (OSError, SyntaxError, ValueError):
        raise ValidationError(_("This is not a readable PNG, JPEG, WebP or GIF picture."), "invalid_image") from None
    pixels.thumbnail(STORED_SIZE)
    pixels.info.clear()
    encoded = io.BytesIO()
    pixels.save(encoded, "PNG")
    return encoded.getvalue()


def _too_large() -> ValidationError:
    message = _("A logo may have %(size)s MB and %(pixels)s megapixels at most.")
    return ValidationError(message % {"size": LARGEST_LOGO_MB, "pixels": MOST_MEGAPIXELS}, "too_large")
