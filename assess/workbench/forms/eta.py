"""The form in which a printed ETA is typed in."""

from collections.abc import Iterator

from assess.concrete import BY_NAME
from assess.eta.shorthand import KEYS
from assess.inputs.problems import refusal
from assess.workbench.desk.yaml_edits import Content
from assess.workbench.forms.fields import Field, Group, choice, cleaned, flag, number, rows, several, text
from assess.workbench.forms.product import DRILLINGS, SIZES

STARTER: Content = {
    "format": "1",
    "bond": [{"drilling": ["HD"], "working_life": "50"}],
    "installation": [{"drilling": ["HD"]}],
}
_STRENGTHS = ("f_bd_pir", "f_bd_pir_seis")
_DRILLING, _SIZES = (
    several("drilling", "Drilling", list(DRILLINGS), 3),
    several("diameter", "Bar sizes in mm", SIZES, 5),
)
_LIFE = number("working_life", "Working life", "years", width=2)
_MODELS = {"exponential": "a · e^(−bθ)", "power": "a · θ^(−b)", "linear": "a − bθ"}
_TR069 = {
    **{"A_k": "A_k", "sp1": "sp1", "sp2": "sp2", "sp3": "sp3", "sp4": "sp4", "lb1": "lb1", "tau_Rk_ucr": "τ_Rk,ucr"},
    **{"psi_c_exponent": "Exponent of ψ_c", "Omega_cr_03": "Ω_cr,03", "psi0_sus": "ψ0_sus", "gamma_inst": "γ_inst"},
    **{"k_cr": "k_cr", "k_ucr": "k_ucr"},
}


def _by_class(key: str, label: str) -> Field:
    return Field(key, label, "by size", 12, "N/mm²", "each", {name: name for name in BY_NAME})


GROUPS = (
    Group(
        "The ETA",
        (
            text("product", "Product", 4),
            text("source", "Number and date of the ETA", 4),
            flag("synthetic", "The data are synthetic", 4),
        ),
        is_open=True,
    ),
    Group(
        "Bond",
        (
            rows(
                "bond",
                "Row of bond strengths",
                *(_DRILLING, _SIZES, _LIFE, number("alpha_lb", "α_lb", width=2)),
                _by_class("f_bd_pir", "f_bd,PIR"),
                _by_class("f_bd_pir_seis", "Seismic f_bd,PIR"),
            ),
        ),
        "One row for the sizes and classes that share α_lb. Leave a dash of the ETA empty.",
        is_open=True,
    ),
    Group(
        "Installation",
        (
            rows(
                "installation",
                "Row of depths",
                *(_DRILLING, _SIZES),
                number("max_embedment", "Largest embedment", "mm", width=2),
                number("hole_diameter", "Drill", "mm", width=2),
            ),
        ),
        is_open=True,
    ),
    Group(
        "Fire",
        (
            rows(
                "fire",
                "Curve",
                _DRILLING,
                choice("model", "Bond strength at θ", _MODELS),
                *(number(key, key, width=2) for key in "ab"),
                number("theta_max", "θ_max", "°C", width=2),
            ),
        ),
        "The numerator of the ETA's k_fi, without the divisor 4.3 · f_bd,PIR.",
    ),
    Group(
        "Parameters for TR 069",
        (
            rows(
                "tr069",
                "Row of parameters",
                _DRILLING,
                _SIZES,
                _LIFE,
                *(number(*each, width=2) for each in _TR069.items()),
            ),
        ),
    ),
)


def from_form(content: Content) -> Content:
    """A row whose strengths are all by class holds for the classes that have one."""
    own = cleaned(content)
    for row in own["bond"] if isinstance(own.get("bond"), list) else ():
        if isinstance(row, dict) and (given := [row[key] for key in _STRENGTHS if key in row]) and _is_by_class(given):
            row["concrete"] = [name for name in BY_NAME if any(name in values for values in given)]
            row |= {key: {name: row[key].get(name) for name in row["concrete"]} for key in _STRENGTHS if key in row}
    return own


def _is_by_class(given: list[object]) -> bool:
    return all(isinstance(values, dict) and values.keys() <= BY_NAME.keys() for values in given)


def refuse_shifted_lists(before: Content, after: Content) -> None:
    """A list in the file goes by the order of its row's sizes or classes, and the form does not show it."""
    known = list(_lists(before))
    for column, along in _lists(after):
        if (column, along) not in known:
            message = "the file gives it as a list, whose values would pass to other sizes or classes"
            remedy = "Reload this page, and change the sizes or classes of that row in a text editor"
            raise refusal("The ETA", message, remedy, column=column)


def _lists(content: Content) -> Iterator[tuple[str, list[object]]]:
    """Each list of values, with the sizes and classes of its row."""
    for table, own in content.items():
        for row in own if isinstance(own, list) else ():
            for key, value in row.items() if isinstance(row, dict) else ():
                inner = value.values() if isinstance(value, dict) else ()
                if key not in KEYS and any(isinstance(each, list) for each in (value, *inner)):
                    yield f"{table}.{key}", [value, row.get("diameter"), row.get("concrete")]
