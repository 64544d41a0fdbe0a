### Why a spreadsheet, a ledger or a value in a local form is refused, in Czech; model-written.
### Each `.hint` is the way out.

## Workbooks and text files

fault-not-sheet = Soubor je PDF nebo XML, které není tabulkou.
    .hint = Vyžádejte si tytéž údaje jako XLSX nebo CSV.
fault-workbook-damaged = Sešit je poškozený, chráněný heslem nebo není ve formátu XLSX, XLS ani ODS.
    .hint = Otevřete jej v tabulkovém programu a znovu jej uložte jako XLSX nebo CSV, bez hesla.
fault-workbook-too-large = Sešit je příliš velký: po rozbalení má více než { $megabytes } MB.
    .hint = Uložte jen potřebný list, a to jako CSV.
fault-workbook-cells = Sešit je příliš velký: jeho listy zabírají příliš mnoho buněk (nejvýše { $cells }).
    .hint = Uložte jen potřebný list, a to jako XLSX nebo CSV.
fault-sheet-too-large = List je příliš velký (řádků nejvýše { $rows }, buněk { $cells }, textu { $megabytes } MB).
    .hint = Seznam faktur nebo účetních zápisů může být delší: načtěte jej pomocí `entries` nebo `accounts`. Jinak ponechte jen potřebné řádky a sloupce.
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
    .hint = Uveďte ten správný, nebo jejich seznam, je-li na každém jeden rok: `{ $way }`.
fault-ledger-columns = Částky mohou být ve více sloupcích: { $choices }.
    .hint = Uveďte sloupec s obratem bez DPH, nebo seznam sloupců, které se mají sečíst: `{ $way }`.
fault-ledger-no-amounts = U období nebyl nalezen sloupec s částkami.
    .hint = Doplňte jej, a pokud v souboru je, uveďte jej: `{ $way }`.
fault-ledger-no-column = Sloupec s částkami „{ $value }“ neexistuje.
    .hint = Uveďte nadpis nebo písmeno jednoho z těchto sloupců: { $choices }.
fault-ledger-head = Ze sloupce { $column } není zřejmé, o který druh nákladů nebo zisku jde.
    .hint = Nazvěte jej `fixed_costs`, `profit`, `depreciation` nebo `other_costs`, nebo načtěte jen tento sloupec: `{ $way }`. Odstraňte jej, jen pokud není součástí škody.
fault-ledger-cumulative = „{ $value }“ označuje průběžné součty, nikoli částky za jednotlivá období.
    .hint = Načtěte jejich rozdíly: `{ $way }`.
fault-ledger-second-table = Zde začíná další tabulka s jinými nadpisy.
    .hint = Ponechte jednu tabulku, nebo dejte každou na samostatný list.
fault-ledger-split = Tento řádek má více čísel, než má záhlaví sloupců; čárka mohla rozdělit částku na dvě.
    .hint = Dejte takové částky do uvozovek, nebo soubor uložte se středníky.
fault-ledger-scaled = Podle textu „{ $value }“ jsou částky v tisících nebo milionech.
    .hint = Raději si vyžádejte přesné částky. Chcete-li použít tyto: `{ $way }`. Pokud v tisících ani milionech nejsou, nastavte `scale` na 1.
fault-ledger-currencies = Soubor uvádí dvě měny, { $currency } a { $found }.
    .hint = Všechny částky uveďte v měně pojistné smlouvy.
fault-ledger-empty = Částka v buňce { $cell } ({ $period }) je prázdná.
    .hint = Doplňte ji podle účetnictví; 0 uveďte, jen pokud opravdu žádná nebyla. Není-li období potřeba, odstraňte jeho řádek.
fault-ledger-zeros = Všechny částky jsou 0, jako když program uloží vzorce bez výsledků.
    .hint = Sešit otevřete, nechte jej přepočítat a znovu jej uložte.
fault-ledger-not-amount = „{ $value }“ v buňce { $cell } není částka.
    .hint = Zapište ji číslicemi jako ostatní. Není-li známa, vyžádejte si ji; 0 by znamenala, že žádná nebyla.
fault-ledger-third-decimal = Částka { $value } v buňce { $cell } má tři desetinná místa; může jít o oddělené tisíce.
    .hint = Zapište ji bez oddělovače tisíců, a jde-li o desetinná místa, zaokrouhlete ji na dvě.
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
    .hint = Jde-li o seznam faktur nebo účetních zápisů: `{ $way }`. Jinak ponechte jeden sloupec s obdobím, nebo dva s nadpisy `from` a `to`, oba vyplněné a ve správném pořadí.
fault-ledger-not-period = „{ $value }“ není měsíc ani datum, a přesto má částku (buňka { $cell }).
    .hint = Zapište období ve tvaru 2026-03 nebo 14. 3. 2026, případně součet označte slovem `Celkem`. Řádek odstraňte, jen pokud jeho částka do evidence nepatří.
fault-ledger-undated = Částka v buňce { $cell } nemá období a není ani součtem řádků.
    .hint = Doplňte k ní měsíc či datum. Odstraňte ji, jen pokud do evidence nepatří.
fault-ledger-twice = Období ({ $period }) je uvedeno dvakrát, v buňkách { $other } a { $cell }.
    .hint = Jde-li o seznam faktur, pokladních uzávěrek nebo účetních zápisů, nechte je sečíst: `{ $way }`. Jinak opravte datum, nebo opakovaný řádek odstraňte.
fault-ledger-sum-too-large = Součet částek je { $value }, a to je příliš mnoho.
    .hint = Součet má nejvýše dvanáct číslic před desetinnou čárkou. Zkontrolujte, zda se čte správný sloupec, a jeho `scale`.
