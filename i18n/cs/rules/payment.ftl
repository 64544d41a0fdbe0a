### From the indemnity to what is payable.

## Keys

key-settled = Datum dopisu
    .help = Den skončení šetření.
key-rescue_costs = Zachraňovací náklady
    .help = Ty, které uznáváte, ať byly vynaloženy na pokyn pojistitele, či nikoli. Hradí se v plné výši, proto je nezadávejte také jako zvýšené provozní náklady.
key-breach_percent = Snížení za porušení povinností
key-premium_due = Pojistné k započtení
    .help = Splatné pojistné, které se má započíst.
key-advance = Zálohy
key-price_growth_percent = Růst cen od výplaty
    .help = Maloobchodní ceny, ode dne výplaty do data dopisu, v procentech.

## Steps

step-settled = Den ukončení šetření
step-payment_due = Poslední den lhůty k výplatě
step-breach_percent = Míra snížení pro porušení povinností
step-breach = Snížení pro porušení povinností
step-after_breach = Částka po snížení pro porušení povinností
step-all_losses = Škoda za všechny položky
step-all_net = Škoda po úpravách
step-all_items = Částka před uplatněním spoluúčastí a limitů
step-indemnity = Pojistné plnění
step-damage_indemnity = { table-damage }
step-interruption_indemnity = { table-interruption }
step-rescue_costs = Náklady na odvrácení nebo zmírnění škody
step-advance = Záloha vyplacená { $date }
step-price_growth = Růst maloobchodních cen od { $date }
step-advance_raised = Záloha zvýšená o růst cen
step-all_growth = Zvýšení záloh o růst cen
step-overdrawn = Rozdíl nad výši nároku včetně růstu cen
step-growth_waived = Zvýšení o růst cen, které nežádáme zpět
step-premium_due = Dlužné pojistné
step-before_set_off = Částka před započtením
step-premium_set_off = Započtené pojistné
step-premium_owed = Zbývající dlužné pojistné
step-payable = Částka k výplatě
step-overpaid = Zůstatek (přeplatek)

## In the letter

reduction-breach = Protože porušení Vašich povinností mělo vliv na vznik nebo rozsah škody, snížili jsme pojistné plnění o { $percent }, tedy o { $amount } ({ $cite }).
reduction-advance = Odečetli jsme zálohu ve výši { $amount }, kterou jsme vyplatili { $date } ({ $cite }).
reduction-advance-raised = Odečetli jsme { $amount }. Jde o zálohu ve výši { $paid }, kterou jsme vyplatili { $date }, zvýšenou o { $percent } podle růstu maloobchodních cen od její výplaty ({ $cite }).
reduction-premium = Započetli jsme splatné a dosud nezaplacené pojistné ve výši { $amount } ({ $cite }).
declined-advance = Dne { $date } jsme vyplatili zálohu ve výši { $amount } ({ $cite }).
declined-rescue-costs = Na odvrácení nebo zmírnění škody jste vynaložili { $amount } ({ $cite }). O náhradě těchto nákladů rozhodneme zvlášť a napíšeme Vám.
declined-advance-open = O případném vrácení toho, co jsme již vyplatili, Vám napíšeme zvlášť.
declined-claimed = Částku { $amount }, kterou jste uplatnili za položku „{ $name }“, proto nehradíme.

## How the rule applies its clause

