### Why an input is refused; each `.hint` is the way out. Words in `backticks` are keys or values and stay as they are.

## Files

fault-file-missing = There is no file { $file }.
    .hint = Check the name and the folder. In a claim, a ledger’s path is counted from the claim file’s folder.
fault-file-unreadable = The file { $file } cannot be read: { $cause }.
    .hint = Check that it is a file, and that you may read it.
fault-file-too-large = The file is larger than { $megabytes } MB.
    .hint = Check that it is the right file, and keep only what the claim needs.
fault-not-text = The file is not text, or its encoding is damaged.
    .hint = Save it again as UTF-8 text.
fault-no-files = A claim that is sent this way cannot name a file.
    .hint = Give the rows in the claim itself.
fault-toml = This is not valid TOML ({ $cause }): { $text }
    .hint = Put text in straight quotes, write amounts as 1234.50 and dates as 2026-03-14, and give each key once.
fault-json = This is not valid JSON at column { $column }: { $cause }.
    .hint = Check the commas, quotes and brackets.
fault-too-deep = Tables and lists are nested more than { $most } deep.
    .hint = Check the brackets; `klauzula new` prints the layout of a claim.
fault-later-format = The file is in format { $value }, and this release reads formats up to { $newest }.
    .hint = Open it with a newer Klauzula.
fault-other = The file cannot be understood: { $cause }.
    .hint = Compare it with the output of `klauzula new`.

## The wording

fault-no-wording = The claim names no wording.
    .hint = Add `wording` with one of: { $choices }.
fault-unknown-wording = The wording “{ $value }” is not known here.
    .hint = Choose from: { $choices }. For a pack of your own, give its folder with `--wordings`.
fault-pack = The pack { $wording } is faulty: { $cause }.
    .hint = Correct the pack.
fault-no-rules = The pack { $wording } has no rules, so it cannot settle a claim.
    .hint = Add a `rules.toml` to the pack, or choose another wording.

## Keys

fault-missing = This is required, and missing.
    .hint = Add `{ $key }`.
fault-misspelt-key = There is no such key.
    .hint = Did you mean `{ $near }`?
fault-misplaced-key = This key does not belong in this table.
    .hint = Its place is `{ $home }`; move it there.
fault-unknown-key = There is no such key.
    .hint = The keys here are: { $keys }.
fault-key-twice = This key is given twice.
    .hint = Keep one of the two.
fault-key-not-in-wording = This wording does not use this key.
    .hint = { $instead ->
        [rescue] Costs that reduced the loss are still owed by law ({ $statute }). Move those that you accept to `claim.rescue_items`; do not drop them.
       *[nothing] Check `wording`. If the policy does carry this, do not just remove it: `klauzula new` lists the keys that this wording has.
    }
fault-key-not-in-cover = This key is not used with this cover.
    .hint = It goes with: { $covers }. Check `cover`, or move it to an item that has such a cover.
fault-needed-for-letter = A letter needs this, and it is missing.
    .hint = Add `{ $key }` to the table `{ $table }`.

## Values

fault-empty = This is empty.
    .hint = Fill it in or, if it is optional, remove it.
fault-not-single = This must be a single value.
    .hint = Remove the brackets, and put text in quotes.
fault-not-table = This must be a table of keys and values.
    .hint = `klauzula new` prints the layout of a claim.
fault-not-list = This must be a list of rows.
    .hint = `klauzula new` prints the layout of a claim.
fault-too-many = This list has more than { $most } rows.
    .hint = Keep only what the claim needs, or add rows together.
fault-not-flag = “{ $value }” is neither yes nor no.
    .hint = Write `true` or `false`.
fault-not-amount = “{ $value }” is not an amount.
    .hint = Write it in figures, such as 1234.50.
fault-negative = The amount { $value } is negative; only profit and the rows of a ledger may be.
    .hint = A deduction, such as savings, salvage or an advance, is entered without its minus. Any other figure that is really below 0 must not just lose its sign: check where it came from.
fault-amount-too-large = The amount { $value } is too large.
    .hint = An amount has at most twelve digits before its decimals.
fault-third-decimal = The amount { $value } has more than two decimals.
    .hint = Round it to the cent or, if it means thousands, write it without a separator.
fault-not-percent = “{ $value }” is not a percentage from { $least } to { $most }.
    .hint = Write 4.5 for 4.5 %, with at most six decimals.
fault-not-count = “{ $value }” is not a whole number from { $least } to { $most }.
    .hint = Enter a whole number in that range.
