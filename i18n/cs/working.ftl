### The working as a spreadsheet, for the customer's accountant.

working-sheet = Výpočet
working-sheet-ledger = Obrat
working-sheet-subtotals = Mezisoučty
working-title = Výpočet ke škodní události č. { $number }
working-column-value = Hodnota
working-column-note = Poznámka

working-heading-claim = Škodní událost
working-insured = Pojištěný
working-insurer = Pojistitel
working-wording = Pojistné podmínky
working-decision = Rozhodnutí

working-heading-notes = Jak s výpočtem pracovat
working-legend = Takto označené buňky můžete měnit. Částky, které z nich vycházejí, i částka k výplatě se pak přepočítají. Záporná částka k výplatě je přeplatek.
working-note-fixed = Data a počty dnů určují, ze kterých kroků se výpočet skládá, a proto jsou pevné. Rozhodnutí, názvy kroků a odkazy na ustanovení popisují událost tak, jak jsme ji posoudili, a nemění se.
working-note-rounding = Každý výsledek zaokrouhlujeme matematicky na dvě desetinná místa a dále počítáme se zaokrouhlenou částkou. Činitel 1+1E-15 ve vzorcích jen brání tomu, aby tabulkový procesor zaokrouhlil přesnou polovinu nesprávně.

working-input = vstup
working-not-paid = nehradíme
working-not-counted = mimo výpočet
working-fixed = pevný údaj

working-heading-checks = Předpoklady výpočtu
working-check-reached = { $item }: položka „{ $amount }“ není nižší než položka „{ $threshold }“
working-check-below = { $item }: položka „{ $amount }“ je nižší než položka „{ $threshold }“
working-check-holds = platí
working-check-fails = NEPLATÍ
working-warning = Tato částka neplatí: po změně vstupů není splněn předpoklad výpočtu a škoda by se počítala jinak.

working-subtotal-added = Přičtené částky, část { $number }
working-subtotal-deducted = Odečtené částky, část { $number }
working-subtotal-least = Nejnižší hodnota, část { $number }
working-subtotal-greatest = Nejvyšší hodnota, část { $number }