fault-ledger-total = Součet v buňce { $cell } je { $total }, ale řádky dávají dohromady { $sum }.
    .hint = Najděte chybějící nebo chybný řádek. Součet opravte, až když řádky souhlasí s účetnictvím.
fault-ledger-heads-total = Součet za období ({ $period }) je { $total }, ale jeho částky dávají dohromady { $sum }.
    .hint = Najděte chybějící nebo chybnou částku, nebo opravte součet.

## Values in a local form

fault-currency = Uvedená měna je { $found }, ale měnou pojistné smlouvy je { $currency }.
    .hint = Zkontrolujte `currency`. Je-li správně, přepočtěte částky na { $currency } sami; změnit jen označení měny nestačí.
fault-amount-doubt = V čísle „{ $value }“ může znaménko oddělovat tisíce i desetinná místa.
    .hint = Zapište je bez oddělovače tisíců, nebo se dvěma desetinnými místy: 1234 nebo 1 234,00.
fault-date-doubt = V datu „{ $value }“ lze zaměnit den a měsíc.
    .hint = Zapište je ve tvaru 2026-03-14 nebo 14. 3. 2026.
fault-stray-quote = Uvozovky začínají v tomto řádku a končí až v některém z dalších, takže by se řádky mezi nimi ztratily.
    .hint = Uvozovky odstraňte, nebo je zdvojte a celou buňku dejte do uvozovek.
fault-ledger-no-result = Vzorec v buňce { $cell } byl uložen bez výsledku.
    .hint = Otevřete sešit v tabulkovém programu, nechte jej přepočítat a znovu jej uložte.
fault-ledger-not-months = „{ $value }“ (buňka { $cell }) vypadá jako měsíc, ale { $kind ->
        [weeks] ve sloupci jsou týdny
        [quarters] ve sloupci jsou čtvrtletí nebo pololetí
       *[numbers] jde o číslo řádku nebo dokladu
    }.
    .hint = Uveďte u každého řádku první a poslední den, nebo si vyžádejte obrat po měsících. Jde-li přesto o měsíce, nastavte `period` na "month".
fault-ledger-financial-year = Měsíce přecházejí z prosince do ledna (buňka { $cell }), nadpisy sloupců jsou tedy hospodářské roky a neříkají, do kterého kalendářního roku měsíc patří.
    .hint = Uveďte soubor pro každý sloupec zvlášť, s kalendářním rokem jeho prvního řádku: `{ $way }`.
fault-ledger-overlap = Období ({ $period }) je uvedeno také zde: { $other }.
    .hint = Každý den uveďte jen v jednom souboru nebo listu. Obsahují-li oba seznamy různé záznamy za tytéž dny, zkopírujte je do jednoho.
fault-ledger-scale = `scale` nemůže být { $value }.
    .hint = Zadejte 1000 nebo 1000000; záporná hodnota, včetně -1, navíc obrátí znaménka.
fault-ledger-only-entries = `{ $key }` lze použít jen u seznamu záznamů.
    .hint = Je-li soubor takovým seznamem, nastavte `entries` na true; jinak tento klíč vynechte.
fault-ledger-span = Datum `from` je pozdější než `to`.
    .hint = Uveďte první a poslední den období, za které je seznam úplný.
fault-ledger-prefix = „{ $value }“ není začátek čísla účtu.
    .hint = Vypište účty jednotlivě, například "601, 602, 604", nebo uveďte jejich společný začátek: "60".
fault-ledger-needs-accounts = Soubor obsahuje více účtů a neuvádí, které z nich tvoří obrat.
    .hint = Uveďte, čím jejich čísla začínají, v Česku a na Slovensku obvykle 60, ve Slovinsku 76: `{ $way }`.
fault-ledger-no-accounts = Soubor neuvádí žádné účty, ve sloupci ani v nadpisu.
    .hint = Je-li vše obratem, vynechte `accounts` a u seznamu účetních zápisů nastavte `entries` na true.
fault-ledger-other-accounts = Na požadovaných účtech v souboru nic není.
    .hint = Opravte `accounts`. Účty v souboru začínají takto: { $choices }.
fault-ledger-group = Účet { $value } je uveden spolu se svými analytickými účty, ale není jejich součtem.
    .hint = Vyžádejte si sestavu s jedinou úrovní účtů, nebo v `accounts` uveďte jen analytické účty.
fault-ledger-side = „{ $value }“ (buňka { $cell }) není strana Má dáti ani Dal.
    .hint = Vyplňte stranu stejně jako v ostatních řádcích.
fault-ledger-dates = Není zřejmé, které datum rozhoduje: { $choices }.
    .hint = Uveďte sloupec s datem uskutečnění plnění: `{ $way }`.
fault-ledger-no-dates = Nebyl nalezen sloupec s datem.
    .hint = Doplňte jej, a pokud v souboru je, uveďte jej: `{ $way }`.
fault-ledger-balance-period = Žádný nadpis jednoznačně neuvádí, za které období tyto účty jsou.
    .hint = Uveďte jeho první a poslední den: `{ $way }`.
fault-ledger-mixed-periods = Záznam v buňce { $cell } ({ $period }) spadá do období jiného záznamu (buňka { $other }).
    .hint = Uveďte u každého záznamu jeho den. Je-li ten druhý součtem, označte jej slovem `Celkem`.
fault-ledger-entries-head = Ze seznamu záznamů není zřejmé, o který druh nákladů nebo zisku jde.
    .hint = Uveďte druh: `{ $way }`.
