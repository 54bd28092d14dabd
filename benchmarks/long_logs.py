"""Time and memory of reading a creep log, up to six months at 1 Hz."""

import tempfile
from collections.abc import Callable
from pathlib import Path

from measure import ASSESS, measure


def slip(second: int) -> str:
    return f"{0.1 + 0.003 * second**0.2:.5f}"


def stamped(second: int) -> str:
    day, rest = divmod(second, 86400)
    stamp = f"2024-{1 + day // 28:02}-{1 + day % 28:02} {rest // 3600:02}:{rest // 60 % 60:02}:{rest % 60:02}"
    return f'"{stamp}",27.1,{slip(second)}\n'


LAYOUTS: dict[str, tuple[str, Callable[[int], str]]] = {
    "elapsed time": (
        "Zeit [s];Kraft [kN];Weg [mm]\n",
        lambda second: f"{second};27.1;{slip(second)}\n".replace(".", ","),
    ),
    "time stamps": ("TIMESTAMP,Load [kN],Slip [mm]\n", stamped),
}

if __name__ == "__main__":
    print("| Log | Rows | File, MB | Time, s | Memory, MB |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "log.csv")
        for name, (header, line) in LAYOUTS.items():
            for rows in (1_600_000, 16_000_000):
                with path.open("w", encoding="utf-8") as file:
                    file.write(header)
                    file.writelines(map(line, range(rows)))
                cost = measure(*ASSESS, "curve", path, "--kind", "creep", "--json")
                size = path.stat().st_size / 1e6
                print(f"| {name} | {rows:,} | {size:.0f} | {cost.seconds:.1f} | {cost.together:.0f} |", flush=True)
