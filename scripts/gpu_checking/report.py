"""The two files that a user can send us."""
from __future__ import annotations

import base64
import html
from pathlib import Path
from typing import Iterable

from .node import Section
from .shots import Shot


def markdown_of(section: Section) -> str:
    def line(cells: list[str]) -> str:
        return "| " + " | ".join(" ".join(cell.replace("|", "\\|").split()) for cell in cells) + " |\n"

    head = ["", *section.columns]
    return f"## {section.title}\n\n" + "".join(map(line, [head, ["---"] * len(head), *section.rows]))


def contact_sheet(title: str, shots: Iterable[Shot], references: Path, frames: Path) -> str:
    def picture(file: Path) -> str:
        if not file.exists():
            return "not painted"
        return f'<img alt="" src="data:image/png;base64,{base64.b64encode(file.read_bytes()).decode()}">'

    rows = "".join(f"<tr><th>{shot.name}<td>{picture(references / shot.name / 'picture.png')}"
                   f"<td>{picture(frames / shot.name / 'picture.png')}\n" for shot in shots)
    return (f'<!doctype html>\n<meta charset="utf-8">\n<title>{html.escape(title)}</title>\n'
            '<body style="background: #888; font-family: sans-serif">\n'
            f"<table>\n<tr><td><th>CPU<th>{html.escape(title)}\n{rows}</table>\n")
