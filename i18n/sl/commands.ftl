### What the commands tell the handler. Model-written. Words in `backticks`, and options such as --json, stay as they are.

## The start of a line on the terminal

line-error = napaka: { $text }
line-hint = namig: { $text }
line-warning = opozorilo: { $text }
line-note = opomba: { $text }
line-more-faults = … in še { $count ->
        [one] { $count } napaka
        [two] { $count } napaki
        [few] { $count } napake
       *[other] { $count } napak
    }

## Arguments and outputs

fault-unknown-argument = Vrednost »{ $value }« tu ni znana.
    .hint = Izberite eno od možnosti: { $choices }.
fault-output-format = Iz imena { $file } ni razvidna nobena od oblik, ki jih je tu mogoče zapisati.
    .hint = Uporabite eno od končnic: { $choices }.
fault-output-exists = Datoteka { $file } že obstaja.
    .hint = Izberite novo ime.
fault-sheet-without-flag = Ime { $file } označuje preglednico, posamezen zahtevek pa je v zapisu TOML ali JSON.
    .hint = Dodajte --sheet ali uporabite končnico .toml ali .json.
fault-standard-output = Izpisa ni mogoče zapisati: { $cause }.
    .hint = Preverite, kam je preusmerjen.
fault-no-such-clause = V pogojih { $wording } ni določila »{ $value }«.
    .hint = Določila izpiše ukaz `klauzula show { $wording }`.
fault-no-such-clause-below = V pogojih { $wording } ni določila »{ $value }«.
    .hint = Nadrejeno določilo izpiše ukaz `klauzula show { $wording }:{ $above }`.
fault-port-in-use = Vrata { $port } so že zasedena.
    .hint = Klauzula morda že deluje na naslovu http://127.0.0.1:{ $port }/. Če ne, izberite druga vrata z možnostjo --port.
fault-port = Vrat { $port } ni mogoče uporabiti: { $cause }.
    .hint = Izberite druga vrata z možnostjo --port.
serve-stop = Za ustavitev pritisnite Ctrl+C.
serve-no-browser = Brskalnika ni bilo mogoče zagnati; naslov odprite ročno.
search-nothing = Nobeno določilo se ne ujema. Poskusite z manj besedami, s sopomenko ali z navedbo, na primer »11. člen«.
search-silent = { $wording } teh besed ne vsebuje. Primerjava navaja: { $answer } ({ $clauses })
search-no-such-clause = Določbe { $cited } ni. Seznam določb izpiše »klauzula show POGOJI«.
search-parent = Določbe { $cited } ni. Najbližja nadrejena:
search-instead = Nobeno določilo se ne ujema. Ste mislili »{ $other }«?

## Folders of packs, the site and importing

fault-pack-clash = Paket { $pack } je v navzkrižju z drugim paketom, ki ima oznako { $other }.
    .hint = Preimenujte njegovo mapo: nova izdaja pogojev je nov paket s svojo oznako.
fault-pack-id = »{ $value }« ne more biti oznaka paketa.
    .hint = Mapo paketa poimenujte s črkami, števkami in vezaji, na primer sk-vpp-2026. Ime `index` je rezervirano za spletišče.
fault-no-pack = Paket { $value } ne obstaja.
    .hint = Navedite mapo z datotekama wording.md in wording.toml ali enega od paketov: { $choices }.
fault-no-packs = V mapi ni nobenega paketa.
    .hint = Paket je mapa z datotekama wording.md in wording.toml.
fault-site-foreign = Na mestu { $file } je že vsebina, ki je ni zapisala Klauzula.
    .hint = Premaknite jo drugam ali izberite drugo mapo. Nič ni bilo zapisano.
fault-site-changed = Datoteka { $file } je bila spremenjena, potem ko jo je Klauzula zapisala.
    .hint = Premaknite jo drugam ali izberite drugo mapo. Nič ni bilo zapisano.
fault-site-manifest = Datoteka { $file } je poškodovana ali pa jo je zapisala novejša različica programa Klauzula.
    .hint = Uporabite različico, ki jo je zapisala, ali izberite prazno mapo. Nič ni bilo zapisano.
site-ready = Spletišče je pripravljeno. Odprite { $file }
fault-import-built-in = { $pack } je oznaka vgrajenega paketa.
    .hint = Mapo poimenujte drugače.
fault-import-exists = { $file } že obstaja.
    .hint = Navedite novo ali prazno mapo: paket se nikoli ne prepiše, nova izdaja pogojev pa je nov paket.
fault-import-country = Iz jezika ni razvidno, pravo katere države velja za te pogoje.
    .hint = Dodajte --country sk, cz ali si.
fault-import-format = To je { $format ->
        [rtf] datoteka RTF
       *[office] stara ali z geslom zaščitena datoteka zbirke Office
    }, ki je ni mogoče uvoziti.
    .hint = Pogoje shranite kot PDF, DOCX ali kot navadno besedilo.
fault-import-too-large = Datoteka je večja od { $megabytes } MB.
    .hint = Preverite, ali so v njej le eni pogoji in nič drugega.
fault-import-docx = Datoteke ni mogoče prebrati kot DOCX: { $cause }.
    .hint = Pogoje shranite kot DOCX ali kot navadno besedilo.
fault-import-no-clauses = V datoteki ni nobenega člena niti oštevilčenega odstavka.
    .hint = Vsak člen začnite z vrstico, kot je `1. člen` ali `§ 1`.
fault-import-unproven = Paket se ne bi ujemal z izvirnikom: { $cause }.
    .hint = Na tem mestu postavite vsak naslov in vsako določilo v svojo vrstico ali pa paket pripravite ročno.

