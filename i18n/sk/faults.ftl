### Why an input is refused, in Slovak; model-written. Words in `backticks` are keys or values and stay as they are.

## Files

fault-file-missing = Súbor { $file } neexistuje.
    .hint = Skontrolujte názov a priečinok. V súbore škodovej udalosti sa cesta k evidencii obratu uvádza od jeho priečinka.
fault-file-unreadable = Súbor { $file } sa nedá prečítať: { $cause }.
    .hint = Overte, či ide o súbor a či máte právo ho čítať.
fault-file-too-large = Súbor je väčší ako { $megabytes } MB.
    .hint = Overte, či ide o správny súbor, a ponechajte v ňom len údaje potrebné na likvidáciu.
fault-not-text = Súbor nie je textový alebo má poškodené kódovanie.
    .hint = Uložte ho znova ako text v kódovaní UTF-8.
fault-no-files = Škodová udalosť odoslaná týmto spôsobom nemôže odkazovať na súbor.
    .hint = Uveďte riadky priamo v jej údajoch.
fault-toml = Toto nie je platný TOML ({ $cause }): { $text }
    .hint = Text dajte do rovných úvodzoviek, sumy píšte ako 1234.50, dátumy ako 2026-03-14 a každý kľúč uveďte len raz.
fault-json = Neplatný JSON v stĺpci { $column }: { $cause }.
    .hint = Skontrolujte čiarky, úvodzovky a zátvorky.
fault-too-deep = Tabuľky a zoznamy sú vnorené hlbšie, ako je dovolené (najviac { $most }).
    .hint = Skontrolujte zátvorky; vzor súboru vypíše `klauzula new`.
fault-later-format = Súbor je vo formáte { $value }, no táto verzia číta najviac formát { $newest }.
    .hint = Otvorte ho v novšej verzii programu Klauzula.
fault-other = Súbor sa nedá spracovať: { $cause }.
    .hint = Porovnajte ho s výstupom príkazu `klauzula new`.

## The wording

fault-no-wording = Nie sú uvedené poistné podmienky.
    .hint = Doplňte `wording` s jednou z hodnôt: { $choices }.
fault-unknown-wording = Poistné podmienky „{ $value }“ tu nie sú známe.
    .hint = Vyberte z možností: { $choices }. Priečinok s vlastnými podmienkami zadajte cez `--wordings`.
fault-pack = Balík { $wording } je chybný: { $cause }.
    .hint = Opravte balík.
fault-no-rules = Balík { $wording } nemá pravidlá, preto sa podľa neho nedá vypočítať plnenie.
    .hint = Pridajte do balíka `rules.toml` alebo zvoľte iné poistné podmienky.

## Keys

fault-missing = Tento povinný údaj chýba.
    .hint = Doplňte `{ $key }`.
fault-misspelt-key = Takýto kľúč neexistuje.
    .hint = Mali ste na mysli `{ $near }`?
fault-misplaced-key = Tento kľúč do tejto tabuľky nepatrí.
    .hint = Jeho miesto je `{ $home }`; presuňte ho tam.
fault-unknown-key = Takýto kľúč neexistuje.
    .hint = Tu možno použiť tieto kľúče: { $keys }.
fault-key-twice = Tento kľúč je uvedený dvakrát.
    .hint = Ponechajte len jeden.
fault-key-not-in-wording = Tieto poistné podmienky tento kľúč nepoužívajú.
    .hint = { $instead ->
        [rescue] Náklady, ktoré zmiernili škodu, treba zo zákona uhradiť aj tak ({ $statute }). Tie, ktoré uznávate, presuňte do `claim.rescue_items`; nevynechávajte ich.
       *[nothing] Skontrolujte `wording`. Ak to poistná zmluva naozaj obsahuje, nestačí kľúč odstrániť: kľúče týchto podmienok vypíše `klauzula new`.
    }
fault-key-not-in-cover = Pri tomto krytí sa tento kľúč nepoužíva.
    .hint = Patrí k týmto krytiam: { $covers }. Skontrolujte `cover` alebo kľúč presuňte do položky s takým krytím.
fault-needed-for-letter = Chýba údaj potrebný na vyhotovenie listu.
    .hint = Doplňte `{ $key }` do tabuľky `{ $table }`.

