### From the indemnity to what is payable.

## Keys

key-settled = Dátum listu
    .help = Deň skončenia vyšetrovania.
key-rescue_costs = Náklady na odvrátenie alebo zmiernenie škody
    .help = Tie, ktoré uznávate, či už ich poisťovateľ nariadil, alebo nie. Hradia sa v plnej výške, preto ich nezadávajte aj ako zvýšené náklady.
key-breach_percent = Zníženie za porušenie povinností
key-premium_due = Nezaplatené poistné
    .help = Splatné poistné, ktoré sa má započítať.
key-advance = Preddavky
key-price_growth_percent = Rast cien od výplaty
    .help = Rast maloobchodných cien v percentách od toho dňa do dátumu listu.

## Steps

step-settled = Deň ukončenia prešetrovania
step-payment_due = Posledný deň lehoty na výplatu
step-breach_percent = Miera zníženia za porušenie povinností
step-breach = Zníženie za porušenie povinností
step-after_breach = Suma po znížení za porušenie povinností
step-all_losses = Škoda za všetky položky
step-all_net = Škoda po úpravách
step-all_items = Suma pred uplatnením spoluúčastí a limitov
step-indemnity = Poistné plnenie
step-damage_indemnity = { table-damage }
step-interruption_indemnity = { table-interruption }
step-rescue_costs = Náklady na odvrátenie alebo zmiernenie škody
step-advance = Preddavok vyplatený { $date }
step-price_growth = Rast maloobchodných cien od { $date }
step-advance_raised = Preddavok zvýšený o rast cien
step-all_growth = Zvýšenie preddavkov o rast cien
step-overdrawn = Rozdiel nad výšku nároku vrátane rastu cien
step-growth_waived = Navýšenie o rast cien, ktoré nežiadame späť
step-premium_due = Nezaplatené poistné
step-before_set_off = Suma pred započítaním
step-premium_set_off = Započítané poistné
step-premium_owed = Zostávajúce dlžné poistné
step-payable = Suma na výplatu
step-overpaid = Zostatok (preplatok)

## In the letter

reduction-breach = Keďže porušenie Vašich povinností malo vplyv na vznik alebo rozsah škody, znížili sme poistné plnenie o { $percent }, teda o { $amount } ({ $cite }).
reduction-advance = Odpočítali sme preddavok { $amount }, ktorý sme vyplatili { $date } ({ $cite }).
reduction-advance-raised = Odpočítali sme { $amount }. Ide o preddavok { $paid }, ktorý sme vyplatili { $date }, zvýšený o { $percent } podľa rastu maloobchodných cien od jeho výplaty ({ $cite }).
reduction-premium = Započítali sme splatné a nezaplatené poistné vo výške { $amount } ({ $cite }).
declined-advance = Dňa { $date } sme vyplatili preddavok { $amount } ({ $cite }).
declined-rescue-costs = Na odvrátenie alebo zmiernenie škody ste vynaložili { $amount } ({ $cite }). O náhrade týchto nákladov rozhodneme osobitne a napíšeme Vám.
declined-advance-open = O prípadnom vrátení toho, čo sme už vyplatili, Vám napíšeme osobitne.
declined-claimed = Sumu { $amount }, ktorú ste si uplatnili za položku „{ $name }“, preto neuhrádzame.

## How the rule applies its clause