## ledger: the names of facts, then their values

ledger-format = oblika
ledger-encoding = kodiranje
ledger-separator = ločilo
ledger-sheet = list
ledger-columns = stolpci
ledger-rows = vrstice
ledger-periods = obdobja
ledger-decimals = decimalke
ledger-dates = datumi
ledger-currency = valuta
ledger-skipped = izpuščeno
ledger-total = vsota
ledger-gaps = vrzeli
ledger-cell = celica
ledger-tab = tabulator
ledger-across = po stolpcih
ledger-comma = vejica
ledger-point = pika
ledger-day-first = najprej dan
ledger-month-first = najprej mesec
ledger-dates-are-months = vsak pomeni cel mesec
ledger-no-currency = ni navedena
ledger-skipped-row = vrstica { $row }: { $text }
ledger-total-agrees = { $cell }: vsota { $total } se ujema z vrsticami
ledger-no-total = ni navedena
ledger-no-gaps = jih ni
ledger-count = { $count ->
        [one] { $count } vrstica
        [two] { $count } vrstici
        [few] { $count } vrstice
       *[other] { $count } vrstic
    }
# What a column was taken for.
ledger-role = { $role ->
        [period] obdobje
        [from] od
        [to] do
        [year] leto
        [day] dan
        [amount] znesek
        [deducted] se odšteje
        [account] konto
        [side] v breme ali v dobro
        [total] vsota
        [fixed_costs] stalni stroški
        [profit] dobiček iz poslovanja
        [depreciation] amortizacija
        [other_costs] drugi stroški
       *[ignored] se ne upošteva
    }

## batch

fault-no-claims = V vhodnih podatkih ni nobenega zahtevka.
    .hint = Navedite mapo z zahtevki .toml ali .json, seznam JSON, datoteko JSON Lines ali preglednico.
fault-batch-running = V mapo { $file } že zapisuje druga paketna obdelava.
    .hint = Počakajte, da se konča.
fault-batch-link = { $file } je povezava.
    .hint = Odstranite jo ali izberite drugo mapo.
fault-threads = Niti za vzporedno obdelavo ni mogoče zagnati: { $cause }.
    .hint = Zmanjšajte vrednost --jobs.
batch-claim = škoda št. { $number }: { $text }
batch-again = { $place }: številka škode { $number } se ponovi
batch-kept-foreign = Datoteka { $file } je bila spremenjena ali pa ni nastala s paketno obdelavo, zato je ohranjena kot { $kept }.
batch-kept-other = Datoteka { $file } je nastala za drugo škodo z isto številko ali iz druge datoteke, zato je ohranjena kot { $kept }.
batch-kept-stale = Datoteka { $file } je iz ene od prejšnjih obdelav in ne sodi v ta register. Odložena je kot { $kept }; ne pošiljajte je.
batch-summary = Obračunano: { $settled }, neobdelano zaradi napak: { $refused }; glejte { $file }
batch-total = Skupaj { $amount }
deadlines-law-unchecked = V datoteki { $file } je rok do { $date }, predpisi v tej različici pa so bili preverjeni le do { $checked }. Preverite, ali roki še veljajo, ali uporabite novejšo različico.
deadlines-number-twice = Številko { $number } ima več škod, zato jih koledar loči po datotekah. Vedno jih izvozite skupaj ali pa vsaki dajte svojo številko.
line-doubt = DVOM: { $text }
strict-no-letter = Dopis ni bil pripravljen: pri --strict je treba vsak dvom najprej odpraviti ali podatek potrditi.
strict-earlier-letter = Datoteka { $file } je iz ene od prejšnjih obdelav in je ostala nespremenjena. Ne pošiljajte je.
batch-doubted = Zahtevki z dvomi: { $count }. Preden pošljete njihove dopise, preberite stolpec `doubts` v registru.
batch-held = Zahtevki, zadržani zaradi dvomov, brez dopisa: { $count }.
ledger-doubts = dvomi
ledger-notes = opombe
ledger-accounts = konti
ledger-many-gaps = skupaj { $count }, prva: { $first }
fault-array = Seznam zahtevkov od te vrstice naprej ni pravilno zaključen.
    .hint = Preverite, ali tu manjka narekovaj ali oklepaj oziroma ali je za zadnjim `]` še kaj besedila.
fault-sheet-exponent = »{ $value }« je dolga številka, ki jo je preglednica skrajšala; zadnje števke so izgubljene.
    .hint = Stolpec oblikujte kot besedilo in številko znova prepišite iz vira.
fault-sheet-scaled = Celica prikazuje »{ $value }«, torej je število v tisočih ali milijonih.
    .hint = Vnesite polni znesek in celici določite navadno obliko.
warning-sheet-hidden = Celica { $cell } tega zahtevka je v preglednici skrita, vendar je bila prebrana kot vse druge. Če naj se ne upošteva, jo izbrišite; ni dovolj, da jo skrijete.
    .name = Skrita vrstica ali stolpec v preglednici
warning-sheet-scale = Preglednica navaja »{ $value }«, zneski pa so bili prebrani tako, kot so zapisani. Če so v tisočih, bo izplačilo veliko prenizko. Vnesite polne zneske.
    .name = Zneski v preglednici so morda v tisočih
warning-sheet-left-out = List »{ $sheet }« najbrž vsebuje zahtevke, vendar ni bil prebran: je skrit ali pa nima glave preglednice zahtevkov. Če jih želite obračunati, ga navedite kot samostojno datoteko.
