// The workbench takes a handler from an empty form to a letter.

import assert from "node:assert/strict";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { TABLET, answerYes, download, enter, field, fieldsInSight, folder, payable, settled, start } from "./form.js";
import { WIDE, assertAccessible, klauzula, launch, visit } from "./support.js";

let browser, server, base;

before(async () => {
  ({ server, base } = await start(["serve", "--port", "0"]));
  browser = await launch();
});

after(async () => {
  server.kill();
  await browser.close();
});

function onPage(language, options, use) {
  return visit(browser, base, `?lang=${language}`, options, async (page) => {
    const blocked = [];
    page.on("console", (message) => message.text().includes("Content Security Policy") && blocked.push(message.text()));
    page.on("dialog", (dialog) => dialog.accept());
    // The scripts are still loading when the page has loaded.
    await page.waitForSelector(".screen:not([hidden])");
    await use(page);
    assert.deepEqual(blocked, []);
  });
}

async function assertPdfVerifies(page, amount) {
  const pdf = await download(page, () => page.click('#outcome [data-download="pdf"]'));
  assert.match(klauzula(["verify", pdf]), new RegExp(`paid, ${amount} `));
}

async function open(page, path) {
  await page.setInputFiles("#open", path);
  await settled(page);
}

const COMMON = {
  "claim.number": "2026/7",
  "claim.loss_date": "14. 3. 2026",
  "claim.settled": "3.8.2026",
  "policy.number": "77",
  "policy.start": "1. 1. 2026",
  "policy.end": "31. 12. 2026",
  "item[1].name": "<b>Dielňa</b>",
  "insured.name": "Firma & syn",
  "insured.address": "Mlynská 12\n064 01 Stará Ľubovňa",
  "insurer.name": "Poisťovňa",
  "insurer.address": "Dlhá 1",
};
const STOPPAGE = { "claim.peril": "fire", "claim.interruption_end": "20. 6. 2026", "claim.damage_covered": "true" };

test("a Slovak claim, with a Windows-1250 ledger, a fault and a reload", () =>
  onPage("sk", {}, async (page) => {
    await page.click('[data-new="sk-opppp-2018"]');
    await enter(page, {
      ...COMMON,
      ...STOPPAGE,
      "policy.indemnity_months": "12",
      "item[1].sum_insured": "420 000,005",
      "item[1].accounts.turnover": "1 200 000",
      "item[1].accounts.profit": "120 000,-",
      "item[1].accounts.fixed_costs": "360.000,00 €",
      "item[1].trend_percent": "4,5",
      "item[1].turnover_elsewhere": "8400",
      "item[1].savings": "3 150,25",
      "item[1].deductible": "2000",
      "item[1].increased_costs:add": "",
      "item[1].increased_costs[1].description": "Náhradná výroba",
      "item[1].increased_costs[1].amount": "11 800",
      "item[1].increased_costs[1].saved": "30 000",
      "advance:add": "",
      "advance[1].date": "20. 4. 2026",
      "advance[1].amount": "25 000",
    });
    await field(page, "policy.perils").locator('[value="natural"]').check();
    await field(page, "item[1].turnover:file").setInputFiles("tests/ledgers/sk-excel-1250.csv");
    await page.waitForSelector(".chart rect");
    assert.equal(await page.locator(".chart rect").count(), 16);
    assert.match(await field(page, "item[1].sum_insured:fault").textContent(), /desatinn/);
    assert.equal(await page.locator("#payable strong").count(), 0);
    await assertAccessible(page);

    await page.reload();
    assert.equal(await field(page, "item[1].sum_insured").inputValue(), "420 000,005");
    await enter(page, { "item[1].sum_insured": "420 000" });
    // The figures of the worked case sk-ledger.
    assert.equal(await payable(page), "65 489,07 €");
    assert.ok(await field(page, "item[1].sum_insured:fault").isHidden());
    await field(page, "step:item1.shortfall").click();
    await page.waitForSelector(".details blockquote p");
    assert.match(
      await page.locator(".details:visible").textContent(),
      /350\s948,31.*105\s996,76.*v prípade poklesu obratu/s,
    );
    await assertAccessible(page);
    await assertPdfVerifies(page, "65489.07");
  }));

