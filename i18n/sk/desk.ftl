### The desk: its command, its file, and the doubts that only it can raise.

desk-file = Škody sa ukladajú do súboru { $file }.
desk-running = Klauzula s týmto súborom už beží.
desk-backed-up = Záloha je v súbore { $file }. Jej kópiu uchovajte na inom disku.
desk-restored = Záloha je obnovená do súboru { $file }.
desk-kept = Predchádzajúci obsah je uchovaný v súbore { $file }.
desk-shortcut-made = Spúšťač je v súbore { $file }.

## Refusals

fault-desk-foreign = { $desk } nie je databáza škôd Klauzuly alebo má poškodený začiatok. Súbor zostal nezmenený.
    .hint = Zadajte iný súbor. K nepoškodenej zálohe sa vrátite cez --restore.
fault-desk-damaged = Súbor { $desk } je poškodený. Zostal nezmenený.
    .hint = Cez --restore sa vráťte k nepoškodenej zálohe. Poškodený súbor sa uchová.
fault-desk-later = Súbor { $desk } má formát { $value }, no táto verzia číta najviac formát { $newest }. Zostal nezmenený.
    .hint = Aktualizujte Klauzulu.
fault-desk-unusable = Súbor { $desk } sa nedá použiť: { $cause }.
    .hint = Skontrolujte, či je na disku miesto a či tam smiete zapisovať. Uložené údaje sú v bezpečí.
fault-desk-running = Klauzula so súborom { $desk } práve beží.
    .hint = Zastavte ju tlačidlom „{ workbench-quit }“ a spustite príkaz znova. Nič sa nezmenilo.
fault-backup-in-use = Súbor { $file } sa používa alebo používal ako databáza: je pri ňom { $beside }. Taký súbor záloha nikdy nenahradí.
    .hint = Zvoľte pre zálohu iný názov. K zálohe sa vrátite cez --restore. Nič sa nezmenilo.
fault-backup-would-lose = Súbor { $file } nie je staršou zálohou tejto databázy škôd alebo obsahuje niečo, čo v nej chýba.
    .hint = Zvoľte pre zálohu iný názov alebo ten súbor presuňte inam. Nič sa nezmenilo.
fault-output-is-desk = Súbor { $file } je databáza škôd, jej zámok alebo žurnál, a tie sa nikdy neprepisujú.
    .hint = Zvoľte pre výstup iný názov. Nič sa nezmenilo.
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
