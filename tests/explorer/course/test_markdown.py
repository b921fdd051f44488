"""A teacher's Markdown is shown as it was meant, or refused with its line."""

import re

import pytest

from explorer.course.reader.loading import own_course
from explorer.text import WordedError
from tests.explorer.course.test_own_course import (  # noqa: F401
    CHAPTER,
    SETTINGS,
    folder,
    mistakes,
)

TABLE = "| A | B |\n|---|---|\n"


@pytest.fixture
def write(folder):  # noqa: F811
    return folder


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("<!-- 4 -->\n\nHow high?", "How high?"),
        ("How<!-- $4 `a --> high?", "How high?"),
        ("How <!-- 4\n\n## Old page\n\n5 -->high?", "How high?"),
        ("How\n<!-- 4 -->\nhigh?", "How\nhigh?"),
        ("> A\n> <!-- 4\n> 5 -->\n> B", "> A\n> B"),
        ("figure: scene 3 <!-- or 4 -->\nA", "figure: scene 3\nA"),
        ("For $5 <!--a$b-->.", r"For \$5 ."),
        ("$$a <!-- 4 --> + b$$", "$$a + b$$"),
        ("For $5 <!-- 4 --> or $6.", r"For \$5  or \$6."),
        (f"{TABLE}<!-- 4 -->\n| a | b |", f"{TABLE}| a | b |"),
        (r"Let \(a_1 < b\) hold, and \( c \).", "Let $a_1 < b$ hold, and $c$."),
        ("\\[\na\n+ b\n\\]", "$$a + b$$"),
        (r"See \[1\].", "See [1]."),
        ("So $ a + b $, $ x $ and $c^2 $.", "So $a + b$, $x$ and $c^2$."),
        ("From $5-$6, or 2*3*4.", r"From \$5-\$6, or 2\*3\*4."),
        ("```math\na + b\n```", "$$a + b$$"),
        ("\\begin{equation}\na + b\n\\end{equation}", "$$a + b$$"),
        (r"$$\begin{aligned}a&=b\\&=c\end{aligned}$$", r"$$\begin{align*}a&=b\\&=c\end{align*}$$"),
        (r"$$a&=b\\[2mm]&=c$$", r"$$\begin{align*}a&=b\\&=c\end{align*}$$"),
        (r"$$\begin{gather*}a\\b\end{gather*}$$", r"$$\begin{array}{c}a\\b\end{array}$$"),
        (r"$50% + a \not\le b \not= c$", r"$50\% + a \nleq b \neq c$"),
        (f"{TABLE}| $|C|$ | `a|b` |", TABLE + r"| $\|C\|$ | `a\|b` |"),
    ],
)
def test_it_is_shown_like_the_plain_form(write, typed, plain):
    course = own_course(write(typed))
    assert course.pages[1].html == own_course(write(plain)).pages[1].html
    assert len(course.pages) == 2


@pytest.mark.parametrize(
    ("typed", "html"),
    [
        ("**注意：**这条边", "<strong>注意：</strong>这条边"),
        (
            "是**“重点”**的，*$a$*和。**二**",
            "是<strong>“重点”</strong>的，<em>.*</em>和。<strong>二<",
        ),
        ("a&#10;&#10;$x$ b", "<p>a\n\n<math>"),
        ("> A\n> > B\n> > ---\n> > C", "<p>A</p><div.*<p>B</p><details>.*</details></div></div>"),
        ("**Note:**this", "<strong>Note:</strong>this"),
        (r"$\cancel{b}$", '<mrow notation="updiagonalstrike"><mi>b'),
        (r"$\textcolor{red}{b}$", 'mathcolor="red"'),
        (r"$\text{5\%}$", "<mtext>5%<"),
        (f"{TABLE}| $|C|$ | a<br>v<sub>1</sub> |", r"\|.*C.*\|.*<td>a<br>v<sub>1</sub></td>"),
        ("`<!-- a -->`\n\n```\n<!-- \\(b\\) -->\n```", r"&lt;!-- a --&gt;.*&lt;!-- \\\(b\\\) --"),
        (r"\*\*a \*\* \$\$ \<!-- b", r"\*\*a \*\* \$\$ &lt;!-- b"),
        ("Figures: see below\nNew: yes\nway short", "Figures: see below\nNew: yes\nway short"),
    ],
)
def test_it_is_shown_as_meant(write, typed, html):
    assert re.search(html, own_course(write(typed)).pages[1].html)


