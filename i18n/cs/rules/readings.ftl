### The readings that an insurer can switch. Model-written; the comments in `en/rules/readings.ftl` explain the arguments.

## Keys

key-readings = Výklad podmínek u pojistitele
    .help = Jen vykládá-li pojistitel ustanovení jinak, než je výchozí. V hlavičce dopisu lze výklad nastavit pro všechny události.
key-first-day = První den doby
key-similar-peril = Nebezpečí, které výluka nejmenuje
key-increased-costs = Zvýšený náklad, který zachránil více, než stál
key-readings-wear = Opotřebení nahrazených dílů
key-trading-loss = Provozní ztráta, není-li pojištěn zisk
key-average-ratio = Poměr podpojištění u jiné než 12měsíční doby ručení
key-long-period = Potřebná částka u doby ručení nad 12 měsíců
key-average-sum = Částka, u které se posuzuje podpojištění
key-damage-average = Podpojištění u věcné škody
key-value-cap = Pořadí podpojištění a časové ceny
key-next-year-cap = Měsíční maximum v dalším pojistném roce
key-average-order = Pořadí podpojištění a spoluúčasti
key-deductibles = Spoluúčasti u více položek
key-limit-order = Pořadí spoluúčasti a limitu
choice-loss-day = den vzniku škody
choice-next-day = následující den
choice-not-insured = není pojištěno
choice-insured = je pojištěno
choice-as-spent = hradí se vynaložená částka
choice-as-averted = hradí se odvrácená škoda
choice-deducted = odečítá se
choice-not-deducted = neodečítá se
choice-adjusted = z přepočteného obratu
choice-annual-turnover = z ročního obratu
choice-pro-rata = úměrně počtu měsíců
choice-whole-years = za celé roky
choice-full-sum = celá pojistná částka
choice-sum-left = zbytek po dřívějších škodách
choice-with-average = uplatňuje se
choice-without-average = neuplatňuje se
choice-average-first = nejprve podpojištění
choice-cap-first = nejprve časová cena
choice-deductible-first = nejprve spoluúčast
choice-limit-first = nejprve limit
choice-only-if-stated = jen stanoví-li je smlouva
choice-twelfth = dvanáctina pojistné částky
choice-highest = jen nejvyšší
choice-each = u každé položky její vlastní

## For the customer. Each side's sentence lacks its full stop, which `reading-applied` adds.

heading-readings = Kde lze pojistné podmínky vyložit dvojím způsobem
reading-applied = { $reading } ({ $cite }).
reading-side = { $reading }.
reading-of-pack = { $words }
reading-first-day-loss-day = Doby počítáme v celých kalendářních dnech, přičemž prvním dnem je den vzniku škody
reading-first-day-next-day = Při určování konce sjednané doby nezapočítáváme den, v němž začala
reading-similar-peril-not-insured = Výluka toto nebezpečí výslovně neuvádí, řadíme je však mezi podobná nebezpečí, na která se vztahuje
reading-similar-peril-insured = Výluka toto nebezpečí výslovně neuvádí, a proto je považujeme za pojištěné
reading-increased-costs-as-spent = Zvýšené provozní náklady hradíme ve vynaložené výši, i když je hrubý zisk, který zachránily, vyšší
reading-increased-costs-as-averted = Za zvýšené provozní náklady hradíme hrubý zisk, který zachránily, i když je vyšší než vynaložená částka
reading-wear-deducted = Ustanovení vykládáme tak, že se vedle ceny použitelných zbytků odečítá i opotřebení nahrazených dílů
reading-wear-not-deducted = Odečítáme cenu použitelných zbytků, nikoli však opotřebení nahrazených dílů
reading-trading-loss-deducted = K provozní ztrátě přihlížíme, i když zisk není pojištěn, protože tuto část nákladů by výnosy nepokryly ani bez přerušení provozu
reading-trading-loss-not-deducted = Protože zisk není pojištěn, nepřihlížíme ani k provozní ztrátě
reading-average-ratio-adjusted = Z ročního obratu přepočteného na délku doby ručení vycházíme nejen při posouzení podpojištění, ale i při určení poměru, v němž se plnění snižuje
reading-average-ratio-annual-turnover = Podpojištění posuzujeme podle ročního obratu přepočteného na délku doby ručení, poměr snížení však určujeme z ročního obratu bez přepočtu
reading-long-period-pro-rata = U doby ručení delší než 12 měsíců zvyšujeme roční obrat úměrně počtu jejích měsíců, nikoli na celé roky
reading-long-period-whole-years = U doby ručení delší než 12 měsíců posuzujeme podpojištění podle obratu za celé roky
reading-average-sum-full-sum = Podpojištění posuzujeme podle celé pojistné částky bez ohledu na to, co z ní již bylo vyplaceno
reading-average-sum-sum-left = Podpojištění posuzujeme podle toho, co z pojistné částky zbývá po dřívějších výplatách
reading-damage-average-with-average = Ustanovení o podpojištění uplatňujeme nejen u přerušení provozu, ale i u věcných škod na strojích
reading-damage-average-without-average = U věcných škod na strojích ustanovení o podpojištění neuplatňujeme
reading-value-cap-average-first = Časovou cenou stroje omezujeme částku až po snížení pro podpojištění
reading-value-cap-cap-first = Krytou škodu nejprve omezujeme časovou cenou stroje a teprve poté ji snižujeme pro podpojištění
reading-next-year-cap-only-if-stated = Protože pojistná smlouva nestanoví hranici plnění za poslední měsíc roku, neuplatňujeme v dalším pojistném roce žádné měsíční maximum
reading-next-year-cap-twelfth = Za hranici plnění za poslední měsíc roku považujeme dvanáctinu pojistné částky
reading-average-order-average-first = Částku nejprve snižujeme pro podpojištění a poté odečítáme celou spoluúčast
reading-average-order-deductible-first = Spoluúčast se odečítá před snížením pro podpojištění, a proto ji snižujeme ve stejném poměru
reading-deductibles-highest = Za všechny položky dohromady odečítáme jen jednu spoluúčast
reading-deductibles-each = U každé položky odečítáme její vlastní spoluúčast
reading-limit-order-deductible-first = Nejprve odečítáme spoluúčast a poté uplatňujeme horní hranici plnění
reading-limit-order-limit-first = Nejprve uplatňujeme horní hranici plnění a poté odečítáme spoluúčast

## For the handler. Each follows the pack’s words, or the sentence of a side, in `warning-reading`.

other-side-pays = {" "}Při nastavení `{ $key }` na `{ $choice }` by částka k výplatě činila { $amount }.
other-side-declines = {" "}Při nastavení `{ $key }` na `{ $choice }` by bylo plnění zamítnuto.
other-side-unknown = {" "}Kolik by se vyplatilo při nastavení `{ $key }` na `{ $choice }`, nelze z těchto údajů vypočítat.
fault-readings-not-taken = Hlavička dopisu volí tento výklad, událost však byla vypočtena bez něj.
    .hint = Vypočtěte událost s touto hlavičkou, nebo u ní uveďte vlastní volbu v `readings`.
