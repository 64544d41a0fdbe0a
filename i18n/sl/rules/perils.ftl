### Whether the peril is insured. $peril in a reason is the peril’s name.

## Keys

key-peril = Vzrok škode
key-perils = Nevarnosti, navedene v polici

## In the letter

reason-peril-excluded = Vzrok škode ({ $peril }) je izključen iz zavarovanja ({ $cite }).
reason-peril-not-agreed = Vzrok škode ({ $peril }) je krit le, če je to dogovorjeno v polici, vaša polica pa ga ne vključuje ({ $cite }).
reason-peril-not-offered = Vzrok škode ({ $peril }) ni med zavarovanimi nevarnostmi ({ $cite }).
reason-peril-outside-narrow = Vzrok škode ({ $peril }) ni zajet v ožjem obsegu zavarovanih nevarnosti, ki je dogovorjen v vaši polici ({ $cite }).

## How the rule applies its clause

rule-perils = Zahtevek se zavrne, če škode ni povzročila zavarovana nevarnost.
rule-perils-group = Te nevarnosti so zavarovane, če so v polici navedene same ali kot skupina.
rule-perils-group-by_default = Te nevarnosti so zavarovane tudi brez navedbe v polici, če ni dogovorjeno ožje kritje.
rule-perils-group-narrows_cover = Če je dogovorjeno to ožje kritje, so izmed temeljnih nevarnosti zavarovane samo te.
rule-perils-group-unnamed = Zahtevek zaradi ene od teh nevarnosti se zavrne, če v polici ni navedena niti ta niti njena skupina.
rule-perils-group-defined = Te nevarnosti sestavljajo skupino: če je ta navedena v polici, je zavarovana vsaka od njih.
rule-perils-defined = Dopis o škodi zaradi te nevarnosti se sklicuje na to opredelitev.
rule-perils-excluded = Zahtevek zaradi tu izključene nevarnosti se zavrne, tudi če je ta navedena v polici.
rule-perils-excluded-unless_named = Zahtevek zaradi tu izključene nevarnosti se zavrne, razen če je ta navedena v polici.

## For the handler

warning-named-peril-refused = V polici je navedena nevarnost »{ $peril }«, vendar je pogoji kljub temu ne krijejo, zato je zahtevek zavrnjen. Preverite, ali ima polica prednost pred pogoji.
    .name = Nevarnost iz police ni krita
