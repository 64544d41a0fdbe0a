### What the commands tell the handler. Words in `backticks`, and options such as --json, stay as they are. Model-written.

## The start of a line on the terminal

line-error = chyba: { $text }
line-hint = rada: { $text }
line-warning = upozornění: { $text }
line-note = poznámka: { $text }
line-more-faults = … a další chyby: { $count }

## Arguments and outputs

fault-unknown-argument = Hodnotu „{ $value }“ zde nelze použít.
    .hint = Vyberte z těchto možností: { $choices }.
fault-output-format = Název { $file } neurčuje žádný formát, který zde lze vytvořit.
    .hint = Použijte jednu z těchto přípon: { $choices }.
fault-output-exists = Soubor { $file } již existuje.
    .hint = Zvolte nový název.
fault-sheet-without-flag = Název { $file } odpovídá tabulce, jednotlivá škoda se však ukládá jako TOML nebo JSON.
    .hint = Přidejte --sheet, nebo použijte příponu .toml či .json.
fault-standard-output = Výstup nelze zapsat: { $cause }.
    .hint = Zkontrolujte, kam je přesměrován.
fault-no-such-clause = V podmínkách { $wording } není ustanovení „{ $value }“.
    .hint = Seznam ustanovení vypíše příkaz `klauzula show { $wording }`.
fault-no-such-clause-below = V podmínkách { $wording } není ustanovení „{ $value }“.
    .hint = Nadřazené ustanovení vypíše příkaz `klauzula show { $wording }:{ $above }`.
fault-port-in-use = Port { $port } je již obsazen.
    .hint = Klauzula možná už běží na adrese http://127.0.0.1:{ $port }/. Pokud ne, zvolte jiný port pomocí --port.
fault-port = Port { $port } nelze použít: { $cause }.
    .hint = Zvolte jiný port pomocí --port.
serve-stop = Program ukončíte klávesami Ctrl+C.
serve-no-browser = Prohlížeč se nepodařilo spustit; otevřete adresu ručně.
search-nothing = Nebylo nalezeno žádné ustanovení. Zkuste méně slov, synonymum nebo citaci, například „čl. 7 odst. 4“.
search-silent = { $wording } tato slova neobsahuje. Srovnání uvádí: { $answer } ({ $clauses })
search-no-such-clause = Ustanovení { $cited } neexistuje. Seznam ustanovení vypíše „klauzula show PODMÍNKY“.
search-parent = Ustanovení { $cited } neexistuje. Nejbližší nadřazené:
search-instead = Nebylo nalezeno žádné ustanovení. Měli jste na mysli „{ $other }“?

## Folders of packs, the site and importing

fault-pack-clash = Balíček { $pack } je v konfliktu s jiným, který má označení { $other }.
    .hint = Přejmenujte jeho složku: nové znění je nový balíček s vlastním označením.
fault-pack-id = „{ $value }“ nemůže být označením balíčku.
    .hint = V názvu složky balíčku použijte písmena, číslice a spojovníky, například sk-vpp-2026. Název `index` je vyhrazen pro webové stránky.
fault-no-pack = Balíček { $value } neexistuje.
    .hint = Zadejte složku se soubory wording.md a wording.toml, nebo jednu z těchto možností: { $choices }.
fault-no-packs = Ve složce není žádný balíček.
    .hint = Balíček je složka se soubory wording.md a wording.toml.
fault-site-foreign = Zápisu brání soubor { $file }, který nevytvořila Klauzula.
    .hint = Přesuňte jej jinam, nebo zvolte jinou složku. Nic nebylo zapsáno.
fault-site-changed = Soubor { $file } byl změněn poté, co jej Klauzula vytvořila.
    .hint = Přesuňte jej jinam, nebo zvolte jinou složku. Nic nebylo zapsáno.
fault-site-manifest = Soubor { $file } je poškozený nebo pochází z novější verze programu Klauzula.
    .hint = Použijte verzi, která jej vytvořila, nebo zvolte prázdnou složku. Nic nebylo zapsáno.
site-ready = Stránky jsou hotové. Otevřete { $file }
fault-import-built-in = { $pack } je označení vestavěného balíčku.
    .hint = Pojmenujte složku jinak.
fault-import-exists = { $file } již existuje.
    .hint = Zadejte novou nebo prázdnou složku: balíček se nikdy nepřepisuje a nové znění je nový balíček.
fault-import-country = Z jazyka nelze určit, právem které země se podmínky řídí.
    .hint = Přidejte --country sk, cz nebo si.
fault-import-format = Jde o { $format ->
        [rtf] soubor RTF
       *[office] starý nebo heslem chráněný soubor Office
    }, který nelze importovat.
    .hint = Uložte podmínky jako PDF, DOCX nebo jako prostý text.
fault-import-too-large = Soubor je větší než { $megabytes } MB.
    .hint = Ověřte, že obsahuje jen jedny pojistné podmínky a nic jiného.
fault-import-docx = Soubor nelze přečíst jako DOCX: { $cause }.
    .hint = Uložte podmínky jako DOCX nebo jako prostý text.
fault-import-no-clauses = Soubor neobsahuje žádný článek ani číslovaný odstavec.
    .hint = Každý článek začněte řádkem jako `Článek 1`, `1. člen` nebo `§ 1`.
fault-import-unproven = Balíček by věrně neodpovídal předloze: { $cause }.
    .hint = Dejte v tomto místě každý nadpis i každé ustanovení na samostatný řádek, nebo balíček vytvořte ručně.

