"""What each series is, in a line."""

from calculations.text import Text

_BASE_ELEMENT = Text("Base element without a lever")

ELEMENTS = {
    "RE": Text("Rubber-spring tensioner element"),
    "FE": Text("Tensioner element for front mounting or a blind hole"),
    "BE": Text("Tensioner element with a lever that sets through 360°"),
    "ME": Text("Tensioner element with a slotted lever to adjust its force"),
    "REG": Text("Nickel-plated tensioner element"),
    "CEA": _BASE_ELEMENT,
    "CEB": _BASE_ELEMENT,
    "CET": _BASE_ELEMENT,
    "CEP": _BASE_ELEMENT,
    "RER": Text("Scraper element"),
    "REMER": Text("Scraper element with a slotted lever"),
    "RERU": Text("Scraper element with a preloader"),
}

KITS = {
    "VR": Text("Polyethylene sliding block"),
    "OVR": Text("Oval polyethylene sliding block"),
    "RO": Text("Polyethylene idler wheel"),
    "ZN": Text("Idler sprocket with a standard bearing"),
    "ZI": Text("Idler sprocket with an INA bearing"),
    "ZK": Text("Idler sprocket with a ball bearing"),
    "RP": Text("Polyamide belt roller"),
    "RU": Text("Galvanised steel belt roller"),
    "SP": Text("Cast-iron idler pulley"),
}

ACCESSORIES = {
    "SB": Text("Mounting bracket"),
    "SU": Text("Support for radial and axial adjustment"),
    "ST": Text("Support for radial and axial adjustment"),
    "V": Text("Double arm for long chains"),
    "PR": Text("Preloading device"),
    "FM": Text("Electric limit switch"),
    "FPI": Text("Inductive limit switch"),
}

GEARBOX_OPTIONS = {
    "AV": Text("Viton seals on both shafts"),
    "EV": Text("Viton seal on the input shaft"),
    "EX": Text("ATEX build of the gear unit"),
    "OA": Text("Food-grade oil"),
    "OS": Text("Shipped filled with synthetic oil"),
    "AU": Text("Output shaft of a special size"),
    "AR": Text("Heavier output bearings"),
    "ME": Text("Motor fitted at the factory"),
}

MOTOR_TYPES = {
    "T": Text("Three-phase motor"),
    "TF": Text("Three-phase brake motor"),
    "M": Text("Single-phase motor"),
    "MF": Text("Single-phase brake motor"),
}

VARIATOR_PULLEYS = {
    "RV": Text("Variator driving pulley with a handwheel"),
    "R": Text("Variator driving pulley without a handwheel"),
    "ES": Text("Sprung driven pulley for a variator"),
}

RINGS = {
    "AN": Text("Tolerance ring for a machined housing"),
    "BN": Text("Tolerance ring for a machined shaft"),
    "ANL": Text("Light tolerance ring for a small bearing"),
    "ANS": Text("Tolerance ring with a slanted edge, for a large bearing"),
}

RING_MATERIALS = {"carbon_steel": Text("carbon steel"), "stainless_steel": Text("stainless steel")}

KNOBS = {
    "ball_knob": Text("Ball knob with its tolerance ring"),
    "knob_handle": Text("Knob handle with its tolerance ring"),
    "lever_handle": Text("Lever handle with its tolerance ring"),
}