rule-payment = Poistné plnenie je súčet za všetky položky po uplatnení spoluúčastí a limitov.
rule-payment-breach = Za porušenie povinností sa po uplatnení spoluúčasti a limitov odpočíta percento, ktoré zadá likvidátor{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-rescue_costs = Uznané náklady na odvrátenie alebo zmiernenie škody sa pripočítajú v plnej výške, bez podpoistenia, spoluúčasti a limitov{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-advance = Vyplatené preddavky sa odpočítajú od sumy na výplatu{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-advance-raised_by_prices = Každý preddavok sa odpočíta zvýšený o rast maloobchodných cien od jeho výplaty; pri poklese cien sa neznižuje{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-premium_set_off = Nezaplatené poistné sa započíta najviac do výšky sumy na výplatu{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-due = Posledný deň lehoty na výplatu nastáva { $days ->
        [one] { $days } deň
        [few] { $days } dni
       *[other] { $days } dní
    } po ukončení prešetrovania{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-objections = List sa na toto ustanovenie odvoláva v poučení o námietkach.
rule-payment-experts = List sa na toto ustanovenie odvoláva v poučení, že sporné skutočnosti môžu zistiť znalci.

## For the handler

warning-declined-advance = Nárok je zamietnutý, no bol vyplatený preddavok { $amount }. List nežiada jeho vrátenie; rozhodnite o ňom osobitne.
warning-declined-rescue = Nárok je zamietnutý, preto sa tu zachraňovacie náklady { $amount } nehradia. List ich uvádza a sľubuje osobitnú odpoveď.
warning-no-price-growth = Pri preddavku vyplatenom { $date } chýba `price_growth_percent`, preto sa odpočítal vo vyplatenej výške.

## Rescue costs, one by one

key-rescue_items = Tie isté náklady jednotlivo
    .help = Namiesto ich súčtu. List ich vymenuje.
rule-payment-rescue_costs-beyond_limit = Náklady na odvrátenie alebo zmiernenie škody nie sú obmedzené poistnou sumou.
fault-rescue-sum = Tu je zadané { $total }, no súčet `rescue_items` je { $sum }.
    .hint = Nájdite chýbajúci alebo nesprávny náklad. Súčet netreba zadávať.

## The grounds for a cut. $country is the wording’s: each law has its own words.

key-breach = Porušená povinnosť
    .help = Jej ustanovenie a vplyv porušenia na škodu. Zníženie bez odôvodnenia neobstojí.
key-knowing = Porušená vedome
    .help = Len ak ste to zistili. Za iné porušenie zákon zníženie nepripúšťa.
reduction-breach-duty = { $knowing ->
        [yes] Vedome ste porušili povinnosť, čo malo podstatný vplyv na vznik alebo rozsah škody
       *[no] { $country ->
            [sk] Porušenie Vašej povinnosti malo podstatný vplyv na vznik alebo rozsah škody
            [cz] Porušenie Vašej povinnosti malo podstatný vplyv na vznik škody, jej rozsah alebo určenie jej výšky
           *[si] Porušenie Vašej povinnosti malo vplyv na rozsah škody
        }
    }: „{ $text }“. Poistné plnenie sme preto znížili o { $percent }, teda o { $amount } ({ $cite }).
warning-breach-not-knowing = Plnenie sa za porušenie povinnosti znižuje o { $amount }, no zákon to pripúšťa len pri vedomom porušení ({ $statute }). Ak ste zistili, že bolo vedomé, nastavte v `breach` kľúč `knowing` na true; inak zníženie odstráňte.
    .name = Zníženie bez zistenia, že porušenie bolo vedomé
warning-breach-other-section = Zníženie za porušenie povinnosti sa uplatní aj na položku „{ $name }“, hoci ustanovenie o povinnosti sa jej druhu poistenia netýka. Uveďte povinnosť, ktorá sa jej týka, alebo položku zlikvidujte samostatne.
    .name = Zníženie za povinnosť z iného oddielu
warning-breach-other-duty = Plnenie sa znižuje o { $amount } podľa ustanovenia, ktoré to dovoľuje len pri určitých povinnostiach, a povinnosť v `breach` medzi ne nepatrí. Uveďte niektorú z nich alebo zníženie odstráňte.
    .name = Zníženie za povinnosť, na ktorú sa ustanovenie nevzťahuje
rule-payment-breach-forfeiture_void = Zákon nepripúšťa, aby pre porušenie povinnosti po vzniku škody zanikol celý nárok, preto na to likvidátor dostane upozornenie.
rule-payment-breach-duties = Zníženie je možné len za porušenie určitých povinností, preto pri inej povinnosti likvidátor dostane upozornenie.
warning-breach-unexplained = Plnenie sa za porušenie povinnosti znižuje o { $amount }, no povinnosť ani dôvody nie sú uvedené, takže klient môže zníženie úspešne napadnúť. V `breach` uveďte ustanovenie o povinnosti a vplyv porušenia na škodu.
    .name = Zníženie bez odôvodnenia
warning-breach-beyond-limit = Plnenie sa za porušenie povinnosti znižuje o { $amount }, no aj bez porušenia by suma bola { $loss } a dosiahla by limit { $limit }. Porušenie teda poisťovateľa možno nič nestálo. Skontrolujte `breach_percent`.
    .name = Zníženie, hoci limit by sa dosiahol aj tak
warning-breach-forfeits = Pre porušenie povinnosti po vzniku škody zaniká celý nárok, no takéto dojednanie je podľa zákona neplatné ({ $statute }). Cez `breach_percent` znížte plnenie len o to, čo porušenie spôsobilo.
    .name = Zánik nároku pre porušenie povinnosti

## A refund of premium on a declined claim

key-claim-destroyed = Prevádzka bola zničená
    .help = Pri zamietnutí nároku potom môže vzniknúť povinnosť vrátiť poistné.
key-premium = Zaplatené poistné
    .help = Len na vrátenie poistného, ak bola prevádzka zničená.
key-premium-from = Zaplatené na obdobie od
key-premium-to = Zaplatené na obdobie do
step-premium_paid = Zaplatené poistné
step-premium_refund = Poistné na vrátenie
step-refund_due = Posledný deň lehoty na vrátenie poistného
heading-refund = Vrátenie poistného
refund-whole = Keďže poistený majetok bol zničený pred začiatkom poistného krytia, vrátime Vám celé zaplatené poistné vo výške { $amount } ({ $cite }). Nejde o poistné plnenie.
refund-unused = Keďže poistený majetok bol zničený v dôsledku rizika, ktoré nie je poistené, vrátime Vám nespotrebované poistné za zostávajúce dni vo výške { $amount }, vypočítané ako { $paid } × { $unused } / { $all } ({ $cite }). Nejde o poistné plnenie.
rule-payment-premium_refund-whole = Ak bola prevádzka zničená pred začiatkom krytia, vráti sa celé poistné.
rule-payment-premium_refund-unused = Ak bola prevádzka zničená v dôsledku nepoisteného rizika, vráti sa poistné za dni po vzniku škody.
warning-refund-open = Ak bola prevádzka zničená, treba vrátiť poistné. List vrátenie uvedie, keď zadáte `claim.destroyed` aj `policy.premium`.
