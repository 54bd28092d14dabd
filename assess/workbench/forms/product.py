"""The form of `product.yaml`."""

from assess.campaign.product.model import DRILLING_NAMES
from assess.campaign.product.readings import Readings, switches
from assess.campaign.product.tension_anchors import PITCHES
from assess.concrete import BY_NAME
from assess.workbench.desk.yaml_edits import Content
from assess.workbench.forms.fields import YES, Field, Group, choice, cleaned, flag, number, rows, several, text

READINGS, TITLE_PAGE = "Readings of unclear clauses", "Title page of the report"
SIZES = (8, 10, 12, 14, 16, 20, 22, 24, 25, 26, 28, 30, 32, 34, 36, 40)
DRILLINGS = {key: f"{key}: {name}" for key, name in DRILLING_NAMES.items()}
_DIRECTIONS = {"D1": "D1: downward", "D2": "D2: also horizontal", "D3": "D3: also overhead"}
_RANGES = {"T1": "T1: 24/40 °C", "T2": "T2: 50/80 °C", "T3": "T3: other"}
_STEELS = ("carbon", "stainless")
_SEISMIC_CLASSES = list(BY_NAME)[1:]


def _is_t3(content: Content) -> bool:
    return bool(content.get("temperature_range") == "T3")


def _is_seismic(content: Content) -> bool:
    return content.get("is_seismic") in YES


def _report(**labels: str) -> list[Field]:
    return [text(f"report.{key}", label) for key, label in labels.items()]


