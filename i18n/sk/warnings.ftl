### For the claims handler, never for the customer; model-written. Words in `backticks` are keys and stay as they are.

heading-warnings = Upozornenia pre likvidátora
warning-line = Upozornenie: { $text }
decision-paid = plnenie priznané
decision-nil = bez výplaty
decision-overpaid = preplatok
decision-declined = nárok zamietnutý
settled-title = Škodová udalosť č. { $number } podľa podmienok { $wording }: { $decision }

warning-reading = Výsledok závisí od výkladu poistných podmienok. { $reading }
warning-late-notice = Škoda bola oznámená oneskorene: až { $reported }, hoci lehota uplynula { $deadline }. Plnenie sa za to neznížilo; ak omeškanie škodu zväčšilo, zadajte `breach_percent`.
warning-totals-outlast = Prerušenie prevádzky trvá dlhšie ako doba odškodnenia. Overte, či súčty zahŕňajú len obdobie do { $to }.
warning-shared-ledger = Táto položka má rovnakú evidenciu obratu ako položka „{ $other }“. Overte, či sa tá istá škoda nehradí dvakrát.
warning-under-half = Po zohľadnení podpoistenia zostáva menej ako polovica škody. Ak bola poistná suma určená len podľa podielu tohto stroja, zadajte účtovné údaje a obrat za tento podiel.
warning-sum-unchanged = Skoršie plnenie { $amount } podľa týchto poistných podmienok neznižuje poistnú sumu.
warning-declined-advance = Nárok je zamietnutý, no bol vyplatený preddavok { $amount }. List nežiada jeho vrátenie; rozhodnite o ňom osobitne.
warning-declined-rescue = Nárok je zamietnutý, preto sa tu zachraňovacie náklady { $amount } nehradia; rozhodnite o nich osobitne.
warning-named-peril-refused = Poistná zmluva uvádza riziko `{ $peril }`, poistné podmienky ho však napriek tomu nekryjú. Pred zamietnutím skontrolujte zmluvu.
warning-currency = Poistná zmluva je v mene { $currency }, no v krajine týchto poistných podmienok sa používa { $usual }. Skontrolujte `currency`.
warning-stray-number = Pravidlo týchto podmienok používa číslo { $number }, ktoré jeho ustanovenie neuvádza. Pred odoslaním listu spustite `klauzula check`.
warning-before-effective = Poistenie sa začína { $start }, no tieto poistné podmienky nadobudli účinnosť až { $effective }. Skontrolujte `wording`: môžu platiť staršie podmienky.
warning-settled-early = Doba odškodnenia sa končí až { $to }, teda po dátume listu, takže niektoré údaje sú len odhadom. Skontrolujte `settled`.
warning-unused-in-total-loss = Údaj `{ $key }` nemá pri totálnej škode vplyv na výsledok a nepoužil sa.
warning-days-without-row = Žiadny riadok v `losses` neuvádza sumu poistenej položky za tieto dni: { $period }. Počítajú sa ako dni bez škody.
warning-rows-share-days = Riadok bez dátumov a ďalší riadok uvádzajú `{ $key }` za tie isté dni. Započítali sa oba; overte, či ide o rôzne náklady.
warning-annual-unused = Údaj `annual` sa nepoužil: pri `basis = "actual"` sa podpoistenie neposudzuje.
warning-annual-head-missing = Položka `{ $key }` je poistená, ale nie je zadaná, preto sa pri posúdení podpoistenia počíta ako 0.
warning-no-price-growth = Pri preddavku vyplatenom { $date } chýba `price_growth_percent`, preto sa odpočítal vo vyplatenej výške.
warning-code-page = Súbor škodovej udalosti nie je v kódovaní Unicode a načítal sa ako { $name }. Skontrolujte mená a názvy v liste.
warning-letterhead-incomplete = Chýbajú údaje poisťovateľa, ktoré zákon vyžaduje na obchodnom liste: { $keys }.
warning-objections-language = Vlastný text poisťovateľa o námietkach nie je zadaný v jazyku listu, preto sa použil predvolený.
warning-item-twice = Niektorá z predchádzajúcich položiek má všetky údaje rovnaké. Skontrolujte, či nebola zadaná dvakrát.
warning-duplicate-claim = Toto číslo škodovej udalosti je v dávke viackrát. Skontrolujte, či sa plnenie nevypláca dvakrát; v hárku musia riadky jednej škody nasledovať za sebou.