test("a Czech claim, with a finding picked by search and a change of cover", () =>
  onPage("cs", { viewport: TABLET, colorScheme: "dark" }, async (page) => {
    await page.click('[data-new="cz-zpp-s-2014"]');
    await enter(page, {
      ...COMMON,
      "claim.peril": "breakdown",
      "item[1].sum_insured": "3 000 000 Kč",
      "item[1].new_value": "4 000 000",
      "item[1].actual_value": "2 400 000",
      "item[1].repair_cost": "410 000",
      "item[1].excluded:add": "",
      "item[1].excluded[1].amount": "10 000",
      "item[1].excluded[1].note": "Pneumatiky",
      "item[1].excluded[1].clause": "pneumatikami",
    });
    await page.waitForSelector('[role="option"]');
    await assertAccessible(page);
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    assert.equal(await field(page, "item[1].excluded[1].clause").inputValue(), "I.4.1.b");
    assert.equal(await field(page, "claim.interruption_end").count(), 0);
    await enter(page, { "item[1].cover": "machine-interruption", "claim.interruption_end": "1. 4. 2026" });
    assert.equal(await field(page, "item[1].repair_cost").count(), 0);
    await enter(page, { "item[1].cover": "machine-damage" });
    // (410,000 − 10,000) × 3 / 4.
    assert.equal(await payable(page), "300 000,00 Kč");
    await assertPdfVerifies(page, "300000.00");
    for (const format of ["docx", "xlsx"]) {
      const file = await download(page, () => page.click(`#outcome [data-download="${format}"]`));
      assert.equal(readFileSync(file, "latin1").slice(0, 2), "PK");
    }
  }));

test("a Slovenian claim, by keyboard alone", () =>
  onPage("sl", { permissions: ["clipboard-read", "clipboard-write"] }, async (page) => {
    const tabTo = async (selector) => {
      for (let presses = 0; presses < 300; presses += 1) {
        if (await page.evaluate((own) => document.activeElement.matches(own), selector)) return;
        await page.keyboard.press("Tab");
      }
      assert.fail(`the keyboard does not reach ${selector}`);
    };
    await page.waitForSelector("#start:not([hidden])");
    await tabTo('[data-new="si-ozp-2005"]');
    await page.keyboard.press("Enter");
    await settled(page);
    const all = {
      ...COMMON,
      ...STOPPAGE,
      "item[1].sum_insured": "360.000,00",
      "item[1].basis": "actual",
      "item[1].losses:paste": "",
    };
    const order = await page.evaluate(() => [...document.querySelectorAll("#fields [id]")].map((own) => own.id));
    await page.evaluate(() =>
      navigator.clipboard.writeText("Mesec\tStalni stroški\nmarec 2026\t24.000,00\napril 2026\t60.000,00\n"),
    );
    for (const key of order.filter((own) => own in all)) {
      await tabTo(`[id="${key}"]`);
      const option = await field(page, key).evaluate(
        (own, value) => [...(own.options ?? [])].findIndex((o) => o.value === value),
        all[key],
      );
      if (option > 0) for (let presses = 0; presses < option; presses += 1) await page.keyboard.press("ArrowDown");
      else if (all[key]) await page.keyboard.type(all[key]);
      else await Promise.all([page.keyboard.press("Control+V"), page.waitForSelector(".chart rect")]);
    }
    // 84,000 less a tenth.
    assert.equal(await payable(page), "75.600,00 €");
    await tabTo('#outcome [data-download="pdf"]');
    assert.match(klauzula(["verify", await download(page, () => page.keyboard.press("Enter"))]), /paid, 75600.00 /);
  }));

test("every worked case opens in the form, and is saved as the same claim", () =>
  onPage("sl", {}, async (page) => {
    const cases = readdirSync("wordings", { recursive: true }).filter((file) => /cases.*\.toml$/.test(file));
    assert.ok(cases.length > 0);
    for (const name of cases) {
      const path = join("wordings", name);
      await open(page, path);
      const saved = await download(page, () => page.click("#save"));
      const record = JSON.parse(klauzula(["settle", path, "--json"]));
      assert.deepEqual(JSON.parse(klauzula(["settle", saved, "--json"])), record, name);
      const keys = record.steps.flatMap((step) => step.operation.key ?? []);
      assert.deepEqual(
        await page.evaluate((all) => all.filter((key) => !document.getElementById(key)), keys),
        [],
        name,
      );
      await page.click("#leave");
    }
  }));

