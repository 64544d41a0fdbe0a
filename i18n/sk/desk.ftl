### The desk: its command, its file, and the doubts that only it can raise.

desk-file = Škody sa ukladajú do súboru { $file }.
desk-running = Klauzula s týmto súborom už beží.
desk-backed-up = Záloha je v súbore { $file }. Jej kópiu uchovajte na inom disku.
desk-shortcut-made = Spúšťač je v súbore { $file }.

## Refusals

fault-desk-foreign = { $desk } nie je databáza škôd Klauzuly alebo má poškodený začiatok. Súbor zostal nezmenený.
    .hint = Cez --file zadajte iný súbor alebo zálohu.
fault-desk-damaged = Súbor { $desk } je poškodený. Zostal nezmenený.
    .hint = Ponechajte si ho a cez --file otvorte poslednú zálohu.
fault-desk-later = Súbor { $desk } má formát { $value }, no táto verzia číta najviac formát { $newest }. Zostal nezmenený.
    .hint = Aktualizujte Klauzulu.
fault-desk-unusable = Súbor { $desk } sa nedá použiť: { $cause }.
    .hint = Skontrolujte, či je na disku miesto a či tam smiete zapisovať. Uložené údaje sú v bezpečí.
fault-desk-no-folder = Váš domovský priečinok nie je známy.
    .hint = Súbor so škodami zadajte cez --file.
fault-desk-key = V tejto adrese chýba kľúč, ktorý je pri každom spustení nový.
    .hint = Spustite Klauzulu znova a otvorí správnu adresu.
fault-desk-clash = Na inej karte došlo k zmene a teraz vidíte tamojšiu verziu.
    .hint = To, čo ste tu do škody zadali, nájdete medzi jej staršími verziami.
fault-desk-doubts = Škoda má nepotvrdené pochybnosti.
    .hint = { workbench-confirm-first }
fault-desk-unchanged = Od posledného listu sa nič nezmenilo.
    .hint = Jeho kópiu získate kliknutím medzi vydanými listami.
fault-desk-insurer = V údajoch poisťovne je chyba.
    .hint = Opravte ju na ich stránke.

## Doubts that only the desk can raise

warning-issued-not-deducted = Vydané listy priznali { $issued }, no v škode sa odpočítava len { $deducted }. Ak klient zvyšok nevrátil, bol by priznaný dvakrát.
    .name = Vydaný list sa neodpočítava
warning-number-on-desk = Číslo { $number } tu má aj iná škoda. Ak ide o tú istú, pokračujte v nej a túto uzavrite, inak sa môže vyplatiť dvakrát.
    .name = Dve škody majú rovnaké číslo
warning-earlier-claims = Skoršie škody vyčerpali časť krytia tejto zmluvy, no táto škoda uvádza niečo iné. Ak krytie nebolo obnovené, použite údaje nižšie.
    .name = Skoršie škody nie sú zohľadnené
