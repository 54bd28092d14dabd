"""What a run may choose for the annex, in place of what `product.yaml` says. It loads no library."""

from pathlib import Path
from typing import NamedTuple

from assess.campaign.product.languages import LANGUAGES, Language, language_code
from assess.inputs.problems import quoted, refusal


class AnnexOptions(NamedTuple):
    language: Language | None = None
    template: Path | None = None


AS_IN_PRODUCT = AnnexOptions()


def annex_options(language: str | None, template: str | Path | None) -> AnnexOptions:
    known = next((each for each in LANGUAGES if language and each == language_code(language)), None)
    if language and not known:
        raise refusal(
            "--language", f"the annex is not written in {quoted(language)}", f"Choose from {', '.join(LANGUAGES)}"
        )
    return AnnexOptions(known, Path(template) if template else None)