test("a key that the form lacks is not dropped silently, and a doubtful ledger asks", () =>
  onPage("en", {}, async (page) => {
    const path = join(folder, "typo.toml");
    writeFileSync(path, `${readFileSync("wordings/sk-opppp-2018/cases/sk-plain.toml", "utf8")}\nsavigns = 100\n`);
    await open(page, path);
    assert.match(await page.locator("#faults").textContent(), /savigns = "100"/);
    await page.getByRole("button", { name: "Drop this value" }).click();
    assert.equal(await payable(page), "80,000.00 EUR");
    await field(page, "item[1].turnover:file").setInputFiles("tests/ledgers/refuse-two-amounts.csv");
    await page.waitForSelector(".preview");
    await assertAccessible(page);
    await page.getByRole("button", { name: "Take column C" }).click();
    assert.equal(await field(page, "item[1].turnover[1].amount").inputValue(), "46,680.00");
  }));

test("the start, an empty form and the preview are accessible, and the site is alongside", async () => {
  for (const viewport of [WIDE, TABLET]) {
    await onPage("en", { viewport }, async (page) => {
      await page.waitForSelector("#start:not([hidden])");
      await assertAccessible(page);
      await page.click('[data-new="si-ozp-2005"]');
      await settled(page);
      await assertAccessible(page);
      await page.click("#leave");
      await page.click('[data-example][data-wording="cz-zpp-s-2014"]');
      await page.click("#preview");
      const letter = page.frameLocator("iframe");
      await letter.getByText("Vážená paní").waitFor();
      await page.selectOption("#letter-language", "en");
      await letter.getByText("Dear Sir or Madam").waitFor();
      await assertAccessible(page);
      await page.goto(`${base}site/en/si-ozp-2005.html`);
      await page.getByRole("combobox").first().fill("akontacija");
      await page.getByRole("option", { name: /7. odstavek 11. člena/ }).waitFor();
    });
  }
});

test("the form shows what the claim needs, and asks whether an extra is insured", () =>
  onPage("en", { viewport: TABLET }, async (page) => {
    await page.clock.setFixedTime("2026-08-03T10:00:00");
    await page.click('[data-new="sk-opppp-2018"]');
    await settled(page);
    // Two of them are the insurer's, which a letterhead or a desk spares.
    assert.equal(await fieldsInSight(page), 27);
    assert.equal(await field(page, "claim.settled").inputValue(), "2026-08-03");
    assert.ok(await field(page, "claim.theft").isHidden());
    await enter(page, { "claim.peril": "burglary", "claim.loss_date": "14. 3. 2026" });
    assert.ok(await field(page, "claim.theft").isVisible());
    assert.equal(await page.getByLabel("Turnover in 2025").getAttribute("id"), "item[1].accounts.turnover");

    await page.click("#leave");
    await page.click('[data-new="si-ozp-2005"]');
    await page.waitForSelector('[id="item[1].basis"]');
    await enter(page, {
      ...COMMON,
      ...STOPPAGE,
      "item[1].sum_insured": "360000",
      "item[1].basis": "actual",
      "item[1].losses:add": "",
    });
    await enter(page, { "item[1].losses[1].fixed_costs": "60000", "item[1].losses[1].profit": "20000" });
    assert.equal(await page.locator("#payable strong").count(), 0);
    assert.ok(await field(page, "item[1].insured_extras.depreciation").isHidden());
    assert.equal(await page.locator(".rows .scroll").evaluate((own) => own.scrollWidth - own.clientWidth), 0);
    await assertAccessible(page);
    // Nine tenths of the fixed costs, and then of the profit too.
    await enter(page, { "item[1].insured_extras.profit": "false" });
    assert.equal(await payable(page), "54,000.00 EUR");
    await enter(page, { "item[1].insured_extras.profit": "true" });
    assert.equal(await payable(page), "72,000.00 EUR");
    await enter(page, { "item[1].losses[1].depreciation": "1000" });
    assert.equal(await page.locator("#payable strong").count(), 0);

    const [warned] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
    assert.equal(warned.type(), "beforeunload");
  }));

