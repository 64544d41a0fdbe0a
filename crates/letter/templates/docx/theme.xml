{#- The schema asks for twelve colours, and for three of each kind of style. -#}
{%- macro colour(role, value) -%}<a:{{ role }}><a:srgbClr val="{{ value }}"/></a:{{ role }}>{%- endmacro -%}
{%- macro fill() -%}<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>{%- endmacro -%}
{%- macro fonts() -%}<a:latin typeface="Arial"/><a:ea typeface=""/><a:cs typeface=""/>{%- endmacro -%}
{%- let accent = letter.look.colour.legible() -%}
<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<a:theme xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" name="Letter">
<a:themeElements>
  <a:clrScheme name="Letter">
    {{ colour("dk1", Colour::INK) }}{{ colour("lt1", "ffffff") }}{{ colour("dk2", Colour::QUIET) }}{{ colour("lt2", Colour::PANEL) }}
    {{ colour("accent1", accent) }}{{ colour("accent2", letter.look.colour) }}{{ colour("accent3", Colour::QUIET) }}
    {{ colour("accent4", Colour::RULE) }}{{ colour("accent5", Colour::PANEL) }}{{ colour("accent6", Colour::INK) }}
    {{ colour("hlink", accent) }}{{ colour("folHlink", accent) }}
  </a:clrScheme>
  <a:fontScheme name="Letter"><a:majorFont>{{ fonts() }}</a:majorFont><a:minorFont>{{ fonts() }}</a:minorFont></a:fontScheme>
  <a:fmtScheme name="Letter">
    <a:fillStyleLst>{% for _ in 0..3 %}{{ fill() }}{% endfor %}</a:fillStyleLst>
    <a:lnStyleLst>{% for _ in 0..3 %}<a:ln w="6350">{{ fill() }}</a:ln>{% endfor %}</a:lnStyleLst>
    <a:effectStyleLst>{% for _ in 0..3 %}<a:effectStyle><a:effectLst/></a:effectStyle>{% endfor %}</a:effectStyleLst>
    <a:bgFillStyleLst>{% for _ in 0..3 %}{{ fill() }}{% endfor %}</a:bgFillStyleLst>
  </a:fmtScheme>
</a:themeElements>
</a:theme>
