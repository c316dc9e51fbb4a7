"""Small damage to valid input, which gets further into a parser than noise does."""

ODD_PIECES = (
    *"0123456789.,/-+eE '\"=;|\t\r\n\0%{}()",
    *"½²٣１ßİﬁ−–’°€\N{NO-BREAK SPACE}\N{ZERO WIDTH SPACE}\N{RIGHT-TO-LEFT OVERRIDE}\ufeff\ud800",
    *("nan", "inf", "1e999", "1e-999", "-0", "1/0", "1.000", "1,000", "9" * 40, "0" * 40, "9" * 5000, "Z" * 40),
)


def damaged(rng, sound, pieces):
    """Text or bytes with a few spans cut, repeated, or replaced by one of `pieces`."""
    for _ in range(rng.choice((1, 1, 2, 3, 6))):
        start = rng.randint(0, len(sound))
        end = start + rng.choice((0, 0, 1, 1, 2, 4, 12))
        middle = rng.choice((sound[:0], sound[start:end] * 2, rng.choice(pieces), rng.choice(pieces)))
        sound = sound[:start] + middle + sound[end:]
    return sound


def damaged_text(rng, samples):
    words = rng.choice(samples).split() or [""]
    return damaged(rng, rng.choice(samples), rng.choice((ODD_PIECES, words, [f" {word} " for word in words])))