## ledger: the names of facts, then their values

ledger-format = formát
ledger-encoding = kódování
ledger-separator = oddělovač
ledger-sheet = list
ledger-columns = sloupce
ledger-rows = řádky
ledger-periods = období
ledger-decimals = des. znak
ledger-dates = data
ledger-currency = měna
ledger-skipped = vynecháno
ledger-total = součet
ledger-gaps = mezery
ledger-cell = buňka
ledger-tab = tabulátor
ledger-across = ve sloupcích vedle sebe
ledger-comma = čárka
ledger-point = tečka
ledger-day-first = nejprve den
ledger-month-first = nejprve měsíc
ledger-dates-are-months = každé znamená celý měsíc
ledger-no-currency = neuvedena
ledger-skipped-row = řádek { $row }: { $text }
ledger-total-agrees = { $cell }: { $total } souhlasí s řádky
ledger-no-total = není co ověřit
ledger-no-gaps = žádné
ledger-count = { $count ->
        [one] { $count } řádek
        [few] { $count } řádky
       *[other] { $count } řádků
    }
# What a column was taken for.
ledger-role = { $role ->
        [period] období
        [from] od
        [to] do
        [year] rok
        [day] den
        [amount] částka
        [deducted] odečítá se
        [account] účet
        [side] Má dáti nebo Dal
        [total] součet
        [fixed_costs] stálé náklady
        [profit] provozní zisk
        [depreciation] odpisy
        [other_costs] ostatní náklady
       *[ignored] nepoužito
    }

## batch

fault-no-claims = Vstup neobsahuje žádnou škodní událost.
    .hint = Zadejte složku se škodami v souborech .toml nebo .json, pole JSON, soubor JSON Lines nebo tabulku.
fault-batch-running = Do složky { $file } právě zapisuje jiná dávka.
    .hint = Počkejte, až skončí.
fault-batch-link = { $file } je odkaz.
    .hint = Odstraňte jej, nebo zvolte jinou složku.
fault-threads = Vlákna nelze spustit: { $cause }.
    .hint = Snižte hodnotu --jobs.
batch-claim = škodní událost { $number }: { $text }
batch-again = { $place }: číslo škodní události { $number } se opakuje
batch-kept-foreign = Soubor { $file } byl změněn nebo jej nevytvořila dávka; zůstává zachován jako { $kept }.
batch-kept-other = Soubor { $file } byl vytvořen pro jinou škodu se stejným číslem nebo z jiného souboru; zůstává zachován jako { $kept }.
batch-kept-stale = Soubor { $file } pochází z dřívějšího zpracování a do tohoto přehledu škod nepatří. Je odložen jako { $kept }; neodesílejte jej.
batch-summary = Zlikvidováno: { $settled }, nezpracováno pro chybu: { $refused }; viz { $file }
batch-total = Celkem { $amount }
deadlines-law-unchecked = V souboru { $file } je lhůta do { $date }, ale právní předpisy v této verzi byly ověřeny jen do { $checked }. Ověřte, zda lhůty stále platí, nebo použijte novější verzi.
deadlines-number-twice = Číslo { $number } má více škod, proto je kalendář rozlišuje podle souborů. Exportujte je vždy společně, nebo dejte každé vlastní číslo.
line-doubt = POCHYBNOST: { $text }

## --strict

strict-no-letter = Dopis nebyl vytvořen: s volbou --strict je nutné každý pochybný údaj nejprve opravit nebo potvrdit.
strict-earlier-letter = Soubor { $file } pochází z dřívějšího zpracování a zůstal beze změny. Neodesílejte jej.
batch-doubted = Škody s pochybnostmi: { $count }. Před odesláním jejich dopisů si v přehledu škod projděte sloupec `doubts`.
batch-held = Škody pozdržené kvůli pochybnostem, bez dopisu: { $count }.
ledger-doubts = pochybnosti
ledger-notes = poznámky
ledger-accounts = účty
ledger-many-gaps = celkem { $count }, první: { $first }
fault-array = Pole se škodami není od tohoto řádku správně uzavřeno.
    .hint = Hledejte zde chybějící uvozovky či závorku, nebo text za posledním znakem `]`.
fault-sheet-exponent = „{ $value }“ je dlouhé číslo zkrácené tabulkovým programem; jeho poslední číslice se ztratily.
    .hint = Nastavte sloupci formát textu a číslo zadejte znovu podle podkladu.
fault-sheet-scaled = Buňka zobrazuje „{ $value }“, její číslo je tedy v tisících nebo milionech.
    .hint = Zadejte celou částku a nastavte buňce obyčejný formát.
warning-sheet-hidden = Buňka { $cell } této škody je v listu skrytá, ale byla načtena jako ostatní. Nemá-li se započítat, vymažte ji; skrýt ji nestačí.
    .name = Skrytý řádek nebo sloupec listu
warning-sheet-scale = List uvádí „{ $value }“, ale částky byly načteny tak, jak jsou zapsány. Jsou-li v tisících, vyplatí se mnohem méně, než náleží. Zadejte celé částky.
    .name = List může být v tisících
warning-sheet-left-out = List „{ $sheet }“ zřejmě obsahuje škody, ale nebyl načten: je skrytý, nebo jeho záhlaví neodpovídá listu škod. Mají-li se zlikvidovat, zadejte jej jako samostatný soubor.
