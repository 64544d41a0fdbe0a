### The desk: its command, its file, and the doubts that only it can raise.

desk-file = Škode se shranjujejo v datoteko { $file }.
desk-running = Klauzula s to datoteko že teče.
desk-backed-up = Varnostna kopija je v datoteki { $file }. En izvod shranite na drug disk.
desk-restored = Varnostna kopija je obnovljena v datoteko { $file } ({ $contents }).
desk-kept = Prejšnja vsebina je ohranjena v datoteki { $file } ({ $contents }).
desk-kept-journal = Prejšnji dnevnik je ohranjen v datoteki { $file }.
desk-none-kept = Zbirke škod { $file } prej ni bilo, zato ni bila nobena umaknjena.
desk-contents = škode: { $claims }, dopisi: { $letters }, zadnja sprememba: { $day }
desk-empty = brez škod in dopisov
desk-unreadable = ni je mogoče prebrati
desk-shortcut-made = Zaganjalnik je v datoteki { $file }.

## Refusals

fault-desk-foreign = { $desk } ni Klauzulina zbirka škod ali pa ima poškodovan začetek. Datoteka je ostala nespremenjena.
    .hint = Navedite drugo datoteko. Na nepoškodovano varnostno kopijo se vrnete z --restore.
fault-desk-damaged = Datoteka { $desk } je poškodovana. Ostala je nespremenjena.
    .hint = Z --restore se vrnite na nepoškodovano varnostno kopijo. Poškodovana datoteka se ohrani.
fault-desk-later = Datoteka { $desk } je v zapisu { $value }, ta različica pa bere največ zapis { $newest }. Ostala je nespremenjena.
    .hint = Posodobite Klauzulo.
fault-desk-unusable = Datoteke { $desk } ni mogoče uporabiti: { $cause }.
    .hint = Preverite, ali je na disku prostor in ali smete tja pisati. Shranjeni podatki so na varnem.
fault-desk-running = Klauzula z datoteko { $desk } trenutno teče.
    .hint = Ustavite jo z gumbom »{ workbench-quit }« in znova zaženite ukaz. Nič ni bilo spremenjeno.
fault-backup-in-use = Datoteka { $file } se uporablja ali se je uporabljala kot zbirka podatkov: ob njej je { $beside }. Take datoteke varnostna kopija nikoli ne zamenja.
    .hint = Za varnostno kopijo izberite drugo ime. Na varnostno kopijo se vrnete z --restore. Nič ni bilo spremenjeno.
fault-backup-would-lose = Datoteka { $file } ni starejša varnostna kopija te zbirke škod ali pa se je od nastanka spremenila.
    .hint = Za varnostno kopijo izberite drugo ime ali pa to datoteko premaknite drugam. Nič ni bilo spremenjeno.
fault-backup-missing = Varnostne kopije { $file } ni.
    .hint = Preverite njeno ime in mapo. Samo zbirko škod navedete z --file.
fault-backup-folder = { $file } je mapa ali naprava.
    .hint = Navedite datoteko v mapi. Nič ni bilo spremenjeno.
fault-backup-is-desk = Datoteka { $file } je navedena kot zbirka škod in kot varnostna kopija.
    .hint = Zbirko škod navedite z --file, za varnostno kopijo pa drugo datoteko. Nič ni bilo spremenjeno.
fault-backup-unusable = Varnostne kopije ni mogoče obnoviti. { $cause }
    .hint = Izberite drugo varnostno kopijo, pri novejšem zapisu pa posodobite Klauzulo. Zbirka škod ni bila spremenjena.
fault-restore-foreign = Datoteka { $desk } ni zbirka škod, zato je varnostna kopija ne zamenja.
    .hint = Zbirko škod navedite z --file. Če je to zbirka s poškodovanim začetkom, jo najprej premaknite drugam. Nič ni bilo spremenjeno.
fault-restore-swapped = Imeni sta najbrž zamenjani: { $desk } je varnostna kopija ali pa je { $file } zbirka škod, ki trenutno teče.
    .hint = Zbirko škod navedite z --file, varnostno kopijo pa z --restore. Nič ni bilo spremenjeno.
fault-desk-missing = Zbirke škod { $desk } ni.
    .hint = Datoteko s škodami navedite z --file.
fault-desk-as-claim = Ta datoteka je celotna zbirka škod ali njena varnostna kopija, ne posamezna škoda.
    .hint = Če se želite vrniti nanjo, končajte Klauzulo in zaženite `klauzula desk --restore` z imenom datoteke.
fault-desk-altered = Ta dopis je bil po nastanku spremenjen, zato ni prevzet. Prva razlika: { $difference }
    .hint = Odprite PDF, kakršen je bil poslan. Vse razlike izpiše `klauzula verify`.
fault-output-is-desk = Datoteka { $file } je zbirka škod, njena zaklepna datoteka ali njen dnevnik, ti pa se nikoli ne prepišejo.
    .hint = Za izhodno datoteko izberite drugo ime. Nič ni bilo spremenjeno.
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