GROUPS = (
    Group(
        "What is applied for",
        (
            text("name", "Name of the product", 8),
            flag("synthetic", "The data are synthetic", 4),
            several("diameters", "Bar sizes in mm", SIZES, 8),
            several("working_life", "Working life in years", (50, 100), 4, default="50"),
            several("drilling", "Drilling methods", DRILLINGS, 8),
            choice("installation_direction", "Direction of installation", _DIRECTIONS, "D3", 4),
            number("installation_temperature.0", "Installation from", "°C"),
            number("installation_temperature.1", "Installation up to", "°C"),
            choice("temperature_range", "Temperature range in service", _RANGES, "T1"),
            choice("chloride_class", "Chloride class", ("0.2", "0.4"), "0.2"),
            number("service.0", "Long-term temperature", "°C", width=6, when=_is_t3, counts_if_hidden=False),
            number("service.1", "Short-term temperature", "°C", width=6, when=_is_t3, counts_if_hidden=False),
            Field("max_embedment", "Largest embedment", "by size", 12, "mm"),
            flag("fire", "Resistance to fire (series 18)"),
            flag("is_seismic", "Seismic action (series S1 to S3)"),
            several(
                "seismic.diameters", "Seismic bar sizes", SIZES, default="all", when=_is_seismic, counts_if_hidden=False
            ),
            choice(
                "seismic.min_concrete",
                "Lowest class",
                _SEISMIC_CLASSES,
                "C16/20",
                when=_is_seismic,
                counts_if_hidden=False,
            ),
            choice(
                "seismic.max_concrete",
                "Highest class",
                _SEISMIC_CLASSES,
                "C50/60",
                when=_is_seismic,
                counts_if_hidden=False,
            ),
        ),
        is_open=True,
    ),
    Group(
        "Manufacturer's instructions",
        (
            number("instructions.curing_time_h", "Least curing time at 21 °C", "h", width=4),
            number("instructions.blows", "Blowing operations", width=4),
            number("instructions.brushes", "Brushing operations", width=4),
            Field("installation.drill_diameter", "Drill", "by size", 12, "mm", default="each"),
            rows(
                "installation.curing",
                "Curing times",
                number("temperature.0", "From", "°C", width=2),
                number("temperature.1", "Up to", "°C", width=2),
                text("working_time", "Working time", 2),
                text("curing_time", "Curing, dry", 3),
                text("curing_time_wet", "Curing, wet", 3),
            ),
        ),
        "The tests are checked against them, and the annex prints them.",
    ),
    Group(
        "Exemptions, adopted results and waivers",
        (
            flag("exemptions.no_cleaning", "No cleaning is specified (omits series 7)"),
            flag("exemptions.cement_based", "Cement-based (omits the alkali slices)"),
            flag("exemptions.dry_exposure_only", "X0 and XC1 only (omits series 17)"),
            flag("exemptions.corrosion_resistant_rebar", "Resistant bars only (omits series 17)"),
            number("exemptions.minimum_mortar_temperature", "Lowest temperature of the mortar", "°C", width=6),
            rows(
                "adopted",
                "Result under EAD 330499",
                choice("series", "Series", (7, 8, 14, 15, 16), width=2),
                several("drilling", "Drilling", list(DRILLINGS), 4),
                text("source", "Number and date of the report"),
                *(number(key, label) for key, label in {"alpha": "α", "alpha_p": "αp", "alpha_4": "α4"}.items()),
                number("cv_F", "cv", "%"),
            ),
            rows("waivers", "Waiver", text("blocker", "Name of the blocker", 4), text("reason", "Reason", 8)),
        ),
        "A blocker that may be waived gives its name under Results.",
    ),
    Group(
        "Tension anchors",
        (
            rows(
                "tension_anchors",
                "Anchor",
                text("name", "Name", 3),
                choice("thread", "Thread", [f"M{size}" for size in PITCHES]),
                choice("steel", "Steel", _STEELS),
                number("f_uk", "Tensile strength", "N/mm²"),
                number("rebar_diameter", "Bar size", "mm", width=4),
                choice("rebar_steel", "Steel of the bar", _STEELS, "carbon", 4),
                number("rebar_f_uk", "Tensile strength of the bar", "N/mm²", width=4),
            ),
        ),
    ),
    Group(
        "Records",
        (
            text("records.pattern", "Names of the records", 4),
            choice("dates", "Dates like 03/04/2025", {"dmy": "day first", "mdy": "month first"}, width=4),
            number("records.potential_offset_V", "Offset of the potential to CSE", "V", "0", 4),
            Field("records.preload_kN", "Pre-load when a record starts", "by size", 12, "kN"),
        ),
    ),
    Group(
        READINGS,
        [
            choice(f"readings.{name}", f"{field.title}: {field.description}", choices, choices[0], 12)
            for name, choices in switches().items()
            if (field := Readings.model_fields[name])
        ],
        "Results shows which of them would change a declared value.",
    ),
    Group(
        TITLE_PAGE,
        (
            text("report.number", "Number of the report"),
            text("report.revision", "Revision", 3, default="0"),
            text("report.date", "Date of issue", 3),
            *_report(laboratory="Laboratory", laboratory_address="Its address", accreditation="Accreditation"),
            *_report(place_of_testing="Place of testing", customer="Customer", customer_address="Customer's address"),
            *_report(manufacturer="Manufacturer", assessment_body="Technical Assessment Body"),
            *_report(item="Item tested", item_condition="Its condition", received="Received on", sampling="Sampling"),
            *(
                text(f"report.{role}_by", f"{role.capitalize()} by", 4)
                for role in ("evaluated", "checked", "authorised")
            ),
            number("report.uncertainty.load_percent", "Uncertainty of load", "%", "2"),
            number("report.uncertainty.displacement_mm", "Of displacement", "mm", "0.02"),
            number("report.uncertainty.displacement_percent", "Of displacement", "%", "2"),
            number("report.uncertainty.temperature_K", "Of temperature", "K", "2.5"),
            text("report.replaces.results", "Folder of the report that this one replaces"),
            text("report.replaces.reason", "Why it is replaced"),
        ),
    ),
    Group(
        "Draft of the ETA",
        (
            choice("annex.language", "Language", {"en": "English", "de": "Deutsch", "fr": "Français"}, "en", 4),
            text("annex.eta_number", "Number of the ETA", 4),
            text("annex.date", "Date of issue", 4),
            text("annex.plant", "Manufacturing plant"),
            text("annex.template", "Word template in the campaign's folder"),
        ),
    ),
)


def to_form(content: Content) -> Content:
    """The file has one key where the form has two: for T3, and for seismic action."""
    own, service, seismic = cleaned(content), content.get("temperature_range"), content.get("seismic")
    if isinstance(service, str) and "/" in service:
        service = service.replace("°C", "").split("/")
    if isinstance(service, list | dict):
        own |= {"temperature_range": "T3", "service": list(service.values() if isinstance(service, dict) else service)}
    if not isinstance(seismic, dict):
        own.pop("seismic", None)
    return own | ({"is_seismic": "true"} if isinstance(seismic, dict) or str(seismic).lower() in YES else {})


def from_form(content: Content) -> Content:
    own = cleaned(content)
    service, seismic, is_seismic = own.pop("service", ["", ""]), own.pop("seismic", "true"), own.pop("is_seismic", "")
    return (
        own
        | ({"temperature_range": service} if _is_t3(own) else {})
        | ({"seismic": seismic} if is_seismic in YES else {})
    )