@pytest.mark.parametrize(
    ("typed", "line", "id"),
    [
        ("figrue: scene 3", 10, "misspelt-setting"),
        ("Fig: drill stack level 2", 10, "misspelt-setting"),
        ("figure scene roofs", 10, "misspelt-setting"),
        ("wya: side", 10, "misspelt-setting"),
        ("> A.\n> papre: Lemma 2", 11, "misspelt-setting"),
        ("> A.\n> ---\n> veiw: start\n> B.", 12, "misspelt-setting"),
        ("## Third {third}", 10, "bad-heading"),
        ("## Third { #third }", 10, "bad-heading"),
        ("## Third {#third", 10, "bad-heading"),
        ("### Small {#small}", 10, "stray-id"),
        ("##Third", 10, "loose-heading"),
        ("Third\n=====", 11, "loose-heading"),
        (r"## $\frac{a}{b}$", 10, "formula-in-title"),
        ("A <!— 4 —>", 10, "open-comment"),
        ("A\n<!-- 4\n\nB", 11, "open-comment"),
        ("<!-- a\n\nb -->\nA <!-- c\nd -->\n$x^$", 15, "broken-formula"),
        ("```\ncode\n\n## Third", 10, "open-code"),
        ("A $a +\nb$ and\n$\\alpha + 1.", 12, "open-formula"),
        ("$$\na + b\n\nText.", 10, "open-formula"),
        (r"$\frac{a}$", 10, "broken-formula"),
        (r"$a_{1 + b$", 10, "broken-formula"),
        (r"$$\begin{alignat}{2}a&b\end{alignat}$$", 10, "unknown-command"),
        (f"{TABLE}| |C| | length |", 12, "uneven-table"),
        ("| A | B | C |\n|---|---|\n| a | b |", 11, "uneven-table"),
        ("**Bold **text", 10, "loose-bold"),
        ("![a](my town.png)", 10, "broken-link"),
        ("True[^1].", 10, "foreign-markdown"),
        ("> [!NOTE]\n> A.", 10, "foreign-markdown"),
        ("<details><summary>Answer</summary>4</details>", 10, "hiding-html"),
    ],
)
def test_it_is_refused_with_its_line(write, typed, line, id):
    assert mistakes(write(typed)) == [("one.md", line, f"adapt-{id}")]


def test_a_title_shows_its_letters_and_keeps_its_id(write):
    page = own_course(write(r"## Trip $\alpha$ <!-- 4 -->")).pages[2]
    assert (page.title, page.id) == ("Trip α", "trip-alpha")


def test_each_mistake_has_a_line_of_its_own(write):
    with pytest.raises(WordedError) as error:
        own_course(write("figrue: scene 3\n\n$x^$\n\n[a](#none)"))
    lines = str(error.value).splitlines()
    assert [re.findall(r"one\.md\D*(\d+)", line) for line in lines] == [["10"], ["12"], ["14"]]


@pytest.mark.parametrize(
    ("language", "encoding", "word"),
    [
        ("zh-CN", "gbk", "提示"),
        ("pl", "cp1250", "Podpowiedź"),
        ("cs", "cp1250", "Řešení"),
        ("ru", "cp1251", "Да"),
        ("en", "cp1252", "Bilò’s"),
        ("ru", "utf-8", "Да"),
        ("zh", "utf-16", "提示"),
    ],
)
def test_a_few_lines_in_english_text_are_read_by_the_language(write, language, encoding, word):
    english = "The stack holds the poles that have survived so far.\n" * 200
    settings = SETTINGS.replace('"en"', f'"{language}"').replace("Mine", word)
    texts = {
        "course_toml": settings,
        "one_md": f"{CHAPTER}{english}\n## {word} {{#third}}",
        "words_ftl": english.replace("The", "# The") + f"course-hint = {word}\n",
    }
    course = own_course(write(**{name: text.encode(encoding) for name, text in texts.items()}))
    assert course.title == course.pages[2].title == course.catalogue.say("course-hint") == word
