### For the claims handler, never for the customer; model-written. Words in `backticks` are keys and stay as they are.

heading-warnings = Upozornenia pre likvidátora
decision-paid = plnenie priznané
decision-nil = bez výplaty
decision-overpaid = preplatok
decision-declined = nárok zamietnutý
settled-title = Škodová udalosť č. { $number } podľa podmienok { $wording }: { $decision }

warning-reading = Výsledok závisí od výkladu poistných podmienok. { $reading }{ $side }{ $other }
warning-currency = Poistná zmluva je v mene { $currency }, no v krajine týchto poistných podmienok sa používa { $usual }. Skontrolujte `currency`.
warning-stray-number = Pravidlo tohto balíka používa číslo { $number }, ktoré jeho ustanovenie neuvádza, takže list môže citovať jedno číslo a uplatniť iné. Spustite `klauzula check`.
    .name = Pravidlo sa líši od svojho ustanovenia
warning-import-findings = Po importe poistných podmienok zostali nálezy, ktoré nikto neprijal ({ $count }), takže list môže citovať nesprávne ustanovenie. Vypíše ich `klauzula check`. Každý porovnajte s tlačenými podmienkami, prípadnú chybu opravte vo wording.md a v súbore { $file } nastavte `accepted = true`.
    .name = Nálezy z importu nie sú prijaté
warning-before-effective = Poistenie sa začína { $start }, no tieto poistné podmienky nadobudli účinnosť až { $effective }. Skontrolujte `wording`: môžu platiť staršie podmienky.
warning-code-page = Súbor škodovej udalosti nie je v kódovaní Unicode a načítal sa ako { $name }. Skontrolujte mená a názvy v liste.
warning-letterhead-incomplete = Chýbajú údaje poisťovateľa, ktoré zákon vyžaduje na obchodnom liste: { $keys }.
warning-objections-language = Vlastný text poisťovateľa o námietkach nie je zadaný v jazyku listu, preto sa použil predvolený.
warning-duplicate-claim = Toto číslo škodovej udalosti je v dávke viackrát. Skontrolujte, či sa plnenie nevypláca dvakrát; v hárku musia riadky jednej škody nasledovať za sebou.
