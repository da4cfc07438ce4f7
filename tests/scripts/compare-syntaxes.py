#!/usr/bin/env python3
"""Compares each attribute's syntax in the tables with the text that defines it in its specification.

Usage: compare-syntaxes.py SPECIFICATIONS [REGISTRY.xml]

SPECIFICATIONS is a folder of texts named like "pwg5100.7-2023.md", "rfc8011.txt" and "cups-ipp.html". Without
REGISTRY.xml, the built-in registry is compared. The errata are applied first. A difference is printed, and fails the
run, unless compare-syntaxes.txt says why it stays.
"""

import html
import re
import sys
from collections import defaultdict, namedtuple
from pathlib import Path
from xml.etree import ElementTree

HERE = Path(__file__).resolve().parent
TABLES = HERE.parent.parent / "spec-tables"
NAME = r"[a-z][a-z0-9]*(?:-[a-z0-9]+)*"
HEADING = re.compile(rf'^[#*|\- ]*(?:\d+ +)?(?P<section>\d+(?:\.\d+)+)\.?[ *]+"?(?P<name>{NAME})"? *(?P<rest>\(.*)')
MENTION = re.compile(rf"""(?<![\w-])(?P<name>{NAME})\s?["'”]?\s*(?=(?P<rest>\([^\n]{{3,120}}))""")
IANA_SECTION = re.compile(r"^[#\d. ]+IANA (?:and PWG )?Considerations *$", re.M)
CUPS_HEADING = re.compile(rf"<h4[^>]*>(?:<span.*?</span>|<a [^>]*>)*(?P<name>{NAME}) (?P<rest>\(.*?)</h4>", re.I)
TABLE_ROW = re.compile(rf"^(?P<indent> *)(?P<name>{NAME})(?P<marks>(?:\([a-z ]+\))*) \((?P<syntax>[^#]*)\)(?P<rest>.*)")
ERRATUM = re.compile(r"^  (?P<name>\S+) \((?P<wrong>.*)\) => \((?P<right>.*)\)$")
ALTERNATIVE = re.compile(r"(?P<kind>[a-z][a-z-]*)\s*(?:\((?P<limits>[^()]*)\))?")
IN_PASSING = "in passing"
LONGEST = {"text": "1023", "name": "255", "keyword": "255", "uri": "1023", "octetstring": "1023"}
KINDS = {
    *LONGEST,
    *"integer rangeofinteger boolean enum collection datetime resolution charset naturallanguage".split(),
    *"mimemediatype urischeme no-value unknown".split(),
}

Row = namedtuple("Row", "section path syntax references")
Heading = namedtuple("Heading", "document section name syntax")


def normalize(syntax):
    """Whether the syntax is a set, and its alternatives with their limits spelled out."""
    text = re.sub(r"type ?\d", "", syntax.lower())
    text, sets = re.subn(r"1 ?set ?of", "", text)
    alternatives = set()
    for match in ALTERNATIVE.finditer(text):
        kind = match["kind"]
        if kind not in KINDS:
            continue
        limits = (match["limits"] or "").replace(" ", "")
        if kind in LONGEST and limits in ("", "max"):
            limits = LONGEST[kind]
        if kind.endswith("integer") and not limits:
            limits = "min:max"
        alternatives.add((kind, limits))
    return sets > 0, frozenset(alternatives)


def bracketed(text):
    """What the first bracket encloses. Some headings never close it."""
    depth = 0
    for index, character in enumerate(text):
        depth += {"(": 1, ")": -1}.get(character, 0)
        if depth == 0:
            return text[1:index]
    return text[1:]


def document_of(file):
    return file.stem.split("-")[0].upper()


def read_text(file):
    """Text that was taken from a PDF has stray spaces around its hyphens, and stutters, as in "which-j-jobs"."""
    text = html.unescape(file.read_text(errors="replace")).replace("\\", "")
    joined = re.sub(r"(?<=[a-z0-9]) ?- ?(?=[a-z0-9])", "-", text)
    return re.sub(r"-([a-z])-\1", r"-\1", joined)


def read_headings(file):
    text = read_text(file)
    if file.suffix == ".html":
        for match in CUPS_HEADING.finditer(text):
            yield Heading("CUPS", "", match["name"], bracketed(match["rest"]))
        return

    lines = text.splitlines()
    for line, following in zip(lines, lines[1:]):
        match = HEADING.match(line)
        is_contents = re.search(r"\.\.\.|\. \. ", line + following)
        if not match or is_contents:
            continue
        syntax = " ".join(bracketed(f"{match['rest']} {following}").split())
        if normalize(syntax)[1]:
            yield Heading(document_of(file), match["section"], match["name"], syntax)


def read_mentions(file):
    """A name with its syntax in a table or a sentence, which is all the definition that some attributes get."""
    # The registry was made from the IANA section, so agreeing with that would prove nothing.
    body = IANA_SECTION.split(read_text(file))[0]
    for match in MENTION.finditer(body):
        syntax = " ".join(bracketed(match["rest"]).split())
        is_whole = f"({syntax})" in " ".join(match["rest"].split())
        if is_whole and normalize(syntax)[1]:
            yield Heading(document_of(file), IN_PASSING, match["name"], syntax)


