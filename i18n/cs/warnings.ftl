### For the claims handler, never for the customer. Model-written. Words in `backticks` are keys and stay as they are.

heading-warnings = Upozornění pro likvidátora
warning-line = Upozornění: { $text }
decision-paid = k výplatě
decision-nil = bez výplaty
decision-overpaid = přeplatek
decision-declined = zamítnuto
settled-title = Škodní událost { $number } podle podmínek { $wording }: { $decision }

warning-reading = Na výsledek má vliv výklad pojistných podmínek. { $reading }
warning-late-notice = Škoda byla oznámena opožděně, až { $reported }; lhůta skončila { $deadline }. Plnění nebylo sníženo; pokud prodlení škodu zvětšilo, zadejte `breach_percent`.
warning-totals-outlast = Přerušení provozu trvá déle než doba ručení. Ověřte, že součty zahrnují jen dobu do { $to }.
warning-shared-ledger = Tato položka má stejnou evidenci obratu jako položka „{ $other }“. Ověřte, že se tatáž škoda nehradí dvakrát.
warning-under-half = Po snížení pro podpojištění zbývá méně než polovina škody. Pokud byla pojistná částka stanovena jen pro podíl tohoto stroje, zadejte účetní údaje a obrat za tento podíl.
warning-sum-unchanged = Dříve vyplacené plnění { $amount } podle těchto podmínek pojistnou částku nesnižuje.
warning-declined-advance = Plnění je zamítnuto, byla však vyplacena záloha { $amount }. Dopis její vrácení nepožaduje; rozhodněte o ní zvlášť.
warning-declined-rescue = Plnění je zamítnuto, proto se zde nehradí ani zachraňovací náklady { $amount }; rozhodněte o nich zvlášť.
warning-named-peril-refused = Pojistná smlouva uvádí nebezpečí `{ $peril }`, podle pojistných podmínek však přesto kryto není. Před zamítnutím smlouvu zkontrolujte.
warning-currency = Pojistná smlouva je v měně { $currency }, v zemi těchto podmínek se však používá { $usual }. Zkontrolujte `currency`.
warning-stray-number = Pravidlo těchto podmínek používá číslo { $number }, které jeho ustanovení neuvádí. Před odesláním dopisu spusťte `klauzula check`.
warning-before-effective = Pojištění začíná { $start }, tyto pojistné podmínky však nabyly účinnosti až { $effective }. Zkontrolujte `wording`: mohou platit starší podmínky.
warning-settled-early = Dopis je datován před koncem doby ručení ({ $to }), některé údaje jsou tedy jen odhadem. Zkontrolujte `settled`.
warning-unused-in-total-loss = Údaj `{ $key }` nemá při totální škodě na výpočet vliv a nebyl použit.
warning-days-without-row = Žádný řádek v `losses` neobsahuje částku pojištěné položky za tyto dny: { $period }. Počítají se jako dny bez škody.
warning-rows-share-days = Řádek bez uvedeného období a další řádek udávají `{ $key }` za tytéž dny. Započteny byly oba; ověřte, že jde o různé náklady.
warning-annual-unused = Údaj `annual` nebyl použit: při `basis = "actual"` se podpojištění neposuzuje.
warning-annual-head-missing = Položka `{ $key }` je pojištěna, ale není zadána; při posouzení podpojištění se proto počítá jako 0.
warning-no-price-growth = U zálohy ze dne { $date } chybí `price_growth_percent`, byla proto odečtena ve vyplacené výši.
warning-code-page = Soubor se škodní událostí není v kódování Unicode a byl načten jako { $name }. Zkontrolujte jména a názvy v dopise.
warning-letterhead-incomplete = U pojistitele chybějí tyto údaje, které zákon na obchodním dopise vyžaduje: { $keys }.
warning-objections-language = Vlastní odstavec pojistitele o námitkách není zadán v jazyce dopisu, proto je použit výchozí text.
warning-item-twice = Některá z předchozích položek má všechny údaje stejné. Zkontrolujte, zda nebyla zadána dvakrát.
warning-duplicate-claim = Toto číslo škodní události je v dávce vícekrát. Zkontrolujte, zda se plnění nevyplácí dvakrát; v listu musí řádky jedné škody následovat za sebou.
