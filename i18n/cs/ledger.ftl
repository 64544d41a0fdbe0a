### Why a spreadsheet, a ledger or a value in a local form is refused, in Czech; model-written.
### Each `.hint` is the way out.

## Workbooks and text files

fault-not-sheet = Soubor je webová stránka, XML nebo PDF, nikoli tabulka.
    .hint = Otevřete jej v tabulkovém programu a uložte jej jako XLSX nebo CSV.
fault-workbook-damaged = Sešit je poškozený, chráněný heslem nebo není ve formátu XLSX, XLS ani ODS.
    .hint = Otevřete jej v tabulkovém programu a znovu jej uložte jako XLSX nebo CSV, bez hesla.
fault-workbook-too-large = Sešit je příliš velký: po rozbalení má více než { $megabytes } MB.
    .hint = Uložte jen potřebný list, a to jako CSV.
fault-workbook-cells = Sešit je příliš velký: jeho listy zabírají příliš mnoho buněk (nejvýše { $cells }).
    .hint = Uložte jen potřebný list, a to jako XLSX nebo CSV.
fault-sheet-too-large = List je příliš velký (řádků nejvýše { $rows }, buněk { $cells }, textu { $megabytes } MB).
    .hint = Ponechte jen potřebné řádky a sloupce.
fault-row-too-large = Tento řádek je příliš velký (sloupců nejvýše { $columns }, textu { $megabytes } MB).
    .hint = Vymažte přebytečné buňky vpravo nebo doplňte chybějící uvozovky.
fault-open-quote = Uvozovky v tomto řádku nejsou uzavřeny.
    .hint = Uzavřete je, nebo je odstraňte.
fault-no-sheet = Sešit nemá list „{ $value }“.
    .hint = Vyberte z možností: { $choices }.
fault-sheet-in-text = Textový soubor nemá listy.
    .hint = Vynechte `sheet`.

## The size of a claim

fault-too-many-values = Soubor má příliš mnoho řádků a hodnot (nejvýše { $most }).
    .hint = Ponechte jen to, co je k likvidaci potřeba, a dlouhé evidence dejte do samostatných souborů.
fault-too-many-rows = Seznamy a evidence mají dohromady příliš mnoho řádků (nejvýše { $most }).
    .hint = Ponechte jen to, co je k likvidaci potřeba, nebo řádky sečtěte.

## Ledgers

fault-ledger-none = Nebyly nalezeny žádné měsíce ani data s částkami.
    .hint = V evidenci musí být u každé částky období, například 2026-03 nebo 14. 3. 2026.
fault-ledger-sheets = Evidencí může být více listů: { $choices }.
    .hint = Uveďte ten správný: `{ $way }`.
fault-ledger-columns = Částky mohou být ve více sloupcích: { $choices }.
    .hint = Uveďte ten správný, nebo přidejte sloupec s jejich součtem a uveďte ten: `{ $way }`.
fault-ledger-no-amounts = U období nebyl nalezen sloupec s částkami.
    .hint = Doplňte jej, a pokud v souboru je, uveďte jej: `{ $way }`.
fault-ledger-no-column = Sloupec s částkami „{ $value }“ neexistuje.
    .hint = Uveďte nadpis nebo písmeno jednoho z těchto sloupců: { $choices }.
fault-ledger-head = Ze sloupce { $column } není zřejmé, o který druh nákladů nebo zisku jde.
    .hint = Nazvěte jej `fixed_costs`, `profit`, `depreciation` nebo `other_costs`, odstraňte jej, nebo načtěte jen tento sloupec: `{ $way }`.
fault-ledger-cumulative = Sloupec „{ $value }“ obsahuje průběžné součty.
    .hint = Uveďte částku za každé období zvlášť.
fault-ledger-second-table = Zde začíná další tabulka s jinými nadpisy.
    .hint = Ponechte jednu tabulku, nebo dejte každou na samostatný list.
fault-ledger-split = Tento řádek má více čísel, než má záhlaví sloupců; čárka mohla rozdělit částku na dvě.
    .hint = Dejte takové částky do uvozovek, nebo soubor uložte se středníky.
fault-ledger-scaled = Podle textu „{ $value }“ jsou částky v tisících nebo milionech.
    .hint = Vyžádejte si přesné, nezaokrouhlené částky a tento text odstraňte.