fault-not-date = “{ $value }” is not a date.
    .hint = Write a real day with its full year, such as 2026-03-14.
fault-not-month = “{ $value }” is not a month.
    .hint = Write it as 2026-03.
fault-iban = “{ $value }” is not a valid IBAN.
    .hint = Its length or its check digits are wrong; copy it again from the bank’s document.
fault-unknown-clause = The wording has no clause “{ $value }”.
    .hint = Give a clause’s id, such as 6.2.b; `klauzula show` lists them.
fault-unfit-clause = A finding cannot rest on clause { $value }: it can neither exclude nor reduce a payment, or the calculation already applies it.
    .hint = Cite the exclusion or the condition itself; `klauzula search` finds it.
fault-misspelt-choice = “{ $value }” is not known here.
    .hint = Did you mean `{ $near }`?
fault-unknown-choice = “{ $value }” is not known here.
    .hint = Choose from: { $choices }.
fault-text-too-long = This text has more than { $most } characters.
    .hint = Shorten it.
fault-control-character = This text holds the invisible control character { $code }.
    .hint = Type the text again instead of pasting it.

## Contradictions

fault-date-order = { $date } is before `{ $other }`, which is { $first }.
    .hint = Correct one of the two dates.
fault-after-settlement = { $date } is after the letter’s date, { $settled }.
    .hint = Correct this date or `claim.settled`.
fault-needs = This has no meaning without `{ $other }`.
    .hint = Add `{ $other }`. Remove this key only if it was entered by mistake.
fault-exceeds = { $amount } is more than `{ $other }`, which is { $most }.
    .hint = Correct one of the two amounts.
fault-overflow = The figure `{ $step }` would have more than twelve digits.
    .hint = Check the amounts that go into it.

## Rows

fault-row-dates = This row does not say clearly which days it is for.
    .hint = Give either `month`, or both `from` and `to`.
fault-row-too-long = This row ({ $period }) runs over more than 12 months.
    .hint = Split it into shorter rows.
fault-overlap = This row ({ $period }) overlaps another ({ $earlier }).
    .hint = Check their dates. If both hold the same amounts, remove one; if they hold different ones for the same days, add them together.

## Letterheads, documents and records

fault-colour = “{ $value }” is not a colour.
    .hint = Write it as "#1f3a5f".
fault-logo = The logo is not a PNG, JPEG or SVG image, or it is damaged, empty or over 50 megapixels.
    .hint = Save it again as PNG.
fault-glyph = The PDF’s font has no character “{ $character }” ({ $code }).
    .hint = Replace it with Latin, Greek or Cyrillic letters, or write the letter as DOCX or HTML.
fault-unwritable = The file cannot be made: { $cause }.
    .hint = Try another format.
fault-not-record = This is neither a settlement record nor a PDF that carries one.
    .hint = Give the output of `klauzula settle --json`, or a settlement letter as Klauzula wrote it. A delay notice carries no record.

## Reading and writing files. A `cause-` ends a sentence, after a colon.

fault-backslash = Between double quotes a backslash (\) starts a special character, so a Windows path cannot be written that way.
    .hint = Write / in place of each backslash, as in "books/turnover.xlsx". That works on Windows too.
fault-cannot-write = The file { $file } cannot be written: { $cause }.
    .hint = Check that its folder exists, that you may write there, and that the disk is not full.
fault-cannot-replace = The file { $file } cannot be replaced: { $cause }.
    .hint = If it is open in Excel, Word or Acrobat, close it and run the command again. Nothing was changed.
fault-output-is-input = The file { $file } was read as an input, and is never written over.
    .hint = Give the output another name or another folder. Nothing was changed.
cause-no-folder = its folder does not exist
cause-denied = it is in use, or you have no right to it
cause-is-folder = it is a folder or a device
cause-disk-full = the disk is full
fault-date-time = “{ $value }” has a time of day or a time zone, and may be another day where the loss happened.
    .hint = Write the local day alone, such as 2026-03-14.

## Settlements that are too large

fault-too-many-steps = The calculation would have more than { $most } steps.
    .hint = Add small costs together, give ledgers by month, or settle the items as several claims.
fault-record-too-large = The record would be larger than { $megabytes } MB, and could not be verified.
    .hint = Add small costs together, shorten their descriptions, and keep only the ledger rows that the claim needs.
fault-pdf-too-long = The letter is too long for a PDF, which holds at most { $most } pages.
    .hint = Add small costs or advances together, or write it as HTML or DOCX and keep the record of `settle --json` with it.
