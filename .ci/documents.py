"""Checks that outside programs find in each PDF, DOCX and XLSX what was settled. `.ci/documents` runs it."""

import json
import os
import re
import shutil
import subprocess
import sys
import tomllib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from itertools import cycle
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from workbook import Cell, Workbook

ROOT = Path(__file__).resolve().parent.parent
OWN_PACKS = ROOT / "examples" / "packs"
EXAMPLES = ["sk-bakery", "cz-press", "si-joinery"]
# An amount in any of the four languages, whatever separates its thousands.
AMOUNT = re.compile(r"(?<![\d.,])\d{1,3}(?:[\u00a0.,]\d{3})*[.,]\d\d(?![.,]?\d)")
CHART_STEP = re.compile(r"item\d+\.(month|share|turnover|expected|expected_share)\d+")
# Unequal factors move every ratio. The equal one is for a claim whose figures they would make inconsistent.
FACTORS = [["0.97", "0.83", "0.91"], ["0.9"]]
# LibreOffice passes over, without a word, the files beyond some 250.
FILES_A_CALL = 200
CENT = Decimal("0.01")
DAY_ZERO = date(1899, 12, 30)

Json = dict[str, Any]


@dataclass
class Case:
    """A claim, and the files made of it."""

    binary: Path
    claim: Path
    folder: Path

    def file(self, suffix: str, subfolder: str = "") -> Path:
        return self.folder / subfolder / (self.claim.stem + suffix)

    def settle(self, claim: Path) -> Json:
        record: Json = json.loads(run(self.binary, "settle", claim, "--json"))
        return record

    def write(self, suffix: str) -> Path:
        run(self.binary, "letter", self.claim, "-o", self.file(suffix))
        return self.file(suffix)

    def letter(self) -> str:
        return run(self.binary, "letter", self.claim)


def run(*command: str | Path) -> str:
    return subprocess.run(command, check=True, capture_output=True, encoding="utf-8", timeout=900).stdout


def convert(folder: Path, suffix: str, target: str) -> None:
    """Has LibreOffice open every such file of the folder, and save it in `converted`."""
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    files = sorted(folder.glob(f"*{suffix}"))
    command = ["soffice", profile, "--headless", "--convert-to", target, "--outdir", str(folder / "converted")]
    for first in range(0, len(files), FILES_A_CALL):
        run(*command, *files[first : first + FILES_A_CALL])


def holds(text: str, amount: str) -> bool:
    """Whether the whole amount is in the text. A reader may turn a no-break space into a plain one."""
    figure = re.escape(amount).replace("\u00a0", "[ \u00a0]")
    return re.search(rf"(?<!\d)(?<!\d[.,]){figure}(?!\d)", text) is not None


def pdf_has_every_amount(case: Case) -> Iterator[str]:
    text, amounts = run("pdftotext", "-layout", case.file(".pdf"), "-"), set(AMOUNT.findall(case.letter()))
    if not amounts and case.settle(case.claim)["decision"] != "declined":
        yield "the text letter has no amount to look for"
    yield from (f"{amount} is missing" for amount in sorted(amounts) if not holds(text, amount))


def pdf_reads_by_its_tags(case: Case) -> Iterator[str]:
    """As a screen reader would: whatever no tag leads to is not there."""
    command = ["pdfinfo", "-struct-text", str(case.file(".pdf"))]
    # Poppler prints a heading's title in the file's own encoding.
    read = subprocess.run(command, check=True, capture_output=True, encoding="utf-8", errors="replace", timeout=900)
    text = "".join(re.findall(r'^ *"(.*)"$', read.stdout, re.MULTILINE))
    yield from read.stderr.splitlines()
    yield from (f"{amount} is missing" for amount in sorted(set(AMOUNT.findall(case.letter()))) if amount not in text)
    fonts = run("pdffonts", case.file(".pdf")).splitlines()[2:]
    if len(fonts) != 2 or not all(" yes yes yes " in font for font in fonts):
        yield f"not two fonts, each embedded as a subset with its letters named: {fonts}"


def pdf_has_an_attachment(case: Case) -> Iterator[str]:
    if not re.search(r"^1: ", run("pdfdetach", "-list", case.file(".pdf")), re.MULTILINE):
        yield "there is none"


def docx_has_the_amount_payable(case: Case) -> Iterator[str]:
    text, record = case.file(".txt", "converted").read_text("utf-8"), case.settle(case.claim)
    if record["decision"] == "declined":
        # Such a letter names no amount payable.
        number = tomllib.loads(case.claim.read_text("utf-8"))["claim"]["number"]
        if number not in text:
            yield f"the claim number {number} is missing"
    elif abs(Decimal(record["payable"])) * 100 not in {int(re.sub(r"\D", "", it)) for it in AMOUNT.findall(text)}:
        yield f"{record['payable']} is missing"


def xlsx_recalculates(case: Case) -> Iterator[str]:
    book, record = Workbook(case.file(".xlsx", "converted")), case.settle(case.claim)
    cells = book.steps()
    absent = [step["id"] for step in record["steps"] if step["id"] not in cells]
    yield from (f"{step} is missing" for step in absent if not CHART_STEP.match(step))
    if book.warning():
        yield f"it warns: {book.warning()}"
    yield from differences(book, record)


def xlsx_follows_its_inputs(case: Case) -> Iterator[str]:
    book, record = Workbook(case.file("-changed.xlsx", "converted")), case.settle(case.file("-changed.json"))
    operations = {step["id"]: step["operation"] for step in case.settle(case.claim)["steps"]}
    takes_another_way = any(operations.get(step["id"]) not in (None, step["operation"]) for step in record["steps"])
    if takes_another_way != bool(book.warning()):
        yield "it lacks its warning" if takes_another_way else f"it warns: {book.warning()}"
    elif not takes_another_way:
        yield from differences(book, record)


