"""The action of each row, from a column or from the patterns of the case."""

from assess.design.case.load_table import LoadTable
from assess.design.loads.header import Column, Header
from assess.design.loads.layout import Layout, in_braces
from assess.design.loads.names import name_in
from assess.design.loads.rows import Row, listed_rows
from assess.design.loads.words import vocabulary
from assess.design.loads.words.action_words import hinted_action, looks_not_ultimate, meaning_of
from assess.design.loads.words.patterns import matches
from assess.inputs.problems import InputError, in_yaml, quoted

_THE_REST = "*"


def action_columns(header: Header) -> list[Column]:
    """A column headed `Type` is one only if it speaks of actions."""

    def speaks_of_actions(column: Column) -> bool:
        cells = {row[column.place] for row in header.grid.rows[header.end :] if column.place < len(row)}
        return any(meaning_of(cell) or looks_not_ultimate(cell) for cell in cells)

    perhaps = header.known_as(vocabulary.PERHAPS_ACTIONS)
    return [*header.known_as(vocabulary.ACTIONS), *filter(speaks_of_actions, perhaps)]


class Actions:
    def __init__(self, header: Header, layout: Layout, table: LoadTable, captions: dict[int, str]) -> None:
        self.grid, self.layout, self.patterns = header.grid, layout, table.actions
        self.worded = [column for column in header.columns if not (column.is_force or column.is_place)]
        self.worded = [column for column in self.worded if column not in layout.ignored] + layout.names
        above = [(0, text) for text in [header.grid.sheet, *header.titles]] + list(captions.items())
        self.hints_above = [(number, text, hint) for number, text in above if (hint := hinted_action(text))]
        self.rest = [action for action, patterns in table.actions.items() if _THE_REST in patterns]

    def of(self, rows: list[Row], notes: list[str]) -> list[str | None]:
        self._check_patterns(rows)
        first_stated = next((row.number for row in rows if self._word(row)), None)
        actions = [self._of_row(row, first_stated is not None and row.number > first_stated) for row in rows]
        for _, text, hint in () if self.patterns else self.hints_above:
            if hint not in actions and None not in actions:  # ULS says nothing of the design situation
                remedy = f"State the actions, as in `actions: {{{hint}: '*'}}` or `actions: {{static: '*'}}`"
                raise self._refusal(rows[0], f"the table speaks of {quoted(text)}, and no row is {hint}", remedy)
        origins = [str(self.layout.action)] * bool(self.layout.action) + ["the case's `actions`"] * bool(self.patterns)
        for action in dict.fromkeys(actions):
            listed = listed_rows(row.number for row, each in zip(rows, actions, strict=True) if each == action)
            stated = f"{action}, by {' and '.join(origins)}," if action else "that of the case"
            notes.append(f"The action is {stated} in {listed}.")
        doubtful = [
            row.number
            for row, action in zip(rows, actions, strict=True)
            if action != "fire" and any(looks_not_ultimate(row.text(column)) for column in self.worded)
        ]
        if doubtful:
            kinds = "Verified like the others, though named like serviceability or accidental combinations"
            notes.append(f"{kinds}: {listed_rows(doubtful)}.")
        return actions

    def _word(self, row: Row) -> str:
        return row.text(self.layout.action) if self.layout.action else ""

    def _fits(self, row: Row, pattern: str) -> bool:
        texts = [self._word(row), name_in(row, self.layout), *(row.text(column) for column in self.layout.names)]
        return any(matches(text, pattern) for text in texts if text)

    def _check_patterns(self, rows: list[Row]) -> None:
        if len(self.rest) > 1:
            raise self.grid.refusal("`actions` gives '*' to two actions", "Keep it for the one that takes the rest")
        for action, patterns in self.patterns.items():
            for pattern in patterns:
                if pattern != _THE_REST and not any(self._fits(row, pattern) for row in rows):
                    message = f"{quoted(pattern)} in `actions.{action}` fits no combination"
                    raise self.grid.refusal(message, "Correct or remove it; * stands for any text")

    def _of_row(self, row: Row, follows_a_word: bool) -> str | None:
        word = self._word(row)
        meaning = meaning_of(word)
        stated: set[str] = {
            action
            for action, patterns in self.patterns.items()
            if any(self._fits(row, pattern) for pattern in patterns if pattern != _THE_REST)
        }
        if meaning and meaning != "ultimate":
            stated.add(meaning)
        if len(stated) > 1:
            message = f"the combination is both {' and '.join(sorted(stated))}"
            raise self._refusal(row, message, "Correct `actions` or the table")
        if stated:
            return stated.pop()
        if word and not meaning:
            raise self._unknown(row, word)
        if follows_a_word and not word and not self.rest:
            message = "the cell is empty, which may mean the action above or that of the case"
            raise self._refusal(row, message, "Fill it in, or give the rest one, as in `actions: {static: '*'}`")
        action = self.rest[0] if self.rest else "static" if meaning else None
        self._check_hints(row, action)
        return action

    def _check_hints(self, row: Row, action: str | None) -> None:
        for column in self.worded:
            if (hint := hinted_action(row.text(column))) and hint != action:
                name = in_yaml(name_in(row, self.layout) or _THE_REST)
                remedy = f"State its action, as in `actions: {{{hint}: {name}}}` or `actions: {{static: {name}}}`"
                message = f"{quoted(row.text(column))} looks like a {hint} combination, and nothing states that it is"
                raise self.grid.refusal(message, f"{remedy}; * stands for any text", row.number, str(column))
        for number, text, hint in () if action else self.hints_above:
            if number < row.number:
                remedy = f"State the actions in a column `action`, or as in `actions: {{{hint}: 'E*', static: '*'}}`"
                raise self._refusal(row, f"the row stands under {quoted(text)}, and has no action", remedy)

    def _unknown(self, row: Row, word: str) -> InputError:
        assert self.layout.action
        kind = "a serviceability or accidental action" if looks_not_ultimate(word) else "no known action"
        remedy = (
            f"Leave its rows out with `where_not: {{{in_braces(self.layout.action.reference)}: {in_yaml(word)}}}`, "
            f"or say whether it is verified as static, seismic or fire, as in `actions: {{static: {in_yaml(word)}}}`"
        )
        return self._refusal(row, f"{quoted(word)} is {kind}", remedy)

    def _refusal(self, row: Row, message: str, remedy: str) -> InputError:
        return self.grid.refusal(message, remedy, row.number, str(self.layout.action or ""))
