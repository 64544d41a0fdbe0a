### Whether the peril is insured. $peril in a reason is the peril’s name.

## Keys

key-peril = Příčina škody
key-perils = Nebezpečí sjednaná ve smlouvě

## In the letter

reason-peril-excluded = Příčina škody ({ $peril }) je z pojištění vyloučena ({ $cite }).
reason-peril-not-agreed = Na tuto příčinu škody ({ $peril }) se pojištění vztahuje jen tehdy, je-li to v pojistné smlouvě ujednáno. Vaše smlouva takové ujednání neobsahuje ({ $cite }).
reason-peril-not-offered = Příčina škody ({ $peril }) nepatří mezi nebezpečí, na která se pojištění vztahuje ({ $cite }).
reason-peril-outside-narrow = V pojistné smlouvě máte sjednán užší rozsah pojistných nebezpečí a příčina škody ({ $peril }) mezi ně nepatří ({ $cite }).

## How the rule applies its clause

rule-perils = Pokud škodu nezpůsobilo pojištěné nebezpečí, nárok se zamítne.
rule-perils-group = Tato nebezpečí jsou pojištěna, uvádí-li pojistná smlouva je nebo jejich skupinu.
rule-perils-group-by_default = Tato nebezpečí jsou pojištěna i bez uvedení ve smlouvě, není-li sjednán užší rozsah.
rule-perils-group-narrows_cover = Je-li sjednán tento užší rozsah, jsou ze základních nebezpečí pojištěna jen tato.
rule-perils-group-unnamed = Nárok z některého z těchto nebezpečí se zamítne, neuvádí-li smlouva toto nebezpečí ani jeho skupinu.
rule-perils-group-defined = Tato nebezpečí tvoří skupinu: uvádí-li ji pojistná smlouva, je pojištěno každé z nich.
rule-perils-defined = Dopis o škodě způsobené tímto nebezpečím odkazuje na tuto definici.
rule-perils-excluded = Nárok z nebezpečí, které je zde vyloučeno, se zamítne, i když je smlouva uvádí.
rule-perils-excluded-unless_named = Nárok z nebezpečí, které je zde vyloučeno, se zamítne, pokud je smlouva výslovně neuvádí.

## For the handler

warning-named-peril-refused = Pojistná smlouva uvádí nebezpečí „{ $peril }“, podle pojistných podmínek však přesto kryto není, a plnění je proto zamítnuto. Ověřte, zda smlouva nemá před podmínkami přednost.
    .name = Zamítnuto nebezpečí uvedené ve smlouvě
