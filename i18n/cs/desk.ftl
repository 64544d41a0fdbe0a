### The desk: its command, its file, and the doubts that only it can raise.

desk-file = Škody se ukládají do souboru { $file }.
desk-running = Klauzula s tímto souborem už běží.
desk-backed-up = Záloha je v souboru { $file }. Její kopii uchovejte na jiném disku.
desk-restored = Záloha je obnovena do souboru { $file } ({ $contents }).
desk-kept = Předchozí obsah je uchován v souboru { $file } ({ $contents }).
desk-kept-journal = Předchozí žurnál je uchován v souboru { $file }.
desk-none-kept = Databáze škod { $file } předtím neexistovala, takže se žádná neodložila.
desk-contents = škody: { $claims }, dopisy: { $letters }, poslední změna: { $day }
desk-empty = žádné škody ani dopisy
desk-unreadable = nelze jej přečíst
desk-shortcut-made = Spouštěč je v souboru { $file }.

## Refusals

fault-desk-foreign = { $desk } není databáze škod Klauzuly, nebo má poškozený začátek. Soubor zůstal beze změny.
    .hint = Zadejte jiný soubor. K nepoškozené záloze se vrátíte pomocí --restore.
fault-desk-damaged = Soubor { $desk } je poškozen. Zůstal beze změny.
    .hint = Pomocí --restore se vraťte k nepoškozené záloze. Poškozený soubor se uchová.
fault-desk-later = Soubor { $desk } má formát { $value }, ale tato verze čte nejvýše formát { $newest }. Zůstal beze změny.
    .hint = Aktualizujte Klauzulu.
fault-desk-unusable = Soubor { $desk } nelze použít: { $cause }.
    .hint = Zkontrolujte, zda je na disku místo a zda tam smíte zapisovat. Uložené údaje jsou v bezpečí.
fault-desk-running = Klauzula se souborem { $desk } právě běží.
    .hint = Zastavte ji tlačítkem „{ workbench-quit }“ a spusťte příkaz znovu. Nic nebylo změněno.
fault-backup-in-use = Soubor { $file } se používá nebo používal jako databáze: je u něj { $beside }. Takový soubor záloha nikdy nenahradí.
    .hint = Zvolte pro zálohu jiný název. K záloze se vrátíte pomocí --restore. Nic nebylo změněno.
fault-backup-would-lose = Soubor { $file } není starší zálohou této databáze škod, nebo se od svého vzniku změnil.
    .hint = Zvolte pro zálohu jiný název, nebo ten soubor přesuňte jinam. Nic nebylo změněno.
fault-backup-missing = Záloha { $file } neexistuje.
    .hint = Zkontrolujte její název a složku. Samotná databáze škod se zadává pomocí --file.
fault-backup-folder = { $file } je složka nebo zařízení.
    .hint = Zadejte soubor ve složce. Nic nebylo změněno.
fault-backup-is-desk = Soubor { $file } je zadán jako databáze škod i jako záloha.
    .hint = Databázi škod zadejte pomocí --file a jako zálohu jiný soubor. Nic nebylo změněno.
fault-backup-unusable = Zálohu nelze obnovit. { $cause }
    .hint = Zvolte jinou zálohu, u novějšího formátu aktualizujte Klauzulu. Databáze škod se nezměnila.
fault-restore-foreign = Soubor { $desk } není databáze škod, proto jej záloha nenahradí.
    .hint = Databázi škod zadejte pomocí --file. Jde-li o databázi s poškozeným začátkem, nejprve ji přesuňte jinam. Nic nebylo změněno.
fault-restore-swapped = Názvy jsou zřejmě prohozené: { $desk } je záloha, nebo { $file } je právě spuštěná databáze škod.
    .hint = Databázi škod zadejte pomocí --file a zálohu pomocí --restore. Nic nebylo změněno.
fault-desk-missing = Databáze škod { $desk } neexistuje.
    .hint = Soubor se škodami zadejte pomocí --file.
fault-desk-as-claim = Tento soubor je celá databáze škod nebo její záloha, nikoli jedna škoda.
    .hint = Chcete-li se k ní vrátit, ukončete Klauzulu a spusťte `klauzula desk --restore` s názvem souboru.
fault-desk-altered = Tento dopis byl po vytvoření pozměněn, proto se nepřevezme. První rozdíl: { $difference }
    .hint = Otevřete PDF tak, jak bylo odesláno. Všechny rozdíly vypíše `klauzula verify`.
fault-output-is-desk = Soubor { $file } je databáze škod, její zámek nebo žurnál, a ty se nikdy nepřepisují.
    .hint = Zvolte pro výstup jiný název. Nic nebylo změněno.
fault-desk-no-folder = Vaše domovská složka není známa.
    .hint = Soubor se škodami zadejte pomocí --file.
fault-desk-key = V této adrese chybí klíč, který je při každém spuštění nový.
    .hint = Spusťte Klauzulu znovu a otevře správnou adresu.
fault-desk-clash = Na jiné kartě došlo ke změně a nyní vidíte tamní verzi.
    .hint = To, co jste zde do škody zadali, najdete mezi jejími staršími verzemi.
fault-desk-doubts = Škoda má nepotvrzené pochybnosti.
    .hint = { workbench-confirm-first }
fault-desk-unchanged = Od posledního dopisu se nic nezměnilo.
    .hint = Jeho kopii získáte kliknutím mezi vydanými dopisy.
fault-desk-insurer = V údajích pojišťovny je chyba.
    .hint = Opravte ji na jejich stránce.

## Doubts that only the desk can raise

warning-issued-not-deducted = Vydané dopisy přiznaly { $issued }, ale ve škodě se odečítá jen { $deducted }. Pokud klient zbytek nevrátil, byl by přiznán dvakrát.
    .name = Vydaný dopis se neodečítá
warning-number-on-desk = Číslo { $number } zde má i jiná škoda. Jde-li o tutéž, pokračujte v ní a tuto uzavřete, jinak může být vyplacena dvakrát.
    .name = Dvě škody mají stejné číslo
warning-earlier-claims = Dřívější škody vyčerpaly část krytí této smlouvy, ale tato škoda uvádí něco jiného. Nebylo-li krytí obnoveno, použijte údaje níže.
    .name = Dřívější škody nejsou zohledněny
