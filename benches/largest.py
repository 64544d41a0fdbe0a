"""What do the largest claims cost? `cargo bench -- largest` runs this."""

import json
import sys
import tempfile
import tomllib
from datetime import date, timedelta
from pathlib import Path
from typing import Any

from batch import ROOT, run

Claim = dict[str, Any]


def plain() -> Claim:
    return tomllib.loads((ROOT / "wordings/sk-opppp-2018/cases/sk-plain.toml").read_text(), parse_float=str)


def with_items(count: int) -> Claim:
    claim = plain()
    terms = {"sum_insured": 400_000, "deductible": 500, "savings": 900, "waiting_days": 3}
    claim["item"] = [claim["item"][0] | terms | {"name": f"Prevádzka {number}"} for number in range(count)]
    return claim


def with_advances(count: int) -> Claim:
    return plain() | {"advance": [{"date": "2026-05-01", "amount": f"1.{number % 100:02}"} for number in range(count)]}


def with_costs(count: int) -> Claim:
    claim = plain()
    costs = [{"description": f"Nájom {number}", "amount": f"5.{number % 100:02}", "saved": 9} for number in range(count)]
    claim["item"][0]["increased_costs"] = costs
    return claim


def with_ledgers(items: int, days: int, folder: Path) -> Claim:
    ledger, dates = folder / f"{days}.csv", [date(2025, 1, 1) + timedelta(count) for count in range(days)]
    rows = (f"{day},{100 if date(2026, 3, 14) <= day <= date(2026, 6, 20) else 3000 + day.day}.25\n" for day in dates)
    ledger.write_text("date,amount\n" + "".join(rows))
    claim = plain()
    item = {key: value for key, value in claim["item"][0].items() if not key.endswith("_turnover")}
    claim["item"] = [item | {"name": f"Prevádzka {number}", "turnover": ledger.name} for number in range(items)]
    return claim


def measure(binary: str, name: str, claim: Claim, folder: Path) -> None:
    path = folder / "claim.json"
    path.write_text(json.dumps(claim, default=str, separators=(",", ":")))
    print(name)
    for command, suffix in (("settle", "json"), ("letter", "pdf"), ("letter", "docx"), ("letter", "xlsx")):
        output = folder / f"out.{suffix}"
        output.unlink(missing_ok=True)
        usage = run(binary, command, path, "-o", output, may_refuse=suffix == "pdf")
        line = f"  {suffix}: {usage.seconds:.1f} s, {usage.megabytes:.0f} MB"
        if not output.exists():
            line += ", refused"
        elif suffix in ("json", "pdf"):
            usage = run(binary, "verify", output)
            line += f"; {output.stat().st_size / 2**20:.0f} MB verified in {usage.seconds:.1f} s, {usage.megabytes:.0f} MB"
        print(line)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        binary, folder = sys.argv[1], Path(scratch)
        measure(binary, "1,000 items", with_items(1_000), folder)
        measure(binary, "14,000 advances", with_advances(14_000), folder)
        measure(binary, "40,000 advances", with_advances(40_000), folder)
        measure(binary, "40,000 increased costs", with_costs(40_000), folder)
        measure(binary, "7 ledgers of 36,500 days", with_ledgers(7, 36_500, folder), folder)
        measure(binary, "160 ledgers of 2,480 days", with_ledgers(160, 2_480, folder), folder)