def differences(book: Workbook, record: Json) -> Iterator[str]:
    cells = book.steps()
    figures = [("the amount payable", "amount", record["payable"], book.payable())]
    figures += [
        (it["id"], it["unit"], it["value"], cells[it["id"]].text) for it in record["steps"] if it["id"] in cells
    ]
    for name, unit, expected, found in figures:
        if not is_same(unit, expected, found):
            yield f"{name} is {found or 'empty'}, not {expected}"


def is_same(unit: str, expected: str, found: str) -> bool:
    try:
        if unit == "date":
            return DAY_ZERO + timedelta(int(found)) == date.fromisoformat(expected)
        return Decimal(found) * (100 if unit == "percent" else 1) == Decimal(expected)
    except (ArithmeticError, ValueError):
        return False


def scale(claim: Json, key: str, factor: str, least_step: Decimal) -> Decimal | None:
    """Scales the figure at a key such as `item[1].savings`, unless it is a default or in a ledger's own file."""
    *tables, name = [int(part) - 1 if part.isdigit() else part for part in re.findall(r"\w+", key)]
    table: Any = claim
    try:
        for part in tables:
            table = table[part]
        figure = (Decimal(table[name]) * Decimal(factor)).quantize(least_step)
    except (LookupError, TypeError):
        return None
    table[name] = str(figure)
    return figure


def change_inputs(case: Case, book: Workbook) -> dict[Cell, Decimal]:
    """Saves the claim with every marked figure changed, and gives the same changes for the workbook."""
    cells, steps = book.steps(), case.settle(case.claim)["steps"]
    marked = [step for step in steps if step["id"] in cells and cells[step["id"]].is_marked]
    for factors in FACTORS:
        claim, changes = tomllib.loads(case.claim.read_text("utf-8"), parse_float=str), {}
        for step, factor in zip(marked, cycle(factors)):
            figure = scale(claim, step["operation"]["key"], factor, Decimal(1) if step["unit"] == "days" else CENT)
            if figure is not None:
                changes[cells[step["id"]]] = figure / 100 if step["unit"] == "percent" else figure
        if not changes and any(step["id"] == "item1.loss" for step in steps):
            raise ValueError("no input is marked")
        case.file("-changed.json").write_text(json.dumps(claim, default=str), "utf-8")
        try:
            case.settle(case.file("-changed.json"))
        except subprocess.CalledProcessError:
            continue
        return changes
    raise ValueError("the changed claim is refused")


def workbooks_are_written(case: Case) -> Iterator[str]:
    book = Workbook(case.write(".xlsx"))
    book.save_without_results(case.file(".xlsx"), {})
    for ledger in case.claim.parent.glob("*.csv"):
        shutil.copy(ledger, case.folder)
    book.save_without_results(case.file("-changed.xlsx"), change_inputs(case, book))
    if not book.steps():
        yield "it has no steps"


def letters_are_written(case: Case) -> Iterator[str]:
    yield from (f"the {suffix} file is empty" for suffix in (".pdf", ".docx") if not case.write(suffix).stat().st_size)


def passes(check: Callable[[Case], Iterator[str]], case: Case) -> bool:
    try:
        faults = list(check(case))
    except subprocess.CalledProcessError as error:
        faults = [error.stderr.strip()]
    except (OSError, LookupError, ValueError) as error:
        faults = [repr(error)]
    if faults:
        print(f"FAILED {case.claim.stem}: {check.__name__}: {'; '.join(faults[:5])}")
    return not faults


def long_claims(folder: Path) -> Iterator[Path]:
    """Claims with a list that is added up through subtotals. The first is also too long to be drawn in memory."""
    cost = '[[item.increased_costs]]\ndescription = "Overtime {0}"\namount = 3.{0}\nsaved = 2{0}\n'
    advance = "[[advance]]\ndate = 2026-04-20\namount = 1{0}.{0}\nprice_growth_percent = 2.5\n"
    folder.mkdir()
    for name, row, count in [("sk-half-cent", cost, 2100), ("si-plain", advance, 300)]:
        rows = "".join(row.format(number % 90 + 10) for number in range(count))
        claim = folder / f"{name}-long.toml"
        claim.write_text(next(ROOT.glob(f"wordings/*/cases/{name}.toml")).read_text("utf-8") + rows, "utf-8")
        yield claim


def main(arguments: list[str]) -> int:
    binary, *claims = (Path(argument).resolve() for argument in arguments)
    os.environ.setdefault("KLAUZULA_WORDINGS", str(OWN_PACKS))
    worked = [*ROOT.glob("wordings/*/cases/*.toml"), *OWN_PACKS.glob("*/cases/*.toml")]
    examples = [ROOT / f"examples/{it}.toml" for it in EXAMPLES]
    letter_checks = [pdf_has_every_amount, pdf_reads_by_its_tags, pdf_has_an_attachment, docx_has_the_amount_payable]
    workbook_checks = [xlsx_recalculates, xlsx_follows_its_inputs]
    with TemporaryDirectory() as temporary:
        folder = Path(temporary)
        cases = [Case(binary, claim, folder) for claim in claims or [*sorted(worked), *examples]]
        long = [] if claims else [Case(binary, claim, folder) for claim in long_claims(folder / "long")]
        results = [passes(letters_are_written, case) for case in cases]
        results += [passes(workbooks_are_written, case) for case in cases + long]
        convert(folder, ".docx", "txt:Text (encoded):UTF8")
        convert(folder, ".xlsx", "xlsx")
        results += [passes(check, case) for case in cases for check in letter_checks]
        results += [passes(check, case) for case in cases + long for check in workbook_checks]
    print(f"{results.count(True)} passed, {results.count(False)} failed")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
