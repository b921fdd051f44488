"""Reports each translation whose English has changed since, or that is missing.

    python -m tests.words.translations             # CI runs this
    python -m tests.words.translations --renew zh  # once a translation is up to date again

`translated_from/` has a short hash of the English behind each entry and each page. The report does
not fail, since rewording English must stay easy, and what a language lacks is said in English.
"""

import hashlib
import re
import sys
from pathlib import Path

from explorer.course.reader.loading import OURS
from explorer.course.reader.words import shipped
from explorer.text import ENGLISH, shipped_catalogue, shipped_languages

RECORDS = Path(__file__).with_name("translated_from")
TRANSLATIONS = [language for language in shipped_languages() if language != ENGLISH.language]


def texts_in(language):
    """Each entry by its id, and each page or opening of a file as file#id."""
    texts = dict(shipped(shipped_catalogue(language).folder).sources)
    for path in sorted([*(OURS / language).rglob("*.md"), *(OURS / language).glob("*.toml")]):
        for part in re.split(r"^(?=## )", path.read_text(encoding="utf-8"), flags=re.MULTILINE):
            id = re.match(r"## .*\{(#.*)\}", part)
            texts[path.name + (id[1] if id else "")] = part
    return texts


def hashes(texts):
    """Breaking the lines elsewhere is no change."""
    words = {name: " ".join(w for w in text.split() if w != ">") for name, text in texts.items()}
    return {name: hashlib.sha256(text.encode()).hexdigest()[:8] for name, text in words.items()}


def report(english, translated, recorded):
    for name, now in hashes(english).items():
        if name not in translated:
            yield f"{name} is not translated"
        elif recorded.get(name) != now:
            yield f"{name} has changed in English"
    yield from (f"{name} is gone in English" for name in translated if name not in english)


def main(arguments):
    english = texts_in(ENGLISH.language)
    for language in TRANSLATIONS:
        path, translated = RECORDS / f"{language}.txt", texts_in(language)
        if arguments == ["--renew", language]:
            lines = [
                f"{name} {now}\n" for name, now in hashes(english).items() if name in translated
            ]
            RECORDS.mkdir(exist_ok=True)
            path.write_text("".join(lines), encoding="utf-8")
        lines = path.read_text(encoding="utf-8").splitlines() if path.exists() else []
        findings = list(report(english, translated, dict(line.split() for line in lines)))
        print(f"{language}: {len(findings)} of {len(english)} texts need a translator")
        print(*(f"  {finding}\n" for finding in findings), sep="", end="")


if __name__ == "__main__":
    main(sys.argv[1:])
