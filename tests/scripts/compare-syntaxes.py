#!/usr/bin/env python3
"""Compares each attribute's syntax in the tables with the text that defines it in its specification.

Usage: compare-syntaxes.py SPECIFICATIONS [REGISTRY.xml]

SPECIFICATIONS is a folder that holds, at any depth, texts named like "pwg5100.7-2023.md", "rfc8011.txt" and
"cups-ipp.html". A text with no such label in its name is a draft. Without REGISTRY.xml, the built-in registry is
compared. The errata are applied first. A difference is printed, and fails the run, unless compare-syntaxes.txt says why
it stays. The rows whose syntax no text gives are listed by their reference.
"""

import html
import re
import sys
import textwrap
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
LABEL = re.compile(r"pwg\d+\.\d+|rfc\d+|cups")
BOX_RULE = re.compile(r" *(?:\+[-=]+)+\+ *$")
IN_PASSING = "in passing"
DRAFT = "draft"
LONGEST = {"text": "1023", "name": "255", "keyword": "255", "uri": "1023", "octetstring": "1023"}
KINDS = {
    *LONGEST,
    *"integer rangeofinteger boolean enum collection datetime resolution charset naturallanguage".split(),
    *"mimemediatype urischeme no-value unknown".split(),
}

Row = namedtuple("Row", "section path syntax references")
Heading = namedtuple("Heading", "document section name syntax")
Shelf = namedtuple("Shelf", "headings mentions")


def normalize(syntax):
    """Whether the syntax is a set, and its alternatives with their limits spelled out."""
    text = re.sub(r"type ?\d", "", syntax.lower())
    text = re.sub(r"with(?:out)?language", "", text)
    text = re.sub(r"integer (\d+:\d+)", r"integer(\1)", text)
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
    label = LABEL.search(file.stem)
    return label[0].upper() if label else DRAFT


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


def read_cells(file):
    """The cells of the tables that are drawn with "+", "-" and "|", each on one line."""
    columns = []
    lines = []
    for line in file.read_text(errors="replace").splitlines():
        if BOX_RULE.match(line):
            for start, end in zip(columns, columns[1:]):
                cell = " ".join(row[start + 1 : end].strip() for row in lines)
                yield cell.replace("- ", "-")
            columns = [index for index, character in enumerate(line) if character == "+"]
            lines = []
        elif line.lstrip().startswith("|"):
            lines.append(line)


def read_body(file):
    """The registry was made from the IANA section, so agreeing with that would prove nothing."""
    return IANA_SECTION.split(read_text(file))[0]


def read_mentions(file):
    """A name with its syntax in a table or a sentence, which is all the definition that some attributes get."""
    body = "\n".join([read_body(file), *read_cells(file)])
    for match in MENTION.finditer(body):
        syntax = " ".join(bracketed(match["rest"]).split())
        is_whole = f"({syntax})" in " ".join(match["rest"].split())
        if is_whole and normalize(syntax)[1]:
            yield Heading(document_of(file), IN_PASSING, match["name"], syntax)


def by_name(headings):
    index = defaultdict(list)
    for heading in headings:
        index[heading.name].append(heading)
    return index


def read_shelf(files):
    headings = by_name(heading for file in files for heading in read_headings(file))
    mentions = by_name(sorted({mention for file in files for mention in read_mentions(file)}))
    return Shelf(headings, mentions)


def newest_editions(files):
    by_document = {document_of(file): file for file in files}
    by_document.pop(DRAFT, None)
    return list(by_document.values())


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


def cited_definitions(name, references, shelf):
    headings = [heading for heading in shelf.headings.get(name, []) if heading.document in references]
    mentions = [mention for mention in shelf.mentions.get(name, []) if mention.document in references]
    return headings or mentions


def any_definitions(name, shelf):
    return shelf.headings.get(name) or shelf.mentions.get(name, [])


def twin_definitions(row, shelves):
    """What follows from the definition of the attribute that this one is named after."""
    name = row.path[-1]
    base, _, suffix = name.rpartition("-")
    if suffix not in ("actual", "default", "supplied"):
        # A document's counters are those of a job, without the prefix.
        base = f"job-{name}" if row.section.startswith("Document") else None

    found = next(filter(None, (any_definitions(base, shelf) for shelf in shelves)), [])
    if suffix == "actual" and row.section != "Operation":
        # PWG 5100.8 §3 makes a set of each.
        return [heading._replace(syntax=f"1setOf {heading.syntax}") for heading in found]
    return found


def definitions(place, current, outdated):
    """What the documents that the registry cites say, or else the best of the other texts."""
    name = place[0].path[-1]
    references = {reference for repeat in place for reference in repeat.references}
    return (
        cited_definitions(name, references, current)
        or any_definitions(name, current)
        or any_definitions(name, outdated)
        or twin_definitions(place[0], [current, outdated])
    )


def differences(defined):
    for place, defining in defined:
        row = place[0]
        if defining and not agrees(place, defining):
            stated = "; ".join(f"({heading.syntax}) [{heading.document} {heading.section}]" for heading in defining)
            yield "/".join(row.path), f"{row.section} has ({row.syntax}), the text {stated}"


def absences(places, headings):
    known = {place[0].path[-1] for place in places}
    for name, (heading, *_) in headings.items():
        if name not in known:
            yield name, f"no table has ({heading.syntax}) [{heading.document} {heading.section}]"


def print_undefined(places, files):
    # Text that was taken from a PDF also loses hyphens.
    bodies = " ".join(read_body(file) for file in files).replace("-", "")
    words = set(re.findall(r"[a-z0-9]+", bodies))
    by_reference = defaultdict(set)
    for place in places:
        references = sorted({reference for row in place for reference in row.references})
        name = place[0].path[-1]
        mark = "*" if name.replace("-", "") in words else ""
        by_reference[", ".join(references) or "No reference"].add(name + mark)

    print("No text gives the syntax of these. A star marks those that some text names.")
    for reference, names in sorted(by_reference.items()):
        line = f"{reference}: {' '.join(sorted(names))}"
        print(textwrap.fill(line, 120, initial_indent="  ", subsequent_indent="    ", break_on_hyphens=False))


def main(folder, registry=None):
    files = sorted(filter(Path.is_file, Path(folder).rglob("*")), key=lambda file: file.name)
    newest = newest_editions(files)
    current = read_shelf(newest)
    outdated = read_shelf([file for file in files if file not in newest])

    rows = list(read_xml(registry) if registry else read_table(TABLES / "iana-registry.txt"))
    for amendment in ("errata.txt", "extras.txt"):
        rows += read_table(TABLES / amendment)
    places = merge_repeats(apply_errata(rows))
    defined = [(place, definitions(place, current, outdated)) for place in places]
    undefined = [place for place, defining in defined if not defining]
    print_undefined(undefined, files)

    explained = set(re.sub(r"#.*", "", (HERE / "compare-syntaxes.txt").read_text()).split())
    found = [*differences(defined), *absences(places, current.headings)]
    unexplained = [f"{path}: {difference}" for path, difference in found if path not in explained]
    stale = [f"{path}: explained, but no longer differs" for path in explained - {path for path, _ in found}]
    for line in sorted(unexplained + stale):
        print(line)

    compared = len(places) - len(undefined)
    print(f"{compared} of {len(places)} attributes and members are defined in these texts; {len(found)} differ.")
    return 1 if unexplained or stale else 0


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    sys.exit(main(*sys.argv[1:]))
