### The desk: its command, its file, and the doubts that only it can raise.

desk-file = The claims are kept in { $file }.
desk-running = This desk is running already.
desk-backed-up = The backup is in { $file }. Keep a copy on another disk.
desk-restored = The backup is restored to { $file } ({ $contents }).
desk-kept = What was there before is kept as { $file } ({ $contents }).
desk-kept-journal = The earlier journal is kept as { $file }.
desk-none-kept = There was no desk in { $file }, so none was set aside.
desk-contents = claims: { $claims }, letters: { $letters }, last change: { $day }
desk-empty = no claims or letters
desk-unreadable = it cannot be read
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
fault-backup-would-lose = { $file } is not an earlier backup of this desk, or has changed since it was written.
    .hint = Give the backup another name, or move that file away. Nothing was changed.
fault-backup-missing = There is no backup { $file }.
    .hint = Check its name and its folder. The desk itself is named with --file.
fault-backup-folder = { $file } is a folder or a device.
    .hint = Name a file in the folder. Nothing was changed.
fault-backup-is-desk = { $file } is named both as the desk and as the backup.
    .hint = Name the desk with --file, and another file as the backup. Nothing was changed.
fault-backup-unusable = The backup cannot be restored. { $cause }
    .hint = Choose another backup or, for a later format, update Klauzula. The desk was not changed.
fault-restore-foreign = { $desk } is not a desk file, so no backup is restored over it.
    .hint = Name the desk with --file. If this is a desk whose beginning is damaged, move it away first. Nothing was changed.
fault-restore-swapped = The two names look swapped: { $desk } is a backup, or { $file } is a running desk.
    .hint = Name the desk with --file, and the backup with --restore. Nothing was changed.
fault-desk-missing = There is no desk in { $desk }.
    .hint = Name the desk’s file with --file.
fault-desk-as-claim = This file is a whole desk or its backup, and not a claim.
    .hint = To go back to it, quit the desk and run `klauzula desk --restore` with the file’s name.
fault-desk-altered = This letter was altered after it was written, and is not taken in. The first difference: { $difference }
    .hint = Open the PDF as it was sent. `klauzula verify` lists all the differences.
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
