{%- let accent = letter.look.colour.legible() -%}
<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:docDefaults><w:rPrDefault><w:rPr>
  <w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:eastAsia="Arial" w:cs="Arial"/><w:sz w:val="20"/>
  <w:lang w:val="{{ runs::tag(*letter.language) }}"/>
</w:rPr></w:rPrDefault><w:pPrDefault/></w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal">
  <w:name w:val="Normal"/><w:qFormat/>
  <w:pPr><w:widowControl/></w:pPr>
  <w:rPr><w:color w:val="{{ Colour::INK }}"/></w:rPr>
</w:style>
<w:style w:type="table" w:default="1" w:styleId="TableNormal">
  <w:name w:val="Normal Table"/><w:semiHidden/>
  <w:tblPr><w:tblInd w:w="0" w:type="dxa"/><w:tblCellMar><w:top w:w="0" w:type="dxa"/><w:left w:w="108" w:type="dxa"/><w:bottom w:w="0" w:type="dxa"/><w:right w:w="108" w:type="dxa"/></w:tblCellMar></w:tblPr>
</w:style>

{#- The body. #}
<w:style w:type="paragraph" w:styleId="BodyText">
  <w:name w:val="Body Text"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr><w:spacing w:before="120" w:after="120" w:line="276" w:lineRule="auto"/></w:pPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Heading1">
  <w:name w:val="heading 1"/><w:basedOn w:val="Normal"/><w:next w:val="BodyText"/><w:qFormat/>
  <w:pPr><w:keepNext/><w:keepLines/><w:spacing w:before="280" w:after="240"/><w:outlineLvl w:val="0"/></w:pPr>
  <w:rPr><w:b/><w:color w:val="{{ accent }}"/><w:sz w:val="26"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Heading2">
  <w:name w:val="heading 2"/><w:basedOn w:val="Normal"/><w:next w:val="BodyText"/><w:qFormat/>
  <w:pPr><w:keepNext/><w:keepLines/><w:spacing w:before="320" w:after="100"/><w:outlineLvl w:val="1"/></w:pPr>
  <w:rPr><w:b/><w:color w:val="{{ accent }}"/><w:sz w:val="22"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Heading3">
  <w:name w:val="heading 3"/><w:basedOn w:val="Normal"/><w:next w:val="BodyText"/><w:qFormat/>
  <w:pPr><w:keepNext/><w:keepLines/><w:spacing w:before="220" w:after="80"/><w:outlineLvl w:val="2"/></w:pPr>
  <w:rPr><w:b/><w:color w:val="{{ accent }}"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:styleId="ListBullet">
  <w:name w:val="List Bullet"/><w:basedOn w:val="BodyText"/><w:qFormat/>
  <w:pPr><w:numPr><w:numId w:val="1"/></w:numPr><w:spacing w:before="80" w:after="80"/></w:pPr>
</w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Note">
  <w:name w:val="Note"/><w:basedOn w:val="BodyText"/><w:next w:val="BodyText"/><w:qFormat/>
  <w:rPr><w:color w:val="{{ Colour::QUIET }}"/><w:sz w:val="17"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="AmountLabel">
  <w:name w:val="Amount Label"/><w:basedOn w:val="Normal"/>
  <w:pPr><w:spacing w:after="40"/></w:pPr>
  <w:rPr><w:color w:val="{{ Colour::QUIET }}"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Amount">
  <w:name w:val="Amount"/><w:basedOn w:val="Normal"/>
  <w:rPr><w:b/><w:color w:val="{{ accent }}"/><w:sz w:val="34"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="AmountDetail">
  <w:name w:val="Amount Detail"/><w:basedOn w:val="Normal"/>
  <w:pPr><w:spacing w:before="30" w:after="30"/><w:ind w:left="1700" w:hanging="1700"/></w:pPr>
  <w:rPr><w:sz w:val="18"/></w:rPr>
</w:style>

{#- The head and the foot. #}
<w:style w:type="paragraph" w:styleId="Header">
  <w:name w:val="header"/><w:basedOn w:val="Normal"/>
</w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="SenderName">
  <w:name w:val="Sender Name"/><w:basedOn w:val="Header"/>
  <w:rPr><w:b/><w:color w:val="{{ accent }}"/><w:sz w:val="30"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="SenderAddress">
  <w:name w:val="Sender Address"/><w:basedOn w:val="Header"/>
  <w:pPr><w:spacing w:line="259" w:lineRule="auto"/><w:ind w:left="284"/><w:jc w:val="right"/></w:pPr>
  <w:rPr><w:color w:val="{{ Colour::QUIET }}"/><w:sz w:val="17"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="LetterheadGap">
  <w:name w:val="Letterhead Gap"/><w:basedOn w:val="Header"/>
  <w:pPr><w:spacing w:line="820" w:lineRule="exact"/></w:pPr>
</w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Recipient">
  <w:name w:val="Recipient"/><w:basedOn w:val="Normal"/>
  <w:pPr><w:spacing w:after="40"/></w:pPr>
</w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Reference">
  <w:name w:val="Reference"/><w:basedOn w:val="Normal"/>
  <w:pPr><w:spacing w:after="50"/><w:ind w:left="2041" w:hanging="2041"/></w:pPr>
  <w:rPr><w:sz w:val="17"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Date">
  <w:name w:val="Date"/><w:basedOn w:val="Normal"/>
  <w:pPr><w:spacing w:before="120"/><w:jc w:val="right"/></w:pPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Closing">
  <w:name w:val="Closing"/><w:basedOn w:val="Normal"/><w:next w:val="Signature"/>
  <w:pPr><w:keepNext/><w:keepLines/><w:spacing w:before="280" w:after="794"/></w:pPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Signature">
  <w:name w:val="Signature"/><w:basedOn w:val="Normal"/>
  <w:pPr><w:keepNext/><w:keepLines/><w:spacing w:after="40"/></w:pPr>
</w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Enclosure">
  <w:name w:val="Enclosure"/><w:basedOn w:val="Note"/>
  <w:pPr><w:keepLines/><w:spacing w:before="200" w:after="0"/></w:pPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Footer">
  <w:name w:val="footer"/><w:basedOn w:val="Normal"/>
  <w:pPr><w:jc w:val="right"/></w:pPr>
  <w:rPr><w:color w:val="{{ Colour::QUIET }}"/><w:sz w:val="14"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Imprint">
  <w:name w:val="Imprint"/><w:basedOn w:val="Footer"/>
  <w:pPr><w:pBdr><w:top w:val="single" w:sz="4" w:space="4" w:color="{{ Colour::RULE }}"/></w:pBdr><w:spacing w:before="240" w:after="40"/><w:jc w:val="left"/></w:pPr>
</w:style>

{#- The calculation. #}
<w:style w:type="paragraph" w:styleId="Caption">
  <w:name w:val="caption"/><w:basedOn w:val="Normal"/><w:next w:val="BodyText"/><w:qFormat/>
  <w:pPr><w:keepNext/><w:keepLines/><w:spacing w:before="260" w:after="60"/></w:pPr>
  <w:rPr><w:b/><w:color w:val="{{ accent }}"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="TableText">
  <w:name w:val="Table Text"/><w:basedOn w:val="Normal"/>
  <w:pPr><w:ind w:right="170"/></w:pPr>
  <w:rPr><w:sz w:val="18"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="TableOperation">
  <w:name w:val="Table Operation"/><w:basedOn w:val="TableText"/>
  <w:pPr><w:spacing w:before="20"/></w:pPr>
  <w:rPr><w:color w:val="{{ Colour::QUIET }}"/><w:sz w:val="16"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="TableCitation">
  <w:name w:val="Table Citation"/><w:basedOn w:val="TableText"/>
  <w:pPr><w:spacing w:before="20"/></w:pPr>
  <w:rPr><w:color w:val="{{ Colour::QUIET }}"/><w:sz w:val="16"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="TableAmount">
  <w:name w:val="Table Amount"/><w:basedOn w:val="TableText"/>
  <w:pPr><w:ind w:right="0"/><w:jc w:val="right"/></w:pPr>
</w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="TableTotal">
  <w:name w:val="Table Total"/><w:basedOn w:val="TableText"/>
  <w:rPr><w:b/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="TableTotalAmount">
  <w:name w:val="Table Total Amount"/><w:basedOn w:val="TableAmount"/>
  <w:rPr><w:b/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="TableHeading">
  <w:name w:val="Table Heading"/><w:basedOn w:val="TableText"/>
  <w:pPr><w:keepNext/></w:pPr>
  <w:rPr><w:color w:val="{{ Colour::QUIET }}"/><w:sz w:val="16"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="TableHeadingRight">
  <w:name w:val="Table Heading Right"/><w:basedOn w:val="TableHeading"/>
  <w:pPr><w:ind w:right="0"/><w:jc w:val="right"/></w:pPr>
</w:style>

{#- The annex. #}
<w:style w:type="paragraph" w:customStyle="1" w:styleId="AnnexTitle">
  <w:name w:val="Annex Title"/><w:basedOn w:val="Heading2"/><w:next w:val="Note"/>
  <w:pPr><w:pageBreakBefore/><w:spacing w:before="0"/><w:outlineLvl w:val="1"/></w:pPr>
</w:style>
{%- for level in 1..=4 %}
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Quotation{{ level }}">
  <w:name w:val="Quotation {{ level }}"/><w:basedOn w:val="Normal"/>
  <w:pPr><w:spacing w:after="60" w:line="264" w:lineRule="auto"/><w:ind w:left="{{ level * 454 }}" w:hanging="454"/></w:pPr>
  <w:rPr><w:sz w:val="18"/></w:rPr>
</w:style>
{%- endfor %}

{#- Characters. #}
<w:style w:type="character" w:styleId="Strong">
  <w:name w:val="Strong"/><w:qFormat/>
  <w:rPr><w:b/></w:rPr>
</w:style>
<w:style w:type="character" w:styleId="Hyperlink">
  <w:name w:val="Hyperlink"/>
  <w:rPr><w:color w:val="{{ accent }}"/></w:rPr>
</w:style>
<w:style w:type="character" w:customStyle="1" w:styleId="Label">
  <w:name w:val="Label"/>
  <w:rPr><w:color w:val="{{ Colour::QUIET }}"/></w:rPr>
</w:style>
<w:style w:type="character" w:customStyle="1" w:styleId="Wording">
  <w:name w:val="Wording"/>
  <w:rPr><w:lang w:val="{{ runs::tag(*letter.annex.language) }}"/></w:rPr>
</w:style>

{#- Tables. #}
<w:style w:type="table" w:customStyle="1" w:styleId="Layout">
  <w:name w:val="Layout"/><w:basedOn w:val="TableNormal"/>
  <w:tblPr>
    <w:tblCellMar><w:top w:w="0" w:type="dxa"/><w:left w:w="0" w:type="dxa"/><w:bottom w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tblCellMar>
  </w:tblPr>
</w:style>
<w:style w:type="table" w:customStyle="1" w:styleId="Letterhead">
  <w:name w:val="Letterhead"/><w:basedOn w:val="TableNormal"/>
  <w:tblPr>
    <w:tblBorders><w:bottom w:val="single" w:sz="12" w:space="0" w:color="{{ letter.look.colour }}"/></w:tblBorders>
    <w:tblCellMar><w:top w:w="0" w:type="dxa"/><w:left w:w="0" w:type="dxa"/><w:bottom w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tblCellMar>
  </w:tblPr>
</w:style>
<w:style w:type="table" w:customStyle="1" w:styleId="AmountPanel">
  <w:name w:val="Amount Panel"/><w:basedOn w:val="TableNormal"/>
  <w:tblPr>
    <w:tblBorders><w:left w:val="single" w:sz="24" w:space="0" w:color="{{ letter.look.colour }}"/></w:tblBorders>
    <w:tblCellMar><w:top w:w="170" w:type="dxa"/><w:left w:w="227" w:type="dxa"/><w:bottom w:w="170" w:type="dxa"/><w:right w:w="227" w:type="dxa"/></w:tblCellMar>
  </w:tblPr>
  <w:tcPr><w:shd w:val="clear" w:color="auto" w:fill="{{ Colour::PANEL }}"/></w:tcPr>
</w:style>
<w:style w:type="table" w:customStyle="1" w:styleId="Calculation">
  <w:name w:val="Calculation"/><w:basedOn w:val="TableNormal"/>
  <w:tblPr>
    <w:tblBorders><w:bottom w:val="single" w:sz="4" w:space="0" w:color="{{ Colour::RULE }}"/><w:insideH w:val="single" w:sz="4" w:space="0" w:color="{{ Colour::RULE }}"/></w:tblBorders>
    <w:tblCellMar><w:top w:w="60" w:type="dxa"/><w:left w:w="0" w:type="dxa"/><w:bottom w:w="60" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tblCellMar>
  </w:tblPr>
  <w:tblStylePr w:type="firstRow"><w:tcPr><w:tcBorders><w:bottom w:val="single" w:sz="4" w:space="0" w:color="{{ accent }}"/></w:tcBorders></w:tcPr></w:tblStylePr>
  <w:tblStylePr w:type="lastRow"><w:tcPr><w:tcBorders><w:top w:val="single" w:sz="8" w:space="0" w:color="{{ accent }}"/><w:bottom w:val="nil"/></w:tcBorders></w:tcPr></w:tblStylePr>
</w:style>
</w:styles>
