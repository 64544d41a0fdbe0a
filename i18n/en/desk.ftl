### The desk: its command, its file, and the doubts that only it can raise.

desk-file = The claims are kept in { $file }.
desk-running = This desk is running already.
desk-backed-up = The backup is in { $file }. Keep a copy on another disk.
desk-restored = The backup is restored to { $file }.
desk-kept = What was there before is kept as { $file }.
desk-shortcut-made = The launcher is { $file }.

## Refusals

fault-desk-foreign = { $desk } is not a desk file, or its beginning is damaged. It was left as it is.
    .hint = Name another file. To go back to a sound backup, use --restore.
fault-desk-damaged = { $desk } is damaged. It was left as it is.
    .hint = Go back to a sound backup with --restore. The damaged file is kept.
fault-desk-later = { $desk } is in format { $value }, and this release reads up to { $newest }. It was left as it is.
    .hint = Update Klauzula.
fault-desk-unusable = { $desk } cannot be used: { $cause }.
    .hint = Check that its disk has room and that you may write there. What was saved is safe.
fault-desk-running = The desk in { $desk } is running.
    .hint = Stop it with “{ workbench-quit }”, and run the command again. Nothing was changed.
fault-backup-in-use = { $file } is, or was, in use as a desk or a database: { $beside } is beside it. A backup never replaces such a file.
    .hint = Give the backup another name. To go back to a backup, use --restore. Nothing was changed.
fault-backup-would-lose = { $file } is not an earlier backup of this desk, or holds something that this desk lacks.
    .hint = Give the backup another name, or move that file away. Nothing was changed.
fault-output-is-desk = { $file } is a desk’s file, or its lock or journal, and is never written over.
    .hint = Give the output another name. Nothing was changed.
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
