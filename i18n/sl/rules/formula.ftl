### A pack’s own inputs, formulas and endorsements.

key-own = Posebni podatki po pogojih
key-endorsements = Klavzule k polici

## Lines of the calculation

step-own = { $label }
step-own_replaced = { $label }
step-own_after = Znesek po upoštevanju: { $label }
way-own-limit = Nad limitom ({ $label })
way-own-replaced = Prilagoditev ({ $label })
own-stated = { $label }: vrednost iz pogojev
own-on-the-way = { $label }: vmesni izračun
own-test = Preverjanje kritja
own-days-stopped = Število dni zastoja
own-days-covered = Število dni v dobi kritja
own-amount-so-far = Dosedanji znesek
own-loss = Škoda
own-days = { $sign }{ $count } { $count ->
        [one] dan
        [two] dneva
       *[other] dni
    }
operation-lowest = najnižja od vrednosti { $amounts }

## For the customer. $head is the rule’s label, $told the pack’s own explanation, and $why what decided.

reduction-own-deduction = { $head }: odšteli smo { $amount } ({ $cite }).{ $told }{ $why }
reduction-own-limit = { $head }: povrnemo največ { $limit }, zato zneska { $amount } ne povrnemo ({ $cite }).{ $told }{ $why }
reduction-own = { $head }: znesek se zniža z { $before } na { $after } ({ $cite }).{ $told }{ $why }
method-own = { $head }: { $amount } ({ $cite }).{ $told }{ $why }
reason-own = { $text } ({ $cite }).{ $why }
own-explanation = { " " }{ $text }.
own-grounds = { " " }Upoštevali smo te podatke: { $grounds }.
own-chosen = { $label } – { $value }
own-yes = da
own-no = ne
own-figure = { $label } ({ $value })
own-compared = { $one } je { $relation ->
        [less] manj kot
        [more] več kot
        [earlier] prej kot
        [later] pozneje kot
       *[equal] enako kot
    } { $other }
event-document = »{ $title }« ({ $edition })
event-wordings = Škodo smo presodili po polici št. { $policy } in teh pogojih: { $documents }.
event-wordings-quoted = Pri vsakem sklicu navajamo dokument, na katerega se nanaša; besedilo navedenih določil je v zadnji prilogi.

## For the handler

fault-own-negative = »{ $label }« znaša { $amount }, kar je manj kot 0.
    .hint = Preverite podatke, iz katerih se računa. Če so pravilni, formula potrebuje max(…, 0).
fault-own-date = Izračun »{ $label }« da dan zunaj let od { $first } do { $last }.
    .hint = Preverite datume, ki so v njem uporabljeni, ter dneve in mesece v formuli paketa.
fault-own-unknown = Formula paketa postavki »{ $label }« pri tem primeru ne da nobene vrednosti.
    .hint = Za paket zaženite `klauzula check`. Če ne najde ničesar, to prijavite kot napako programa Klauzula.
fault-own-divisor = Pri izračunu »{ $label }« se deli z vrednostjo { $divisor }, ki ni večja od 0.
    .hint = Vnesite ta podatek.
fault-endorsement-unnamed = To temelji na klavzuli { $endorsement }, ki je škoda ne navaja.
    .hint = Če jo polica ima, jo navedite v `endorsements`. Sicer izpustite tisto, kar ureja samo ona.

## On the site

rule-own = { $role ->
        [input] V škodo se vnese »{ $label }«{ $formula }
        [test] Zahtevek se zavrne, če { $formula }: { $label }
        [measure] Škoda je »{ $label }« = { $formula }
        [add] Prišteje se »{ $label }« = { $formula }
        [deduct] Odšteje se »{ $label }« = { $formula }
        [limit] Znesek omejuje »{ $label }« = { $formula }
        [replace] Znesek nadomesti »{ $label }« = { $formula }
       *[step] »{ $label }« = { $formula }
    }{ $when }.
rule-own-when = , če { $formula }