## Values

fault-empty = Údaj je prázdny.
    .hint = Vyplňte ho, alebo ak je nepovinný, odstráňte ho.
fault-not-single = Tu musí byť jediná hodnota.
    .hint = Odstráňte zátvorky a text dajte do úvodzoviek.
fault-not-table = Tu musí byť tabuľka kľúčov a hodnôt.
    .hint = Vzor súboru vypíše `klauzula new`.
fault-not-list = Tu musí byť zoznam riadkov.
    .hint = Vzor súboru vypíše `klauzula new`.
fault-too-many = Zoznam má priveľa riadkov (najviac { $most }).
    .hint = Ponechajte len údaje potrebné na likvidáciu alebo riadky sčítajte.
fault-not-flag = „{ $value }“ neznamená áno ani nie.
    .hint = Napíšte `true` alebo `false`.
fault-not-amount = „{ $value }“ nie je suma.
    .hint = Napíšte ju číslicami, napríklad 1234.50.
fault-negative = Suma { $value } je záporná; záporný môže byť len zisk a riadky evidencie.
    .hint = Odpočet, napríklad úspory, zvyšky alebo preddavok, zadajte bez mínusu. Ak je iný údaj naozaj nižší ako 0, nestačí zmazať znamienko: overte, odkiaľ pochádza.
fault-amount-too-large = Suma { $value } je príliš vysoká.
    .hint = Celá časť sumy môže mať najviac dvanásť číslic.
fault-third-decimal = Suma { $value } má viac ako dve desatinné miesta.
    .hint = Zaokrúhlite ju na dve desatinné miesta, alebo ak ide o tisíce, napíšte ju bez oddeľovača.
fault-not-percent = „{ $value }“ nie je percento od { $least } do { $most }.
    .hint = Napríklad 4,5 % zapíšte ako 4.5; použite najviac šesť desatinných miest.
fault-not-count = „{ $value }“ nie je celé číslo od { $least } do { $most }.
    .hint = Zadajte celé číslo v tomto rozsahu.
fault-not-date = „{ $value }“ nie je dátum.
    .hint = Napíšte existujúci deň s úplným rokom, napríklad 2026-03-14.
fault-not-month = „{ $value }“ nie je mesiac.
    .hint = Napíšte ho v tvare 2026-03.
fault-iban = „{ $value }“ nie je platný IBAN.
    .hint = Nesedí jeho dĺžka alebo kontrolné číslice; odpíšte ho znova z bankového dokladu.
fault-unknown-clause = Poistné podmienky nemajú ustanovenie „{ $value }“.
    .hint = Zadajte označenie ustanovenia, napríklad 6.2.b; ich zoznam vypíše `klauzula show`.
fault-unfit-clause = Zistenie sa nemôže opierať o ustanovenie { $value }: plnenie nevylučuje ani neznižuje, alebo ho už uplatňuje výpočet.
    .hint = Uveďte priamo výluku alebo podmienku; nájdete ju príkazom `klauzula search`.
fault-misspelt-choice = Hodnotu „{ $value }“ tu nemožno použiť.
    .hint = Mali ste na mysli `{ $near }`?
fault-unknown-choice = Hodnotu „{ $value }“ tu nemožno použiť.
    .hint = Vyberte z možností: { $choices }.
fault-text-too-long = Text má priveľa znakov (najviac { $most }).
    .hint = Skráťte ho.
fault-control-character = Text obsahuje neviditeľný riadiaci znak { $code }.
    .hint = Text nevkladajte zo schránky, ale napíšte ho znova.

## Contradictions

fault-date-order = Tento dátum ({ $date }) je skorší ako `{ $other }` ({ $first }).
    .hint = Opravte jeden z týchto dvoch dátumov.
fault-after-settlement = Tento dátum ({ $date }) je neskorší ako dátum listu ({ $settled }).
    .hint = Opravte tento dátum alebo `claim.settled`.
fault-needs = Tento údaj nemá bez `{ $other }` význam.
    .hint = Doplňte `{ $other }`. Tento kľúč odstráňte, len ak bol zadaný omylom.
