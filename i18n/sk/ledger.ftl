### Why a spreadsheet, a ledger or a value in a local form is refused, in Slovak; model-written.
### Each `.hint` is the way out.

## Workbooks and text files

fault-not-sheet = Súbor je PDF alebo XML, ktoré nie je tabuľkou.
    .hint = Vyžiadajte si tie isté údaje ako XLSX alebo CSV.
fault-workbook-damaged = Zošit je poškodený, chránený heslom alebo nie je vo formáte XLSX, XLS ani ODS.
    .hint = Otvorte ho v tabuľkovom programe a znova ho uložte ako XLSX alebo CSV, bez hesla.
fault-workbook-too-large = Zošit je príliš veľký: po rozbalení má viac ako { $megabytes } MB.
    .hint = Uložte len potrebný hárok, a to ako CSV.
fault-workbook-cells = Zošit je príliš veľký: jeho hárky zaberajú priveľa buniek (najviac { $cells }).
    .hint = Uložte len potrebný hárok, a to ako XLSX alebo CSV.
fault-sheet-too-large = Hárok je príliš veľký (riadkov najviac { $rows }, buniek { $cells }, textu { $megabytes } MB).
    .hint = Zoznam faktúr alebo účtovných zápisov môže byť dlhší: načítajte ho s `entries` alebo `accounts`. Inak ponechajte len potrebné riadky a stĺpce.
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
    .hint = Uveďte ten správny, a ak každý obsahuje jeden rok, ich zoznam: `{ $way }`.
fault-ledger-columns = Sumy môžu byť vo viacerých stĺpcoch: { $choices }.
    .hint = Uveďte stĺpec s obratom bez DPH alebo zoznam stĺpcov, ktoré sa majú sčítať: `{ $way }`.
fault-ledger-no-amounts = Pri obdobiach sa nenašiel stĺpec so sumami.
    .hint = Doplňte ho, a ak v súbore je, uveďte ho: `{ $way }`.
fault-ledger-no-column = Stĺpec so sumami „{ $value }“ neexistuje.
    .hint = Uveďte nadpis alebo písmeno jedného z týchto stĺpcov: { $choices }.
fault-ledger-head = Zo stĺpca { $column } nie je jasné, o ktorý druh nákladov alebo zisku ide.
    .hint = Nazvite ho `fixed_costs`, `profit`, `depreciation` alebo `other_costs`, prípadne načítajte len tento stĺpec: `{ $way }`. Odstráňte ho, len ak nie je súčasťou škody.
fault-ledger-cumulative = „{ $value }“ označuje kumulatívne súčty, nie sumy za jednotlivé obdobia.
    .hint = Načítajte ich rozdiely: `{ $way }`.
fault-ledger-second-table = Tu sa začína ďalšia tabuľka s inými nadpismi.
    .hint = Ponechajte jednu tabuľku alebo dajte každú na samostatný hárok.
fault-ledger-split = Tento riadok má viac čísel, ako má hlavička stĺpcov; čiarka mohla rozdeliť sumu na dve.
    .hint = Dajte takéto sumy do úvodzoviek alebo súbor uložte s bodkočiarkami.
fault-ledger-scaled = Podľa textu „{ $value }“ sú sumy v tisícoch alebo miliónoch.
    .hint = Radšej si vyžiadajte presné sumy. Ak chcete použiť tieto: `{ $way }`. Ak v tisícoch ani miliónoch nie sú, nastavte `scale` na 1.
fault-ledger-currencies = Súbor uvádza dve meny, { $currency } a { $found }.
    .hint = Všetky sumy uveďte v mene poistnej zmluvy.
fault-ledger-empty = Suma v bunke { $cell } ({ $period }) je prázdna.
    .hint = Doplňte ju z účtovníctva; 0 uveďte, len ak naozaj žiadna nebola. Ak toto obdobie netreba, odstráňte jeho riadok.