fault-ledger-currencies = Soubor uvádí dvě měny, { $currency } a { $found }.
    .hint = Všechny částky uveďte v měně pojistné smlouvy.
fault-ledger-empty = Částka v buňce { $cell } ({ $period }) je prázdná.
    .hint = Doplňte ji; pokud žádná nebyla, napište 0. Jde-li o vzorec, sešit otevřete a znovu uložte.
fault-ledger-zeros = Všechny částky jsou 0, jako když program uloží vzorce bez výsledků.
    .hint = Sešit otevřete, nechte jej přepočítat a znovu jej uložte.
fault-ledger-not-amount = „{ $value }“ v buňce { $cell } není částka.
    .hint = Zapište ji číslicemi jako ostatní; pokud žádná nebyla, napište 0.
fault-ledger-third-decimal = Částka { $value } v buňce { $cell } má více než dvě desetinná místa.
    .hint = Zaokrouhlete ji na dvě; tabulka může zobrazovat méně desetinných míst, než obsahuje.
fault-ledger-decimal = V částce „{ $value }“ (buňka { $cell }) může znaménko oddělovat tisíce i desetinná místa.
    .hint = Uveďte desetinný oddělovač, `comma` (čárka), nebo `point` (tečka). Jde-li o tisíce: `{ $way }`.
fault-ledger-date-order = V datu „{ $value }“ (buňka { $cell }) lze zaměnit den a měsíc a z jiných dat pořadí neplyne.
    .hint = Uveďte pořadí, `dmy`, nebo `mdy`. Je-li první den: `{ $way }`.
fault-ledger-date-mixed = Datum „{ $value }“ (buňka { $cell }) má den a měsíc v opačném pořadí než ostatní.
    .hint = Zapište všechna data stejně, nebo opravte `dates`.
fault-ledger-day-or-month = Datum „{ $value }“ (buňka { $cell }) může znamenat jeden den i celý měsíc.
    .hint = Doplňte do řádků `from` a `to`, nebo uveďte `day` (den) či `month` (měsíc): `{ $way }`.
fault-ledger-year = Není zřejmé, do kterého roku patří měsíc „{ $value }“ (buňka { $cell }).
    .hint = Doplňte rok ke každému měsíci, nebo uveďte rok prvního řádku: `{ $way }`.
fault-ledger-period = Tato data netvoří jedno období: { $value }.
    .hint = Ponechte jeden sloupec s obdobím, nebo dva s nadpisy `from` a `to`, oba vyplněné a ve správném pořadí.
fault-ledger-not-period = „{ $value }“ není měsíc ani datum, a přesto má částku (buňka { $cell }).
    .hint = Zapište období ve tvaru 2026-03 nebo 14. 3. 2026, součet označte slovem `Celkem`, nebo řádek odstraňte.
fault-ledger-undated = Částka v buňce { $cell } nemá období a není ani součtem řádků.
    .hint = Doplňte k ní měsíc či datum, nebo ji odstraňte.
fault-ledger-twice = Období ({ $period }) je uvedeno dvakrát, v buňkách { $other } a { $cell }.
    .hint = Každý den uveďte jen jednou: jeden řádek odstraňte, oba sečtěte, nebo opravte jejich data.
fault-ledger-total = Součet v buňce { $cell } je { $total }, ale řádky dávají dohromady { $sum }.
    .hint = Najděte chybějící nebo chybný řádek, nebo opravte součet.
fault-ledger-heads-total = Součet za období ({ $period }) je { $total }, ale jeho částky dávají dohromady { $sum }.
    .hint = Najděte chybějící nebo chybnou částku, nebo opravte součet.

## Values in a local form

fault-currency = Uvedená měna je { $found }, ale měnou pojistné smlouvy je { $currency }.
    .hint = Zkontrolujte `currency`. Je-li správně, přepočtěte částky na { $currency } sami; změnit jen označení měny nestačí.
fault-amount-doubt = V čísle „{ $value }“ může znaménko oddělovat tisíce i desetinná místa.
    .hint = Zapište je bez oddělovače tisíců, nebo se dvěma desetinnými místy: 1234 nebo 1 234,00.
fault-date-doubt = V datu „{ $value }“ lze zaměnit den a měsíc.
    .hint = Zapište je ve tvaru 2026-03-14 nebo 14. 3. 2026.
