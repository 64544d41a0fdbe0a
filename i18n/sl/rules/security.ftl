### Security against theft.

## Keys

key-theft = Varovanje pred tatvino
    .help = Le pri vlomu ali ropu.
key-stolen_value = Vrednost ukradenih stvari
key-security_limit = Limit za obstoječe varovanje

## Steps

step-stolen_value = Vrednost ukradenih stvari
step-security_limit = Limit za obstoječe varovanje
step-after_security = Znesek po znižanju zaradi ravni varovanja

## In the letter

reduction-security = Obstoječe varovanje je bilo dogovorjeno za premoženje v vrednosti do { $limit }, ukradeno pa je bilo premoženje v vrednosti { $stolen }. Znesek smo znižali v razmerju med tema vrednostma, to je za { $amount } ({ $cite }).

## How the rule applies its clause

rule-security = Če vrednost ukradenih stvari presega limit za obstoječe varovanje, se znesek zniža v razmerju med limitom in to vrednostjo, razen če je tatvina zavarovana na prvi riziko.

## For the handler

fault-theft-peril = Podatki o tatvini ne sodijo k nevarnosti `{ $peril }`.
    .hint = Če je škoda nastala zaradi tatvine, nastavite `peril` na eno od vrednosti: { $perils }. Sicer podatke odstranite.