def newest_editions(folder):
    by_document = {document_of(file): file for file in sorted(folder.iterdir())}
    return by_document.values()


def read_table(file):
    section = None
    path = []
    for line in file.read_text().splitlines():
        if line.endswith(":") or line.startswith("Attributes ("):
            section = line.removesuffix(" attributes:") if line.endswith(" attributes:") else None
        match = TABLE_ROW.match(line)
        if not section or not match:
            continue
        path = [*path[: len(match["indent"]) // 2], match["name"]]
        references = re.findall(r"\[([^\] /]+)", match["rest"])
        yield Row(section, tuple(path), match["syntax"], references)


def read_xml(file):
    for record in ElementTree.parse(file).iterfind(".//{*}record"):
        cells = {cell.tag.split("}")[-1]: (cell.text or "").strip() for cell in record}
        names = [cells.get(key, "") for key in ("name", "member_attribute", "sub-member_attribute")]
        path = tuple(name.split("(")[0] for name in names if name)
        if "collection" not in cells or path[-1].startswith("<"):
            continue
        references = [(link.text or link.get("data")).upper() for link in record.iterfind("{*}xref")]
        yield Row(cells["collection"], path, cells.get("syntax", ""), references)


def apply_errata(rows):
    lines = [line for file in TABLES.glob("errata*.txt") for line in file.read_text().splitlines()]
    matches = filter(None, map(ERRATUM.match, lines))
    errata = {(match["name"], match["wrong"].replace(" ", "")): match["right"] for match in matches}
    for row in rows:
        wrong = row.syntax.replace(" ", "")
        right = errata.get((row.path[-1], wrong)) or errata.get(("/".join(row.path[-2:]), wrong))
        yield row._replace(syntax=right or row.syntax)


def merge_repeats(rows):
    """One entry for each place. A later row for the same place extends the earlier one."""
    places = defaultdict(list)
    for row in rows:
        places[row.section, row.path].append(row)
    return places.values()


def agrees(place, defining):
    """Whether some definition has the table's syntax, and no heading makes a set of what the table does not."""
    syntaxes = [normalize(row.syntax) for row in place]
    is_set = any(row_is_set for row_is_set, _ in syntaxes)
    merged = is_set, frozenset().union(*(kinds for _, kinds in syntaxes))
    text_has_set = any(normalize(heading.syntax)[0] for heading in defining if heading.section != IN_PASSING)
    if text_has_set and not is_set:
        return False
    return any(normalize(heading.syntax) in [merged, *syntaxes] for heading in defining)


def definitions(place, headings, mentions):
    """What the documents that the registry cites say, or else any heading of that name."""
    name = place[0].path[-1]
    references = {reference for repeat in place for reference in repeat.references}
    cited_headings = [heading for heading in headings.get(name, []) if heading.document in references]
    cited_mentions = sorted({mention for mention in mentions.get(name, []) if mention.document in references})
    return cited_headings or cited_mentions or headings.get(name, [])


def differences(places, headings, mentions):
    for place in places:
        row = place[0]
        defining = definitions(place, headings, mentions)
        if defining and not agrees(place, defining):
            stated = "; ".join(f"({heading.syntax}) [{heading.document} {heading.section}]" for heading in defining)
            yield "/".join(row.path), f"{row.section} has ({row.syntax}), the text {stated}"


def absences(places, headings):
    known = {place[0].path[-1] for place in places}
    for name, (heading, *_) in headings.items():
        if name not in known:
            yield name, f"no table has ({heading.syntax}) [{heading.document} {heading.section}]"


def main(folder, registry=None):
    headings = defaultdict(list)
    mentions = defaultdict(list)
    for file in newest_editions(Path(folder)):
        for mention in read_mentions(file):
            mentions[mention.name].append(mention)
        for heading in read_headings(file):
            headings[heading.name].append(heading)

    rows = list(read_xml(registry) if registry else read_table(TABLES / "iana-registry.txt"))
    for amendment in ("errata.txt", "extras.txt"):
        rows += read_table(TABLES / amendment)
    places = merge_repeats(apply_errata(rows))

    explained = set(re.sub(r"#.*", "", (HERE / "compare-syntaxes.txt").read_text()).split())
    found = [*differences(places, headings, mentions), *absences(places, headings)]
    unexplained = [f"{path}: {difference}" for path, difference in found if path not in explained]
    stale = [f"{path}: explained, but no longer differs" for path in explained - {path for path, _ in found}]
    for line in sorted(unexplained + stale):
        print(line)

    compared = sum(bool(definitions(place, headings, mentions)) for place in places)
    print(f"{compared} of {len(places)} attributes and members are defined in these texts; {len(found)} differ.")
    return 1 if unexplained or stale else 0


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    sys.exit(main(*sys.argv[1:]))