rule-payment = Pojistné plnění je součet za všechny položky po uplatnění spoluúčastí a limitů.
rule-payment-breach = Za porušení povinností se po uplatnění spoluúčasti a limitů odečte procento, které zadá likvidátor{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-rescue_costs = Uznané náklady na odvrácení nebo zmírnění škody se přičtou v plné výši, bez podpojištění, spoluúčasti a limitů{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-advance = Vyplacené zálohy se odečtou od částky k výplatě{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-advance-raised_by_prices = Každá záloha se odečte zvýšená o růst maloobchodních cen od její výplaty; při poklesu cen se nesnižuje{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-premium_set_off = Dlužné pojistné se započte nejvýše do výše částky k výplatě{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-due = Poslední den lhůty k výplatě nastává { $days ->
        [one] { $days } den
        [few] { $days } dny
       *[other] { $days } dnů
    } po ukončení šetření{ $source ->
        [statute] { -by-statute }
        [schedule] { -by-schedule }
       *[wording] { "" }
    }.
rule-payment-objections = Dopis se na toto ustanovení odvolává v poučení o námitkách.
rule-payment-experts = Dopis se na toto ustanovení odvolává v poučení, že sporné skutečnosti mohou zjistit znalci.

## For the handler

warning-declined-advance = Plnění je zamítnuto, byla však vyplacena záloha { $amount }. Dopis její vrácení nepožaduje; rozhodněte o ní zvlášť.
warning-declined-rescue = Plnění je zamítnuto, proto se zde nehradí ani zachraňovací náklady { $amount }. Dopis je uvádí a slibuje samostatnou odpověď.
warning-no-price-growth = U zálohy ze dne { $date } chybí `price_growth_percent`, byla proto odečtena ve vyplacené výši.

## Rescue costs, one by one

key-rescue_items = Zachraňovací náklady jednotlivě
    .help = Místo jejich součtu. Dopis je vyjmenuje.
rule-payment-rescue_costs-beyond_limit = Náklady na odvrácení nebo zmírnění škody nejsou omezeny pojistnou částkou.
fault-rescue-sum = Zde je uvedeno { $total }, ale součet `rescue_items` činí { $sum }.
    .hint = Najděte chybějící nebo chybný náklad. Celkovou částku lze vynechat.

## The grounds for a cut. $country is the wording’s: each law has its own words.

key-breach = Porušená povinnost
    .help = Její ustanovení a vliv porušení na škodu. Neodůvodněné snížení neobstojí.
key-knowing = Porušena vědomě
    .help = Jen pokud jste to zjistili. Za jiné porušení zákon snížení nepřipouští.
reduction-breach-duty = { $knowing ->
        [yes] Vědomě jste porušili povinnost, což mělo podstatný vliv na vznik nebo rozsah škody
       *[no] { $country ->
            [sk] Porušení Vaší povinnosti mělo podstatný vliv na vznik nebo rozsah škody
            [cz] Porušení Vaší povinnosti mělo podstatný vliv na vznik škody, její rozsah nebo určení její výše
           *[si] Porušení Vaší povinnosti mělo vliv na rozsah škody
        }
    }: „{ $text }“. Pojistné plnění jsme proto snížili o { $percent }, tedy o { $amount } ({ $cite }).
warning-breach-not-knowing = Plnění je za porušení povinnosti sníženo o { $amount }, zákon to však připouští jen při vědomém porušení ({ $statute }). Pokud jste zjistili, že vědomé bylo, nastavte v `breach` klíč `knowing` na true; jinak snížení odstraňte.
    .name = Snížení, ačkoli nebylo zjištěno vědomé porušení
warning-breach-other-section = Snížení za porušení povinnosti se uplatní i na položku „{ $name }“, ačkoli se ustanovení o povinnosti jejího druhu pojištění netýká. Uveďte povinnost, která se jí týká, nebo položku zlikvidujte samostatně.
    .name = Snížení za povinnost z jiného oddílu
warning-breach-other-duty = Plnění je sníženo o { $amount } podle ustanovení, které to dovoluje jen u určitých povinností, a povinnost v `breach` mezi ně nepatří. Uveďte některou z nich, nebo snížení odstraňte.
    .name = Snížení za povinnost, na kterou se ustanovení nevztahuje
rule-payment-breach-forfeiture_void = Zákon nepřipouští, aby porušením povinnosti po vzniku škody zanikl celý nárok; likvidátor na to dostane upozornění.
rule-payment-breach-duties = Snížení je možné jen za porušení určitých povinností; u jiné povinnosti dostane likvidátor upozornění.
warning-breach-unexplained = Plnění je za porušení povinnosti sníženo o { $amount }, není však uvedena povinnost ani důvod, takže klient může snížení úspěšně napadnout. V `breach` uveďte ustanovení o této povinnosti a vliv porušení na škodu.
    .name = Snížení bez odůvodnění
warning-breach-beyond-limit = Plnění je za porušení povinnosti sníženo o { $amount }, i bez porušení by však částka činila { $loss } a dosáhla limitu { $limit }. Porušení tedy pojistitele možná nic nestálo. Zkontrolujte `breach_percent`.
    .name = Snížení, ačkoli by limitu bylo dosaženo i tak
warning-breach-forfeits = Celý nárok je zamítnut pro porušení povinnosti po vzniku škody, takové ujednání je však podle zákona neplatné ({ $statute }). Pomocí `breach_percent` snižte plnění jen o to, co porušení způsobilo.
    .name = Zánik nároku pro porušení povinnosti

## A refund of premium on a declined claim

key-claim-destroyed = Provoz byl zničen
    .help = Při zamítnutí plnění pak může být nutné vrátit pojistné.
key-premium = Zaplacené pojistné
    .help = Jen pro vrácení pojistného, byl-li provoz zničen.
key-premium-from = Zaplaceno na období od
key-premium-to = Zaplaceno na období do
step-premium_paid = Zaplacené pojistné
step-premium_refund = Pojistné k vrácení
step-refund_due = Poslední den lhůty k vrácení pojistného
heading-refund = Vrácení pojistného
refund-whole = Protože byl pojištěný majetek zničen před počátkem pojistné ochrany, vrátíme Vám celé zaplacené pojistné ve výši { $amount } ({ $cite }). Nejde o pojistné plnění.
refund-unused = Protože byl pojištěný majetek zničen z příčiny, na kterou se pojištění nevztahuje, vrátíme Vám nespotřebované pojistné za zbývající dny ve výši { $amount }, vypočtené jako { $paid } × { $unused } / { $all } ({ $cite }). Nejde o pojistné plnění.
rule-payment-premium_refund-whole = Byl-li provoz zničen před počátkem krytí, vrací se celé pojistné.
rule-payment-premium_refund-unused = Byl-li provoz zničen nepojištěným nebezpečím, vrací se pojistné za dny po vzniku škody.
warning-refund-open = Byl-li provoz zničen, je nutné vrátit pojistné. Dopis vrácení uvede, jakmile zadáte `claim.destroyed` i `policy.premium`.
