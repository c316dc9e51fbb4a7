import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator.browse.search import LONGEST_SEARCH, search


def names(articles):
    return [article.part.designation for article in articles]


@pytest.mark.parametrize(
    ("typed", "designation"),
    [
        ("RE010040", "RE 40"),
        ("re40", "RE 40"),
        ("RO 40-5S", "RO 40-5 S"),
        ("081001054", "AN 10x12"),
        ("0820-030-08", "BN 30x30"),
        ("BN 30x30", "BN 30x30"),
        ("bn 30 × 30", "BN 30x30"),
        ("BN30*30", "BN 30x30"),
        ("16B1", "16B-1"),
        ("rcv552", "RCV 552"),
        ("A 18", "A 487"),
        ("“RE\N{NO-BREAK SPACE}010040\N{ZERO WIDTH SPACE}”,\r\n", "RE 40"),
        ("\N{FULLWIDTH LATIN CAPITAL LETTER R}E 40", "RE 40"),
    ],
)
def test_a_name_is_found_however_it_is_typed(catalog, typed, designation):
    assert search(typed, catalog, "en").named.part.designation == designation


def test_a_shared_code_finds_both_kits(catalog):
    found = search("RE011032", catalog, "en")
    assert (found.named, names(found.articles)) == (None, ["OVR 20-2 S", "OVR 30-2 S"])


def test_a_name_that_is_also_a_series_finds_both(catalog):
    found = search("me", catalog, "en")
    assert (found.named, names(found.articles)[:3]) == (None, ["ME", "ME 10", "ME 20"])


@pytest.mark.parametrize(
    ("typed", "ring"), [("608", "ANL 22x7"), ("608ZZ", "ANL 22x7"), ("SKF 6203-2RS", "ANL 40x12"), ("6000", "ANL 26x8")]
)
def test_a_bearing_number_finds_its_ring_first(catalog, typed, ring):
    assert names(search(typed, catalog, "en").articles)[0] == ring


def test_a_bearing_without_a_ring_of_its_own_is_still_known_for_one(catalog):
    found = search("6205-2RS", catalog, "en")
    assert (found.articles, found.bearing) == ([], "6205-2RS")


def test_the_start_of_a_name_finds_what_continues_it(catalog):
    assert names(search("RO 40-5", catalog, "en").articles) == ["RO 40-5 S", "RO 40-5 D", "RO 40-5 T"]
    found = search("RCV 55", catalog, "en")
    assert (names(found.articles), found.problem) == (["RCV 552", "RCV 553"], None)


def test_words_find_articles_by_their_description(catalog):
    assert names(search("nickel-plated 40", catalog, "en").articles) == ["REG 40"]
    assert set(names(search("motor 2,2 kW 4 poles", catalog, "en").articles)) == {
        motor.designation for motor in catalog.motors if (motor.power_kw, motor.poles) == (2.2, 4)
    }


def test_a_pasted_line_finds_every_article_that_it_names(catalog):
    assert names(search("2 x RE 40 + RO 40-5 S (urgent)", catalog, "en").articles) == ["RE 40", "RO 40-5 S"]


def test_a_whole_designation_is_a_configuration_with_its_parts(catalog):
    found = search("rcv 552 p 30,55 av + 100LB4", catalog, "en")
    assert found.configuration.designation.startswith("RCV 552 P 30.55 100B5 B3 AV + T 100LB 4")
    assert names(found.articles) == ["RCV 552", "100LB4", "AV"]


def test_a_designation_that_cannot_be_built_says_why(catalog):
    found = search("RCV 552 P 31.9", catalog, "en")
    assert "no ratio 31.9" in str(found.problem)
    assert names(found.articles) == ["RCV 552"]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("RE01O040", "RE 40"),
        ("RE 45", "RE 40"),
        ("BN 30x31", "BN 30x30"),
        ("R081001054", "AN 10x12"),
        ("OR 40-5S", "RO 40-5 S"),
    ],
)
def test_a_near_miss_gets_suggestions(catalog, typed, meant):
    found = search(typed, catalog, "en")
    assert found.articles == []
    assert meant in names(found.suggestions)


@pytest.mark.parametrize("typed", ["", " - ", "%", "_", "\0", "'; --", "Привод"])
def test_text_that_names_nothing_finds_nothing(catalog, typed):
    found = search(typed, catalog, "en")
    assert (found.articles, found.suggestions) == ([], [])


@given(st.text(max_size=LONGEST_SEARCH) | st.text("RCVBN 0123456789x-+.,", max_size=20))
def test_any_text_gets_an_answer_with_no_article_twice(catalog, typed):
    found = names(search(typed, catalog, "en").articles)
    assert len(found) == len(set(found))
