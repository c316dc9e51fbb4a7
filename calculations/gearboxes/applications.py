"""The list of driven machines, with names that can be translated."""

from calculations.text import Text
from catalog.specs import Catalog, per_catalog
from catalog.specs.standards import Application

_NAMES = {
    name.template: name
    for name in (
        Text("Assembly line"),
        Text("Balancing machine"),
        Text("Belt conveyor, heavy material"),
        Text("Belt conveyor, light material"),
        Text("Bucket elevator"),
        Text("Centrifuge"),
        Text("Cleaning machine"),
        Text("Concrete mixer"),
        Text("Crane drive"),
        Text("Drilling machine"),
        Text("Eccentric press"),
        Text("Fan"),
        Text("Feeder for woodworking machine"),
        Text("Filling machine"),
        Text("Folding or bending machine"),
        Text("Gear pump"),
        Text("Goods lift"),
        Text("Grinding machine"),
        Text("Hammer mill"),
        Text("Inspection machine"),
        Text("Lift, light duty"),
        Text("Manure scraper"),
        Text("Milling machine"),
        Text("Mixer, heavy material"),
        Text("Mixer, medium"),
        Text("Mixer, small"),
        Text("Packaging machine"),
        Text("Press"),
        Text("Rotating support"),
        Text("Screw feeder, light material"),
        Text("Shear"),
        Text("Shredder"),
        Text("Sliding door or gate"),
        Text("Stone crusher"),
        Text("Thread-cutting machine"),
        Text("Tumbling barrel"),
        Text("Turntable"),
        Text("Vibrator"),
        Text("Winch"),
        Text("Winch or lift, heavy material"),
        Text("Winder"),
    )
}


@per_catalog
def applications(catalog: Catalog) -> dict[str, Application]:
    return {row.key: row for row in sorted(catalog.applications, key=lambda row: row.name)}


@per_catalog
def application_names(catalog: Catalog) -> dict[str, Text | str]:
    """A name that staff added or changed is shown as they wrote it."""
    return {key: _NAMES.get(row.name, row.name) for key, row in applications(catalog).items()}
