"""Comparing words however they were typed."""

import unicodedata


def fold_text(text: str) -> str:
    """Without case, accents, spaces and punctuation. The quotes' stored search keys are made with it."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text).casefold()))
