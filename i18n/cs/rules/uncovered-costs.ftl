### Fixed costs and profit that a stoppage left uncovered. `head-name` sees the $head of the message that uses it.

## Keys

key-profit = Provozní zisk
    .help = Ztrátu zadejte se znaménkem minus, i když zisk není pojištěn.
key-fixed_costs = Stálé náklady
key-depreciation = Odpisy
    .help = Bez odpisů poškozeného majetku, a jen nejsou-li zahrnuty ve stálých nákladech.
key-other_costs = Jiné náklady
key-losses = Nepokryté náklady a zisk
    .help = Jen část, kterou nepokryly zbývající tržby. Řádek bez uvedeného období platí pro celé přerušení. Místo řádků lze zadat účetní výsledky a obrat.

## Steps

head-name = { $head ->
       *[fixed_costs] Stálé náklady
        [profit] Provozní zisk
        [depreciation] Odpisy
        [other_costs] Ostatní náklady
    }
step-head_row = { head-name }, { $period }
step-head_share = { head-name }, poměrná část, { $period }
step-head_total = { head-name } celkem
step-stoppage_loss = Škoda z přerušení provozu
step-whole_stoppage = Pojištěné položky za celou dobu přerušení

## In the letter

reduction-head = { $head ->
        [profit] Nehradíme ušlý provozní zisk ve výši { $amount }, protože jej podle pojistné smlouvy nemáte pojištěn ({ $cite }).
        [depreciation] Nehradíme odpisy ve výši { $amount }, protože je podle pojistné smlouvy nemáte pojištěny ({ $cite }).
        [fixed_costs] Nehradíme stálé náklady ve výši { $amount }, protože je podle pojistné smlouvy nemáte pojištěny ({ $cite }).
       *[other_costs] Nehradíme ostatní náklady ve výši { $amount }, protože je podle pojistné smlouvy nemáte pojištěny ({ $cite }).
    }
reduction-after-period = Doba ručení skončila { $to }; částku { $amount } za následující dny proto nehradíme ({ $cite }).

## How the rule applies its clause

rule-uncovered-costs = Škodou jsou pojištěné náklady a zisk, které kvůli přerušení provozu zůstaly nepokryty, v části připadající na dobu ručení.
rule-uncovered-costs-always = Položka „{ head-name }“ se do škody započítává vždy.
rule-uncovered-costs-extras = Položka „{ head-name }“ se do škody započítává, jen je-li ve smlouvě pojištěna.

## For the handler

fault-row-without-amount = V tomto řádku není žádná částka.
    .hint = Doplňte ji, například `fixed_costs`, nebo řádek odstraňte.
fault-outside-stoppage = Tento řádek ({ $period }) leží mimo dobu přerušení provozu ({ $stoppage }).
    .hint = U obou zkontrolujte rok a data. Řádek odstraňte, jen pokud provoz tehdy opravdu běžel.
warning-days-without-row = Žádný řádek v `losses` neobsahuje částku pojištěné položky za tyto dny: { $period }. Nic se za ně nehradí. Doplňte pro ně řádek, nebo opravte data přerušení.
    .name = Dny bez řádku
warning-rows-share-days = Řádek bez uvedeného období a další řádek udávají položku „{ head-name }“ za tytéž dny a hradí se oba. Je-li jeden součtem ostatních, odstraňte jej.
    .name = Dva řádky za tytéž dny

## A trading loss, and the loss from the books

step-negative_profit = Provozní ztráta
step-no_profit = Bez zisku i ztráty
step-head_of_accounts = { head-name } za účetní rok před škodou
step-insured_heads = Pojištěné náklady a zisk za účetní rok před škodou
method-negative-profit = I bez přerušení provozu by byl Váš provozní výsledek záporný, a to { $amount }. Tato část nákladů by zůstala nepokryta v každém případě, proto ji od nákladů odečítáme ({ $cite }).
method-negative-profit-of-year = V účetním roce před škodou byl Váš provozní výsledek záporný, a to { $amount }. Tato část nákladů nebyla pokryta, proto ji odečítáme od pojištěných částek za tento rok ({ $cite }).
method-from-books = Nepokrytou částku ve výši { $amount } jsme stanovili jako stejný podíl z poklesu obratu, jaký měly pojištěné položky na Vašem obratu v předchozím roce ({ $cite }).
method-head-left-out = { $head ->
        [profit] Provozní zisk mezi tyto položky nepatří, protože jej podle pojistné smlouvy nemáte pojištěn ({ $cite }).
        [depreciation] Odpisy mezi tyto položky nepatří, protože je podle pojistné smlouvy nemáte pojištěny ({ $cite }).
        [fixed_costs] Stálé náklady mezi tyto položky nepatří, protože je podle pojistné smlouvy nemáte pojištěny ({ $cite }).
       *[other_costs] Ostatní náklady mezi tyto položky nepatří, protože je podle pojistné smlouvy nemáte pojištěny ({ $cite }).
    }
warning-profit-in-costs = Zisk není pojištěn, škoda určená z účetnictví ({ $loss }) však výrazně převyšuje částku { $even }, která z pojištěných nákladů připadá na dny přerušení (celkem { $days }). V hlavní sezoně tvoří zbytek zisk. Zadejte v `losses` náklady, které skutečně vznikly.
    .name = Škoda určená z účetnictví obsahuje zisk
rule-uncovered-costs-negative_profit = Provozní ztráta se odečte od nepokrytých nákladů bez ohledu na to, zda je pojištěn zisk.
rule-uncovered-costs-from_books = Škodu lze určit z účetnictví: pokles proti loňskému obratu se vynásobí podílem pojištěných položek na obratu podle účetních výsledků.
rule-uncovered-costs-from_books-trend = Standardní obrat se řídí trendem nebo prognózou, kterou zadá likvidátor.
rule-uncovered-costs-from_books-actual_turnover = U škody určené z účetnictví se od standardního obratu odečte obrat dosažený v daném období.
fault-losses-or-books = Tento povinný údaj chybí.
    .hint = Doplňte `losses`; chcete-li škodu určit z účetnictví, zadejte místo toho `accounts` a evidenci obratu v `turnover`.
fault-losses-and-books = Škoda je zadána řádky v `losses`, tento údaj však patří ke škodě určené z účetnictví.
    .hint = Ponechte jen jeden z obou způsobů.
