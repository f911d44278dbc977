"""A program that declares two more fields and a list of findings, and uses them everywhere.

It runs apart, as the records can be declared only once in a process.
"""

import io
import sys
from importlib.machinery import SourceFileLoader
from pathlib import Path

ADDED = {
    ("drilling", "    duct_missed: Annotated["): """\
    probe_mm: Annotated[
        Annotated[float, number(0, 900)] | None, About("Probe reach", "How far.", unit="mm")
    ] = None
""",
    ("measurement", "    place: Annotated[Text"): """\
    pattern: Annotated[
        Literal["map", "along"] | None,
        About("Pattern", "Of cracks.", choices={"map": "crazed", "along": "along the bars"}),
    ] = None
""",
    ("inspection", "class Inspection("): """\
from bridgeapp.records.finding_fields import OnGirder, OnSide
class Sounding(Record):
    span: InSpan = None
    girder: OnGirder
    side: OnSide
    hollow: Annotated[YesNo, About("Hollow", "By its ring.")] = False
""",
    ("inspection", "    photos: Annotated["): "    hammer_tests: tuple[Sounding, ...] = ()\n",
}
own_code = SourceFileLoader.get_code


def get_code(loader, name):
    here = {at[1]: text for at, text in ADDED.items() if name == f"bridgeapp.records.{at[0]}"}
    if not here:
        return own_code(loader, name)
    source = loader.get_source(name)
    for place, declaration in here.items():
        assert source.count(place) == 1
        source = source.replace(place, declaration + place)
    return compile(source, loader.path, "exec")


def use_everywhere(folder):
    from PySide6.QtWidgets import QApplication
    from python_calamine import CalamineWorkbook

    from bridgeapp.exchange.formats.workbooks import field_sheet_xlsx
    from bridgeapp.gui.pages.inspections.drilling_sheet import DrillingSheet
    from bridgeapp.gui.pages.inspections.span_ducts import SpanDucts
    from bridgeapp.gui.widgets.finding_columns import finding_columns
    from bridgeapp.gui.workspace import Workspace
    from bridgeapp.report.content import finding_tables
    from bridgeapp.services.editing import edited
    from bridgeapp.services.export_sheets import workbook_bytes
    from bridgeapp.services.imports.run import import_into
    from bridgeapp.services.loading import load_bridge
    from bridgeapp.store.project import Project
    from tests.support import M_BRIDGE

    def rows(content, sheet):
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        return book.get_sheet_by_name(sheet).to_python()

    def typed(bridge, columns, title, text, row=0):
        column = next(c for c in columns if c.title == title)
        return edited(bridge, column.put(bridge, row, column.entry.value(text)))

    def first(table, title):
        return table.rows[0][[c.title for c in table.columns].index(title)]

    project, sheet = folder / "a.bridges", folder / "holes.csv"
    import_into(project, [M_BRIDGE])
    bridge = load_bridge(project, None)
    inspection, at = bridge.inspections[0], ("inspections", 0)
    hole = inspection.drillings[0]

    assert "probe reach (mm)" in rows(field_sheet_xlsx(bridge), "Drillings")[0]
    sheet.write_text(
        "bridge,date,girder,side,tendon,probe reach (cm)\n"
        f"{bridge.id},{inspection.date},{hole.girder},{hole.side},{hole.tendon},12.5\n"
    )
    import_into(project, [sheet])
    bridge = load_bridge(project, None)
    assert bridge.inspections[0].drillings[0] == hole.model_copy(update={"probe_mm": 125})

    _application, workspace = QApplication([]), Workspace(Project(project))
    columns = DrillingSheet(workspace, lambda shown: SpanDucts(shown, 0, 1)).model.columns
    duct = SpanDucts(bridge, 0, 1).places.index(hole.place)
    bridge = typed(bridge, columns, "Probe reach, mm", "3 cm", duct)
    table = finding_tables.findings_table(bridge, bridge.inspections)
    assert first(table, "Probe reach, mm").value == 30

    bridge = edited(bridge, {(*at, "measurements"): [{"kind": "cracking", "value": 0.2}]})
    columns = finding_columns(lambda: (*at, "measurements")).values()
    bridge = typed(bridge, columns, "Pattern", "Crazed")
    assert bridge.inspections[0].measurements[0].pattern == "map"
    assert (
        first(finding_tables.list_table(bridge.inspections, "measurements"), "Pattern") == "crazed"
    )

    bridge = edited(bridge, {(*at, "hammer_tests"): [{"girder": "G1", "side": "end"}]})
    bridge = typed(bridge, finding_columns(lambda: (*at, "hammer_tests")).values(), "Hollow", "有")
    assert first(finding_tables.list_table(bridge.inspections, "hammer_tests"), "Hollow") == "yes"
    assert rows(workbook_bytes([bridge]), "Hammer tests")[1][-3:] == ["G1", "end", "yes"]
    workspace.close()


if __name__ == "__main__":
    SourceFileLoader.get_code = get_code
    use_everywhere(Path(sys.argv[1]))
