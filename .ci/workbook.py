"""Reads the cells of a workbook, and saves it without results, so that a spreadsheet program must recalculate it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from xml.etree import ElementTree
from zipfile import ZipFile

SHEET = re.compile(r"xl/worksheets/sheet\d+\.xml")
STORED_VALUE = re.compile(r"</f><v>[^<]*</v>")
NUMBER = re.compile(r'(<c r="(\w+)"[^>]*><v>)[^<]*')
STRINGS = "xl/sharedStrings.xml"
FIRST_SHEET = "xl/worksheets/sheet1.xml"
INPUT_FILL = "FFFFF2CC"


@dataclass(frozen=True)
class Cell:
    sheet: str
    name: str
    text: str
    is_marked: bool


class Workbook:
    def __init__(self, path: Path) -> None:
        with ZipFile(path) as archive:
            self.parts = {name: archive.read(name) for name in archive.namelist()}
        strings = ["".join(item.itertext()) for item in self.xml(STRINGS)] if STRINGS in self.parts else []
        marked = self.marked_styles()
        self.cells: dict[tuple[str, str], Cell] = {}
        for sheet in filter(SHEET.fullmatch, self.parts):
            for cell in self.xml(sheet).iterfind(".//{*}c"):
                name, text = cell.attrib["r"], cell.findtext("{*}v", "") or cell.findtext("{*}is/{*}t", "")
                text = strings[int(text)] if cell.get("t") == "s" else text
                self.cells[sheet, name] = Cell(sheet, name, text, marked[int(cell.get("s", "0"))])

    def xml(self, part: str) -> ElementTree.Element:
        return ElementTree.fromstring(self.parts[part])

    def marked_styles(self) -> list[bool]:
        styles = self.xml("xl/styles.xml")
        fills = [fill.find(f".//{{*}}fgColor[@rgb='{INPUT_FILL}']") for fill in styles.iterfind("{*}fills/{*}fill")]
        return [fills[int(style.attrib["fillId"])] is not None for style in styles.iterfind("{*}cellXfs/{*}xf")]

    def steps(self) -> dict[str, Cell]:
        """Each step's value by its id. They are in columns B and E, below three rows of head."""
        return {
            cell.text: self.cells[sheet, "B" + name[1:]]
            for (sheet, name), cell in self.cells.items()
            if name.startswith("E") and int(name[1:]) > 3 and cell.text
        }

    def payable(self) -> str:
        reference = self.xml("xl/workbook.xml").findtext(".//{*}definedName[@name='payable']", "")
        return self.cells[FIRST_SHEET, reference.rpartition("!")[2].replace("$", "")].text

    def warning(self) -> str:
        cell = self.cells.get((FIRST_SHEET, "C2"))
        return cell.text if cell else ""

    def save_without_results(self, path: Path, inputs: Mapping[Cell, Decimal]) -> None:
        """Saves a copy with other inputs, in which no formula has a stored value to fall back on."""
        with ZipFile(path, "w") as archive:
            for part, content in self.parts.items():
                if not SHEET.fullmatch(part):
                    archive.writestr(part, content)
                    continue
                text = STORED_VALUE.sub("</f>", content.decode())
                if "</f><v" in text:
                    raise ValueError(f"a stored value is left in {part}")
                numbers = {cell.name: number for cell, number in inputs.items() if cell.sheet == part}
                archive.writestr(part, with_numbers(text, numbers))


def with_numbers(sheet: str, numbers: Mapping[str, Decimal]) -> str:
    """A sheet's XML, with other numbers in the cells of these names."""
    return NUMBER.sub(lambda cell: f"{cell[1]}{numbers[cell[2]]:f}" if cell[2] in numbers else cell[0], sheet)
