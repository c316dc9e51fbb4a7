import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculations.gearboxes.designation import INVALID_DESIGNATION, NOT_A_DESIGNATION, read_designation
from calculations.problems import Unreadable
from tests.support.gearboxes import EXAMPLE, gearmotor, reducer, said

FULL = "RCV 552 P 30.55 100B5 B3 + T 100LB 4 230/400 50 CLF IP55"


@pytest.mark.parametrize(
    ("typed", "canonical"),
    [
        (FULL, FULL),
        ("rcv55/2 p i=30,55 100 b5 b3 t 100 lb 4 230/400v 50hz cl.f ip 55", FULL),
        ("RCV 55 2 30.55 100LB4", FULL),
        ("RCV-552-P-30.55-IEC100B5-B3 + 100LB4", FULL),
        (" RCV552P\t30.55\n100LB4 ", FULL),
        ("CV 20 2 A NF 160 5.49 IS V1 ev", "CV 202A NF160 5.49 V1 EV"),
        ("CV202AP 5.49", "CV 202A P 5.49 B3"),
        ("CV 552 F 11 B5 OS AV OS", "CV 552 F300 11.00 B5 AV OS"),
        ("CV 552 F 11 B5", "CV 552 F300 11.00 B5"),
        ("CV 552 3.18", "CV 552 P 3.17 B3"),
        ("RCV 552 30.55 180TC", "RCV 552 P 30.55 NEMA180 B3"),
        ("RCV 162 7.11 71B14 MF 71B4 A", "RCV 162 P 7.11 71B14 B3 + MF 71B 4 230 50 CLF IP55 A"),
        ("RCV 162 7.11 71B4", "RCV 162 P 7.11 71B5 B3 + T 71B 4 230/400 50 CLF IP55"),
    ],
)
def test_spellings(catalog, typed, canonical):
    assert read_designation(typed, catalog).designation == canonical
    assert read_designation(canonical, catalog).designation == canonical


@pytest.mark.parametrize(
    ("model", "printed", "true"),
    [("552", "47.04", "47.03"), ("553", "317.70", "317.67"), ("353", "73.60", "73.30"), ("303", "73.60", "73.30")],
)
def test_a_ratio_is_read_as_the_catalogue_misprints_it(catalog, model, printed, true):
    read = read_designation(f"CV {model} P {printed}", catalog)
    assert read.designation == f"CV {model} P {true} B3"
    assert f"misprints this ratio as {float(printed):.4g}" in said(read.notes)


