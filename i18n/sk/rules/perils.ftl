### Whether the peril is insured. $peril in a reason is the peril’s name.

## Keys

key-peril = Príčina škody
key-perils = Riziká dojednané v zmluve

## In the letter

reason-peril-excluded = Príčina škody ({ $peril }) je z poistenia vylúčená ({ $cite }).
reason-peril-not-agreed = Na príčinu škody ({ $peril }) sa poistenie vzťahuje len vtedy, ak je toto riziko dojednané v poistnej zmluve. Vo Vašej zmluve dojednané nie je ({ $cite }).
reason-peril-not-offered = Príčina škody ({ $peril }) nepatrí medzi poistené riziká ({ $cite }).
reason-peril-outside-narrow = V poistnej zmluve máte dojednaný užší rozsah rizík a príčina škody ({ $peril }) medzi ne nepatrí ({ $cite }).

## How the rule applies its clause

rule-perils = Ak škodu nespôsobilo poistené riziko, nárok sa zamietne.
rule-perils-group = Tieto riziká sú poistené, ak poistná zmluva uvádza ich alebo ich skupinu.
rule-perils-group-by_default = Tieto riziká sú poistené aj bez uvedenia v zmluve, ak nie je dojednaný užší rozsah.
rule-perils-group-narrows_cover = Ak je dojednaný tento užší rozsah, sú zo základných rizík poistené len tieto.
rule-perils-group-unnamed = Nárok z niektorého z týchto rizík sa zamietne, ak zmluva neuvádza toto riziko ani jeho skupinu.
rule-perils-group-defined = Tieto riziká tvoria skupinu: ak ju poistná zmluva uvádza, je poistené každé z nich.
rule-perils-defined = List o škode spôsobenej týmto rizikom sa odvoláva na toto vymedzenie.
rule-perils-excluded = Nárok z rizika, ktoré je tu vylúčené, sa zamietne, aj keď ho zmluva uvádza.
rule-perils-excluded-unless_named = Nárok z rizika, ktoré je tu vylúčené, sa zamietne, ak ho zmluva výslovne neuvádza.

## For the handler

warning-named-peril-refused = Poistná zmluva uvádza riziko „{ $peril }“, poistné podmienky ho však napriek tomu nekryjú, preto sa nárok zamieta. Overte, či zmluva nemá pred podmienkami prednosť.
    .name = Zamietnuté riziko uvedené v zmluve
