### Why a spreadsheet, a ledger or a value in a local form is refused, in Slovenian; model-written.
### Each `.hint` is the way out.

## Workbooks and text files

fault-not-sheet = Datoteka je spletna stran, XML ali PDF in ne preglednica.
    .hint = Odprite jo v programu za preglednice in jo shranite kot XLSX ali CSV.
fault-workbook-damaged = Delovni zvezek je poškodovan, zaščiten z geslom ali pa ni v obliki XLSX, XLS ali ODS.
    .hint = Odprite ga v programu za preglednice in ga brez gesla znova shranite kot XLSX ali CSV.
fault-workbook-too-large = Delovni zvezek je prevelik: razširjen obsega več kot { $megabytes } MB.
    .hint = Shranite samo potrebni list, in sicer kot CSV.
fault-workbook-cells = Delovni zvezek je prevelik: njegovi listi obsegajo preveč celic (največ { $cells }).
    .hint = Shranite samo potrebni list, in sicer kot XLSX ali CSV.
fault-sheet-too-large = List je prevelik (vrstic največ { $rows }, celic { $cells }, besedila { $megabytes } MB).
    .hint = Obdržite le potrebne vrstice in stolpce.
fault-row-too-large = Ta vrstica je prevelika (stolpcev največ { $columns }, besedila { $megabytes } MB).
    .hint = Izbrišite odvečne celice na desni ali dodajte manjkajoči narekovaj.
fault-open-quote = Narekovaj v tej vrstici ni zaprt.
    .hint = Zaprite ga ali ga odstranite.
fault-no-sheet = Delovni zvezek nima lista »{ $value }«.
    .hint = Izberite med možnostmi: { $choices }.
fault-sheet-in-text = Besedilna datoteka nima listov.
    .hint = Izpustite `sheet`.

## The size of a claim

fault-too-many-values = Datoteka ima preveč vrstic in vrednosti (največ { $most }).
    .hint = Obdržite le tisto, kar je potrebno za zahtevek, dolge evidence pa shranite v ločene datoteke.
fault-too-many-rows = Seznami in evidence imajo skupaj preveč vrstic (največ { $most }).
    .hint = Obdržite le tisto, kar je potrebno za zahtevek, ali pa vrstice seštejte.

## Ledgers

fault-ledger-none = V datoteki ni mesecev ali datumov z zneski.
    .hint = V evidenci mora biti ob vsakem znesku obdobje, na primer 2026-03 ali 14. 3. 2026.
fault-ledger-sheets = Evidenca bi lahko bila na več listih: { $choices }.
    .hint = Navedite pravega: `{ $way }`.
fault-ledger-columns = Zneski bi lahko bili v več stolpcih: { $choices }.
    .hint = Navedite pravega ali pa dodajte stolpec z njihovo vsoto in navedite tega: `{ $way }`.
fault-ledger-no-amounts = Ob obdobjih ni stolpca z zneski.
    .hint = Dodajte ga ali ga navedite, če že obstaja: `{ $way }`.
fault-ledger-no-column = Stolpec z zneski »{ $value }« ne obstaja.
    .hint = Navedite naslov ali črko enega od teh stolpcev: { $choices }.
fault-ledger-head = Iz stolpca { $column } ni jasno, za katero vrsto stroškov ali dobička gre.
    .hint = Poimenujte ga `fixed_costs`, `profit`, `depreciation` ali `other_costs`, ga odstranite ali pa preberite samo tega: `{ $way }`.
fault-ledger-cumulative = Stolpec »{ $value }« vsebuje kumulativne vsote.
    .hint = Navedite znesek za vsako obdobje posebej.
fault-ledger-second-table = Tu se začne nova tabela z drugačnimi naslovi.
    .hint = Obdržite eno tabelo ali pa vsako prenesite na svoj list.
fault-ledger-split = V tej vrstici je več števil, kot je stolpcev v glavi; vejica je morda razdelila znesek na dva.
    .hint = Take zneske postavite v narekovaje ali pa datoteko shranite s podpičji.
fault-ledger-scaled = Po besedilu »{ $value }« so zneski v tisočih ali milijonih.
    .hint = Pridobite zneske, točne do centa, in to besedilo odstranite.
