"""Sets one of our HTML letters again in Typst: the same words, tables, links, charts and attachment."""

import json
import re
import xml.etree.ElementTree as ET

PREAMBLE = """
#set page(paper: "a4", margin: (left: 25mm, rest: 20mm), numbering: "1 / 1")
#set text(font: "Noto Sans", size: 9.5pt)
#set table(stroke: (x: none, y: 0.4pt + gray), inset: 3pt)
#show table: set text(size: 8.5pt)
#show heading: set text(size: 10.5pt)
"""


def quoted(text: str | None) -> str:
    return json.dumps(text or "", ensure_ascii=False)


def words(text: str | None) -> str:
    return f"#{quoted(text)};" if text and text.strip() else " "


def inner(element: ET.Element) -> str:
    return words(element.text) + "".join(markup(child) + words(child.tail) for child in element)


def table(element: ET.Element) -> str:
    def cells(path: str) -> str:
        return "".join(f"[{inner(cell)}]," for cell in element.findall(path))

    columns = "columns: (1fr, 132pt, 80pt), align: (left, left, right)"
    caption = words(element.findtext("caption"))
    return f"#block(strong[{caption}])#table({columns}, table.header({cells('thead/tr/*')}), {cells('tbody/tr/*')})\n"


def chart(element: ET.Element) -> str:
    element.set("xmlns", "http://www.w3.org/2000/svg")
    element.set("font-family", "Noto Sans")
    source = quoted(ET.tostring(element, encoding="unicode").strip())
    return f'#image(bytes({source}), format: "svg", width: 100%, alt: {quoted(element.get("aria-label"))})\n'


def markup(element: ET.Element) -> str:
    if element.tag in ("table", "svg"):
        return table(element) if element.tag == "table" else chart(element)
    body = inner(element)
    anchor = f"#metadata(none)#label({quoted(element.get('id'))})" if element.get("id") else ""
    match element.tag:
        case "h1" | "h2" | "h3":
            return f"#heading(level: {element.tag[1]})[{body}]{anchor}\n"
        case "a":
            return f"#link(label({quoted(element.get('href', '')[1:])}))[{body}];"
        case "br":
            return "#linebreak();"
        case "small":
            return f"#linebreak()#text(size: 7.5pt)[{body}];"
        case "li":
            return f"#list.item[{body}]\n"
        case "section":
            return f"#pagebreak()\n{body}"
        case "p" | "div" | "address" | "figcaption":
            return f"\n\n{anchor}{body}\n\n"
        case _:
            return body


def source(html: str, record: str) -> bytes:
    body = ET.fromstring(html[html.index("<body>") : html.index("</html>")].replace("<br>", "<br/>"))
    language = re.findall(r'<html lang="(\w+)"', html)[0]
    document = f"#set document(title: {quoted(body.findtext('main/h1'))}, date: datetime(year: 2026, month: 8, day: 3))"
    details = 'relationship: "source", mime-type: "application/json", description: "Record"'
    attachment = f'#pdf.attach("settlement.json", bytes({quoted(record)}), {details})'
    return f'{document}\n#set text(lang: "{language}"){PREAMBLE}{attachment}\n{inner(body)}'.encode()
