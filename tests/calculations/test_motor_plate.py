import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calculations.motor_plate import plate_inputs, plate_notes, read_motor_plate, takes_plate
from calculations.registry import SELECTORS
from calculations.text import Amount, Text


def figures(line):
    plate = read_motor_plate(line)
    return plate.power_kw, plate.speed_rpm, plate.poles, plate.frequency_hz


def complaints(line):
    return " ".join(map(str, read_motor_plate(line).not_understood))


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("2,2 kW 1430 rpm", (2.2, 1430, 4, 50)),
        ("3 CV 4 poli", (3 * 0.7355, None, 4, None)),
        ("5HP 1750RPM 60Hz", (5 * 0.7457, 1750, 4, 60)),
        ("kW 1,5 1/min 1420 230/400V 4-polig", (1.5, 1420, 4, 50)),
        ("P=2,2kW n=1430 giri/min f=50Hz", (2.2, 1430, 4, 50)),
        ("3 CV a 1400 giri", (3 * 0.7355, 1400, 4, 50)),
        ("Leistung 4 PS, Drehzahl 2850 U/min", (4 * 0.7355, 2850, 2, 50)),
        ("750 W 2800 g/min", (0.75, 2800, 2, 50)),
        ("2.2 kW 1430 1/min", (2.2, 1430, 4, 50)),
        ("1420/min 0.37 kW", (0.37, 1420, 4, 50)),
        ("2.2kW-1430rpm-4p", (2.2, 1430, 4, 50)),
        ("2.2kW,1430rpm", (2.2, 1430, 4, 50)),
        ("kW1,5 rpm1420", (1.5, 1420, 4, 50)),
        ("kW 4 poli 6 Hz 50", (4, None, 6, 50)),
        ("2,2\N{NO-BREAK SPACE}kW\t1 430 rpm\n", (2.2, 1430, 4, 50)),
        ("V 400 kW 2 920 rpm", (2, 920, 6, 50)),
        ("1/2 HP 1725 RPM", (0.5 * 0.7457, 1725, 4, 60)),
        ("1-1/2HP 1140 r.p.m.", (1.5 * 0.7457, 1140, 6, 60)),
        ("1½ hp", (1.5 * 0.7457, None, None, None)),
        (".5 hp", (0.5 * 0.7457, None, None, None)),
        ("2 HP 1,5 kW", (1.5, None, None, None)),
        ("10 HP 3 PH 230-460V 1,760 RPM", (7.457, 1760, 4, 60)),
        ("3~ Mot. IP55 IE3 S1 cl. F Δ/Y 230/400 V 5,9/3,4 A 1,5 kW cos φ 0,81 50 Hz 1435 min⁻¹", (1.5, 1435, 4, 50)),
    ],
)
def test_plates_as_they_are_written(line, expected):
    assert figures(line) == pytest.approx(expected)
    assert complaints(line) == ""


def test_a_separator_is_settled_only_where_one_reading_is_no_motor():
    assert figures("1.430 rpm 1.500 W")[:2] == (1.5, 1430)
    assert figures("1.100 kW")[0] is None
    assert "1.1 kW or 1100 kW" in complaints("1.100 kW")


@pytest.mark.parametrize(
    ("speed_rpm", "poles", "frequency_hz"),
    [(2900, 2, 50), (3450, 2, 60), (1500, 4, None), (1150, 6, 60), (700, 8, 50), (870, None, None), (2000, None, None)],
)
def test_poles_and_frequency_follow_from_the_speed_only_where_it_leaves_no_choice(speed_rpm, poles, frequency_hz):
    assert figures(f"{speed_rpm} rpm") == (None, speed_rpm, poles, frequency_hz)


def test_the_frequency_settles_a_speed_that_two_motors_share():
    assert figures("870 rpm 50 Hz")[2] == 6
    assert figures("870 rpm 60 Hz")[2] == 8


