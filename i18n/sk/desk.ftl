### The desk: its command, its file, and the doubts that only it can raise.

desk-file = Škody sa ukladajú do súboru { $file }.
desk-running = Klauzula s týmto súborom už beží.
desk-backed-up = Záloha je v súbore { $file }. Jej kópiu uchovajte na inom disku.
desk-restored = Záloha je obnovená do súboru { $file } ({ $contents }).
desk-kept = Predchádzajúci obsah je uchovaný v súbore { $file } ({ $contents }).
desk-kept-journal = Predchádzajúci žurnál je uchovaný v súbore { $file }.
desk-none-kept = Databáza škôd { $file } predtým neexistovala, takže sa žiadna neodložila.
desk-contents = škody: { $claims }, listy: { $letters }, posledná zmena: { $day }
desk-empty = žiadne škody ani listy
desk-unreadable = nedá sa prečítať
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
fault-backup-would-lose = Súbor { $file } nie je staršou zálohou tejto databázy škôd alebo sa od svojho vzniku zmenil.
    .hint = Zvoľte pre zálohu iný názov alebo ten súbor presuňte inam. Nič sa nezmenilo.
fault-backup-missing = Záloha { $file } neexistuje.
    .hint = Skontrolujte jej názov a priečinok. Samotná databáza škôd sa zadáva cez --file.
fault-backup-folder = { $file } je priečinok alebo zariadenie.
    .hint = Zadajte súbor v priečinku. Nič sa nezmenilo.
fault-backup-is-desk = Súbor { $file } je zadaný ako databáza škôd aj ako záloha.
    .hint = Databázu škôd zadajte cez --file a ako zálohu iný súbor. Nič sa nezmenilo.
fault-backup-unusable = Záloha sa nedá obnoviť. { $cause }
    .hint = Zvoľte inú zálohu, pri novšom formáte aktualizujte Klauzulu. Databáza škôd sa nezmenila.
fault-restore-foreign = Súbor { $desk } nie je databáza škôd, preto ho záloha nenahradí.
    .hint = Databázu škôd zadajte cez --file. Ak je to databáza s poškodeným začiatkom, najprv ju presuňte inam. Nič sa nezmenilo.
fault-restore-swapped = Názvy sú zrejme vymenené: { $desk } je záloha alebo { $file } je práve spustená databáza škôd.
    .hint = Databázu škôd zadajte cez --file a zálohu cez --restore. Nič sa nezmenilo.
fault-desk-missing = Databáza škôd { $desk } neexistuje.
    .hint = Súbor so škodami zadajte cez --file.
fault-desk-as-claim = Tento súbor je celá databáza škôd alebo jej záloha, nie jedna škoda.
    .hint = Ak sa k nej chcete vrátiť, ukončite Klauzulu a spustite `klauzula desk --restore` s názvom súboru.
fault-desk-altered = Tento list bol po vytvorení pozmenený, preto sa neprevezme. Prvý rozdiel: { $difference }
    .hint = Otvorte PDF tak, ako bolo odoslané. Všetky rozdiely vypíše `klauzula verify`.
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
