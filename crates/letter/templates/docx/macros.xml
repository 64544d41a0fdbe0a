{%- macro run(text) -%}
  <w:r><w:t xml:space="preserve">{{ text }}</w:t></w:r>
{%- endmacro -%}

{%- macro styled(style, text) -%}
  <w:r><w:rPr><w:rStyle w:val="{{ style }}"/></w:rPr><w:t xml:space="preserve">{{ text }}</w:t></w:r>
{%- endmacro -%}

{%- macro properties(style, keep = false) -%}
  <w:pPr><w:pStyle w:val="{{ style }}"/>{% if keep %}<w:keepNext/>{% endif %}</w:pPr>
{%- endmacro -%}

{%- macro paragraph(style, text, keep = false) -%}
  <w:p><w:pPr><w:pStyle w:val="{{ style }}"/>{% if keep %}<w:keepNext/>{% endif %}</w:pPr><w:r><w:t xml:space="preserve">{{ text }}</w:t></w:r></w:p>
{%- endmacro -%}

{#- Widths, like all lengths, are in twentieths of a point. The text is 9355 wide. -#}
{%- macro grid(style, widths) -%}
  <w:tblPr><w:tblStyle w:val="{{ style }}"/><w:tblW w:w="0" w:type="auto"/><w:tblLayout w:type="fixed"/><w:tblLook w:val="0600"/></w:tblPr>
  <w:tblGrid>{% for width in widths %}<w:gridCol w:w="{{ width }}"/>{% endfor %}</w:tblGrid>
{%- endmacro -%}

{%- macro cell(width, centred = false) -%}
  <w:tcPr><w:tcW w:w="{{ width }}" w:type="dxa"/>{% if centred %}<w:vAlign w:val="center"/>{% endif %}</w:tcPr>
{%- endmacro -%}
