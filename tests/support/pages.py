import html
import re


def words_of(response):
    """What a page's main part reads, as one line with plain spaces."""
    main = response.text.partition("<main")[2].partition("</main>")[0]
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", main)).split())
