"""The words in which every field of a bridge offers its choices."""

import re

from bridgeapp.gui.widgets.entry import entry_for
from bridgeapp.messages.language import speaking
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import admitted, field_names, undotted


def test_each_choice_has_its_own_japanese_word_and_is_typed_in_either_language():
    paths = [undotted(name) for name in field_names(Bridge) if not name.startswith("parameters")]
    faults = []
    for path in paths:
        values = {value for value in admitted(Bridge, path) if isinstance(value, str)}
        english = entry_for(path).choices
        with speaking("ja"):
            editor = entry_for(path)
            faults += [(path, w) for w in editor.choices if re.fullmatch("[a-z /-]{2,}", w)]
            faults += [(path, value) for value in values - set(editor.choices.values())]
            for word, value in (english | editor.choices).items():
                assert editor.value(word) == value, path
    assert not faults