fault-ledger-zeros = Všetky sumy sú 0, ako keď program uloží vzorce bez výsledkov.
    .hint = Zošit otvorte, dajte ho prepočítať a znova ho uložte.
fault-ledger-not-amount = „{ $value }“ v bunke { $cell } nie je suma.
    .hint = Napíšte sumu číslicami ako ostatné. Ak ju nepoznáte, vyžiadajte si ju; 0 by znamenala, že žiadna nebola.
fault-ledger-third-decimal = Suma { $value } v bunke { $cell } má tri desatinné miesta, no môže ísť aj o tisíce.
    .hint = Napíšte ju bez oddeľovača tisícov, a ak ide o desatinné miesta, zaokrúhlite ju na dve.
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
    .hint = Ak je súbor zoznamom faktúr alebo účtovných zápisov: `{ $way }`. Inak ponechajte jeden stĺpec s obdobím alebo dva s nadpismi `from` a `to`, oba vyplnené a v správnom poradí.
fault-ledger-not-period = „{ $value }“ nie je mesiac ani dátum, no má sumu (bunka { $cell }).
    .hint = Napíšte obdobie v tvare 2026-03 alebo 14. 3. 2026, prípadne súčet označte slovom `Spolu`. Riadok odstráňte, len ak jeho suma do evidencie nepatrí.
fault-ledger-undated = Suma v bunke { $cell } nemá obdobie a nie je ani súčtom riadkov.
    .hint = Doplňte k nej mesiac či dátum. Odstráňte ju, len ak do evidencie nepatrí.
fault-ledger-twice = Obdobie ({ $period }) je uvedené dvakrát, v bunkách { $other } a { $cell }.
    .hint = Ak je súbor zoznamom faktúr, pokladničných uzávierok alebo účtovných zápisov, dajte ich sčítať: `{ $way }`. Inak opravte dátum alebo odstráňte opakovaný riadok.
fault-ledger-sum-too-large = Súčet súm je { $value }, a to je priveľa.
    .hint = Súčet má najviac dvanásť číslic pred desatinnou čiarkou. Skontrolujte, či sa číta správny stĺpec, a jeho `scale`.
fault-ledger-total = Súčet v bunke { $cell } je { $total }, ale riadky dávajú spolu { $sum }.
    .hint = Nájdite chýbajúci alebo chybný riadok. Súčet opravte, až keď riadky súhlasia s účtovníctvom.
fault-ledger-heads-total = Súčet za obdobie ({ $period }) je { $total }, ale jeho sumy dávajú spolu { $sum }.
    .hint = Nájdite chýbajúcu alebo chybnú sumu alebo opravte súčet.

## Values in a local form

fault-currency = Uvedená mena je { $found }, ale menou poistnej zmluvy je { $currency }.
    .hint = Skontrolujte `currency`. Ak je údaj správny, prepočítajte sumy na { $currency } sami; zmeniť len označenie meny nestačí.
fault-amount-doubt = V čísle „{ $value }“ môže znamienko oddeľovať tisíce aj desatinné miesta.
    .hint = Napíšte ho bez oddeľovača tisícov alebo s dvoma desatinnými miestami: 1234 alebo 1 234,00.
fault-date-doubt = V dátume „{ $value }“ sa dá zameniť deň a mesiac.
    .hint = Napíšte ho v tvare 2026-03-14 alebo 14. 3. 2026.
fault-stray-quote = Úvodzovky sa otvárajú v tomto riadku a uzatvárajú až v niektorom ďalšom, takže riadky medzi nimi by sa stratili.
    .hint = Odstráňte ich alebo ich zdvojte a celú bunku dajte do úvodzoviek.
fault-ledger-no-result = Vzorec v bunke { $cell } bol uložený bez výsledku.
    .hint = Zošit otvorte v tabuľkovom programe, dajte ho prepočítať a znova ho uložte.
