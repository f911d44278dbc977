import gc
import threading
import weakref

from PySide6.QtCore import QObject


def test_qt_objects_in_cycles_are_freed_on_the_window_s_thread_alone(user, project_path):
    workspace, freed_on = user.start(project_path).workspace, []
    user.result()

    def cycle():
        part = QObject()
        part.itself = part
        weakref.finalize(part, lambda: freed_on.append(threading.current_thread()))

    def allocate(progress):
        return [[] for _ in range(200_000)]

    gc.collect()
    cycle()
    job = workspace.start(allocate, lambda made: None)
    job.future.result()
    user.qtbot.waitUntil(lambda: bool(freed_on), timeout=30_000)
    assert freed_on == [threading.main_thread()]


def test_python_collects_by_itself_again_once_the_window_has_closed(user, project_path):
    window = user.start(project_path)
    assert not gc.isenabled()
    window.close()
    assert gc.isenabled()
