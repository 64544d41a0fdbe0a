### Damage to a machine.

## Keys

key-actual_value = Časová cena
    .help = Hodnota stroja tesne pred vznikom škody.
key-repair_cost = Náklady na opravu
    .help = Vrátane zlepšení. Pri zničenom stroji nevypĺňajte.
key-destroyed = Stroj je zničený
key-improvements = Z toho zlepšenia
key-dismantling = Demontáž
key-ancillary_costs = Doprava, montáž a clo
key-express_costs = Nadčasy a expresná preprava
key-provisional_repairs = Provizórne opravy
    .help = Len tie, ktoré sú súčasťou konečnej opravy a nezvyšujú jej cenu.
key-wear = Opotrebenie vymenených dielov
key-salvage = Použiteľné zvyšky

## Steps

step-actual_value = Časová hodnota stroja
step-repair_cost = Náklady na opravu
step-improvements = Zmeny, vylepšenia a údržba
step-net_repair_cost = Náklady na opravu bez vylepšení
step-covered_repair = Časť opravy krytá poistením
step-dismantling = Demontáž
step-ancillary_costs = Doprava, montáž a clo
step-express_costs = Nadčasy, nočná práca a expresná preprava
step-provisional_repairs = Provizórne opravy
step-wear = Opotrebenie vymenených dielov
step-salvage = Použiteľné zvyšky
step-partial_loss = Čiastočná škoda
step-total_loss = Totálna škoda

## In the letter

method-total-loss = { $left_out ->
        [parts] Bez častí, na ktoré sa poistenie nevzťahuje, by oprava
       *[nothing] Oprava by
    } stála { $repair }, čo nie je menej ako časová hodnota stroja { $amount }. Škodu preto posudzujeme ako totálnu ({ $cite }).
method-partial-loss = Časť opravy krytá poistením predstavuje { $amount }, čo je menej ako časová hodnota stroja { $value }. Nejde preto o totálnu škodu ({ $cite }).
method-destroyed = Stroj sa nedá opraviť, preto škodu posudzujeme ako totálnu a vychádzame z jeho časovej hodnoty { $amount } ({ $cite }).
reduction-improvements = Z nákladov na opravu neuhrádzame { $amount }, pretože táto suma pripadá na zmeny, vylepšenia alebo údržbu ({ $cite }).
reduction-wear = Odpočítali sme { $amount } za opotrebenie vymenených dielov ({ $cite }).
reduction-salvage = Odpočítali sme { $amount } za zvyšky, ktoré možno ďalej použiť alebo predať ({ $cite }).
reduction-ancillary-costs = Náklady vo výške { $amount } na dopravu, montáž a clo neuhrádzame, pretože nie sú zahrnuté v poistnej sume ({ $cite }).
reduction-express-costs = Náklady vo výške { $amount } na prácu nadčas, nočnú prácu a expresnú prepravu neuhrádzame, pretože podľa Vašej zmluvy nie sú poistené ({ $cite }).
reduction-provisional-repairs = Náklady vo výške { $amount } na provizórne opravy neuhrádzame, pretože pri totálnej škode nie sú súčasťou konečnej opravy ({ $cite }).
reduction-total-loss = Pri totálnej škode uhrádzame časovú hodnotu { $value }. Sumu { $amount }, o ktorú ju prevyšujú náklady na opravu kryté poistením, neuhrádzame ({ $cite }).
reduction-excluded-from-repair = Neuhrádzame { $amount } za časť opravy, na ktorú sa poistenie nevzťahuje: „{ $text }“. Od časovej hodnoty stroja túto sumu neodpočítavame ({ $cite }).

## How the rule applies its clause

rule-machine-damage = Škoda je totálna, ak je stroj zničený alebo náklady na opravu bez jej vylúčených častí dosahujú jeho časovú hodnotu.
rule-machine-damage-total_loss = Totálna škoda je časová hodnota spolu s demontážou a poistenými vedľajšími nákladmi, znížená o použiteľné zvyšky.
rule-machine-damage-partial_loss = Čiastočná škoda sú náklady na opravu, demontáž, provizórne opravy a poistené vedľajšie náklady, znížené o opotrebenie a použiteľné zvyšky.
rule-machine-damage-improvements = Zmeny, vylepšenia a údržba sa odpočítajú od nákladov na opravu pred ich porovnaním s časovou hodnotou.
rule-machine-damage-express_costs = Nadčasy, nočná práca a expresná preprava sa započítajú, len ak sú v zmluve poistené.
rule-machine-damage-provisional_repairs = Provizórne opravy sa pripočítajú k čiastočnej škode, k totálnej nie.
rule-machine-damage-wear = Opotrebenie vymenených dielov sa odpočíta od čiastočnej škody, ak je zadané.
rule-machine-damage-salvage = Hodnota použiteľných zvyškov sa odpočíta od čiastočnej škody.

## For the handler

fault-repair-or-destroyed = Stroj nemá zadané náklady na opravu ani nie je označený ako zničený.
    .hint = Doplňte `repair_cost`, hoci aj odhadom. Kľúč `destroyed` nastavte na true, len ak sa stroj nedá opraviť: vtedy sa hradí celá jeho časová hodnota.
fault-destroyed-and-repairable = Stroj je označený ako zničený, hoci sa dá opraviť za menej, ako je jeho časová hodnota.
    .hint = Ponechajte buď `repair_cost`, alebo `destroyed`.
warning-unused-in-total-loss = Suma v položke „{ $name }“ nemá pri totálnej škode vplyv na výsledok a nepoužila sa.
warning-provisional-not-repaired = Za provizórne opravy sa hradí { $amount }, hoci sa uznávajú len ako súčasť konečnej opravy a stroj sa neopravuje. Presuňte sumu do `not_paid` alebo opravte `repaired`.
    .name = Provizórne opravy bez konečnej
warning-ancillary-in-value = Suma { $amount } za dopravu, montáž a clo sa nehradí, hoci poistná suma dosahuje novú hodnotu, ktorá takéto náklady zahŕňa. Ak ich poistná suma naozaj zahŕňa, doplňte `ancillary_costs` do `insured_extras`.
    .name = Neuznané náklady, ktoré poistná suma zahŕňa
