"""What a decision would change, and adding it to `review.yaml`."""

import datetime as dt
import hashlib
import re
from dataclasses import replace
from typing import Any, NamedTuple

from assess import api
from assess.campaign.names import REVIEW_FILE
from assess.campaign.review.entries import EDITS, Entry, parse_review, written
from assess.campaign.review.standing import Decision, State
from assess.ead330087.review.otherwise import provisional_changes
from assess.eta.changes import Change
from assess.inputs.problems import InputError, Problem, refusal
from assess.inputs.text import decode, digest_of
from assess.studies.switches import Effect, effect_of
from assess.workbench.desk.desk import Desk
from assess.workbench.desk.files import AlreadyThere, ChangedMeanwhile
from assess.workbench.desk.offers import Draft
from assess.workbench.desk.state import Assessed
from assess.workbench.desk.yaml_edits import like, without_rows

_TRIES = 5


class Preview(NamedTuple):
    draft: Draft
    then: Assessed
    effect: Effect
    provisional: list[Change]  # of the values that a blocker withholds
    standing: list[str]  # blockers that stay, and name the test or read otherwise
    moved: list[int]  # the entries that place a point by a figure, on a record that it changes
    replaced: list[int]  # the entries that it takes the place of

    @property
    def consequences(self) -> tuple[object, ...]:
        return self.effect, self.provisional, self.standing, self.moved, self.replaced


class EffectHasChanged(InputError):
    def __init__(self) -> None:
        message = "the campaign has changed meanwhile, and with it the effect of this decision"
        super().__init__(Problem(REVIEW_FILE, message, "Look at it again, and confirm"))


def preview(now: Assessed, draft: Draft) -> Preview:
    """Reads and writes no file."""
    assessment = now.result.assessment
    entry = _entry(assessment.campaign.review, draft, "for the reason below", "the engineer")
    campaign = replace(assessment.campaign, review=(*assessment.campaign.review, entry))
    *earlier, own = campaign.decisions()
    if own.state == State.LAPSED:
        raise refusal(draft.test, "its row or its record has changed meanwhile", "Cancel, and decide anew")
    pairs = list(zip(assessment.decisions, earlier, strict=True))
    if entry.entry and pairs[entry.entry - 1][0].state == State.WITHDRAWN:
        raise refusal(REVIEW_FILE, f"entry {entry.entry} has been withdrawn meanwhile", "Cancel")
    then = api.assess_campaign(campaign, earlier=now.result)
    replaced = [new.number for old, new in pairs if (old.state, new.state) == (State.IN_FORCE, State.REPLACED)]
    effect, is_blocked = effect_of(now.result, then), now.result.blocked or then.blocked
    withheld = provisional_changes(assessment, then.assessment) if is_blocked else []
    provisional, known = [c for c in withheld if c not in effect.changes], {f.message for f in assessment.blockers}
    standing = dict.fromkeys(
        f.message for f in then.assessment.blockers if draft.test in f.tests or f.message not in known
    )
    stay = [message for message in standing if message not in effect.new_blockers]
    return Preview(
        draft, Assessed(then), effect, provisional, stay, _moved(draft.withdraws or entry, earlier), replaced
    )


def _moved(edit: Entry, decisions: list[Decision]) -> list[int]:
    placed = (
        each for each in decisions if each.state == State.IN_FORCE and each.entry.decision in {"adhesion", "window"}
    )
    own = (each.number for each in placed if (each.entry.test, each.entry.column) == (edit.test, edit.column))
    return list(own) if edit.decision in EDITS else []


def confirm(desk: Desk, shown: Preview, reason: str, by: str) -> None:
    """Adds the entry after whatever another tab or program has added, unless that has changed its effect."""
    if not (reason.strip() and by.strip()):
        raise refusal(REVIEW_FILE, "a decision needs a name and a reason", "Give both")
    for _ in range(_TRIES):
        with desk.changing() as state:
            now, old = state.current(), desk.files.read(REVIEW_FILE)
            campaign = now.result.assessment.campaign
            inputs = {name.lower(): digest for name, digest in campaign.inputs.items()}
            files = (record.file for record in campaign.records.of(shown.draft.test).values())
            if any(digest_of(desk.folder / file) != campaign.inputs[file] for file in files):
                desk.refresh(from_scratch=True)  # on Windows a record can change and keep its size and its dates
                continue
            try:
                if inputs.get(REVIEW_FILE) != (None if old is None else hashlib.sha256(old).hexdigest()):
                    raise ChangedMeanwhile(REVIEW_FILE)
                if preview(now, shown.draft).consequences != shown.consequences:
                    raise EffectHasChanged
                desk.files.write({REVIEW_FILE: (old, _appended(old or b"", shown.draft, reason, by))})
            except (ChangedMeanwhile, AlreadyThere):
                desk.refresh()
            else:
                return
    raise ChangedMeanwhile(REVIEW_FILE)


def _line(draft: Draft, reason: str, by: str) -> str:
    keys: dict[str, Any] = {"test": draft.test, "decision": draft.decision}
    keys |= {"record": draft.record} if draft.record != "file" else {}
    keys |= draft.settings | ({"sha256": draft.sha256} if draft.sha256 else {})
    keys |= {"reason": " ".join(reason.split()), "by": " ".join(by.split()), "date": dt.date.today().isoformat()}
    return f"- {{{', '.join(f'{key}: {_cell(value)}' for key, value in keys.items())}}}"


def _cell(value: str | list[str]) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_cell, value))}]"
    if re.fullmatch(r"-\d+(\.\d+)?", value):
        return value
    # A # behind a brace would look like an entry that was pasted into a comment.
    return "".join(c if c.isprintable() else f"\\U{ord(c):08x}" for c in written(value)).replace("} #", "} \\x23")


def _entry(earlier: tuple[Entry, ...], draft: Draft, reason: str, by: str) -> Entry:
    try:
        if draft.decision != "withdraw":
            return parse_review(_line(draft, reason, by).encode())[0]
    except InputError as error:
        raise without_rows(error) from None
    number = int(draft.settings["entry"])
    if number > len(earlier) or earlier[number - 1] != draft.withdraws:
        raise refusal(REVIEW_FILE, f"entry {number} is no longer the one to withdraw", "Cancel")
    return Entry(test=draft.test, decision="withdraw", entry=number, reason=reason, by=by, date=dt.date.today())


def _appended(old: bytes, draft: Draft, reason: str, by: str) -> bytes:
    text, earlier = decode(old, REVIEW_FILE)[0], parse_review(old)
    _entry(earlier, draft, reason, by)
    if not earlier:
        text = re.sub(r"^\[\s*\]", "", text, flags=re.MULTILINE)
    indent = re.search(r"^( *)-( |$)", text, re.MULTILINE)
    text += "\n" * bool(text.rpartition("\n")[2]) + (indent[1] if indent else "") + _line(draft, reason, by) + "\n"
    try:
        if parse_review(new := like(old, text))[:-1] == earlier:
            return new
    except InputError:
        pass
    raise refusal(REVIEW_FILE, "no entry can be added at its end", "Start each entry on a new line with a dash")
