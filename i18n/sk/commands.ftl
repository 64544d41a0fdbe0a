### What the commands tell the handler, in Slovak; model-written. Words in `backticks`, and options such as --json, stay as they are.

## The start of a line on the terminal

line-error = chyba: { $text }
line-hint = rada: { $text }
line-warning = upozornenie: { $text }
line-note = poznámka: { $text }
line-more-faults = … a ďalšie chyby: { $count }

## Arguments and outputs

fault-unknown-argument = Hodnotu „{ $value }“ tu nemožno použiť.
    .hint = Vyberte z možností: { $choices }.
fault-output-format = Z názvu { $file } nevyplýva formát, ktorý tu možno vytvoriť.
    .hint = Použite jednu z prípon: { $choices }.
fault-output-exists = Súbor { $file } už existuje.
    .hint = Zvoľte iný názov.
fault-sheet-without-flag = Názov { $file } označuje hárok, no jedna škodová udalosť sa ukladá ako TOML alebo JSON.
    .hint = Pridajte --sheet alebo použite príponu .toml či .json.
fault-standard-output = Výstup sa nedá zapísať: { $cause }.
    .hint = Skontrolujte, kam je presmerovaný.
fault-no-such-clause = Poistné podmienky { $wording } nemajú ustanovenie „{ $value }“.
    .hint = Zoznam ustanovení vypíše `klauzula show { $wording }`.
fault-no-such-clause-below = Poistné podmienky { $wording } nemajú ustanovenie „{ $value }“.
    .hint = Nadradené ustanovenie vypíše `klauzula show { $wording }:{ $above }`.
fault-port-in-use = Port { $port } je už obsadený.
    .hint = Klauzula možno už beží na adrese http://127.0.0.1:{ $port }/. Ak nie, zvoľte iný port cez --port.
fault-port = Port { $port } sa nedá použiť: { $cause }.
    .hint = Zvoľte iný port cez --port.
serve-stop = Program ukončíte klávesmi Ctrl+C.
serve-no-browser = Prehliadač sa nepodarilo spustiť; otvorte adresu ručne.
search-nothing = Nenašlo sa žiadne ustanovenie. Skúste menej slov, synonymum alebo citáciu, napríklad „čl. 7 bod 4“.
search-silent = { $wording } tieto slová neobsahuje. Porovnanie uvádza: { $answer } ({ $clauses })
search-no-such-clause = Ustanovenie { $cited } neexistuje. Zoznam ustanovení vypíše „klauzula show PODMIENKY“.
search-parent = Ustanovenie { $cited } neexistuje. Najbližšie nadradené:
search-instead = Nenašlo sa žiadne ustanovenie. Mali ste na mysli „{ $other }“?

## Folders of packs, the site and importing

fault-pack-clash = Balík { $pack } je v konflikte s iným balíkom, ktorý má označenie { $other }.
    .hint = Premenujte jeho priečinok: nové znenie je nový balík s vlastným označením.
fault-pack-id = „{ $value }“ nemôže byť označením balíka.
    .hint = V názve priečinka balíka použite písmená, číslice a spojovníky, napríklad sk-vpp-2026. Názov `index` je vyhradený pre webové stránky.
fault-no-pack = Balík { $value } neexistuje.
    .hint = Zadajte priečinok so súbormi wording.md a wording.toml alebo jednu z možností: { $choices }.
fault-no-packs = Priečinok neobsahuje žiadny balík.
    .hint = Balík je priečinok so súbormi wording.md a wording.toml.
fault-site-foreign = Zápisu prekáža súbor { $file }, ktorý Klauzula nevytvorila.
    .hint = Presuňte ho inam alebo zvoľte iný priečinok. Nič sa nezapísalo.
fault-site-changed = Súbor { $file } sa zmenil odvtedy, čo ho Klauzula vytvorila.
    .hint = Presuňte ho inam alebo zvoľte iný priečinok. Nič sa nezapísalo.
fault-site-manifest = Súbor { $file } je poškodený alebo pochádza z novšej verzie programu Klauzula.
    .hint = Použite verziu, ktorá ho vytvorila, alebo zvoľte prázdny priečinok. Nič sa nezapísalo.
site-ready = Stránky sú hotové. Otvorte { $file }
fault-import-built-in = Označenie { $pack } patrí vstavanému balíku.
    .hint = Zvoľte iný názov priečinka.
fault-import-exists = { $file } už existuje.
    .hint = Zadajte nový alebo prázdny priečinok: balík sa nikdy neprepisuje a nové znenie je nový balík.
fault-import-country = Z jazyka sa nedá určiť, právom ktorej krajiny sa poistné podmienky riadia.
    .hint = Pridajte --country sk, cz alebo si.
fault-import-format = Ide o { $format ->
        [rtf] súbor RTF
       *[office] starý alebo heslom chránený súbor Office
    }, ktorý sa nedá importovať.
    .hint = Uložte poistné podmienky ako PDF, DOCX alebo ako obyčajný text.
fault-import-too-large = Súbor je väčší ako { $megabytes } MB.
    .hint = Overte, či obsahuje len jedny poistné podmienky a nič iné.
fault-import-docx = Súbor sa nedá prečítať ako DOCX: { $cause }.
    .hint = Uložte poistné podmienky ako DOCX alebo ako obyčajný text.
fault-import-no-clauses = Súbor neobsahuje žiadny článok ani číslovaný odsek.
    .hint = Každý článok začnite riadkom, ako je `Článok 1`, `1. člen` alebo `§ 1`.
fault-import-unproven = Balík by verne nezodpovedal predlohe: { $cause }.
    .hint = Dajte v nej každý nadpis a každé ustanovenie na samostatný riadok alebo balík vytvorte ručne.

