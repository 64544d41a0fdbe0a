### A pack’s own inputs, formulas and endorsements.

key-own = Osobitné údaje podľa podmienok
key-endorsements = Doložky k zmluve

## Lines of the calculation

step-own = { $label }
step-own_replaced = { $label }
step-own_after = Suma po zohľadnení: { $label }
way-own-limit = Nad limit ({ $label })
way-own-replaced = Úprava ({ $label })
own-stated = { $label }: hodnota z podmienok
own-on-the-way = { $label }: medzivýpočet
own-test = Overenie krytia
own-days-stopped = Počet dní prerušenia
own-days-covered = Počet dní v dobe odškodnenia
own-amount-so-far = Doterajšia suma
own-loss = Škoda
own-days = { $sign }{ $count } { $count ->
        [one] deň
        [few] dni
       *[other] dní
    }
operation-lowest = najnižšia z hodnôt { $amounts }

## For the customer. $head is the rule’s label, $told the pack’s own explanation, and $why what decided.

reduction-own-deduction = { $head }: odpočítali sme { $amount } ({ $cite }).{ $told }{ $why }
reduction-own-limit = { $head }: hradíme najviac { $limit }, preto sumu { $amount } nehradíme ({ $cite }).{ $told }{ $why }
reduction-own = { $head }: suma sa znižuje z { $before } na { $after } ({ $cite }).{ $told }{ $why }
method-own = { $head }: { $amount } ({ $cite }).{ $told }{ $why }
reason-own = { $text } ({ $cite }).{ $why }
own-explanation = { " " }{ $text }.
own-grounds = { " " }Vychádzali sme z týchto údajov: { $grounds }.
own-chosen = { $label } – { $value }
own-yes = áno
own-no = nie
own-figure = { $label } ({ $value })
own-compared = { $one } je { $relation ->
        [less] menej ako
        [more] viac ako
        [earlier] skôr ako
        [later] neskôr ako
       *[equal] to isté ako
    } { $other }
event-document = „{ $title }“ ({ $edition })
event-wordings = Škodu sme posúdili podľa poistnej zmluvy č. { $policy } a týchto podmienok: { $documents }.
event-wordings-quoted = Pri každom odkaze uvádzame príslušný dokument; znenie ustanovení nájdete v poslednej prílohe.

## For the handler

fault-own-negative = „{ $label }“ vychádza { $amount }, teda menej ako 0.
    .hint = Skontrolujte údaje, z ktorých sa počíta. Ak sú správne, vzorec potrebuje max(…, 0).
fault-own-date = Pri výpočte „{ $label }“ vychádza deň mimo rokov { $first } až { $last }.
    .hint = Skontrolujte dátumy, ktoré doň vstupujú, a dni a mesiace vo vzorci balíka.
fault-own-unknown = Vzorec balíka nedáva položke „{ $label }“ pri tejto udalosti žiadnu hodnotu.
    .hint = Spustite na balík `klauzula check`. Ak nič nenájde, nahláste to ako chybu programu Klauzula.
fault-own-divisor = Pri výpočte „{ $label }“ sa delí hodnotou { $divisor }, ktorá nie je väčšia ako 0.
    .hint = Zadajte tento údaj.
fault-endorsement-unnamed = Toto sa opiera o doložku { $endorsement }, ktorú škoda neuvádza.
    .hint = Ak ju zmluva má, uveďte ju v `endorsements`. Inak vynechajte to, čo upravuje len ona.

## On the site

rule-own = { $role ->
        [input] V škode sa zadáva „{ $label }“{ $formula }
        [test] Nárok sa zamietne, ak { $formula }: { $label }
        [measure] Škodou je „{ $label }“ = { $formula }
        [add] Pripočíta sa „{ $label }“ = { $formula }
        [deduct] Odpočíta sa „{ $label }“ = { $formula }
        [limit] Sumu obmedzuje „{ $label }“ = { $formula }
        [replace] Sumu nahradí „{ $label }“ = { $formula }
       *[step] „{ $label }“ = { $formula }
    }{ $when }.
rule-own-when = , ak { $formula }
