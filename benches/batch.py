"""How fast is a batch, and how does a PDF compare with Typst's? `cargo bench -- batch` runs this."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
import tomllib
from pathlib import Path
from typing import NamedTuple

import typst_peer

ROOT = Path(__file__).resolve().parent.parent
LETTERS = 350
ROUNDS = 3


class Usage(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float


def run(*command: str | Path, may_refuse: bool = False) -> Usage:
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    if status and not (may_refuse and os.waitstatus_to_exitcode(status) == 2):
        raise SystemExit(f"failed: {command}")
    return Usage(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def write_claims(path: Path, count: int) -> Path:
    """The worked cases in turn, each time with another number and other figures."""
    cases = [case.read_text() for case in sorted(ROOT.glob("wordings/*/cases/*.toml"))]
    claims = [tomllib.loads(case, parse_float=str) for case in cases]
    with path.open("w") as lines:
        for number in range(count):
            claim = claims[number % len(claims)]
            claim["claim"]["number"] = f"2026/{number:06}"
            item = claim["item"][0]
            for key in ("sum_insured", "standard_turnover", "repair_cost"):
                if isinstance(item.get(key), int):
                    item[key] += 1
            lines.write(json.dumps(claim, default=str) + "\n")
    return path


def settling(binary: str, folder: Path) -> None:
    for count in (10_000, 100_000):
        claims = write_claims(folder / "many.jsonl", count)
        command = (binary, "batch", claims, "-o", folder / "none", "--format", "none", "--jobs", "1")
        usage = sorted(run(*command) for _ in range(ROUNDS))[ROUNDS // 2]
        rate = count / usage.seconds
        print(f"{count} claims, no letters, one core: {usage.seconds:.2f} s, {rate:.0f} a second, {usage.megabytes:.0f} MB")


def one_letter(binary: str, folder: Path) -> None:
    command = (binary, "letter", ROOT / "examples/sk-bakery.toml", "-o", folder / "letter.pdf")
    for name, more in (("", ()), (" with a logo", ("--letterhead", ROOT / "examples/letterhead.toml"))):
        seconds = statistics.median(run(*command, *more).seconds for _ in range(21))
        print(f"one letter command{name}: {seconds * 1000:.1f} ms")


def against_typst(binary: str, folder: Path) -> None:
    import typst

    claims = write_claims(folder / "letters.jsonl", LETTERS)
    run(binary, "batch", claims, "-o", folder / "html", "--format", "html")
    sources = []
    for line, letter in zip(claims.read_text().splitlines(), sorted((folder / "html").glob("*.html")), strict=True):
        (folder / "one.json").write_text(line)
        record = json.loads(subprocess.check_output([binary, "settle", folder / "one.json", "--json"]))
        del record["warnings"]
        sources.append(typst_peer.source(letter.read_text(), json.dumps(record, separators=(",", ":"))))

    compiler = typst.Compiler(font_paths=[ROOT / "crates/letter/fonts"], ignore_system_fonts=True)
    for source in sources[:35]:
        compiler.compile(source, pdf_standards=["a-3a", "ua-1"])
    start = time.process_time()
    for source in sources[35:]:
        compiler.compile(source, pdf_standards=["a-3a", "ua-1"])
    theirs = (time.process_time() - start) / (LETTERS - 35)
    ours = run(binary, "batch", claims, "-o", folder / "pdf", "--jobs", "1").cpu_seconds / LETTERS
    print(f"CPU time of a PDF: {ours * 1000:.1f} ms; Typst {typst.__version__}: {theirs * 1000:.1f} ms; ratio {ours / theirs:.3f}")


if __name__ == "__main__":
    print(f"the binary: {Path(sys.argv[1]).stat().st_size / 1e6:.1f} MB")
    with tempfile.TemporaryDirectory() as scratch:
        for benchmark in (settling, one_letter, against_typst):
            benchmark(sys.argv[1], Path(scratch))
