"""What a form writes reads as it was typed, and the rest of the file stays."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pydantic import BaseModel

from assess import InputError
from assess.campaign.product.model import Product, parse_product
from assess.design.case.model import Case
from assess.eta.reading import parse_eta
from assess.inputs.yamlfile import _models_in
from assess.synthetic.starter import blank_product, example_recipe
from assess.workbench.desk.product import content_of
from assess.workbench.desk.yaml_edits import edited, fresh
from assess.workbench.forms import case, eta
from assess.workbench.forms.fields import cleaned, fits, not_shown, put, rebased, with_point
from assess.workbench.forms.product import GROUPS, from_form, to_form

COMMENTED = """\
# Synthetic data, für Prüfungen
format: 1
name: 'Mortar: A'   # as on the cartridge
diameters:
- 8    # the smallest
- 12   # the reference
- 20
drilling: HD
installation_temperature: [5, 40]  # °C
max_embedment: 1000
fire: no
seismic:  # applied for later
    min_concrete: C20/25  # by the customer
report:
    number: 0815
    date: 2026-11-03
# the end
"""


def through_the_form(data, **changes):
    start = to_form(content_of(data))
    content = cleaned(start)
    for key, value in changes.items():
        put(content, tuple(key.split("__")), value)
    return edited(data, "product.yaml", Product, from_form(start), from_form(content))


@pytest.mark.parametrize("data", [blank_product(), COMMENTED.encode(), example_recipe().product.encode()])
def test_one_change_is_one_line(data):
    assert through_the_form(data) == data
    old, new = data.decode().splitlines(), through_the_form(data, max_embedment="800").decode().splitlines()
    assert [(a.split()[:2], b.split()[:2]) for a, b in zip(old, new, strict=True) if a != b] == [
        (["max_embedment:", "1000"], ["max_embedment:", "800"])
    ]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16"])
def test_no_comment_is_lost_even_with_what_it_stood_beside(encoding):
    data = COMMENTED.replace("\n", "\r\n").encode(encoding)
    changes = {"diameters": ["12", "16", "20"], "is_seismic": "", "name": "B #2", "report__customer": "No"}
    new = through_the_form(data, **changes, temperature_range="T3", service=["43", "70"])
    product, text = parse_product(new), new.decode("utf-8-sig")
    assert (product.diameters, product.seismic, product.name) == ((12, 16, 20), None, "B #2")
    assert (product.report.number, product.report.customer, product.temperature_range) == ("0815", "No", (43, 70))
    assert [line for line in COMMENTED.splitlines() if "#" in line and line[line.index("#") :] not in text] == []
    assert text.count("\n") == text.count("\r\n")


@given(
    st.text(st.characters(categories=("L", "N", "P", "S"), include_characters=" "), min_size=1)
    .map(str.strip)
    .filter(bool)
)
def test_any_text_stays_text(text):
    new = through_the_form(blank_product(), name=text, waivers=[{"blocker": text, "reason": text}])
    assert (parse_product(new).name, parse_product(new).waivers[0].reason) == (text, text)


def test_a_value_that_another_shares_is_not_changed_behind_the_users_back():
    data = blank_product() + b"annex: &shared {date: today}\nreport: *shared\n"
    with pytest.raises(InputError, match="without changing something else"):
        through_the_form(data, report__date="2026-11-03")


def test_a_fault_names_its_key_and_no_row():
    with pytest.raises(InputError) as refused:
        through_the_form(blank_product(), max_embedment=with_point("1,000"))
    assert {(p.column, p.row) for p in refused.value.problems} == {("max_embedment", None)}


@pytest.mark.parametrize(("typed", "read"), [("12,5", "12.5"), ("0,125", "0.125"), ("−5", "-5"), ("1,250", "1,250")])
def test_a_decimal_comma_is_taken_where_it_can_be_nothing_else(typed, read):
    assert with_point(typed) == read


@pytest.mark.parametrize(("groups", "model"), [(GROUPS, Product), (case.groups({}), Case)])
def test_every_field_is_a_key_of_its_file(groups, model):
    def keys(fields, above=()):
        for field in fields:
            place = (*above, *(step for step in field.place if isinstance(step, str)))
            yield from keys(field.parts, place) if field.parts else [place]

    def exists(model: type[BaseModel], place):
        field = model.model_fields.get(place[0])
        return field and (not place[1:] or any(exists(inner, place[1:]) for inner in _models_in(field.annotation)))

    unknown = {place for group in groups for place in keys(group.fields) if not exists(model, place)}
    assert unknown <= {("service",), ("is_seismic",)}  # `from_form` joins these with their keys


def test_what_the_form_cannot_show_is_named_and_left_alone():
    content = {"fire": {"curve": [["0", "20"]], "minutes": "60"}, "load_table": {"file": "a.csv"}, "second_cover": "90"}
    content["combinations"] = [{"name": "A", "sustained_ratio": "0.5"}]
    fields = [field for group in case.groups({}) for field in group.fields]
    assert not_shown(content, fields) == ["fire.curve", "second_cover", "combinations.sustained_ratio"]
    assert [field.key for field in fields if not fits(content, field.place, field)] == ["load_table"]


def test_own_changes_are_put_on_top_of_someone_elses_and_never_in_their_place():
    start = {"a": "1", "block": {"b": "1", "c": "1"}, "pair": ["1", "1"], "both": "1", "gone": "1"}
    mine = {"a": "1", "block": {"b": "2", "c": "1"}, "pair": ["2", "1"], "both": "2"}
    theirs, clashes = start | {"a": "3", "block": {"b": "1", "c": "3"}, "pair": ["1", "3"], "both": "3"}, []
    merged = rebased(start, mine, theirs, clashes)
    assert (merged, clashes) == ({"a": "3", "block": {"b": "2", "c": "3"}, "pair": ["2", "3"], "both": "3"}, ["both"])


@pytest.mark.parametrize("typed", ["2026_017", "+49", "True", "2026-13-01", "0x1F", "1e3", "010", "1.50"])
def test_what_yaml_would_take_for_a_number_stays_as_it_was_typed(typed):
    data = b"# A header\n---\n" + blank_product() + f"report:\n  number: {typed}\n".encode()
    assert through_the_form(data, name="B") == data.replace(b"Name of the product", b"B")


def test_no_break_spaces_from_word_are_no_obstacle():
    assert parse_product(through_the_form(blank_product().replace(b": ", ":\xa0".encode()), name="B")).name == "B"


def test_a_typed_strength_stays_with_its_class():
    row = {"drilling": ["HD"], "working_life": "50", "diameter": ["10", "12"], "alpha_lb": "1"}
    row |= {"f_bd_pir": {"C25/30": "2.7", "C16/20": "", "C20/25": "2.3"}, "f_bd_pir_seis": {"C25/30": "2"}}
    tables = parse_eta(fresh(eta.from_form({"format": "1", "product": "Synthetic", "bond": [row]})), "eta")
    assert {(each.concrete, each.f_bd_pir, each.f_bd_pir_seis) for each in tables.bond} == {
        ("C20/25", 2.3, None),
        ("C25/30", 2.7, 2),
    }


@pytest.mark.parametrize("sizes", [["10", "12"], ["12", "14"]])
def test_a_list_of_depths_does_not_pass_to_other_sizes(sizes):
    row = {"drilling": ["HD"], "diameter": ["12", "10"], "max_embedment": ["1000", "600"]}
    single = row | {"max_embedment": "600"}
    before = {"installation": [row, single]}
    eta.refuse_shifted_lists(before, {"installation": [single | {"diameter": sizes}, row | {"drilling": ["DD"]}]})
    with pytest.raises(InputError, match=r"installation\.max_embedment: .* would pass to other sizes"):
        eta.refuse_shifted_lists(before, {"installation": [row | {"diameter": sizes}, single]})


def test_a_change_to_a_row_does_not_land_on_another_that_has_taken_its_place():
    rows, clashes = [{"name": "A", "f": "1"}, {"name": "B", "f": "1"}], []
    mine, theirs = {"rows": [rows[0] | {"f": "2"}, rows[1]]}, {"rows": rows[::-1]}
    assert (rebased({"rows": rows}, mine, theirs, clashes), clashes) == (theirs, ["rows"])
