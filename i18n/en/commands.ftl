### What the commands tell the handler. Words in `backticks`, and options such as --json, stay as they are.

## The start of a line on the terminal

line-error = error: { $text }
line-hint = hint: { $text }
line-warning = warning: { $text }
line-note = note: { $text }
line-more-faults = … and more faults: { $count }

## Arguments and outputs

fault-unknown-argument = “{ $value }” is not known here.
    .hint = Choose from: { $choices }.
fault-output-format = The name { $file } does not tell a format that can be written here.
    .hint = End it with one of: { $choices }.
fault-output-exists = The file { $file } exists.
    .hint = Choose a new name.
fault-sheet-without-flag = The name { $file } is that of a sheet, but a single claim is TOML or JSON.
    .hint = Add --sheet, or end the name with .toml or .json.
fault-standard-output = The output cannot be written: { $cause }.
    .hint = Check where it is redirected to.
fault-no-such-clause = { $wording } has no clause “{ $value }”.
    .hint = `klauzula show { $wording }` lists its clauses.
fault-no-such-clause-below = { $wording } has no clause “{ $value }”.
    .hint = `klauzula show { $wording }:{ $above }` prints the clause above it.
fault-port-in-use = Port { $port } is already in use.
    .hint = Klauzula may be running at http://127.0.0.1:{ $port }/. If not, choose another port with --port.
fault-port = Port { $port } cannot be used: { $cause }.
    .hint = Choose another port with --port.
serve-stop = Press Ctrl+C to stop it.
serve-no-browser = No browser could be started; open the address by hand.
search-nothing = No clause found. Try fewer words, a synonym, or a citation such as “čl. 7 bod 4”.
search-silent = { $wording } does not have these words. The comparison says: { $answer } ({ $clauses })
search-no-such-clause = There is no clause { $cited }. “klauzula show WORDING” lists those that there are.
search-parent = There is no clause { $cited }. The nearest above it:
search-instead = No clause found. Did you mean “{ $other }”?

## Folders of packs, the site and importing

fault-pack-clash = The pack { $pack } clashes with another that has the id { $other }.
    .hint = Rename its folder: a revision is a new pack with an id of its own.
fault-pack-id = “{ $value }” cannot be a pack’s id.
    .hint = Name the pack’s folder with letters, digits and dashes, such as sk-vpp-2026. The name `index` is taken by the site.
fault-no-pack = There is no pack { $value }.
    .hint = Give a folder with wording.md and wording.toml, or one of: { $choices }.
fault-no-packs = The folder holds no pack.
    .hint = A pack is a folder with wording.md and wording.toml.
fault-site-foreign = { $file } is in the way, and Klauzula did not write it.
    .hint = Move it away, or choose another folder. Nothing was written.
fault-site-changed = { $file } has been changed since Klauzula wrote it.
    .hint = Move it away, or choose another folder. Nothing was written.
fault-site-manifest = { $file } is damaged, or is from a newer Klauzula.
    .hint = Use the Klauzula that wrote it, or choose an empty folder. Nothing was written.
site-ready = The site is ready. Open { $file }
fault-import-built-in = { $pack } is the id of a built-in pack.
    .hint = Give the folder another name.
fault-import-exists = { $file } exists.
    .hint = Name a new or empty folder: a pack is never overwritten, and a revision is a new pack.
fault-import-country = The language does not tell whose law governs the wording.
    .hint = Add --country sk, cz or si.
fault-import-format = It is { $format ->
        [rtf] an RTF file
       *[office] an old or password-protected Office file
    }, which cannot be imported.
    .hint = Save the wording as PDF, DOCX or plain text.
fault-import-too-large = It is larger than { $megabytes } MB.
    .hint = Check that it holds one wording and nothing else.
fault-import-docx = It cannot be read as a DOCX: { $cause }.
    .hint = Save the wording as DOCX or as plain text.
fault-import-no-clauses = It has no article and no numbered paragraph.
    .hint = Start each article with a line such as `Článok 1`, `1. člen` or `§ 1`.
fault-import-unproven = The pack would not be true to it: { $cause }.
    .hint = Put each heading and each clause there on a line of its own, or write the pack by hand.