fault-ledger-currencies = V datoteki sta navedeni dve valuti, { $currency } in { $found }.
    .hint = Vse zneske navedite v valuti police.
fault-ledger-empty = Znesek v celici { $cell } ({ $period }) manjka.
    .hint = Vpišite ga; če ga ni bilo, vpišite 0. Če gre za formulo, delovni zvezek odprite in znova shranite.
fault-ledger-zeros = Vsi zneski so 0, kot takrat, ko program shrani formule brez rezultatov.
    .hint = Delovni zvezek odprite, ga preračunajte in znova shranite.
fault-ledger-not-amount = »{ $value }« v celici { $cell } ni znesek.
    .hint = Zapišite ga s številkami kot druge; če ga ni bilo, vpišite 0.
fault-ledger-third-decimal = Znesek { $value } v celici { $cell } ima več kot dve decimalni mesti.
    .hint = Zaokrožite ga na cent; preglednica lahko prikazuje manj decimalk, kot jih vsebuje.
fault-ledger-decimal = V znesku »{ $value }« (celica { $cell }) lahko ločilo loči tisočice ali decimalke.
    .hint = Navedite decimalno ločilo, `comma` (vejica) ali `point` (pika). Če gre za tisočice: `{ $way }`.
fault-ledger-date-order = V datumu »{ $value }« (celica { $cell }) sta dan in mesec lahko zamenjana, drugi datumi pa vrstnega reda ne razkrijejo.
    .hint = Navedite vrstni red, `dmy` ali `mdy`. Če je najprej dan: `{ $way }`.
fault-ledger-date-mixed = Datum »{ $value }« (celica { $cell }) ima dan in mesec v drugačnem vrstnem redu kot drugi.
    .hint = Vse datume zapišite enako ali popravite `dates`.
fault-ledger-day-or-month = Datum »{ $value }« (celica { $cell }) lahko pomeni en dan ali ves mesec.
    .hint = V vrstice dodajte `from` in `to` ali pa navedite `day` (dan) oziroma `month` (mesec): `{ $way }`.
fault-ledger-year = Ni jasno, v katero leto sodi mesec »{ $value }« (celica { $cell }).
    .hint = Vsakemu mesecu dodajte leto ali pa navedite leto prve vrstice: `{ $way }`.
fault-ledger-period = Ti datumi ne tvorijo enega obdobja: { $value }.
    .hint = Obdržite en stolpec z obdobji ali pa dva z naslovoma `from` in `to`, oba izpolnjena in v pravem vrstnem redu.
fault-ledger-not-period = »{ $value }« ni ne mesec ne datum, vendar ima znesek (celica { $cell }).
    .hint = Obdobje zapišite v obliki 2026-03 ali 14. 3. 2026, vsoto označite z besedo `Skupaj` ali pa vrstico odstranite.
fault-ledger-undated = Znesek v celici { $cell } nima obdobja in ni vsota vrstic.
    .hint = Dodajte mu mesec ali datum ali pa ga odstranite.
fault-ledger-twice = Obdobje ({ $period }) je navedeno dvakrat, v celicah { $other } in { $cell }.
    .hint = Vsak dan navedite le enkrat: eno vrstico odstranite, obe seštejte ali pa popravite njuna datuma.
fault-ledger-total = Vsota v celici { $cell } je { $total }, seštevek vrstic pa { $sum }.
    .hint = Poiščite manjkajočo ali napačno vrstico ali pa popravite vsoto.
fault-ledger-heads-total = Vsota za obdobje ({ $period }) je { $total }, seštevek njegovih zneskov pa { $sum }.
    .hint = Poiščite manjkajoči ali napačni znesek ali pa popravite vsoto.

## Values in a local form

fault-currency = Navedena valuta je { $found }, valuta police pa je { $currency }.
    .hint = Preverite `currency`. Če je vrednost pravilna, zneske sami preračunajte v valuto { $currency }; ni dovolj zamenjati le oznake valute.
fault-amount-doubt = V številu »{ $value }« lahko ločilo loči tisočice ali decimalke.
    .hint = Zapišite ga brez ločila tisočic ali z dvema decimalkama: 1234 ali 1.234,00.
fault-date-doubt = V datumu »{ $value }« sta dan in mesec lahko zamenjana.
    .hint = Zapišite ga v obliki 2026-03-14 ali 14. 3. 2026.
