### The local server: its refusals, and the questions of its form.

fault-foreign-request = Tento server odpovedá len svojej stránke a programom v tomto počítači.
    .hint = Použite adresu, ktorú vypísal príkaz `klauzula serve`.
fault-request = Požiadavka je chybná: { $cause }.
    .hint = Pozrite /api/openapi.json.
fault-not-found = Na tejto adrese nič nie je.
    .hint = Začnite na úvodnej stránke.
fault-media-type = Typ obsahu nezodpovedá súboru škody.
    .hint = Pošlite ho ako application/json alebo application/toml.
fault-internal = V Klauzule nastala vnútorná chyba.
    .hint = Uložte škodu a chybu nahláste.
fault-request-stalled = Obsah požiadavky neprišiel včas.
    .hint = Pošlite ju znova.

## Behind each question are the fields that a yes needs.

question-interim = Ide zatiaľ len o preddavok?
question-other-days = Začalo sa prerušenie neskôr alebo podnik zanikol?
question-rescue = Vznikli náklady na odvrátenie alebo zmiernenie škody?
question-breach = Porušil klient niektorú povinnosť?
question-repay = Má sa preplatok vrátiť do určitého dňa?
question-perils = Uvádza zmluva ďalšie riziká?
question-policy-terms = Má zmluva celkový limit alebo iné osobitné dojednania?
question-earlier = Bola v tomto poistnom roku už iná škoda?
question-premium = Je poistné nezaplatené, zaplatené neskoro alebo sa má vrátiť?
question-pledge = Je plnenie vinkulované v prospech banky?
question-books = Vypočítať škodu radšej z účtovníctva a obratu?
question-totals = Nemáte evidenciu, len súčty?
question-standard = Líšil by sa obrat od vlaňajšieho?
question-sales = Úplné zatvorenie, predaj inde alebo skoršie obnovenie?
question-not-repaired = Je stroj zničený, neopravuje sa alebo sa naň nevyrábajú náhradné diely?
question-more-costs = Sú popri oprave ďalšie náklady, napríklad doprava?
question-deductions = Odpočítava sa zhodnotenie, opotrebenie alebo zvyšky?
question-increased = Mal klient zvýšené náklady, aby udržal prevádzku?
question-savings = Ušetrili sa prerušením nejaké náklady?
question-findings = Uplatnil klient viac, než je kryté?
question-importance = Uvádza zmluva dôležitosť stroja?
question-item-terms = Má položka iné dojednania, napríklad prvé riziko alebo percentuálnu spoluúčasť?
question-advance = Bol vyplatený preddavok?
question-payment = Bolo už odoslané konečné vyúčtovanie?
question-interest = Patrí klientovi úrok z omeškania?
question-declined = Vzťahuje sa výluka na celú škodu alebo na niektoré položky?
question-accounts-months = Sú výkazy za iné obdobie než dvanásť mesiacov?
question-readings = Vykladajú sa podmienky pri tejto škode inak než zvyčajne?
question-delay = Treba klientovi oznámiť predĺženie prešetrovania?
question-letter = Iný jazyk listu alebo iné oslovenie?
question-party = Ďalšie údaje do listu?
question-other-insurer = Iná poisťovňa alebo podpisujúci než zvyčajne?

## The kinds of standard turnover

standard-plain = Vlaňajšie { $days ->
        [same-weekdays] rovnaké dni v týždni
       *[other] rovnaké dátumy
    }
standard-months = { $basis }, s trendom za { $trend } mes.
standard-percent = { $basis }, s trendom { $trend }
question-used-up = Vyčerpala skoršia škoda časť krytia?
readings-of-insurer = Platia pre každú škodu, ktorá nemá vlastný výklad, ak jej poistné podmienky nechávajú otázku otvorenú. Pri prázdnom poli platí predvolený výklad. Škoda, ku ktorej už bol vydaný list, si ponechá výklad z tohto listu.
