"""Runs pleinair on the node under test."""
from __future__ import annotations

import json
import subprocess
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any


class Failure(Exception):
    """What pleinair said when it could not do its job."""


@dataclass
class Section:
    """A table of the report."""

    title: str
    columns: list[str]
    rows: list[list[str]] = field(default_factory=list)
    failures: int = 0

    def add(self, passed: bool, *cells: object) -> None:
        self.failures += not passed
        self.rows.append(["pass" if passed else "**FAIL**", *map(str, cells)])


@dataclass
class Node:
    program: str
    device: str
    scratch: Path
    # Whether it draws on the CPU, and so gets less to do.
    software: bool = False

    def run(self, *words: object, answers: tuple[int, ...] = (0,)) -> str:
        """Standard output. `answers` are the exit statuses that come with a result."""
        done = subprocess.run([self.program, *map(str, words)], capture_output=True, text=True, errors="replace",
                              check=False)
        if done.returncode not in answers:
            raise Failure(f"exit status {done.returncode}: {done.stderr.strip()}")
        return done.stdout

    def ask(self, *words: object, answers: tuple[int, ...] = (0,)) -> Any:
        return json.loads(self.run(*words, "--json", answers=answers))

    def draw(self, *words: object) -> None:
        self.run(*words, "--device", self.device, "--progress", "none")
