"""Rules about the sources themselves: both editions alike, every message in Thai, and the layers."""

import ast
import inspect
import re
import sys
from collections import Counter

import catalogues
import pytest

import rclib
from rclib import _course
from rclib._core.messages import catalogue, placeholders
from rclib._homework import files
from rclib._paths import BOOK, PACKAGE
from rclib._site.assets import page_sources

PAGES = sorted(path.relative_to(BOOK / "chapters/en").as_posix() for path in (BOOK / "chapters/en").rglob("*.md"))
CELL = re.compile(r'^book\.(\w+)\("([^"]+)"\)$', re.MULTILINE)
LABEL = re.compile(r"^(?:\$\$ )?\(([a-z0-9-]+)\)=?$", re.MULTILINE)
# Each layer may import from itself and from those before it. The mechanics are every public subject.
LAYERS = ["_core _paths", "codes materials bars", "mechanics", "_drawings", "_course", "_homework", "_views", "_desk"]


def source(lang, page):
    return (BOOK / "chapters" / lang / page).read_text("utf-8")


def test_both_editions_have_the_same_pages():
    assert (
        sorted(path.relative_to(BOOK / "chapters/th").as_posix() for path in (BOOK / "chapters/th").rglob("*.md"))
        == PAGES
    )


@pytest.mark.parametrize("page", PAGES)
def test_both_editions_have_the_same_labels_equations_and_blocks(page):
    english, thai = source("en", page), source("th", page)
    for pattern in (CELL, LABEL, re.compile(r"^\$\$\n(.*?)\n\$\$", re.M | re.S), re.compile(r"^:::\{\w+\}", re.M)):
        assert pattern.findall(english) == pattern.findall(thai)
    assert not re.search("[ก-๙]", re.sub(r"`[^`\n]+`", "", english)) and re.search("[ก-๙]", thai)
    assert ('Book("en")' in english) == ('Book("th")' in thai) == bool(CELL.search(english))


def test_everything_declared_is_shown_once():
    shown = Counter(cell for page in PAGES for cell in CELL.findall(source("en", page)))
    kinds = ("example", "calculator", "figure", "flowchart", "derivation")
    declared = [(kind, item.id) for kind in kinds for item in _course.everything(kind)]
    assert shown == Counter([*declared, *(("exercise", id) for id in files.problem_ids())])


def test_every_message_has_thai_with_the_same_placeholders():
    thai, english = catalogue("th"), catalogues.messages()
    assert [text for text in english if text not in thai] == [], "run scripts/catalogues.py and translate these"
    assert [text for text in thai if text not in english] == [], "run scripts/catalogues.py to drop these"
    assert [text for text in thai if placeholders(text) != placeholders(thai[text]) or thai[text].count("$") % 2] == []


def test_our_catalogue_reader_agrees_with_babel_and_no_message_stands_twice():
    entries = [pair for subject in catalogues.translations().values() for pair in subject.items()]
    assert sorted(entries) == sorted(catalogue("th").items())


def imports(path, *, top_only=False):
    tree, package = ast.parse(path.read_bytes()), path.relative_to(PACKAGE.parent).parts[:-1]
    for node in tree.body if top_only else ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else ()
            yield from ([*base, *filter(None, (node.module or "").split(".")), alias.name] for alias in node.names)


def test_code_that_runs_in_a_page_imports_only_the_standard_library():
    for path in (path for path in page_sources() if path.suffix == ".py"):
        assert {name[0] for name in imports(path, top_only=True)} <= {"rclib", *sys.stdlib_module_names}, path


def test_each_layer_imports_only_from_those_before_it():
    def layer(name):
        listed = (index for index, names in enumerate(LAYERS) if name in names.split())
        return next(listed, len(LAYERS) if name.startswith("_") or name == "notebook" else 2)

    for path in PACKAGE.rglob("*.py"):
        own = layer(path.relative_to(PACKAGE).with_suffix("").parts[0])
        assert [name for name in imports(path) if name[0] == "rclib" and layer(name[1]) > own] == [], path


def test_the_public_library_is_documented():
    modules = [module for name in dir(rclib) if inspect.ismodule(module := getattr(rclib, name))]
    assert rclib.flexure in modules
    for module in (rclib, *modules):
        public = [getattr(module, name) for name in module.__all__]
        assert [item for item in public if inspect.isfunction(item) and not item.__doc__] == []


def test_the_npm_lock_has_hashes_and_no_download_address():
    lock = (PACKAGE / "_site/npm/package-lock.json").read_text("utf-8")
    assert '"resolved"' not in lock and lock.count('"integrity"') == lock.count('"node_modules/')
