{%- import "docx/macros.xml" as w -%}
<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<w:hdr xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture">
{#- 11 mm above, this row's 26 mm and the gap's 15 mm bring the address to 52 mm. #}
{%- decl left %}{% decl right %}
{%- if letter.look.logo.is_some() %}{% let left = 3685 %}{% let right = 5670 %}{% else %}{% let left = 6235 %}{% let right = 3120 %}{% endif %}
<w:tbl>
  {{ w::grid("Letterhead", [left, right]) }}
  <w:tr>
    <w:trPr><w:trHeight w:val="1474" w:hRule="atLeast"/></w:trPr>
    <w:tc>{{ w::cell(left, true) }}
      {%- if let Some(logo) = letter.look.logo %}
      {%- let extent = self::extent(logo) %}
      <w:p>{{ w::properties("Header") }}<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">
        <wp:extent cx="{{ extent[0] }}" cy="{{ extent[1] }}"/>
        <wp:docPr id="1" name="Logo" descr="{{ letter.sender.name }}"/>
        <wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>
        <a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>
          <pic:nvPicPr><pic:cNvPr id="0" name="logo.png"/><pic:cNvPicPr/></pic:nvPicPr>
          <pic:blipFill><a:blip r:embed="logo"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>
          <pic:spPr>
            <a:xfrm><a:off x="0" y="0"/><a:ext cx="{{ extent[0] }}" cy="{{ extent[1] }}"/></a:xfrm>
            <a:prstGeom prst="rect"><a:avLst/></a:prstGeom>
          </pic:spPr>
        </pic:pic></a:graphicData></a:graphic>
      </wp:inline></w:drawing></w:r></w:p>
      {%- else %}
      {{ w::paragraph("SenderName", letter.sender.name) }}
      {%- endif %}
    </w:tc>
    <w:tc>{{ w::cell(right, true) }}
      {%- if letter.look.logo.is_some() %}
      <w:p>{{ w::properties("SenderAddress") }}{{ w::styled("Strong", letter.sender.name) }}</w:p>
      {%- endif %}
      {%- for line in letter.sender.address %}
      {{ w::paragraph("SenderAddress", line) }}
      {%- endfor %}
    </w:tc>
  </w:tr>
</w:tbl>
<w:p>{{ w::properties("LetterheadGap") }}</w:p>
</w:hdr>