@pytest.mark.parametrize(
    ("line", "kept", "said"),
    [
        ("Acme 1LA7-096 1,5 kW", (1.5, None, None, None), "Not understood: Acme, 1LA7-096."),
        ("2,2 kW 1430", (2.2, None, None, None), "Not understood: 1430."),
        ("90 kW 1,5", (None, None, None, None), "Not understood: 90 kW 1,5."),
        ("2.2 kVA", (None, None, None, None), "Not understood: 2.2, kVA."),
        ("1,5 kW 5 HP 4 poles", (None, None, 4, None), "disagree"),
        ("1,5 kW 1,6 kW", (None, None, None, None), "disagree"),
        ("2,2 kW 1430/1720 rpm 50/60Hz", (2.2, None, None, None), "more than one figure"),
        ("2/3 kW", (None, None, None, None), "more than one figure"),
        ("3 kW 4 poles 950 rpm", (3, None, None, None), "do not go together"),
        ("4 poles 1750 rpm 50 Hz", (None, None, None, 50), "do not go together"),
        ("-2 kW", (None, None, None, None), "must be from"),
        ("2 kW 14300 rpm", (2, None, None, None), "must be from 300 rpm to 3600 rpm"),
        ("5 poli 55 Hz", (None, None, None, None), "Choose one of: 2, 4, 6"),
        ("400 V", (None, None, None, None), "No power, speed or pole count"),
        ("", (None, None, None, None), "No power, speed or pole count"),
        ("2 kW\x00", (None, None, None, None), "one line of at most 200"),
        ("2 kW " * 50, (None, None, None, None), "one line of at most 200"),
    ],
)
def test_what_is_not_understood_is_left_out_and_said(line, kept, said):
    assert figures(line) == kept
    assert said in complaints(line)


def test_what_was_understood_can_be_read_back():
    understood = read_motor_plate("2,2 kW 1430 rpm").understood
    assert understood == (Amount(2.2, "kW"), Amount(1430, "rpm"), Amount(50, "Hz"), Text("{poles} poles", poles=4))


@pytest.mark.parametrize(
    ("kind", "line", "values"),
    [
        ("variator", "2,2 kW 1430 rpm", {"power_kw": "2.2", "motor_speed_rpm": "1430", "poles": "4"}),
        ("gearmotor", "3 CV 6 poli", {"power_kw": "2.2065", "motor_speed_rpm": "", "poles": "6"}),
        ("gearmotor", "4 poles 60 Hz", {"motor_speed_rpm": "1680", "poles": "4"}),
        ("reducer", "5HP 1750RPM 60Hz", {"power_kw": "3.7285", "input_speed_rpm": "1750", "motor_speed_rpm": ""}),
        ("tolerance-ring", "3 kW 4 poli", {"power_kw": "3", "torque_nm": "", "speed_rpm": "1400"}),
        ("tolerance-ring", "1125 W", {"power_kw": "1.1250", "torque_nm": ""}),
        ("variator", "nothing", {}),
    ],
)
def test_each_selector_gets_its_own_fields(kind, line, values):
    assert plate_inputs(read_motor_plate(line), SELECTORS[kind]) == values


def test_a_plate_replaces_what_would_contradict_it(catalog):
    selector = SELECTORS["tolerance-ring"]
    form = {"torque_nm": "500", "diameter_mm": "30"} | plate_inputs(read_motor_plate("4,3 kW 1400 rpm"), selector)
    assert selector.run(form, catalog).candidates[0].parts[0].code == "0820-030-08"


def test_an_assumed_speed_and_unsettled_poles_are_said():
    def notes(line, kind):
        return [str(note) for note in plate_notes(read_motor_plate(line), SELECTORS[kind])]

    assert "1400 rpm is assumed" in notes("3 CV 4 poli", "reducer")[0]
    assert "number of poles" in notes("870 rpm", "variator")[0]
    assert notes("3 CV 4 poli", "variator") == notes("2 kW 1430 rpm", "reducer") == []


def test_only_selectors_that_ask_for_a_motor_take_a_plate():
    kinds = ("gearmotor", "reducer", "variator", "tolerance-ring", "bearing-seat", "knob")
    assert [takes_plate(SELECTORS[kind]) for kind in kinds] == [True, True, True, True, False, False]


PIECES = st.sampled_from([*"0123456789 ,./-=~½", " kW ", "HP", " rpm ", "1/min", " poli ", "p", "Hz", "V", "1430", "x"])


@settings(max_examples=300)
@given(st.lists(PIECES, max_size=25).map("".join) | st.text(max_size=40))
def test_any_line_gives_sound_figures_or_says_why_not(line):
    plate = read_motor_plate(line)
    assert plate.understood or plate.not_understood
    assert plate.power_kw is None or 0.01 <= plate.power_kw <= 10_000
    if plate.speed_rpm and plate.poles:
        assert plate.speed_rpm <= 120 * (plate.frequency_hz or 60) / plate.poles
    assert all(str(problem).isprintable() for problem in plate.not_understood)
