## The report

import-summary = Imported { $pack }. Articles: { $articles }, clauses: { $clauses }, errata: { $errata }, guesses in review.txt: { $guesses }.
import-not-ready = Citations may be wrong. Findings to accept before `klauzula check` passes: { $count }.
import-accept = Compare each finding with the printed wording, correct wording.md if it is wrong, and set `accepted = true` in findings.toml.
import-review = Guesses of the import: { $count }. Compare each with the printed wording, and correct wording.md.
import-findings = Findings, where a citation may be wrong ({ $count }):
import-doubts = Guesses about the clauses ({ $count }):
import-routine = Guesses about titles, words and pages ({ $count }):
import-more = More in review.txt: { $count }.
import-place = source.txt:{ $line }
import-place-page = source.txt:{ $line }, page { $page }

## Findings

import-missing-article = the article before “{ $text }” is missing
import-doubled-article = “{ $text }” is printed twice; this one has the id { $clause }
import-misplaced-article = “{ $text }” comes after a higher number; text round it may be in the wrong clause
import-renumbered = the printed “{ $text }” does not fit here, and was renumbered as { $clause }
import-missing-marker = “{ $text }” ({ $clause }) is out of sequence; a clause before it may be missing
import-unread-number = “{ $text }” starts with a number, but was kept as text of { $clause }
import-doubtful-nesting = “{ $text }” became { $clause }, but its list may belong to a clause further out
import-inferred-part = articles count from 1 at “{ $text }”, so they are cited in a part { $clause }, which is not printed
import-inferred-articles = no article has a printed number, so they were numbered from “{ $text }”
import-page-without-text = page { $text } is a picture; any words on it are missing
import-turned-text = most of the text on page { $text } is turned, and was left out
import-recognised-text = the text of page { $text } comes from character recognition, and may be misread
import-lost-letter = a sign in “{ $text }” could not be read

## The check of findings.toml

import-unaccepted = { $place }: { $finding }. Compare it with the printed wording, correct wording.md if it is wrong, and set `accepted = true` here.
import-findings-unreadable = The findings cannot be read: { $cause }. Change only `accepted`, to `true` or `false`.
import-findings-format = The findings have format { $format }, which this release does not know. Use a later release.

## Guesses about the clauses

import-heading = read “{ $text }” as a heading
import-no-heading = read “{ $text }” as text, not as a heading
import-no-clause = read “{ $text }” as text, not as a clause
import-section-gap = “{ $text }” follows “{ $before }”: a heading may be missing
import-inline-heading = started a heading in the middle of the line, at “{ $text }”
import-inline-clause = started a clause in the middle of the line, at “{ $text }”
import-inferred-article = no article is headed; inferred “{ $text }” here
import-restart = articles start again at “{ $text }”, so ids begin with the section
import-annex = read the text from “{ $text }” as an annex or as notes, with the id { $clause }
import-outside = numbered paragraphs from “{ $text }” lie in no article, and have no ids: { $count }
import-contents = read the lines from here to { $text } as a table of contents, and kept them as text
import-roman = read “{ $text }” as the first Roman number, and not as a letter
import-marker-again = read “{ $text }” as a marker, though its list has begun
import-marker-out-of-turn = read “{ $text }” as a marker, though it is out of sequence
import-bare-marker = read the bare “{ $text }” as a marker
import-lost-marker = numbered “{ $text }” as { $clause }, since it has no printed number
import-closing = read “{ $text }” as closing the list, not as part of its last point

## Guesses about titles, words and pages

import-title = read “{ $text }” as the title of “{ $marker }”
import-paragraph-title = read “{ $text }” as the title of its paragraph
import-sub-heading = read “{ $text }” as a sub-heading
import-shared-line = read “{ $text }” as text that shares the heading’s line
import-other-id = gave “{ $text }” the id { $clause }
import-no-title = no title is printed, so “{ $text }” stands for it
import-spaced = joined the spaced letters of “{ $text }”
import-joined-word = joined “{ $text }” into “{ $whole }”
import-joined-line = joined “{ $text }” to the line before
import-dropped = dropped “{ $text }” as a page’s number, header or footer

## Refusals

fault-import-columns = It is laid out in two columns, as on line { $line }, so its clauses would be mixed.
    .hint = Import the PDF itself, or export its text without the layout.
fault-import-web-page = It is a web page, not a PDF or a text; a site may send one in place of a file.
    .hint = Open its address in a browser and download the wording itself, or print the page to a PDF.
fault-import-pdf-damaged = The PDF is damaged or cut short.
    .hint = Fetch it again, or open it in a PDF reader and save a new copy.
fault-import-pdf-encrypted = The PDF is encrypted.
    .hint = Open it with its password and save a copy without one, or ask the insurer for such a copy.
fault-import-pdf-no-text = The PDF has no text; it is likely a scan.
    .hint = Run character recognition (OCR) on it, such as `ocrmypdf`, or ask the insurer for the original PDF or DOCX.
fault-import-pdf-letters = The PDF’s fonts do not say which letters they draw.
    .hint = Run character recognition (OCR) on it, such as `ocrmypdf --force-ocr`, or ask the insurer for a DOCX.
fault-import-pdf-too-large = The PDF has more than { $pages } pages, or unpacks to more than a wording does.
    .hint = Save the pages of one wording as a PDF of their own.
