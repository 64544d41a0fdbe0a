### The working as a spreadsheet, for the customer's accountant.

working-sheet = Výpočet
working-sheet-ledger = Obrat
working-sheet-subtotals = Medzisúčty
working-title = Výpočet k škodovej udalosti č. { $number }
working-column-value = Hodnota
working-column-note = Poznámka

working-heading-claim = Škodová udalosť
working-insured = Poistený
working-insurer = Poisťovateľ
working-wording = Poistné podmienky
working-decision = Rozhodnutie

working-heading-notes = Ako s výpočtom pracovať
working-legend = Takto označené bunky môžete meniť. Sumy, ktoré z nich vychádzajú, aj suma na výplatu sa potom prepočítajú. Záporná suma na výplatu je preplatok.
working-note-fixed = Dátumy a počty dní určujú, z ktorých krokov sa výpočet skladá, preto sú pevné. Rozhodnutie, názvy krokov a ich podklady opisujú nárok tak, ako sme ho posúdili, a nemenia sa.
working-note-rounding = Každý výsledok zaokrúhľujeme matematicky na dve desatinné miesta a ďalej počítame so zaokrúhlenou sumou. Činiteľ 1+1E-15 vo vzorcoch len bráni tomu, aby tabuľkový procesor zaokrúhlil presnú polovicu nesprávne.

working-input = vstup
working-not-paid = neuhrádzame
working-not-counted = mimo výpočtu
working-fixed = pevný údaj

working-heading-checks = Predpoklady výpočtu
working-check-reached = { $item }: položka „{ $amount }“ nie je nižšia ako položka „{ $threshold }“
working-check-below = { $item }: položka „{ $amount }“ je nižšia ako položka „{ $threshold }“
working-check-holds = platí
working-check-fails = NEPLATÍ
working-warning = Táto suma neplatí: po zmene vstupov nie je splnený predpoklad výpočtu a škoda by sa počítala inak.

working-subtotal-added = Pripočítané sumy, časť { $number }
working-subtotal-deducted = Odpočítané sumy, časť { $number }
working-subtotal-least = Najnižšia hodnota, časť { $number }
working-subtotal-greatest = Najvyššia hodnota, časť { $number }
