"""An assembly's figures, each with its formula."""

from functools import lru_cache

from calculations.gearboxes.assembly import Assembly
from calculations.gearboxes.duty import Duty
from calculations.gearboxes.shaft_loads import shaft_figures
from calculations.result import Figure
from calculations.text import Amount, Fixed, Formula, Text

_MODEL = Text("Model")
_RATIO = Text("Ratio")
_OUTPUT_SPEED = Text("Output speed")
_SPEED_ERROR = Text("Speed against the wanted one")
_POWER_NEEDED = Text("Input power needed")
_MOTOR_POWER = Text("Motor power")
_MOTOR_TORQUE = Text("Output torque at full motor power")
_RATED = Text("Rated torque")
_RATED_AT_LEAST = Text("Rated torque, at least")
_SERVICE_FACTOR = Text("Service factor")
_SERVICE_FACTOR_AT_LEAST = Text("Service factor, at least")
_THERMAL = Text("Thermal power allowed")
_WEIGHT = Text("Gear unit's weight, about")


def figures_of(assembly: Assembly, duty: Duty) -> list[Figure]:
    gearing, n1, n2 = assembly.gearing, duty.input_speed_rpm, assembly.output_speed_rpm
    ratio = gearing.row.ratio
    figures = [
        Figure("model", _MODEL, gearing.gearbox.model),
        Figure("ratio", _RATIO, ratio, decimals=2),
        Figure("output_speed_rpm", _OUTPUT_SPEED, n2, "rpm", Formula("n2 = n1 / i = {n1} / {i}", n1=n1, i=ratio)),
        Figure("speed_error_pct", _SPEED_ERROR, 100 * (n2 / duty.output_speed_rpm - 1), "%", decimals=1),
        *_power_figures(assembly, duty),
        *_rating_figures(assembly, duty),
        *_thermal_figures(assembly, duty),
    ]
    if duty.output_load:
        figures += shaft_figures(duty.output_load, gearing.output_shaft, n2, assembly.load_torque_nm)
    if duty.input_load:
        figures += shaft_figures(duty.input_load, gearing.input_shaft, n1, assembly.input_torque_nm)
    if gearing.gearbox.weight_kg:
        figures.append(Figure("weight_kg", _WEIGHT, gearing.gearbox.weight_kg, "kg"))
    return figures


def _power_figures(assembly: Assembly, duty: Duty) -> list[Figure]:
    n2, rd = assembly.output_speed_rpm, assembly.gearing.gearbox.efficiency
    needed = Formula("Pr1 = Mr2 n2 / (9550 Rd) = {m} × {n2} / (9550 × {rd})", m=assembly.load_torque_nm, n2=n2, rd=rd)
    if assembly.drive is None or (torque_nm := assembly.motor_torque_nm) is None:
        return [Figure("motor_kw", _POWER_NEEDED, assembly.input_power_kw, "kW", needed)]
    power_kw = assembly.drive.power_kw
    given = Formula("M2 = 9550 Pm Rd / n2 = 9550 × {p} × {rd} / {n2}", p=power_kw, rd=rd, n2=n2)
    figures = [
        Figure("required_power_kw", _POWER_NEEDED, assembly.input_power_kw, "kW", needed),
        Figure("motor_kw", _MOTOR_POWER, power_kw, "kW"),
        Figure("output_torque_nm", _MOTOR_TORQUE, torque_nm, "Nm", given),
    ]
    return figures if duty.output_torque_nm else figures[1:]


def _rating_figures(assembly: Assembly, duty: Duty) -> list[Figure]:
    if assembly.rating is None:
        return []
    rating_nm, at_least = assembly.rating
    origin = _rating_origin(assembly.gearing.torque_nm.speeds_rpm, duty.input_speed_rpm)
    if duty.for_motor:
        factor = Formula("FS = Mn2 / M2 = {mn2} / {m2}", mn2=rating_nm, m2=assembly.rated_on_nm)
    else:
        factor = Formula("FS = Mn2 / Mr2 = {mn2} / {mr2}", mn2=rating_nm, mr2=assembly.rated_on_nm)
    factor_label = _SERVICE_FACTOR_AT_LEAST if at_least else _SERVICE_FACTOR
    return [
        Figure("rated_torque_nm", _RATED_AT_LEAST if at_least else _RATED, rating_nm, "Nm", origin),
        Figure("service_factor", factor_label, assembly.service_factor, "", factor, decimals=2),
    ]


@lru_cache(maxsize=16)
def _rating_origin(tables_rpm: tuple[float, ...], speed_rpm: float) -> Text:
    if speed_rpm in tables_rpm or speed_rpm < tables_rpm[0]:
        return Fixed("From the table for {speed}", speed=Amount(max(speed_rpm, tables_rpm[0]), "rpm"))
    return Fixed("Interpolated between the tables, for {speed}", speed=Amount(speed_rpm, "rpm"))


def _thermal_figures(assembly: Assembly, duty: Duty) -> list[Figure]:
    gearbox = assembly.gearing.gearbox
    limit = assembly.gearing.thermal_kw.at(duty.inputs.ambient_c) if gearbox.needs_thermal_check else None
    if limit is None or limit.lower_bound:
        return []
    cooling = duty.cooling[gearbox.supplied_filled]
    formula = Formula(
        "Pt fu fa fl = {pt} × {fu} × {fa} × {fl}", pt=limit.value, fu=cooling.use, fa=cooling.air, fl=cooling.oil
    )
    return [Figure("thermal_power_kw", _THERMAL, limit.value * cooling.factor, "kW", formula)]
