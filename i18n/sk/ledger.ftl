### Why a spreadsheet, a ledger or a value in a local form is refused, in Slovak; model-written.
### Each `.hint` is the way out.

## Workbooks and text files

fault-not-sheet = Súbor je webová stránka, XML alebo PDF, nie tabuľka.
    .hint = Otvorte ho v tabuľkovom programe a uložte ho ako XLSX alebo CSV.
fault-workbook-damaged = Zošit je poškodený, chránený heslom alebo nie je vo formáte XLSX, XLS ani ODS.
    .hint = Otvorte ho v tabuľkovom programe a znova ho uložte ako XLSX alebo CSV, bez hesla.
fault-workbook-too-large = Zošit je príliš veľký: po rozbalení má viac ako { $megabytes } MB.
    .hint = Uložte len potrebný hárok, a to ako CSV.
fault-workbook-cells = Zošit je príliš veľký: jeho hárky zaberajú priveľa buniek (najviac { $cells }).
    .hint = Uložte len potrebný hárok, a to ako XLSX alebo CSV.
fault-sheet-too-large = Hárok je príliš veľký (riadkov najviac { $rows }, buniek { $cells }, textu { $megabytes } MB).
    .hint = Ponechajte len potrebné riadky a stĺpce.
fault-row-too-large = Tento riadok je príliš veľký (stĺpcov najviac { $columns }, textu { $megabytes } MB).
    .hint = Vymažte nadbytočné bunky vpravo alebo doplňte chýbajúce úvodzovky.
fault-open-quote = Úvodzovky v tomto riadku nie sú uzavreté.
    .hint = Uzavrite ich alebo ich odstráňte.
fault-no-sheet = Zošit nemá hárok „{ $value }“.
    .hint = Vyberte z možností: { $choices }.
fault-sheet-in-text = Textový súbor nemá hárky.
    .hint = Vynechajte `sheet`.

## The size of a claim

fault-too-many-values = Súbor má priveľa riadkov a hodnôt (najviac { $most }).
    .hint = Ponechajte len údaje potrebné na likvidáciu a dlhé evidencie dajte do samostatných súborov.
fault-too-many-rows = Zoznamy a evidencie majú spolu priveľa riadkov (najviac { $most }).
    .hint = Ponechajte len údaje potrebné na likvidáciu alebo riadky sčítajte.

## Ledgers

fault-ledger-none = Nenašli sa žiadne mesiace ani dátumy so sumami.
    .hint = V evidencii musí byť pri každej sume obdobie, napríklad 2026-03 alebo 14. 3. 2026.
fault-ledger-sheets = Evidenciou môže byť viac hárkov: { $choices }.
    .hint = Uveďte ten správny: `{ $way }`.
fault-ledger-columns = Sumy môžu byť vo viacerých stĺpcoch: { $choices }.
    .hint = Uveďte ten správny alebo pridajte stĺpec s ich súčtom a uveďte ten: `{ $way }`.
fault-ledger-no-amounts = Pri obdobiach sa nenašiel stĺpec so sumami.
    .hint = Doplňte ho, a ak v súbore je, uveďte ho: `{ $way }`.
fault-ledger-no-column = Stĺpec so sumami „{ $value }“ neexistuje.
    .hint = Uveďte nadpis alebo písmeno jedného z týchto stĺpcov: { $choices }.
fault-ledger-head = Zo stĺpca { $column } nie je jasné, o ktorý druh nákladov alebo zisku ide.
    .hint = Nazvite ho `fixed_costs`, `profit`, `depreciation` alebo `other_costs`, odstráňte ho alebo načítajte len tento stĺpec: `{ $way }`.
fault-ledger-cumulative = Stĺpec „{ $value }“ obsahuje priebežné súčty.
    .hint = Uveďte sumu za každé obdobie samostatne.
fault-ledger-second-table = Tu sa začína ďalšia tabuľka s inými nadpismi.
    .hint = Ponechajte jednu tabuľku alebo dajte každú na samostatný hárok.
fault-ledger-split = Tento riadok má viac čísel, ako má hlavička stĺpcov; čiarka mohla rozdeliť sumu na dve.
    .hint = Dajte takéto sumy do úvodzoviek alebo súbor uložte s bodkočiarkami.
fault-ledger-scaled = Podľa textu „{ $value }“ sú sumy v tisícoch alebo miliónoch.
    .hint = Vyžiadajte si presné sumy na centy a tento text odstráňte.
