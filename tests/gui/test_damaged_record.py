import sqlite3
from contextlib import closing

from bridgeapp.messages import message
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.services.backup_restore import roll_backup
from bridgeapp.store.project import Project


def test_it_is_named_and_its_backups_offered_while_the_others_stay_in_use(user, tmp_path):
    path = tmp_path / "stock.bridges"
    with Project(path, create=True) as project:
        project.save({n: parse_bridge({"id": n}) for n in "AB"}, message("edit-plan"))
    roll_backup(path)
    with closing(sqlite3.connect(path)) as db, db:
        db.execute("UPDATE bridges SET data = '{}' WHERE id = 'A'")
    window = user.start(path)
    user.close_dialog()
    user.choose("B")
    assert user.bridge.id == "B"
    window.commands.assess_all()
    user.result()
    assert "the bridge “A” is damaged" in user.message
    user.fill(window.finder, "A")
    assert user.bridge is None
    user.click(user.dialog().restore_button)
    assert user.bridge.id == "A"