test("a ledger's doubt is answered by a yes, or stays with the saved claim; and standards are compared", () =>
  onPage("en", {}, async (page) => {
    const [claim, ledger] = [join(folder, "bare.toml"), join(folder, "running.csv")];
    writeFileSync(
      claim,
      readFileSync("wordings/sk-opppp-2018/cases/sk-plain.toml", "utf8").replace(
        /^(standard|actual|annual)_turnover.*$/gm,
        "",
      ),
    );
    // 100,000 a month in 2024 and 2025, and 90,000 in 2026.
    const months = [2024, 2025, 2026].flatMap((year) =>
      [...Array(12).keys()].map((at) => `${at + 1}/${year};${(at + 1) * (year < 2026 ? 100_000 : 90_000)}`),
    );
    writeFileSync(ledger, ["Month;Sales", ...months].join("\n"));
    await open(page, claim);
    await enter(page, { "claim.loss_date": "2026-03-01", "claim.interruption_end": "2026-03-31" });
    await field(page, "item[1].turnover:file").setInputFiles(ledger);
    await page.waitForSelector('#doubts [data-code="source-doubt"]');
    const record = JSON.parse(klauzula(["settle", await download(page, () => page.click("#save")), "--json"]));
    assert.ok(record.warnings.some(({ code, severity }) => code === "source-doubt" && severity === "doubt"));
    await page.getByRole("group", { name: "Are these running totals?" }).getByRole("button", { name: "Yes" }).click();
    await page.waitForSelector('#doubts [data-code="source-doubt"]', { state: "detached" });

    await answerYes(field(page, "item[1].trend_percent"));
    await page.waitForSelector(".comparison rect");
    // March 2025; then times 280 / 300, 580 / 600 and 1,180 / 1,200.
    const totals = await page.locator(".comparison tbody td:nth-of-type(1)").allTextContents();
    assert.deepEqual(
      totals.map((total) => total.split(/\s/)[0]),
      ["100,000.00", "93,333.33", "96,666.67", "98,333.33"],
    );
    await assertAccessible(page);
    await page.getByRole("button", { name: /Use: .* 6 months/ }).click();
    assert.equal(await field(page, "item[1].trend_months").inputValue(), "6");
  }));

test("a finding on some items is typed in one box, waives their figures, and follows them", () =>
  onPage("en", {}, async (page) => {
    await open(page, "wordings/cz-zpp-s-2014/cases/cz-one-machine-declined.toml");
    const [items, newValue] = [field(page, "declined[1].items"), field(page, "item[3].new_value")];
    assert.equal(await items.inputValue(), "1");
    await enter(page, { "item:add": "", "item[3].cover": "machine-damage" });
    await enter(page, { "item[3].name": "Lis", "item[3].sum_insured": "1000" });
    assert.equal(await newValue.getAttribute("aria-required"), "true");
    await enter(page, { "declined[1].items": "1, 3" });
    // The compressor's 120,000, less 9,000 of remains and a deductible of 20,000.
    assert.equal(await payable(page), "91,000.00 CZK");
    assert.equal(await newValue.getAttribute("aria-required"), "false");
    assert.doesNotMatch(await page.locator('label[for="item[3].new_value"]').innerText(), /\*/);
    await assertAccessible(page);

    const file = await download(page, () => page.click("#save"));
    assert.match(readFileSync(file, "utf8"), /^items = \[1, 3\]$/m);
    await page.reload();
    await page.waitForSelector(".screen:not([hidden])");
    await open(page, file);
    assert.equal(await items.inputValue(), "1, 3");
    await field(page, "item[1]").locator("> .remove").click();
    assert.equal(await items.inputValue(), "2");
    await field(page, "item[2]").locator("> .remove").click();
    assert.equal(await items.count(), 0);
    assert.equal(await payable(page), "91,000.00 CZK");
  }));
