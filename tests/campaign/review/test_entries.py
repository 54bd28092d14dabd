import pytest

from assess.campaign.review.entries import EXCLUDE, parse_review
from assess.inputs.problems import InputError

SIGNED = "reason: Why, by: Who, date: 2025-03-14, sha256: 0123456789abcdef"


@pytest.mark.parametrize("text", ["", "# nothing yet\n", "[]"])
def test_an_empty_review(text):
    assert parse_review(text.encode()) == ()


@pytest.mark.parametrize("test_id", ["A-1", "007", "a: b, c", "Ø12 #3", 'say "no"', "null", "{x}"])
def test_a_printed_entry_reads_back_once_its_blanks_are_filled(test_id):
    printed = EXCLUDE.as_entry(test_id, "1234567890123456e0")
    with pytest.raises(InputError, match="reason: the key is missing or empty"):
        parse_review(printed.encode())
    (entry,) = parse_review(printed.replace('date: ""', "date: 14.3.2025").replace(': ""', ": x").encode())
    assert (entry.test, entry.sha256, str(entry.date)) == (test_id, "1234567890123456", "2025-03-14")


@pytest.mark.parametrize(
    ("second", "words"),
    [
        (f"- {{test: A, decision: zero, {SIGNED}}}", "row 2.*give load_kN or displacement_mm"),
        (f"- {{test: A, decision: exclude, from_day: 3, {SIGNED}}}", "row 2.*do not fit `exclude`"),
        (f"- {{test: A, decision: cut, samples: [9, 2], {SIGNED}}}", "row 2.*out of order"),
        (f"- {{test: A, decision: cut, sampels: [1, 2], {SIGNED}}}", "row 2.*Did you mean `samples`"),
        (f"- {{test: A, decision: exclude, {SIGNED.replace('2025-03-14', '03/04/2025')}}}", "row 2.*no date"),
        (f"- {{test: A, decision: exclude, {SIGNED[:-4]}}}", "row 2.*no hash"),
        (f"- {{test: A, decision: exclude, {SIGNED}}}  # why- {{test: B}}", "row 2.*in the comment of another"),
        (f"- {{test: B, decision: withdraw, entry: 1, {SIGNED}}}", "no earlier decision on B"),
        (f"- {{test: A, decision: withdraw, entry: 2, {SIGNED}}}", "no earlier decision on A"),
    ],
)
def test_a_faulty_entry_is_refused_with_its_remedy(second, words):
    with pytest.raises(InputError, match=words):
        parse_review(f"- {{test: A, decision: exclude, {SIGNED}}}\n{second}".encode())


def test_a_review_under_a_similar_name_is_not_passed_over(campaign):
    campaign.records["Review.yml"] = b""
    assert "Call the file review.yaml" in str(campaign.problems()[0])