fault-exceeds = Suma { $amount } je vyššia ako `{ $other }` ({ $most }).
    .hint = Opravte jednu z týchto dvoch súm.
fault-overflow = Hodnota `{ $step }` by mala viac ako dvanásť číslic.
    .hint = Skontrolujte sumy, z ktorých sa počíta.

## Rows

fault-row-dates = Z riadka nie je jasné, ktorých dní sa týka.
    .hint = Zadajte buď `month`, alebo `from` spolu s `to`.
fault-row-too-long = Tento riadok ({ $period }) zahŕňa viac ako 12 mesiacov.
    .hint = Rozdeľte ho na kratšie obdobia.
fault-overlap = Tento riadok ({ $period }) sa prekrýva s iným ({ $earlier }).
    .hint = Skontrolujte ich dátumy. Ak oba obsahujú tie isté sumy, jeden odstráňte; ak obsahujú rôzne sumy za tie isté dni, sčítajte ich.

## Hlavičkový papier, dokumenty a záznamy

fault-colour = „{ $value }“ nie je farba.
    .hint = Zapíšte ju v tvare "#1f3a5f".
fault-logo = Logo nie je obrázok PNG, JPEG ani SVG, alebo je poškodené, prázdne či väčšie ako 50 megapixelov.
    .hint = Uložte ho znova ako PNG.
fault-glyph = Písmo použité v PDF neobsahuje znak „{ $character }“ ({ $code }).
    .hint = Nahraďte ho latinkou, gréckym písmom alebo cyrilikou, prípadne vytvorte list ako DOCX alebo HTML.
fault-unwritable = Súbor nemožno vytvoriť: { $cause }.
    .hint = Skúste iný formát.
fault-not-record = Toto nie je záznam o likvidácii ani PDF, ktoré ho obsahuje.
    .hint = Zadajte výstup príkazu `klauzula settle --json` alebo list o likvidácii tak, ako ho vytvorila Klauzula. Oznámenie o predĺžení záznam neobsahuje.

## Reading and writing files. A `cause-` ends a sentence, after a colon.

fault-backslash = V dvojitých úvodzovkách sa spätnou lomkou (\) začína špeciálny znak, preto sa takto nedá zapísať cesta vo Windowse.
    .hint = Namiesto každej spätnej lomky napíšte /, napríklad "evidencia/obrat.xlsx". Funguje to aj vo Windowse.
fault-cannot-write = Súbor { $file } sa nedá zapísať: { $cause }.
    .hint = Overte, či jeho priečinok existuje, či doň máte právo zapisovať a či nie je plný disk.
fault-cannot-replace = Súbor { $file } sa nedá nahradiť: { $cause }.
    .hint = Ak je otvorený v Exceli, Worde alebo Acrobate, zavrite ho a spustite príkaz znova. Nič sa nezmenilo.
fault-output-is-input = Súbor { $file } sa načítal ako vstup a vstupy sa nikdy neprepisujú.
    .hint = Zvoľte pre výstup iný názov alebo iný priečinok. Nič sa nezmenilo.
cause-no-folder = jeho priečinok neexistuje
cause-denied = práve sa používa alebo k nemu nemáte prístup
cause-is-folder = ide o priečinok alebo zariadenie
cause-disk-full = disk je plný
fault-date-time = Hodnota „{ $value }“ obsahuje čas alebo časové pásmo, takže v mieste škody môže ísť o iný deň.
    .hint = Napíšte len miestny dátum, napríklad 2026-03-14.

## Settlements that are too large

fault-too-many-steps = Výpočet by mal priveľa krokov (najviac { $most }).
    .hint = Drobné náklady sčítajte, evidencie zadajte po mesiacoch alebo položky rozdeľte do viacerých likvidácií.
fault-record-too-large = Záznam by bol väčší ako { $megabytes } MB a nedal by sa overiť.
    .hint = Drobné náklady sčítajte, skráťte ich opisy a v evidenciách ponechajte len potrebné riadky.
fault-pdf-too-long = List je na PDF pridlhý (počet strán: najviac { $most }).
    .hint = Drobné náklady či preddavky sčítajte, alebo list vytvorte ako HTML či DOCX a uložte k nemu záznam zo `settle --json`.
