"""The least that makes an .xlsx file."""

import re
import zipfile
from pathlib import Path
from xml.sax.saxutils import escape

MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def cell_xml(text: str) -> str:
    if re.fullmatch(r"[0-9.]+%", text):
        return f'<c s="1"><v>{float(text[:-1]) / 100}</v></c>'
    if re.fullmatch(r"[0-9.]+", text):
        return f"<c><v>{text}</v></c>"
    return f'<c t="inlineStr"><is><t>{escape(text)}</t></is></c>'


def relations(targets: list[tuple[str, str]]) -> str:
    entries = "".join(
        f'<Relationship Id="r{i}" Type="{RELATION}/{kind}" Target="{target}"/>'
        for i, (kind, target) in enumerate(targets)
    )
    namespace = "http://schemas.openxmlformats.org/package/2006/relationships"
    return f'<Relationships xmlns="{namespace}">{entries}</Relationships>'


def write_workbook(path: Path, sheets: dict[str, str]) -> None:
    """Each sheet is lines of cells with commas between them. 85% is 0.85 in a percent format."""
    with zipfile.ZipFile(path, "w") as book:
        names = "".join(f'<sheet name="{name}" r:id="r{i}"/>' for i, name in enumerate(sheets))
        book.writestr("_rels/.rels", relations([("officeDocument", "xl/workbook.xml")]))
        book.writestr(
            "xl/workbook.xml",
            f'<workbook {MAIN} xmlns:r="{RELATION}"><sheets>{names}</sheets></workbook>',
        )
        parts = [("worksheet", f"sheet{i}.xml") for i in range(len(sheets))]
        book.writestr("xl/_rels/workbook.xml.rels", relations([*parts, ("styles", "styles.xml")]))
        formats = '<cellXfs><xf numFmtId="0"/><xf numFmtId="9"/></cellXfs>'
        book.writestr("xl/styles.xml", f"<styleSheet {MAIN}>{formats}</styleSheet>")
        for (_, part), text in zip(parts, sheets.values(), strict=True):
            rows = "".join(
                f"<row>{''.join(cell_xml(cell.strip()) for cell in line.split(','))}</row>"
                for line in text.splitlines()
            )
            sheet = f"<worksheet {MAIN}><sheetData>{rows}</sheetData></worksheet>"
            book.writestr(f"xl/{part}", sheet)
