"""The words in which owners give a bridge's type."""

import pytest

from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.superstructure import described

PRE, POST = "pretensioned", "post-tensioned"


@pytest.mark.parametrize(
    ("words", "kind", "form", "tensioning"),
    [
        ("RC床版橋", "rc-slab", "slab", None),
        ("ＲＣ橋 中空床版", "rc-slab", "hollow-slab", None),
        ("鉄筋コンクリート スラブ橋", "rc-slab", "slab", None),
        ("単純RCT桁橋", "rc-girder", "t-girder", None),
        ("RCT", "rc-girder", "t-girder", None),
        ("RC桁橋", "rc-girder", "girder", None),
        ("RC桁橋（その他）", "other", "other", None),
        ("RCT桁橋(RC床版)", "rc-girder", "t-girder", None),
        ("PC床版橋", "pc-girder", "slab", None),
        ("プレテン床版", "pc-girder", "slab", PRE),
        ("PCプレテンホロー桁", "pc-girder", "hollow-slab", PRE),
        ("プレテンション方式PC単純T桁橋", "pc-girder", "t-girder", PRE),
        ("ポステンT", "pc-girder", "t-girder", POST),
        ("PC橋・ポステンＴ桁（合成）", "pc-girder", "t-girder", POST),
        ("PC合成I桁 RC床版", "pc-girder", "girder", None),
        ("3径間連続PC箱桁橋", "pc-box", "box", None),
        ("prestressed box girder", "pc-box", "box", None),
        ("RCボックス", "culvert", "culvert", None),
        ("PCボックスカルバート", "culvert", "culvert", None),
        ("BOX", "culvert", "culvert", None),
        ("鋼単純合成鈑桁橋(RC床版)", "steel", "girder", None),
        ("鋼橋 H形鋼", "steel", None, None),
        ("RC床版橋+鋼鈑桁橋", "other", "other", None),
        ("RC床版橋、RCT桁橋", "other", "other", None),
        ("RCアーチ", "other", "other", None),
        ("PC斜張橋 箱桁", "other", "other", None),
        ("SRC桁", "other", "girder", None),
        ("Steel plate girder", "steel", "girder", None),
        ("TIMBER", "other", None, None),
        ("RC橋", None, None, None),
        ("床版橋", None, "slab", None),
        ("ポステン", None, None, POST),
        ("", None, None, None),
    ],
)
def test_words_for_kinds(words, kind, form, tensioning):
    found = described(words)
    assert (found.kind, found.form, found.tensioning) == (kind, form, tensioning)


def test_spans_and_continuity():
    bridge = parse_bridge({"id": "1", "structure_type": "３径間連結ポステンT桁"})
    assert (bridge.superstructure.span_count, bridge.superstructure.is_continuous) == (3, True)
    assert described("2径間プレテンT桁+ポステンT桁").span_count is None
