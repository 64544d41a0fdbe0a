### The readings that an insurer can switch, in Slovak; model-written. The English file explains the arguments.

## Keys

key-readings = Výklad podmienok podľa poisťovateľa
    .help = Len ak poisťovateľ vykladá ustanovenie inak, než je predvolené. V hlavičke listu ho možno nastaviť pre všetky škodové udalosti.
key-first-day = Prvý deň doby
key-similar-peril = Riziko, ktoré výluka výslovne neuvádza
key-increased-costs = Zvýšený náklad, ktorý zachránil viac, než stál
key-readings-wear = Opotrebenie vymenených dielov
key-trading-loss = Prevádzková strata, ak zisk nie je poistený
key-average-ratio = Pomer podpoistenia pri inej dobe ako 12 mesiacov
key-long-period = Potrebná suma pri dobe dlhšej ako 12 mesiacov
key-average-sum = Suma, podľa ktorej sa posudzuje podpoistenie
key-damage-average = Podpoistenie pri škode na stroji
key-value-cap = Poradie podpoistenia a časovej hodnoty
key-next-year-cap = Mesačné maximum v ďalšom poistnom roku
key-average-order = Poradie podpoistenia a spoluúčasti
key-deductibles = Spoluúčasti viacerých položiek
key-limit-order = Poradie spoluúčasti a limitu
choice-loss-day = deň vzniku škody
choice-next-day = nasledujúci deň
choice-not-insured = nie je poistené
choice-insured = je poistené
choice-as-spent = hradí sa vynaložená suma
choice-as-averted = hradí sa odvrátená škoda
choice-deducted = odpočíta sa
choice-not-deducted = neodpočíta sa
choice-adjusted = z prepočítaného obratu
choice-annual-turnover = z ročného obratu
choice-pro-rata = úmerne počtu mesiacov
choice-whole-years = za celé roky
choice-full-sum = celá poistná suma
choice-sum-left = zostatok po skorších škodách
choice-with-average = uplatní sa
choice-without-average = neuplatní sa
choice-average-first = najprv podpoistenie
choice-cap-first = najprv časová hodnota
choice-deductible-first = najprv spoluúčasť
choice-limit-first = najprv limit
choice-only-if-stated = len ak ho určuje zmluva
choice-twelfth = dvanástina poistnej sumy
choice-highest = len najvyššia
choice-each = každá položka vlastnú

## For the customer. Each side's sentence lacks its full stop, which `reading-applied` adds.

heading-readings = Kde poistné podmienky pripúšťajú dvojaký výklad
reading-applied = { $reading } ({ $cite }).
reading-side = { $reading }.
reading-of-pack = { $words }
reading-first-day-loss-day = Doby počítame na celé kalendárne dni, pričom prvým dňom je deň vzniku škody
reading-first-day-next-day = Pri určovaní konca dojednanej doby nezapočítavame deň, v ktorom sa začala
reading-similar-peril-not-insured = Výluka toto riziko výslovne neuvádza, zaraďujeme ho však medzi podobné riziká, na ktoré sa vzťahuje
reading-similar-peril-insured = Výluka toto riziko výslovne neuvádza, preto ho považujeme za poistené
reading-increased-costs-as-spent = Zvýšené náklady uhrádzame vo vynaloženej výške, aj keď je hrubý zisk, ktorý sa nimi zachránil, vyšší
reading-increased-costs-as-averted = Za zvýšené náklady uhrádzame hrubý zisk, ktorý sa nimi zachránil, aj keď je vyšší ako vynaložená suma
reading-wear-deducted = Ustanovenie vykladáme tak, že okrem použiteľných zvyškov sa odpočítava aj opotrebenie vymenených dielov
reading-wear-not-deducted = Odpočítavame použiteľné zvyšky, nie však opotrebenie vymenených dielov
reading-trading-loss-deducted = Prevádzkovú stratu zohľadňujeme, hoci zisk nie je poistený, pretože túto časť nákladov by výnosy nepokryli ani bez škody
reading-trading-loss-not-deducted = Keďže zisk nie je poistený, nezohľadňujeme ani prevádzkovú stratu
reading-average-ratio-adjusted = Z ročného obratu prepočítaného na dĺžku doby odškodnenia vychádzame nielen pri posúdení, či ide o podpoistenie, ale aj pri určení pomeru, v akom sa plnenie znižuje
reading-average-ratio-annual-turnover = Či ide o podpoistenie, posudzujeme podľa ročného obratu prepočítaného na dĺžku doby odškodnenia, no pomer, v akom sa plnenie znižuje, určujeme z neprepočítaného ročného obratu
reading-long-period-pro-rata = Pri dobe odškodnenia dlhšej ako 12 mesiacov zvyšujeme ročný obrat úmerne počtu jej mesiacov, nie na celé roky
reading-long-period-whole-years = Pri dobe odškodnenia dlhšej ako 12 mesiacov posudzujeme podpoistenie podľa obratu za celé roky
reading-average-sum-full-sum = Podpoistenie posudzujeme podľa celej poistnej sumy bez ohľadu na to, čo sa z nej už vyplatilo
reading-average-sum-sum-left = Podpoistenie posudzujeme podľa zostatku poistnej sumy po skorších plneniach
reading-damage-average-with-average = Ustanovenie o podpoistení uplatňujeme nielen na prerušenie prevádzky, ale aj na škody na strojoch
reading-damage-average-without-average = Ustanovenie o podpoistení na škody na strojoch neuplatňujeme
reading-value-cap-average-first = Sumu obmedzujeme časovou hodnotou stroja až po znížení pre podpoistenie
reading-value-cap-cap-first = Krytú škodu najprv obmedzujeme časovou hodnotou stroja a až potom ju znižujeme pre podpoistenie
reading-next-year-cap-only-if-stated = Keďže poistná zmluva neurčuje hranicu plnenia za posledný mesiac roka, v ďalšom poistnom roku mesačné maximum neuplatňujeme
reading-next-year-cap-twelfth = Za hranicu plnenia za posledný mesiac roka považujeme dvanástinu poistnej sumy
reading-average-order-average-first = Sumu najprv znižujeme pre podpoistenie a potom odpočítavame celú spoluúčasť
reading-average-order-deductible-first = Spoluúčasť sa odpočítava pred znížením pre podpoistenie, preto ju znižujeme v rovnakom pomere
reading-deductibles-highest = Na všetky položky spolu uplatňujeme len jednu spoluúčasť
reading-deductibles-each = Pri každej položke uplatňujeme jej vlastnú spoluúčasť
reading-limit-order-deductible-first = Najprv odpočítavame spoluúčasť a potom uplatňujeme hornú hranicu plnenia
reading-limit-order-limit-first = Najprv uplatňujeme hornú hranicu plnenia a potom odpočítavame spoluúčasť

## For the handler. Each follows the pack’s words, or the sentence of a side, in `warning-reading`.

other-side-pays = {" "}Pri nastavení `{ $key }` na `{ $choice }` by suma na výplatu bola { $amount }.
other-side-declines = {" "}Pri nastavení `{ $key }` na `{ $choice }` by sa nárok zamietol.
other-side-unknown = {" "}Koľko by sa vyplatilo pri nastavení `{ $key }` na `{ $choice }`, sa z týchto údajov vypočítať nedá.
fault-readings-not-taken = Hlavička listu určuje tento výklad, no škodová udalosť bola vypočítaná bez neho.
    .hint = Vypočítajte ju s touto hlavičkou alebo jej zadajte vlastnú voľbu v `readings`.
