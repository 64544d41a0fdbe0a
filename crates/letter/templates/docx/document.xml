{%- import "docx/macros.xml" as w -%}

{%- macro spans(text) -%}
  {%- for span in text.iter() -%}
    {%- let words = runs::glued(span.text, *letter.language) -%}
    {%- if let Some(clause) = span.clause && letter.page_of(clause).is_some() -%}
      <w:hyperlink r:id="site" w:anchor="{{ clause }}">{{ w::styled("Hyperlink", words) }}</w:hyperlink>
    {%- else if let Some(number) = bookmarks.number(span.clause.as_deref()) -%}
      <w:hyperlink w:anchor="clause_{{ number }}">{{ w::styled("Hyperlink", words) }}</w:hyperlink>
    {%- else -%}
      {{ w::run(words) }}
    {%- endif -%}
  {%- endfor -%}
{%- endmacro -%}

{%- macro bookmark(clause) -%}
  {%- if let Some(number) = bookmarks.number(*clause) -%}
    <w:bookmarkStart w:id="{{ number }}" w:name="clause_{{ number }}"/><w:bookmarkEnd w:id="{{ number }}"/>
  {%- endif -%}
{%- endmacro -%}

{#- A cell must hold a paragraph, even when there is nothing to say. -#}
{%- macro facts(style, list) -%}
  {%- for fact in list.iter() -%}
    <w:p>{{ w::properties(style) }}{{ w::styled("Label", fact.label) }}<w:r><w:tab/></w:r>{{ w::run(fact.value) }}</w:p>
  {%- else -%}
    <w:p>{{ w::properties(style) }}</w:p>
  {%- endfor -%}
{%- endmacro -%}

{%- macro address() -%}
  <w:tc>{{ w::cell(4252) }}{% for line in letter.recipient %}{{ w::paragraph("Recipient", line) }}{% endfor %}</w:tc>
{%- endmacro -%}

{%- macro blocks(list, is_signed) -%}
{%- for block in list.iter() %}
{#- The last words go with the signature, so that it never has a page to itself. #}
{%- let is_last = is_signed && loop.index == list.len() %}
{% match block -%}
{%- when Block::Heading(text) -%}
{{ w::paragraph("Heading2", text) }}
{%- when Block::Paragraph(text) -%}
<w:p>{{ w::properties("BodyText", is_last) }}{{ spans(text) }}</w:p>
{%- when Block::Note(text) -%}
{{ w::paragraph("Note", runs::glued(text, *letter.language), is_last) }}
{%- when Block::Amount { amount, details } -%}
<w:tbl>
  {{ w::grid("AmountPanel", [4055, 5300]) }}
  <w:tr>
    <w:trPr><w:cantSplit/></w:trPr>
    <w:tc>{{ w::cell(4055, true) }}{{ w::paragraph("AmountLabel", amount.label) }}{{ w::paragraph("Amount", amount.value) }}</w:tc>
    <w:tc>{{ w::cell(5300, true) }}{{ facts("AmountDetail", details) }}</w:tc>
  </w:tr>
</w:tbl>
{%- when Block::List(items) -%}
{%- for item in items %}
<w:p>{{ w::properties("ListBullet", is_last && loop.last) }}{{ spans(item) }}</w:p>
{%- endfor %}
{%- when Block::Table(table) -%}
{{ w::paragraph("Caption", table.caption) }}
<w:tbl>
  <w:tblPr>
    <w:tblStyle w:val="Calculation"/><w:tblW w:w="9355" w:type="dxa"/><w:tblLayout w:type="fixed"/>
    {#- The style's first row and, for a total, its last row apply. #}
    <w:tblLook w:val="{% if self::ends_in_total(table) %}0660{% else %}0620{% endif %}"/>
  </w:tblPr>
  <w:tblGrid><w:gridCol w:w="4855"/><w:gridCol w:w="2500"/><w:gridCol w:w="2000"/></w:tblGrid>
  <w:tr>
    <w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>
    <w:tc>{{ w::cell(4855) }}{{ w::paragraph("TableHeading", table.columns.label) }}</w:tc>
    <w:tc>{{ w::cell(2500) }}{{ w::paragraph("TableHeading", table.columns.clause) }}</w:tc>
    <w:tc>{{ w::cell(2000) }}{{ w::paragraph("TableHeadingRight", table.columns.amount) }}</w:tc>
  </w:tr>
  {%- for row in table.rows %}
  {%- let keep = self::holds_next(table, *loop.index0) %}
  {%- decl label_style %}{% decl amount_style %}
  {%- if row.is_total %}{% let label_style = "TableTotal" %}{% let amount_style = "TableTotalAmount" %}
  {%- else %}{% let label_style = "TableText" %}{% let amount_style = "TableAmount" %}{% endif %}
  <w:tr>
    <w:trPr><w:cantSplit/></w:trPr>
    <w:tc>{{ w::cell(4855) }}{{ w::paragraph(label_style, runs::glued(row.label, *letter.language), keep) }}
      {%- if !row.operation.is_empty() %}{{ w::paragraph("TableOperation", row.operation, keep) }}{% endif %}</w:tc>
    <w:tc>{{ w::cell(2500) }}<w:p>{{ w::properties("TableCitation", keep) }}{{ spans(row.citation) }}</w:p></w:tc>
    <w:tc>{{ w::cell(2000) }}{{ w::paragraph(amount_style, row.amount, keep) }}</w:tc>
  </w:tr>
  {%- endfor %}
</w:tbl>
{%- when Block::Grid(grid) -%}

{{ w::paragraph("Caption", grid.caption) }}
<w:tbl>
  <w:tblPr><w:tblStyle w:val="Calculation"/><w:tblW w:w="0" w:type="auto"/><w:tblLayout w:type="fixed"/><w:tblLook w:val="0620"/></w:tblPr>
  <w:tblGrid>{% for _ in grid.lines(2).remove(0) %}<w:gridCol w:w="2677"/><w:gridCol w:w="2000"/>{% endfor %}</w:tblGrid>
  {%- for line in grid.lines(2) %}
  {%- decl label_style %}{% decl amount_style %}
  {%- if loop.first %}{% let label_style = "TableHeading" %}{% let amount_style = "TableHeadingRight" %}
  {%- else %}{% let label_style = "TableText" %}{% let amount_style = "TableAmount" %}{% endif %}
  <w:tr>
    <w:trPr><w:cantSplit/>{% if loop.first %}<w:tblHeader/>{% endif %}</w:trPr>
    {%- for cell in line %}
    <w:tc>{{ w::cell(2677) }}<w:p><w:pPr><w:pStyle w:val="{{ label_style }}"/>{% if !loop.first %}<w:ind w:left="454"/>{% endif %}</w:pPr>{% if let Some(cell) = cell %}{{ w::run(cell.label) }}{% endif %}</w:p></w:tc>
    <w:tc>{{ w::cell(2000) }}<w:p>{{ w::properties(amount_style) }}{% if let Some(cell) = cell %}{{ w::run(cell.value) }}{% endif %}</w:p></w:tc>
    {%- endfor %}
  </w:tr>
  {%- endfor %}
</w:tbl>
{%- when Block::Chart(_) -%}
{%- endmatch -%}
{%- endfor %}
{%- endmacro -%}

<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
<w:body>
{#- The address is 75 mm wide, and starts at the margin or 118 mm from the edge. #}
<w:tbl>
  {%- if letter.look.window == Window::Left %}
  {{ w::grid("Layout", [4252, 340, 4763]) }}
  <w:tr>
    <w:trPr><w:trHeight w:val="2041" w:hRule="atLeast"/></w:trPr>
    {{ address() }}
    <w:tc>{{ w::cell(340) }}<w:p/></w:tc>
    <w:tc>{{ w::cell(4763) }}{{ facts("Reference", letter.references) }}</w:tc>
  </w:tr>
  {%- else %}
  {{ w::grid("Layout", [4933, 340, 4252]) }}
  <w:tr>
    <w:trPr><w:trHeight w:val="2041" w:hRule="atLeast"/></w:trPr>
    <w:tc>{{ w::cell(4933) }}{{ facts("Reference", letter.references) }}</w:tc>
    <w:tc>{{ w::cell(340) }}<w:p/></w:tc>
    {{ address() }}
  </w:tr>
  {%- endif %}
</w:tbl>
{{ w::paragraph("Date", letter.dateline) }}
{{ w::paragraph("Heading1", letter.subject) }}
{{ blocks(letter.body, true) }}
{{ w::paragraph("Closing", letter.signature.closing) }}
{%- for line in letter.signature.lines %}
{{ w::paragraph("Signature", line) }}
{%- endfor %}
{{ w::paragraph("Enclosure", letter.signature.enclosure) }}
{#- Only the first annex starts a page. #}
{%- for appendix in letter.appendices %}
{% if loop.first %}{{ w::paragraph("AnnexTitle", appendix.title) }}{% else %}{{ w::paragraph("Heading2", appendix.title) }}{% endif %}
{{ blocks(appendix.blocks, false) }}
{%- endfor %}
{%- if !letter.annex.articles.is_empty() %}
{% if letter.appendices.is_empty() %}{{ w::paragraph("AnnexTitle", letter.annex.title) }}{% else %}{{ w::paragraph("Heading2", letter.annex.title) }}{% endif %}
{{ w::paragraph("Note", runs::glued(letter.annex.introduction, *letter.language), true) }}
{%- endif %}
{%- for article in letter.annex.articles %}
<w:p>{{ w::properties("Heading3") }}{{ bookmark(Some(article.id.as_str())) }}{{ w::styled("Wording", article.heading) }}</w:p>
{%- for line in article.lines %}
<w:p>{{ w::properties("Quotation{}"|format(line.depth.min(3) + 1), line.text.ends_with(':')) }}{{ bookmark(line.anchor.as_deref()) }}
  {{- w::styled("Wording", line.marker) }}<w:r><w:tab/></w:r>{{ w::styled("Wording", runs::glued(line.text, *letter.annex.language)) }}</w:p>
{%- endfor %}
{%- for note in article.notes %}
{{ w::paragraph("Note", runs::glued(note, *letter.language)) }}
{%- endfor %}
{%- endfor %}
<w:sectPr>
  <w:headerReference w:type="first" r:id="letterhead"/>
  <w:footerReference w:type="first" r:id="firstFooter"/>
  <w:footerReference w:type="default" r:id="footer"/>
  <w:pgSz w:w="11906" w:h="16838"/>
  <w:pgMar w:top="1134" w:right="1134" w:bottom="1361" w:left="1417" w:header="624" w:footer="567" w:gutter="0"/>
  <w:titlePg/>
</w:sectPr>
</w:body>
</w:document>
