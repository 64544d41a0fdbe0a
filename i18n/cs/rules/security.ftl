### Security against theft.

## Keys

key-theft = Zabezpečení proti odcizení
    .help = Jen při krádeži vloupáním nebo loupeži.
key-stolen_value = Hodnota odcizených věcí
key-security_limit = Limit pro použité zabezpečení

## Steps

step-stolen_value = Hodnota odcizených věcí
step-security_limit = Limit pro použitý způsob zabezpečení
step-after_security = Částka po snížení podle zabezpečení

## In the letter

reduction-security = Použitý způsob zabezpečení byl sjednán pro majetek v hodnotě do { $limit }, odcizen však byl majetek v hodnotě { $stolen }. Plnění jsme proto snížili v poměru těchto částek, tedy o { $amount } ({ $cite }).

## How the rule applies its clause

rule-security = Převyšuje-li hodnota odcizených věcí limit pro použité zabezpečení, sníží se plnění v poměru limitu k této hodnotě, kromě pojištění odcizení na první riziko.

## For the handler

fault-theft-peril = Údaje o krádeži k nebezpečí `{ $peril }` nepatří.
    .hint = Vznikla-li škoda odcizením, nastavte `peril` na jednu z těchto hodnot: { $perils }. Jinak údaje odstraňte.
