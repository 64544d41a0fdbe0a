### The desk: its command, its file, and the doubts that only it can raise.

desk-file = Škode se shranjujejo v datoteko { $file }.
desk-running = Klauzula s to datoteko že teče.
desk-backed-up = Varnostna kopija je v datoteki { $file }. En izvod shranite na drug disk.
desk-shortcut-made = Zaganjalnik je v datoteki { $file }.

## Refusals

fault-desk-foreign = { $desk } ni Klauzulina zbirka škod ali pa ima poškodovan začetek. Datoteka je ostala nespremenjena.
    .hint = Z --file navedite drugo datoteko ali varnostno kopijo.
fault-desk-damaged = Datoteka { $desk } je poškodovana. Ostala je nespremenjena.
    .hint = Obdržite jo in z --file odprite zadnjo varnostno kopijo.
fault-desk-later = Datoteka { $desk } je v zapisu { $value }, ta različica pa bere največ zapis { $newest }. Ostala je nespremenjena.
    .hint = Posodobite Klauzulo.
fault-desk-unusable = Datoteke { $desk } ni mogoče uporabiti: { $cause }.
    .hint = Preverite, ali je na disku prostor in ali smete tja pisati. Shranjeni podatki so na varnem.
fault-desk-no-folder = Vaša domača mapa ni znana.
    .hint = Datoteko s škodami navedite z --file.
fault-desk-key = V tem naslovu manjka ključ, ki je ob vsakem zagonu nov.
    .hint = Znova zaženite Klauzulo in odprla bo pravi naslov.
fault-desk-clash = V drugem zavihku je prišlo do spremembe in zdaj vidite tisto različico.
    .hint = Kar ste tukaj vnesli v škodo, najdete med njenimi prejšnjimi različicami.
fault-desk-doubts = Škoda ima nepotrjene dvome.
    .hint = { workbench-confirm-first }
fault-desk-unchanged = Od zadnjega dopisa se ni nič spremenilo.
    .hint = Za njegovo kopijo ga kliknite med izdanimi dopisi.
fault-desk-insurer = V podatkih zavarovalnice je napaka.
    .hint = Popravite jo na njihovi strani.

## Doubts that only the desk can raise

warning-issued-not-deducted = Izdani dopisi so priznali { $issued }, škoda pa odšteje le { $deducted }. Če stranka ostanka ni vrnila, bi bil priznan dvakrat.
    .name = Izdani dopis ni odštet
warning-number-on-desk = Številko { $number } ima tukaj še ena škoda. Če gre za isto, nadaljujte v njej in to zaključite, sicer je lahko izplačana dvakrat.
    .name = Dve škodi imata isto številko
warning-earlier-claims = Prejšnje škode so izkoristile del kritja po tej polici, ta škoda pa navaja drugače. Če kritje ni bilo obnovljeno, uporabite spodnje podatke.
    .name = Prejšnje škode niso upoštevane