fault-ledger-not-months = „{ $value }“ (bunka { $cell }) vyzerá ako mesiac, no { $kind ->
        [weeks] stĺpec uvádza týždne
        [quarters] stĺpec uvádza štvrťroky alebo polroky
       *[numbers] ide o číslo riadka alebo dokladu
    }.
    .hint = Uveďte v každom riadku prvý a posledný deň alebo si vyžiadajte obrat po mesiacoch. Ak predsa ide o mesiace, nastavte `period` na "month".
fault-ledger-financial-year = Mesiace prechádzajú z decembra do januára (bunka { $cell }), takže nadpis každého stĺpca je hospodársky rok a neurčuje, do ktorého kalendárneho roka mesiac patrí.
    .hint = Uveďte súbor pre každý stĺpec osobitne, s kalendárnym rokom jeho prvého riadka: `{ $way }`.
fault-ledger-overlap = Obdobie ({ $period }) uvádza aj { $other }.
    .hint = Každý deň uveďte len v jednom súbore alebo hárku. Ak zoznamy obsahujú rôzne záznamy z tých istých dní, skopírujte ich do jedného.
fault-ledger-scale = `scale` nemôže mať hodnotu { $value }.
    .hint = Zadajte 1000 alebo 1000000; hodnota s mínusom, prípadne -1, otočí aj znamienka.
fault-ledger-only-entries = `{ $key }` možno použiť len pri zozname záznamov.
    .hint = Ak je súbor takým zoznamom, nastavte `entries` na true; inak tento kľúč vynechajte.
fault-ledger-span = Dátum `from` je neskorší ako `to`.
    .hint = Uveďte prvý a posledný deň obdobia, za ktoré je zoznam úplný.
fault-ledger-prefix = „{ $value }“ nie je začiatok čísla účtu.
    .hint = Uveďte účty jednotlivo, napríklad "601, 602, 604", alebo ich spoločný začiatok: "60".
fault-ledger-needs-accounts = Súbor obsahuje viac účtov a neuvádza, ktoré tvoria obrat.
    .hint = Uveďte začiatok ich čísel, na Slovensku a v Česku zvyčajne 60, v Slovinsku 76: `{ $way }`.
fault-ledger-no-accounts = Súbor neuvádza účty v stĺpci ani v nadpise.
    .hint = Ak obsahuje len obrat, vynechajte `accounts` a pri zozname účtovných zápisov nastavte `entries` na true.
fault-ledger-other-accounts = Súbor neobsahuje k zadaným účtom žiadne údaje.
    .hint = Opravte `accounts`. Účty v súbore sa začínajú takto: { $choices }.
fault-ledger-group = Účet { $value } je uvedený spolu s podriadenými účtami, no nie je ich súčtom.
    .hint = Vyžiadajte si zostavu s jednou úrovňou účtov alebo v `accounts` uveďte len podriadené účty.
fault-ledger-side = „{ $value }“ (bunka { $cell }) neoznačuje stranu Má dať ani Dal.
    .hint = Vyplňte stranu ako v ostatných riadkoch.
fault-ledger-dates = Nie je jasné, ktorý dátum je rozhodujúci: { $choices }.
    .hint = Uveďte stĺpec s dátumom dodania: `{ $way }`.
fault-ledger-no-dates = Nenašiel sa stĺpec s dátumami.
    .hint = Doplňte ho, a ak v súbore je, uveďte ho: `{ $way }`.
fault-ledger-balance-period = Žiadny nadpis jednoznačne neuvádza, za ktoré obdobie sú tieto účty.
    .hint = Uveďte jeho prvý a posledný deň: `{ $way }`.
fault-ledger-mixed-periods = Záznam v bunke { $cell } ({ $period }) spadá do obdobia iného záznamu (bunka { $other }).
    .hint = Pri každom zázname uveďte jeho deň. Ak je ten druhý súčtom, označte ho slovom `Spolu`.
fault-ledger-entries-head = Zo zoznamu záznamov nie je jasné, o ktorý druh nákladov alebo zisku ide.
    .hint = Uveďte druh: `{ $way }`.
