{%- import "docx/macros.xml" as w -%}
<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<w:ftr xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
{{ w::paragraph("Imprint", runs::glued(letter.sender.imprint().as_str(), *letter.language)) }}
<w:p>{{ w::properties("Footer") }}
  {%- for piece in runs::page_count(*letter.language) %}
  {% match piece -%}
  {%- when Piece::Words(words) %}{{ w::run(words) }}
  {%- when Piece::Field(name) %}<w:fldSimple w:instr=" {{ name }} ">{{ w::run(1) }}</w:fldSimple>
  {%- endmatch %}
  {%- endfor %}
</w:p>
</w:ftr>