fault-ledger-currencies = Súbor uvádza dve meny, { $currency } a { $found }.
    .hint = Všetky sumy uveďte v mene poistnej zmluvy.
fault-ledger-empty = Suma v bunke { $cell } ({ $period }) je prázdna.
    .hint = Doplňte ju; ak žiadna nebola, napíšte 0. Ak ide o vzorec, zošit otvorte a znova uložte.
fault-ledger-zeros = Všetky sumy sú 0, ako keď program uloží vzorce bez výsledkov.
    .hint = Zošit otvorte, dajte ho prepočítať a znova ho uložte.
fault-ledger-not-amount = „{ $value }“ v bunke { $cell } nie je suma.
    .hint = Napíšte ju číslicami ako ostatné; ak žiadna nebola, napíšte 0.
fault-ledger-third-decimal = Suma { $value } v bunke { $cell } má viac ako dve desatinné miesta.
    .hint = Zaokrúhlite ju na dve; tabuľka môže zobrazovať menej desatinných miest, ako obsahuje.
fault-ledger-decimal = V sume „{ $value }“ (bunka { $cell }) môže znamienko oddeľovať tisíce aj desatinné miesta.
    .hint = Uveďte desatinný oddeľovač, `comma` (čiarka) alebo `point` (bodka). Ak ide o tisíce: `{ $way }`.
fault-ledger-date-order = V dátume „{ $value }“ (bunka { $cell }) sa dá zameniť deň a mesiac a z iných dátumov poradie nevyplýva.
    .hint = Uveďte poradie, `dmy` alebo `mdy`. Ak je prvý deň: `{ $way }`.
fault-ledger-date-mixed = Dátum „{ $value }“ (bunka { $cell }) má deň a mesiac v opačnom poradí ako ostatné.
    .hint = Zapíšte všetky dátumy rovnako alebo opravte `dates`.
fault-ledger-day-or-month = Dátum „{ $value }“ (bunka { $cell }) môže znamenať jeden deň aj celý mesiac.
    .hint = Doplňte do riadkov `from` a `to` alebo uveďte `day` (deň) či `month` (mesiac): `{ $way }`.
fault-ledger-year = Nie je jasné, do ktorého roka patrí mesiac „{ $value }“ (bunka { $cell }).
    .hint = Doplňte rok ku každému mesiacu alebo uveďte rok prvého riadka: `{ $way }`.
fault-ledger-period = Tieto dátumy netvoria jedno obdobie: { $value }.
    .hint = Ponechajte jeden stĺpec s obdobím alebo dva s nadpismi `from` a `to`, oba vyplnené a v správnom poradí.
fault-ledger-not-period = „{ $value }“ nie je mesiac ani dátum, no má sumu (bunka { $cell }).
    .hint = Napíšte obdobie v tvare 2026-03 alebo 14. 3. 2026, súčet označte slovom `Spolu` alebo riadok odstráňte.
fault-ledger-undated = Suma v bunke { $cell } nemá obdobie a nie je ani súčtom riadkov.
    .hint = Doplňte k nej mesiac či dátum alebo ju odstráňte.
fault-ledger-twice = Obdobie ({ $period }) je uvedené dvakrát, v bunkách { $other } a { $cell }.
    .hint = Každý deň uveďte len raz: jeden riadok odstráňte, oba sčítajte alebo opravte ich dátumy.
fault-ledger-total = Súčet v bunke { $cell } je { $total }, ale riadky dávajú spolu { $sum }.
    .hint = Nájdite chýbajúci alebo chybný riadok alebo opravte súčet.
fault-ledger-heads-total = Súčet za obdobie ({ $period }) je { $total }, ale jeho sumy dávajú spolu { $sum }.
    .hint = Nájdite chýbajúcu alebo chybnú sumu alebo opravte súčet.

## Values in a local form

fault-currency = Uvedená mena je { $found }, ale menou poistnej zmluvy je { $currency }.
    .hint = Skontrolujte `currency`. Ak je údaj správny, prepočítajte sumy na { $currency } sami; zmeniť len označenie meny nestačí.
fault-amount-doubt = V čísle „{ $value }“ môže znamienko oddeľovať tisíce aj desatinné miesta.
    .hint = Napíšte ho bez oddeľovača tisícov alebo s dvoma desatinnými miestami: 1234 alebo 1 234,00.
fault-date-doubt = V dátume „{ $value }“ sa dá zameniť deň a mesiac.
    .hint = Napíšte ho v tvare 2026-03-14 alebo 14. 3. 2026.
