### Why a spreadsheet, a ledger or a value in a local form is refused, in Slovenian; model-written.
### Each `.hint` is the way out.

## Workbooks and text files

fault-not-sheet = Datoteka je PDF ali pa XML, ki ni preglednica.
    .hint = Zahtevajte iste podatke v obliki XLSX ali CSV.
fault-workbook-damaged = Delovni zvezek je poškodovan, zaščiten z geslom ali pa ni v obliki XLSX, XLS ali ODS.
    .hint = Odprite ga v programu za preglednice in ga brez gesla znova shranite kot XLSX ali CSV.
fault-workbook-too-large = Delovni zvezek je prevelik: razširjen obsega več kot { $megabytes } MB.
    .hint = Shranite samo potrebni list, in sicer kot CSV.
fault-workbook-cells = Delovni zvezek je prevelik: njegovi listi obsegajo preveč celic (največ { $cells }).
    .hint = Shranite samo potrebni list, in sicer kot XLSX ali CSV.
fault-sheet-too-large = List je prevelik (vrstic največ { $rows }, celic { $cells }, besedila { $megabytes } MB).
    .hint = Seznam računov ali knjižb je lahko daljši: preberite ga s ključem `entries` ali `accounts`. Sicer obdržite le potrebne vrstice in stolpce.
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
    .hint = Navedite pravega, če je na vsakem po eno leto, pa njihov seznam: `{ $way }`.
fault-ledger-columns = Zneski bi lahko bili v več stolpcih: { $choices }.
    .hint = Navedite stolpec s prometom brez DDV ali seznam stolpcev, ki naj se seštejejo: `{ $way }`.
fault-ledger-no-amounts = Ob obdobjih ni stolpca z zneski.
    .hint = Dodajte ga ali ga navedite, če že obstaja: `{ $way }`.
fault-ledger-no-column = Stolpec z zneski »{ $value }« ne obstaja.
    .hint = Navedite naslov ali črko enega od teh stolpcev: { $choices }.
fault-ledger-head = Iz stolpca { $column } ni jasno, za katero vrsto stroškov ali dobička gre.
    .hint = Poimenujte ga `fixed_costs`, `profit`, `depreciation` ali `other_costs` ali pa preberite samo tega: `{ $way }`. Odstranite ga le, če ni del škode.
fault-ledger-cumulative = »{ $value }« označuje kumulativne vsote, ne zneskov posameznih obdobij.
    .hint = Upoštevajte razlike med njimi: `{ $way }`.
fault-ledger-second-table = Tu se začne nova tabela z drugačnimi naslovi.
    .hint = Obdržite eno tabelo ali pa vsako prenesite na svoj list.
fault-ledger-split = V tej vrstici je več števil, kot je stolpcev v glavi; vejica je morda razdelila znesek na dva.
    .hint = Take zneske postavite v narekovaje ali pa datoteko shranite s podpičji.
fault-ledger-scaled = Po besedilu »{ $value }« so zneski v tisočih ali milijonih.
    .hint = Najbolje je, da zahtevate točne zneske. Če želite uporabiti te: `{ $way }`. Če so zneski vendarle polni, nastavite `scale` na 1.
fault-ledger-currencies = V datoteki sta navedeni dve valuti, { $currency } in { $found }.
    .hint = Vse zneske navedite v valuti police.
fault-ledger-empty = Znesek v celici { $cell } ({ $period }) manjka.
    .hint = Vpišite ga iz poslovnih knjig; 0 vpišite le, če ga res ni bilo. Če obdobja ne potrebujete, vrstico odstranite.
fault-ledger-zeros = Vsi zneski so 0, kot takrat, ko program shrani formule brez rezultatov.
    .hint = Delovni zvezek odprite, ga preračunajte in znova shranite.
fault-ledger-not-amount = »{ $value }« v celici { $cell } ni znesek.
    .hint = Zapišite ga s številkami kot druge. Če ni znan, ga zahtevajte; 0 bi pomenilo, da ga ni bilo.
fault-ledger-third-decimal = Znesek { $value } v celici { $cell } ima tri decimalna mesta, zato gre morda za tisočice.
    .hint = Zapišite ga brez ločila tisočic, če gre za decimalke, pa ga zaokrožite na cent.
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
    .hint = Če je datoteka seznam računov ali knjižb: `{ $way }`. Sicer obdržite en stolpec z obdobji ali pa dva z naslovoma `from` in `to`, oba izpolnjena in v pravem vrstnem redu.
fault-ledger-not-period = »{ $value }« ni ne mesec ne datum, vendar ima znesek (celica { $cell }).
    .hint = Obdobje zapišite v obliki 2026-03 ali 14. 3. 2026, vsoto pa označite z besedo `Skupaj`. Vrstico odstranite le, če znesek ne sodi v evidenco.
fault-ledger-undated = Znesek v celici { $cell } nima obdobja in ni vsota vrstic.
    .hint = Dodajte mu mesec ali datum. Odstranite ga le, če ne sodi v evidenco.
fault-ledger-twice = Obdobje ({ $period }) je navedeno dvakrat, v celicah { $other } in { $cell }.
    .hint = Če je datoteka seznam računov, zaključkov blagajne ali knjižb, naj se seštejejo: `{ $way }`. Sicer popravite datum ali odstranite podvojeno vrstico.
fault-ledger-sum-too-large = Vsota zneskov je { $value }, kar je preveč.
    .hint = Vsota ima največ dvanajst števk pred decimalno vejico. Preverite, ali se bere pravi stolpec, in njegov `scale`.