def test_parts_and_description(catalog):
    read = read_designation("RCV 552 P 30.55 100B5 B3 AV ME TF 100LB4", catalog)
    assert [part.code for part in read.parts] == ["RCV 552", "TF 100LB4", "AV", "ME"]
    assert str(read.description) == "Coaxial gearmotor, ratio 30.55. Three-phase brake motor, 3 kW, 4 poles"
    assert read.on_request == []


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("RCV 552 30.55", "State the frame"),
        ("RCV 552 30.55 100B14", "100B14 input"),
        ("CV 582 NF 27.15", "NF300, NF350"),
        ("CV 552 30.55 AU", "special output shaft"),
        ("RCV 552 30.55 EX 100LB4", "never fit a standard one"),
        ("RCV 552 30.55 100LB4 460 60", "not the standard build"),
        (
            "RCV 552 P 30.55 + T 132MB 4",
            "overloads the gear unit: it gives 1821 Nm at the output, and the rating is 1208",
        ),
        ("CV 452 P 6.84", "rated torque of this ratio is not known"),
        ("CV 281 P 5.57", "rated torque of this ratio is not known"),
        ("RCV 452 6.84 100LB4", "not proven to carry"),
    ],
)
def test_what_the_maker_must_confirm(catalog, typed, words):
    assert words in said(read_designation(typed, catalog).on_request)


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("RCV 999 P 30.55", "no model 999"),
        ("RCV 552", "Add the ratio"),
        ("RCV 552 P 30", "nearest are: 30.55, 35.01"),
        ("RCV 552 NF300 30.55", "not made in shape NF300"),
        ("RCV 552 F250 30.55", "not made in shape F250"),
        ("RCV 552 30.55 63B5", "takes IEC frames 90, 100, 112, 132, 160"),
        ("RCV 552 30.55 63B4", "not 63"),
        ("RCV 552 30.55 NEMA 99", "NEMA inputs"),
        ("RCV 552 30.55 100B5 B9", "not a mounting position"),
        ("RCV 552 30.55 100B5 B3 ZZ", "no option ZZ"),
        ("CV 352 29.45 OS", "only for sizes 45, 55, 58, 60"),
        ("CV 552 30.55 OA OS", "choose one"),
        ("CV 552 30.55 ME", "needs a motor"),
        ("CV 552 30.55 100B5", "order an RCV"),
        ("CV 552 30.55 B3 100LB4", "order an RCV"),
        ("RCV 552 30.55 90B5 B3 100LB4", "does not fit the 90B5"),
        ("RCV 552 30.55 100ZZ4", "no motor 100ZZ4"),
        ("RCV 552 30.55 EX 100L2", "1500 rpm at most"),
        ("RCV 552 P 30.55 100B5 B3 + T 100L 2 230/400 60", "runs at 3360 rpm"),
        ("RCV 552 P 30.55 IEC 100 B3", "100B5 or 100B14"),
        ("RCV 552 P 30.55 100 B3", "100B5 or 100B14"),
        ("RCV 552 P 30.55 112", "112B5 or 112B14"),
        ("CV 353 73.50", "no ratio 73.50"),
        ("RCV 552 30.55 100LB4 painted red", "not understood"),
        ("RCV 552 30.55\0", "one line"),
        (FULL + " " * 200 + "x", "at most 160"),
    ],
)
def test_refusals(catalog, typed, words):
    with pytest.raises(Unreadable, match=words) as raised:
        read_designation(typed, catalog)
    assert raised.value.code == INVALID_DESIGNATION


@pytest.mark.parametrize("typed", ["", "RE 40", "3 CV", "CV", "RCV x"])
def test_other_text_is_told_apart(catalog, typed):
    with pytest.raises(Unreadable) as raised:
        read_designation(typed, catalog)
    assert raised.value.code == NOT_A_DESIGNATION


def test_every_model_ratio_and_shape_reads_back(catalog):
    pick = random.Random(1).choice
    gearboxes = {gearbox.model: gearbox for gearbox in catalog.gearboxes}
    for row in catalog.gear_ratios:
        plain = [shape for shape in gearboxes[row.model].shapes if not shape.endswith("F")]
        for shape in (*plain, pick(gearboxes[row.model].output_flanges)):
            typed = f"RCV {row.model} {shape} {row.ratio:.2f} {pick(row.iec_frames)}B5 B5"
            assert read_designation(typed, catalog).designation == typed


def test_what_a_selection_offers_reads_back_with_the_same_parts(catalog):
    builds = [{}, {"atex": True}, {"shape": "NF", "options": "AV AU"}]
    motors = [{}, {"motor_type": "MF", "protection": "IP65"}, {"power_kw": 4}]
    offered = [each for build in builds for each in reducer(catalog, **EXAMPLE, **build).candidates]
    offered += [each for b in builds for m in motors for each in gearmotor(catalog, **EXAMPLE, **b, **m).candidates]
    assert len(offered) > 20
    for each in offered:
        read = read_designation(each.designation, catalog)
        assert (read.designation, read.parts, read.on_request) == (each.designation, each.parts, each.on_request)


WORDS = st.sampled_from([*FULL.split(), "CV", "A", "NF", "EX", "B5", "i=", "NEMA", "٣", "ß", "60", ",", "/", "9" * 30])


@given(st.lists(st.tuples(st.integers(0, 13), WORDS | st.text(max_size=3)), max_size=4), st.sampled_from(["", " "]))
def test_damaged_text_is_read_or_refused(catalog, changes, gap):
    words = FULL.split()
    for place, word in changes:
        words[place] = word
    try:
        canonical = read_designation(gap.join(words), catalog).designation
    except Unreadable as refusal:
        said_why = str(refusal.message)
        assert said_why
    else:
        assert read_designation(canonical, catalog).designation == canonical
