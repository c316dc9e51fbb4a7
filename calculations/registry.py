"""Every selector, in the order that the home page offers them."""

from importlib import import_module

from calculations.selector import Selector

# Each of these modules has a SELECTOR.
_MODULES: tuple[str, ...] = (
    # Whole drives
    "drive_train.selector",
    # Gear units
    "gearboxes.gearmotor",
    "gearboxes.reducer",
    # Tensioners
    "tensioners.chain",
    "tensioners.belt",
    "tensioners.elastic",
    # Variators
    "variators.selector",
    # Rings and knobs
    "rings.tolerance_ring",
    "rings.bearing_seat",
    "rings.knob",
)

SELECTORS: dict[str, Selector] = {
    selector.kind: selector for selector in (import_module(f"calculations.{name}").SELECTOR for name in _MODULES)
}