fault-ledger-total = Vsota v celici { $cell } je { $total }, seštevek vrstic pa { $sum }.
    .hint = Poiščite manjkajočo ali napačno vrstico. Vsoto popravite šele, ko se vrstice ujemajo s poslovnimi knjigami.
fault-ledger-heads-total = Vsota za obdobje ({ $period }) je { $total }, seštevek njegovih zneskov pa { $sum }.
    .hint = Poiščite manjkajoči ali napačni znesek ali pa popravite vsoto.

## Values in a local form

fault-currency = Navedena valuta je { $found }, valuta police pa je { $currency }.
    .hint = Preverite `currency`. Če je vrednost pravilna, zneske sami preračunajte v valuto { $currency }; ni dovolj zamenjati le oznake valute.
fault-amount-doubt = V številu »{ $value }« lahko ločilo loči tisočice ali decimalke.
    .hint = Zapišite ga brez ločila tisočic ali z dvema decimalkama: 1234 ali 1.234,00.
fault-date-doubt = V datumu »{ $value }« sta dan in mesec lahko zamenjana.
    .hint = Zapišite ga v obliki 2026-03-14 ali 14. 3. 2026.
fault-stray-quote = Narekovaj se odpre v tej vrstici, zapre pa šele v eni od naslednjih, zato bi se vmesne vrstice izgubile.
    .hint = Odstranite ga ali pa ga podvojite in vso celico postavite v narekovaje.
fault-ledger-no-result = Formula v celici { $cell } je shranjena brez rezultata.
    .hint = Delovni zvezek odprite v programu za preglednice, ga preračunajte in znova shranite.
fault-ledger-not-months = Vrednost »{ $value }« (celica { $cell }) je videti kot mesec, vendar { $kind ->
        [weeks] so v tem stolpcu tedni
        [quarters] so v tem stolpcu četrtletja ali polletja
       *[numbers] gre za številko vrstice ali dokumenta
    }.
    .hint = V vsaki vrstici navedite prvi in zadnji dan ali zahtevajte promet po mesecih. Če so to vendarle meseci, nastavite `period` na "month".
fault-ledger-financial-year = Meseci se iz decembra nadaljujejo v januar (celica { $cell }), zato naslovi stolpcev pomenijo poslovna leta in ne povedo, v katero koledarsko leto sodi posamezni mesec.
    .hint = Datoteko navedite za vsak stolpec posebej, s koledarskim letom njegove prve vrstice: `{ $way }`.
fault-ledger-overlap = Obdobje ({ $period }) je zajeto tudi tu: { $other }.
    .hint = Vsak dan naj bo le v eni datoteki ali na enem listu. Če seznama vsebujeta različne vnose za iste dni, ju združite.
fault-ledger-scale = `scale` ne more biti { $value }.
    .hint = Navedite 1000 ali 1000000; z minusom ali z vrednostjo -1 obrnete tudi predznake.
fault-ledger-only-entries = Ključ `{ $key }` velja le za seznam vnosov.
    .hint = Če je datoteka tak seznam, nastavite `entries` na true, sicer ta ključ izpustite.
fault-ledger-span = Datum `from` je poznejši od datuma `to`.
    .hint = Navedite prvi in zadnji dan obdobja, za katero je seznam popoln.
fault-ledger-prefix = »{ $value }« ni začetek številke konta.
    .hint = Konte naštejte posamično, na primer "760, 761, 762", ali navedite njihov skupni začetek: "76".
fault-ledger-needs-accounts = Datoteka vsebuje več kontov, ni pa jasno, kateri pomenijo promet.
    .hint = Navedite začetek njihovih številk, v Sloveniji običajno 76, na Slovaškem in Češkem pa 60: `{ $way }`.
fault-ledger-no-accounts = Konti v datoteki niso navedeni ne v stolpcu ne v naslovu.
    .hint = Če so vsi zneski promet, izpustite `accounts`; pri seznamu knjižb nastavite `entries` na true.
fault-ledger-other-accounts = Na izbranih kontih v datoteki ni podatkov.
    .hint = Popravite `accounts`. Konti v datoteki se začnejo tako: { $choices }.
fault-ledger-group = Konto { $value } je naveden skupaj s svojimi podkonti, vendar ni enak njihovi vsoti.
    .hint = Zahtevajte izpis z eno ravnjo kontov ali pa v `accounts` navedite le podkonte.
fault-ledger-side = »{ $value }« (celica { $cell }) ne pomeni ne knjižbe v breme ne v dobro.
    .hint = Stran knjižbe vpišite tako kot v drugih vrsticah.
fault-ledger-dates = Ni jasno, kateri datum šteje: { $choices }.
    .hint = Navedite stolpec z datumom dobave: `{ $way }`.
fault-ledger-no-dates = Stolpca z datumi ni bilo mogoče najti.
    .hint = Dodajte ga ali ga navedite, če že obstaja: `{ $way }`.
fault-ledger-balance-period = Iz nobenega naslova ni razvidno, za katero obdobje je ta izpis kontov.
    .hint = Navedite prvi in zadnji dan obdobja: `{ $way }`.
fault-ledger-mixed-periods = Vnos v celici { $cell } ({ $period }) sodi v obdobje drugega vnosa (celica { $other }).
    .hint = Pri vsakem vnosu navedite njegov dan. Če je drugi vnos vsota, ga označite z besedo `Skupaj`.
fault-ledger-entries-head = Iz seznama vnosov ni jasno, za katero vrsto stroškov ali dobička gre.
    .hint = Navedite vrsto: `{ $way }`.
