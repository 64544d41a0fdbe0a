### The desk: its command, its file, and the doubts that only it can raise.

desk-file = The claims are kept in { $file }.
desk-running = This desk is running already.
desk-backed-up = The backup is in { $file }. Keep a copy on another disk.
desk-shortcut-made = The launcher is { $file }.

## Refusals

fault-desk-foreign = { $desk } is not a desk file, or its beginning is damaged. It was left as it is.
    .hint = Name another file, or a backup, with --file.
fault-desk-damaged = { $desk } is damaged. It was left as it is.
    .hint = Keep it, and open your last backup with --file.
fault-desk-later = { $desk } is in format { $value }, and this release reads up to { $newest }. It was left as it is.
    .hint = Update Klauzula.
fault-desk-unusable = { $desk } cannot be used: { $cause }.
    .hint = Check that its disk has room and that you may write there. What was saved is safe.
fault-desk-no-folder = Your home folder is not known.
    .hint = Name the desk’s file with --file.
fault-desk-key = This address lacks the desk’s key, which is new at each start.
    .hint = Start Klauzula again, and it opens the right address.
fault-desk-clash = This was changed in another tab, and you now see that version.
    .hint = What you typed in a claim here is among its earlier versions.
fault-desk-doubts = The claim has doubts that are not confirmed.
    .hint = { workbench-confirm-first }
fault-desk-unchanged = Nothing has changed since the last letter.
    .hint = For a copy of it, click it among the letters issued.
fault-desk-insurer = The insurer’s details have a fault.
    .hint = Correct it on their page.

## Doubts that only the desk can raise

warning-issued-not-deducted = The letters issued settled { $issued }, but the claim deducts only { $deducted }. Unless the customer returned the rest, it would be promised twice.
    .name = An issued letter is not deducted
warning-number-on-desk = Another claim here has the number { $number }. If it is the same loss, go on in that one and close this, or it may be paid twice.
    .name = Two claims have one number
warning-earlier-claims = Earlier claims used up a part of this policy’s cover, and this claim says otherwise. Use the figures below, unless the cover was reinstated.
    .name = Earlier claims are not counted