## ledger: the names of facts, then their values

ledger-format = formát
ledger-encoding = kódovanie
ledger-separator = oddeľovač
ledger-sheet = hárok
ledger-columns = stĺpce
ledger-rows = riadky
ledger-periods = obdobia
ledger-decimals = des. znak
ledger-dates = dátumy
ledger-currency = mena
ledger-skipped = vynechané
ledger-total = súčet
ledger-gaps = medzery
ledger-cell = bunka
ledger-tab = tabulátor
ledger-across = v stĺpcoch vedľa seba
ledger-comma = čiarka
ledger-point = bodka
ledger-day-first = najprv deň
ledger-month-first = najprv mesiac
ledger-dates-are-months = každý znamená celý mesiac
ledger-no-currency = neuvedená
ledger-skipped-row = riadok { $row }: { $text }
ledger-total-agrees = { $cell }: { $total } súhlasí s riadkami
ledger-no-total = neuvedený, nie je čo overiť
ledger-no-gaps = žiadne
ledger-count = { $count ->
        [one] { $count } riadok
        [few] { $count } riadky
       *[other] { $count } riadkov
    }
# What a column was taken for.
ledger-role = { $role ->
        [period] obdobie
        [from] od
        [to] do
        [year] rok
        [day] deň
        [amount] suma
        [deducted] odpočítava sa
        [account] účet
        [side] Má dať alebo Dal
        [total] súčet
        [fixed_costs] stále náklady
        [profit] prevádzkový zisk
        [depreciation] odpisy
        [other_costs] ostatné náklady
       *[ignored] nepoužitý
    }

## batch

fault-no-claims = Vstup neobsahuje žiadnu škodovú udalosť.
    .hint = Zadajte priečinok so škodovými udalosťami v súboroch .toml či .json, pole JSON, súbor JSON Lines alebo hárok.
fault-batch-running = Do priečinka { $file } práve zapisuje iná dávka.
    .hint = Počkajte, kým sa skončí.
fault-batch-link = { $file } je odkaz.
    .hint = Odstráňte ho alebo zvoľte iný priečinok.
fault-threads = Vlákna sa nedajú spustiť: { $cause }.
    .hint = Znížte hodnotu --jobs.
batch-claim = škodová udalosť č. { $number }: { $text }
batch-again = { $place }: číslo škodovej udalosti { $number } sa opakuje
batch-kept-foreign = Súbor { $file } bol zmenený alebo ho nevytvorila dávka, preto zostáva uložený ako { $kept }.
batch-kept-other = Súbor { $file } vznikol pre inú škodovú udalosť s rovnakým číslom alebo z iného súboru, preto zostáva uložený ako { $kept }.
batch-kept-stale = Súbor { $file } pochádza zo skoršieho spracovania a do tohto registra nepatrí. Je odložený ako { $kept }; neodosielajte ho.
batch-summary = Spracované: { $settled }, odmietnuté pre chybu: { $refused }; pozrite { $file }
batch-total = Spolu { $amount }
deadlines-law-unchecked = V súbore { $file } je lehota do { $date }, no právne predpisy v tejto verzii boli overené len do { $checked }. Overte, či lehoty stále platia, alebo použite novšiu verziu.
deadlines-number-twice = Číslo { $number } má viac škôd, preto ich kalendár rozlišuje podľa súborov. Exportujte ich vždy spolu alebo dajte každej vlastné číslo.
line-doubt = POCHYBNOSŤ: { $text }

## --strict

strict-no-letter = List sa nevytvoril: pri --strict treba každú pochybnosť najprv odstrániť opravou alebo údaj potvrdiť.
strict-earlier-letter = Súbor { $file } pochádza zo skoršieho spracovania a zostal bez zmeny. Neodosielajte ho.
batch-doubted = Škodové udalosti s pochybnosťami: { $count }. Pred odoslaním ich listov si v registri prečítajte stĺpec `doubts`.
batch-held = Škodové udalosti pozastavené pre pochybnosti, bez listu: { $count }.
ledger-doubts = pochybnosti
ledger-notes = poznámky
ledger-accounts = účty
ledger-many-gaps = spolu { $count }, prvá: { $first }
fault-array = Pole škodových udalostí nie je od tohto riadka správne uzavreté.
    .hint = Skontrolujte, či tu nechýbajú úvodzovky alebo zátvorka a či za posledným znakom `]` nie je text.
fault-sheet-exponent = Na „{ $value }“ zmenil tabuľkový program dlhé číslo a jeho posledné číslice sa stratili.
    .hint = Nastavte stĺpcu formát textu a číslo zadajte znova podľa podkladu.
fault-sheet-scaled = Bunka zobrazuje „{ $value }“, takže jej číslo je v tisícoch alebo miliónoch.
    .hint = Zadajte celú sumu a nastavte bunke bežný formát.
warning-sheet-hidden = Bunka { $cell } tejto škody je v hárku skrytá, no načítala sa ako ostatné. Ak sa nemá započítať, vymažte ju; skryť ju nestačí.
    .name = Skrytý riadok alebo stĺpec hárka
warning-sheet-scale = Hárok uvádza „{ $value }“, no sumy sa načítali tak, ako sú zapísané. Ak sú v tisícoch, plnenie je výrazne nižšie, než má byť. Zadajte celé sumy.
    .name = Hárok môže byť v tisícoch
warning-sheet-left-out = Hárok „{ $sheet }“ v zošite zrejme obsahuje škodové udalosti, no nenačítal sa: je skrytý alebo nemá hlavičku hárka škôd. Ak sa majú likvidovať, zadajte ho ako samostatný súbor.
