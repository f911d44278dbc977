"""The Japanese uses the trade's terms, one for each thing, and one style for each reader."""

import re
import runpy

import pytest

from tests.internals import internals_in, plain_endings_in
from tests.support import ROOT

_CATALOGUE = runpy.run_path(str(ROOT / "packaging" / "translations.py"))["read"]()
ENTRIES = [entry for entry in _CATALOGUE if entry.id]

SAY_INSTEAD = {
    "再充[填て]": "グラウト再注入",
    "グラウトあり": "充填",
    "空隙": "未充填",
    "最低値": "下限値",
    "シナリオ": "対策案",
    "仮想の対策案": "仮想ケース",
    "荷重制限": "重量制限",
    "有効プレストレス": "有効引張応力度",
    "判定区分|健全度|段階[IⅠ-Ⅳ]": "健全性",
    "経過観察": "予防保全段階",
    "全橋齢": "橋齢：すべて",
    "当てはめ|フィッティング": "回帰",
    "脚数": "1組の本数",
    "何も分かりません": "評価できません",
    "劣位|最適性ギャップ": "plain words",
    "インポート": "取り込み",
    "エクスポート": "書き出し",
    "マージ": "統合",
    "デフォルト": "既定値",
    "ダクト": "シース",
    "テンドン|緊張材": "PC鋼材, or ケーブル",
    "スパン": "径間, or 支間",
    "炭酸化": "中性化",
    "建設年|竣工年": "架設年",
    "架け替え(?![るて、])": "架替え",
    "目標β": "βの目標値",
    "節減": "縮減",
    "済(?![みむ])": "済み",
    "ひびわれ(?!$)": "ひび割れ, but in the national list's two kinds of damage",
}
_IN_REPORTS_ALONE = ("report/", "messages/for_clients.py", "services/examples.py")


@pytest.mark.parametrize("banned", SAY_INSTEAD)
def test_the_catalogue_and_the_guide_use_the_trades_term(banned):
    guide = (ROOT / "docs" / "guide.ja.md").read_text(encoding="utf-8").splitlines()
    texts = [entry.string for entry in ENTRIES] + guide
    assert [text for text in texts if re.search(banned, text)] == [], SAY_INSTEAD[banned]


def test_only_the_texts_of_reports_are_in_the_plain_style():
    in_window = [e for e in ENTRIES if not e.locations[0][0].startswith(_IN_REPORTS_ALONE)]
    assert plain_endings_in(entry.string for entry in in_window) == []


def test_no_label_of_the_window_holds_an_internal_word():
    """Also those that show only in a rare state, which no walk through the window meets."""
    labels = [e for e in ENTRIES if e.locations[0][0].startswith(("gui/", "records/"))]
    texts = [text for entry in labels for text in (entry.id, entry.string)]
    assert internals_in(re.sub(r"\{.*?\}", "", text) for text in texts) == []
