### Damage to a machine.

## Keys

key-actual_value = Časová cena
    .help = Hodnota stroje bezprostředně před vznikem škody.
key-repair_cost = Náklady na opravu
    .help = Včetně zlepšení. U zničeného stroje nevyplňujte.
key-destroyed = Stroj je zničen
key-improvements = Z toho zlepšení
key-dismantling = Demontáž
key-ancillary_costs = Doprava, montáž a clo
key-express_costs = Přesčasy a spěšná přeprava
key-provisional_repairs = Provizorní opravy
    .help = Jen ty, které jsou součástí finální opravy a nezvyšují její cenu.
key-wear = Opotřebení nahrazených dílů
key-salvage = Použitelné zbytky

## Steps

step-actual_value = Časová cena stroje
step-repair_cost = Náklady na opravu
step-improvements = Změny, zlepšení a údržba
step-net_repair_cost = Náklady na opravu bez zlepšení
step-covered_repair = Část opravy krytá pojištěním
step-dismantling = Demontáž
step-ancillary_costs = Doprava, montáž a clo
step-express_costs = Přesčasy, noční práce a spěšná přeprava
step-provisional_repairs = Provizorní opravy
step-wear = Opotřebení nahrazených dílů
step-salvage = Cena použitelných zbytků
step-partial_loss = Výše částečné škody
step-total_loss = Výše totální škody

## In the letter

method-total-loss = { $left_out ->
        [parts] Bez částí, na které se pojištění nevztahuje, by oprava stála
       *[nothing] Oprava by stála
    } { $repair }, což dosahuje časové ceny stroje ve výši { $amount } nebo ji přesahuje. Událost proto posuzujeme jako totální škodu ({ $cite }).
method-partial-loss = Náklady na část opravy krytou pojištěním činí { $amount } a nedosahují časové ceny stroje ve výši { $value }; nejde proto o totální škodu ({ $cite }).
method-destroyed = Stroj nelze opravit, proto událost posuzujeme jako totální škodu a vycházíme z časové ceny stroje, která činí { $amount } ({ $cite }).
reduction-improvements = Z nákladů na opravu nehradíme částku { $amount }, která připadá na změny, zlepšení nebo údržbu ({ $cite }).
reduction-wear = Odečetli jsme { $amount } za opotřebení nahrazených dílů ({ $cite }).
reduction-salvage = Odečetli jsme { $amount } za zbytky, které lze znovu použít nebo prodat ({ $cite }).
reduction-ancillary-costs = Nehradíme { $amount } za dopravu, montáž a clo, protože tyto náklady nejsou zahrnuty do pojistné částky ({ $cite }).
reduction-express-costs = Nehradíme { $amount } za práci přesčas, noční práci a spěšnou přepravu, protože pojištění těchto nákladů není v pojistné smlouvě sjednáno ({ $cite }).
reduction-provisional-repairs = Nehradíme { $amount } za provizorní opravy, protože při totální škodě nejsou součástí konečné opravy ({ $cite }).
reduction-total-loss = Při totální škodě hradíme časovou cenu stroje, tedy { $value }. Částku { $amount }, o kterou ji převyšují náklady na opravu kryté pojištěním, nehradíme ({ $cite }).
reduction-excluded-from-repair = Nehradíme { $amount } za část opravy, na kterou se pojištění nevztahuje: „{ $text }“. Od časové ceny stroje tuto částku neodečítáme ({ $cite }).

## How the rule applies its clause

rule-machine-damage = Škoda je totální, je-li stroj zničen nebo dosahují-li náklady na opravu bez vyloučených částí jeho časové ceny.
rule-machine-damage-total_loss = Totální škoda je časová cena spolu s demontáží a pojištěnými vedlejšími náklady, snížená o cenu použitelných zbytků.
rule-machine-damage-partial_loss = Částečná škoda jsou náklady na opravu, demontáž, provizorní opravy a pojištěné vedlejší náklady, snížené o opotřebení a cenu použitelných zbytků.
rule-machine-damage-improvements = Změny, zlepšení a údržba se odečtou od nákladů na opravu před jejich porovnáním s časovou cenou.
rule-machine-damage-express_costs = Přesčasy, noční práce a spěšná přeprava se započítají, jen jsou-li ve smlouvě pojištěny.
rule-machine-damage-provisional_repairs = Provizorní opravy se přičtou k částečné škodě, k totální nikoli.
rule-machine-damage-wear = Opotřebení nahrazených dílů se odečte od částečné škody, je-li zadáno.
rule-machine-damage-salvage = Cena použitelných zbytků se odečte od částečné škody.

## For the handler

fault-repair-or-destroyed = U stroje nejsou uvedeny náklady na opravu a stroj není označen jako zničený.
    .hint = Doplňte `repair_cost`, třeba i odhadem. `destroyed` nastavte na true, jen pokud stroj nelze opravit: škodou je pak celá jeho časová cena.
fault-destroyed-and-repairable = Stroj je označen jako zničený, přestože jej lze opravit za méně, než činí jeho časová cena.
    .hint = Ponechte buď `repair_cost`, nebo `destroyed`.
warning-unused-in-total-loss = Částka za položku „{ $name }“ nemá při totální škodě na výpočet vliv a nebyla použita.
warning-provisional-not-repaired = Za provizorní opravy se hradí { $amount }, ačkoli se uznávají jen jako součást konečné opravy a stroj se neopravuje. Přesuňte částku do `not_paid`, nebo opravte `repaired`.
    .name = Provizorní opravy bez konečné opravy
warning-ancillary-in-value = Částka { $amount } za dopravu, montáž a clo se nehradí, přestože pojistná částka dosahuje nové ceny, která takové náklady zahrnuje. Pokud je pojistná částka opravdu zahrnuje, přidejte `ancillary_costs` do `insured_extras`.
    .name = Nehradí se náklady zahrnuté v pojistné částce
