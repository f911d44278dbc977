"""Three copies under seeded random edits, undos and merges.

Every item carries a tag of its own, and every value is written once. So the test knows, without
the merge's help, which item an edit was made to and which copies have seen it.
"""

import random
import shutil
from itertools import count

import pytest

from bridgeapp.messages import InputError, message
from bridgeapp.records.assumed import is_assumed
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.paths import dotted
from bridgeapp.services.editing import edited, span_removed
from bridgeapp.services.merging import merge
from bridgeapp.store.project import Project

SEEDS = range(4)


def tendon(tag):
    return {"name": f"C{tag}", "anchorage": "top", "profile": [[0, tag]]}


def span(tag):
    return {"kind": "pc-girder", "length_m": tag, "tendons": [tendon(tag)]}


def items(bridge):
    """Each item's path and what can be edited in it, by its tag."""
    found = {"bridge": ((), {"route": bridge.route, "name": bridge.name})}
    for n, s in enumerate(bridge.spans):
        found["span", s.length_m] = ("spans", n), {"pavement_mm": s.pavement_mm}
        for k, t in enumerate(s.tendons):
            found["tendon", t.profile[0][1]] = ("spans", n, "tendons", k), {"name": t.name}
    for n, i in enumerate(bridge.inspections):
        found["inspection", i.date] = ("inspections", n), {"notes": i.notes}
        for name, field in (("measurements", "value"), ("drillings", "void_mm")):
            for k, item in enumerate(getattr(i, name)):
                found[name, item.note] = ("inspections", n, name, k), {field: getattr(item, field)}
    return found


def facts(bridge):
    found = items(bridge)
    values = {(tag, f): v for tag, (_, own) in found.items() for f, v in own.items()}
    return values | {(tag, "is there"): True for tag in found}


def assert_links_hold(bridge):
    """A finding's tag says on which span and tendon it was made. Even spans are assumed."""
    for inspection in bridge.inspections:
        for finding in (*inspection.measurements, *inspection.drillings):
            _, length, *depth = map(float, finding.note.split())
            on = bridge.spans[(finding.span or 1) - 1]
            assert on.length_m == length
            for wanted in depth:
                assert [t.name for t in on.tendons if t.profile[0][1] == wanted] == [finding.tendon]
    for n, on in enumerate(bridge.spans):
        assert is_assumed(bridge, ("spans", n, "length_m")) == (on.length_m % 2 == 0)


def random_edit(bridge, rng, new):
    """The changed bridge, and the path that the window would log."""
    tag, (path, values) = rng.choice(list(items(bridge).items()))
    n, k = rng.randrange(len(bridge.spans)), rng.randrange(len(bridge.inspections) or 1)
    on, what = bridge.spans[n], rng.choice(["change"] * 4 + ["remove"] * 2 + ["add"] * 3)
    if what == "remove" and tag[0] == "span":
        return (span_removed(bridge, path[1]) if bridge.spans[1:] else bridge), path
    if what == "remove" and tag[0] == "tendon" and not bridge.spans[path[1]].tendons[1:]:
        return bridge, path
    if what == "remove" and path:
        changes = {path: None}
    elif what == "add":
        note, count = f"{new} {on.length_m}", len(bridge.spans)
        reading = {"kind": "cover", "value": new, "span": n + 1, "note": note}
        options = [
            {("spans", count): span(new)}
            | {("assumed",): [*bridge.assumed, *[f"spans.{count + 1}.length_m"] * (new % 2 == 0)]},
            {("spans", n, "tendons", 99): tendon(new)},
            {("inspections", 99): {"date": 2000 + new}},
        ]
        if bridge.inspections and on.tendons:
            drilled = rng.choice(on.tendons)
            hole = {"span": n + 1, "girder": f"G{new}", "side": "end", "tendon": drilled.name}
            hole["note"] = f"{note} {drilled.profile[0][1]}"
            options += [{("inspections", k, "measurements", 99): reading}] * 2
            options += [{("inspections", k, "drillings", 99): hole}] * 2
        changes = rng.choice(options)
    else:
        field = rng.choice(list(values))
        changes = {(*path, field): f"t{new}" if isinstance(values[field], str) else new}
    return edited(bridge, changes), next(iter(changes))


class Copy:
    """A project, with the model's own record of the edits that it has seen."""

    def __init__(self, path):
        self.path, self.project = path, Project(path)
        self.project._db.execute("PRAGMA synchronous = OFF")
        self.seen, self.done = frozenset(), []

    @property
    def bridge(self):
        return self.project.bridge("u")