## ledger: the names of facts, then their values

ledger-format = format
ledger-encoding = encoding
ledger-separator = separator
ledger-sheet = sheet
ledger-columns = columns
ledger-rows = rows
ledger-periods = periods
ledger-decimals = decimals
ledger-dates = dates
ledger-currency = currency
ledger-skipped = skipped
ledger-total = total
ledger-gaps = gaps
ledger-cell = cell
ledger-tab = tab
ledger-across = across the columns
ledger-comma = comma
ledger-point = point
ledger-day-first = day first
ledger-month-first = month first
ledger-dates-are-months = each stands for its month
ledger-no-currency = not stated
ledger-skipped-row = row { $row }: { $text }
ledger-total-agrees = { $cell }: { $total } agrees with the rows
ledger-no-total = none to check
ledger-no-gaps = none
ledger-count = { $count ->
        [one] { $count } row
       *[other] { $count } rows
    }
ledger-role = { $role ->
        [period] period
        [from] from
        [to] to
        [year] year
        [day] day
        [amount] amount
        [deducted] deducted
        [account] account
        [side] debit or credit
        [total] total
        [fixed_costs] fixed costs
        [profit] operating profit
        [depreciation] depreciation
        [other_costs] other costs
       *[ignored] ignored
    }

## batch

fault-no-claims = The input holds no claim.
    .hint = Give a folder of .toml or .json claims, a JSON array, JSON Lines, or a sheet.
fault-batch-running = Another batch is writing to { $file }.
    .hint = Wait until it ends.
fault-batch-link = { $file } is a link.
    .hint = Remove it, or choose another folder.
fault-threads = The threads cannot be started: { $cause }.
    .hint = Lower --jobs.
batch-claim = claim { $number }: { $text }
batch-again = { $place }: the claim number { $number } appears again
batch-kept-foreign = { $file } had been changed or was not written by a batch, and is kept as { $kept }.
batch-kept-other = { $file } was written for another claim with the same number, or from another file, and is kept as { $kept }.
batch-kept-stale = { $file } is from an earlier run and does not belong to this register. It is set aside as { $kept }; do not post it.
batch-summary = { $settled } settled, { $refused } refused; see { $file }
batch-total = Total { $amount }
deadlines-law-unchecked = { $file } has a deadline on { $date }, and this release’s statutes were checked only up to { $checked }. Check that its time limits still hold, or use a newer release.
deadlines-number-twice = Several claims have the number { $number }, so the calendar tells them apart by their files. Always export them together, or give each its own number.
line-doubt = DOUBT: { $text }

## --strict

strict-no-letter = No letter was written: with --strict, each doubt must first be corrected or confirmed.
strict-earlier-letter = { $file } is from an earlier run, and was left as it is. Do not post it.
batch-doubted = Claims with doubts: { $count }. Read the register’s column `doubts` before you post their letters.
batch-held = Claims held back for their doubts, without a letter: { $count }.

## More of `ledger`

ledger-doubts = doubts
ledger-notes = notes
ledger-accounts = accounts
ledger-many-gaps = { $count } in all, beginning with { $first }

## Sheets and arrays of claims

fault-array = The array of claims is not closed properly, from this line on.
    .hint = Look for a missing quote or bracket here, or for text after the last `]`.
fault-sheet-exponent = “{ $value }” is what a spreadsheet makes of a long number, and its last digits are lost.
    .hint = Format the column as text, and type the number again from its source.
fault-sheet-scaled = The cell shows “{ $value }”, so its number is in thousands or millions.
    .hint = Type the whole amount, and give the cell a plain format.
warning-sheet-hidden = The cell { $cell } of this claim is hidden in the sheet, but was read like any other. If it is not meant to count, delete it; hiding is not enough.
    .name = A hidden row or column of the sheet
warning-sheet-scale = The sheet says “{ $value }”, but its amounts were read as they stand. If they are in thousands, far too little is paid. Type the whole amounts.
    .name = The sheet may be in thousands
warning-sheet-left-out = The workbook’s sheet “{ $sheet }” seems to hold claims, but was not read: it is hidden, or its header is not that of a sheet of claims. If they are to be settled, give it as a file of its own.
