### The loss of gross profit, and the ledger behind it.

## Keys

key-accounts = Účetní výsledky
    .help = Účetní rok před škodou, za provoz, pro který byla stanovena pojistná částka.
key-accounts-turnover = Obrat za tento rok
key-accounts-profit = Zisk (ztráta se znaménkem minus)
key-variable_costs = Variabilní náklady
key-standard_turnover = Standardní obrat
    .help = Stejné dny o rok dříve, bez trendu.
key-actual_turnover = Dosažený obrat
    .help = Jen do konce doby ručení, i když přerušení trvá déle.
key-turnover = Evidence obratu
    .help = Místo tří součtů: od roku před škodou do konce doby ručení.
key-trend_percent = Meziroční trend
key-turnover_elsewhere = Obrat mimo provozovnu

## Steps

step-accounts-turnover = Obrat za účetní rok před škodou
step-accounts-profit = Zisk za účetní rok před škodou
step-accounts-fixed_costs = Stálé náklady za účetní rok před škodou
step-accounts-variable_costs = Variabilní náklady za účetní rok před škodou
step-gross_profit = Hrubý zisk
step-trend_percent = Trend vývoje provozu
step-standard_before_trend = Obrat za stejné dny roku před škodou
step-standard_turnover = Standardní obrat
step-turnover_on_premises = Obrat v místě pojištění
step-turnover_elsewhere = Obrat mimo místo pojištění
step-actual_turnover = Dosažený obrat
step-shortfall = Pokles obratu
step-gross_profit_loss = Ušlý hrubý zisk
step-ledger_row = Obrat, { $period }
step-ledger_share = Poměrná část, { $period }
step-standard_before_trend_for = Standardní obrat bez trendu, { $period }
step-standard_for = Standardní obrat, { $period }
step-actual_for = Dosažený obrat, { $period }
step-shortfall_for = Pokles obratu, { $period }
step-split_room = Obrat zbývající k rozdělení, { $period }
step-split_held = Standardní obrat do výše evidovaného, { $period }
step-split_uninterrupted = Připadá na dny bez přerušení, { $period }
step-split_interrupted = Zbývá na dny přerušení, { $period }

## In the letter

method-split = Za období { $period } uvádí Vaše evidence jedinou částku, { $whole }, provoz však byl přerušen jen v některých dnech. U ostatních dnů počítáme se standardním obratem, nejvýše však do této částky. Na dny přerušení tak zbývá { $amount } ({ $cite }).
method-no-shortfall = Váš dosažený obrat { $actual } nebyl nižší než standardní obrat { $standard }, žádný hrubý zisk Vám tedy neušel ({ $cite }).
method-no-gross-profit = Vaše účetnictví vykazuje hrubý zisk { $amount }, poklesem obratu Vám tedy žádný hrubý zisk neušel ({ $cite }).

## How the rule applies its clause

rule-turnover-shortfall = Škoda je součin míry hrubého zisku a poklesu obratu.
rule-turnover-shortfall-gross_profit-profit-plus-fixed-costs = Hrubý zisk je součet zisku a stálých nákladů za účetní rok před škodou.
rule-turnover-shortfall-gross_profit-turnover-less-variable-costs = Hrubý zisk je obrat snížený o variabilní náklady za účetní rok před škodou.
rule-turnover-shortfall-rate = Míra hrubého zisku je podíl hrubého zisku a obratu za účetní rok před škodou a nezaokrouhluje se.
rule-turnover-shortfall-standard_turnover = Standardní obrat je obrat za stejné dny roku před škodou, není-li zadán jednou částkou.
rule-turnover-shortfall-trend = Standardní obrat se zvýší nebo sníží o zadaný trend v procentech.
rule-turnover-shortfall-actual_turnover = Dosažený obrat je obrat během doby ručení v místě pojištění i mimo ně.

## For the handler

fault-no-turnover = Při nulovém obratu nelze určit míru hrubého zisku.
    .hint = Uveďte obrat za účetní rok před škodou.
fault-rate-above-one = Součet zisku a stálých nákladů je vyšší než obrat.
    .hint = Ověřte, že se všechny tři údaje týkají téhož roku a téhož provozu.
fault-ledger-and-total = Obrat je zadán evidencí i součtem zároveň.
    .hint = Ponechte buď `turnover`, nebo všechny tři součty.
fault-missing-total = Tento součet chybí.
    .hint = Doplňte `{ $key }`, nebo místo součtů zadejte evidenci obratu v `turnover`.
fault-gap = V evidenci obratu je mezera; k výpočtu jsou potřeba tyto dny: { $period }.
    .hint = Doplňte chybějící řádky; u dnů bez obratu uveďte 0.
fault-split-swamps = Řádky, do nichž přerušení provozu zasahuje, obsahují více dnů bez přerušení ({ $days }) než dnů přerušení ({ $length }), takže by odhad výši škody příliš zkreslil.
    .hint = Zadejte přesné řádky s `from` a `to` tak, aby dny přerušení ({ $stoppage }) byly uvedeny zvlášť.
warning-shared-ledger = Tato položka má stejnou evidenci obratu jako položka „{ $other }“. Ověřte, že se tatáž škoda nehradí dvakrát.