class Model:
    def __init__(self, folder, seed):
        self.rng, self.numbers, self.folder = random.Random(seed), count(10), folder
        self.edits = []
        """Each as the fact that it set, the value, and the edits that its author had seen."""
        start = {"id": "M", "spans": [span(n) for n in (2, 3, 4)], "inspections": [{"date": 2001}]}
        start["assumed"] = ["spans.1.length_m", "spans.3.length_m"]
        with Project(folder / "0.bridges", create=True) as project:
            project.save({"u": parse_bridge(start)}, message("edit-add", id="M"))
        for n in (1, 2):
            shutil.copyfile(folder / "0.bridges", folder / f"{n}.bridges")
        self.copies = [Copy(folder / f"{n}.bridges") for n in range(3)]
        self.start = facts(self.copies[0].bridge)

    def note(self, copy, before, also=()):
        after = facts(copy.bridge)
        for fact in {f for f in before | after if before.get(f) != after.get(f)} | set(also):
            self.edits.append((fact, after.get(fact), copy.seen))
            copy.seen |= {len(self.edits) - 1}

    def edit(self, copy):
        before = copy.bridge
        try:
            bridge, path = random_edit(before, self.rng, next(self.numbers))
        except InputError:
            return
        if copy.project.save({"u": bridge}, message("edit-change", path=dotted(path), id="M")):
            copy.done.append(None)
            self.note(copy, facts(before))

    def undo(self, copy):
        if copy.done:
            before, seen_before_merge = facts(copy.bridge), copy.done.pop()
            copy.project.revert("undo")
            if seen_before_merge is None:
                self.note(copy, before)
            else:
                copy.seen = seen_before_merge

    def standing(self, seen, fact):
        """The values of the edits of a fact that no other edit of it was made in view of."""
        own = [n for n in seen if self.edits[n][0] == fact]
        last = [n for n in own if not any(n in self.edits[k][2] for k in own)]
        return {self.edits[n][1] for n in last} or {self.start.get(fact)}

    def merge(self, ours, theirs):
        sides, steps = [facts(ours.bridge), facts(theirs.bridge)], len(ours.project.history())
        found = merge(ours.project, theirs.path, prefer=self.rng.choice(["ours", "theirs"]))
        if len(ours.project.history()) > steps:
            ours.done.append(ours.seen)
        after, both = facts(ours.bridge), ours.seen | theirs.seen
        assert_links_hold(ours.bridge)
        written = {*self.start.items(), *(self.edits[n][:2] for n in both)}
        assert all(pair in written for pair in after.items() if pair[1] is not None), (
            "a value landed on another item"
        )
        if theirs.seen <= ours.seen and not found.conflicts:
            assert after == sides[0], "nothing new, so nothing changes"
        for own, copy in zip(sides, (theirs, ours), strict=True):
            for fact, value in own.items() if not found.conflicts else ():
                ever_seen = {self.start.get(fact)}
                ever_seen |= {self.edits[n][1] for n in copy.seen if self.edits[n][0] == fact}
                if value not in ever_seen:
                    assert after.get(fact) == value, "an edit was lost without a conflict"
        for fact in sides[0] | sides[1] if not found.conflicts else ():
            assert after.get(fact) in self.standing(both, fact) | {None}, "an old value came back"
        ours.seen = both
        if found.conflicts:
            self.note(
                ours, after, [f for f in sides[0] | sides[1] if len({s.get(f) for s in sides}) > 1]
            )
        return found

    def snapshot(self, copy, name):
        shutil.copyfile(copy.path, self.folder / name)
        return self.folder / name


@pytest.fixture
def model(tmp_path, seed, monkeypatch):
    monkeypatch.setattr(Project, "copy_to", lambda *arguments: None)
    made = Model(tmp_path, seed)
    yield made
    for copy in made.copies:
        copy.project.close()


@pytest.mark.parametrize("seed", SEEDS)
def test_three_copies_lose_nothing_and_come_to_agree(model):
    rng, old = model.rng, []
    for step in range(60):
        one, other = rng.sample(model.copies, 2)
        what = rng.choice(["edit"] * 6 + ["undo", "merge", "merge"])
        model.merge(one, other) if what == "merge" else getattr(model, what)(one)
        if step % 20 == 10:
            old.append((one, model.snapshot(one, f"old-{step}.bridges")))

    for copy, unedited in old:
        before = copy.project.history()
        assert merge(copy.project, unedited).conflicts == []
        assert copy.project.history() == before

    first, second, third = model.copies
    with Project(model.snapshot(second, "mirror.bridges")) as mirror:
        merge(mirror, first.path, prefer="theirs")
        with Project(model.snapshot(first, "image.bridges")) as image:
            merge(image, second.path, prefer="ours")
            assert mirror.bridge("u") == image.bridge("u"), "either direction gives the same"

    model.merge(first, second)
    model.merge(first, third)
    for copy in (second, third):
        assert model.merge(copy, first).conflicts == []
        assert copy.bridge == first.bridge
        assert (model.merge(first, copy).changed, copy.bridge) == (set(), first.bridge)
