import html
import re


def words_of(response):
    """What a page's main part reads, as one line with plain spaces."""
    main = response.text[response.text.index("<main") : response.text.index("</main>")]
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", main)).split())
