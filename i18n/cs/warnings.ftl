### For the claims handler, never for the customer. Model-written. Words in `backticks` are keys and stay as they are.

heading-warnings = Upozornění pro likvidátora
decision-paid = k výplatě
decision-nil = bez výplaty
decision-overpaid = přeplatek
decision-declined = zamítnuto
settled-title = Škodní událost { $number } podle podmínek { $wording }: { $decision }

warning-reading = Na výsledek má vliv výklad pojistných podmínek. { $reading }{ $side }{ $other }
warning-currency = Pojistná smlouva je v měně { $currency }, v zemi těchto podmínek se však používá { $usual }. Zkontrolujte `currency`.
warning-stray-number = Pravidlo tohoto balíčku používá číslo { $number }, které jeho ustanovení neuvádí, takže dopis může jedno číslo citovat a s jiným počítat. Spusťte `klauzula check`.
    .name = Pravidlo se liší od svého ustanovení
warning-import-findings = Po importu pojistných podmínek zůstaly nálezy, které nikdo nepřijal ({ $count }), takže dopis může citovat nesprávné ustanovení. Vypíše je `klauzula check`. Každý porovnejte s tištěnými podmínkami, případnou chybu opravte ve wording.md a v souboru { $file } nastavte `accepted = true`.
    .name = Nálezy z importu nejsou přijaty
warning-before-effective = Pojištění začíná { $start }, tyto pojistné podmínky však nabyly účinnosti až { $effective }. Zkontrolujte `wording`: mohou platit starší podmínky.
warning-code-page = Soubor se škodní událostí není v kódování Unicode a byl načten jako { $name }. Zkontrolujte jména a názvy v dopise.
warning-letterhead-incomplete = U pojistitele chybějí tyto údaje, které zákon na obchodním dopise vyžaduje: { $keys }.
warning-objections-language = Vlastní odstavec pojistitele o námitkách není zadán v jazyce dopisu, proto je použit výchozí text.
warning-duplicate-claim = Toto číslo škodní události je v dávce vícekrát. Zkontrolujte, zda se plnění nevyplácí dvakrát; v listu musí řádky jedné škody následovat za sebou.
