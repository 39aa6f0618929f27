"""The forces of a model, as the load cases of each joint."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from ..errors import InputError
from ..inputs.cells import quoted
from ..inputs.names import COMMENT_MARK
from ..is800.combinations import KINDS, strength_combinations
from ..joints.base.joint import Joint
from ..schedules.rows import Row
from .blocks import name_in, some_of
from .cases import NEGLIGIBLE, Case, RowCases
from .catalogue import MAX, MIN, LoadCase
from .combining import Combiner, Rule
from .factoring import review
from .links import member_ends
from .listing import case_notices, case_readings
from .model import Model
from .near_ids import NearIds
from .neighbours import BEAM_FIXITY, FIXED, LEFT_TO_MOMENT_JOINT, has_beam_moment, has_moment_joint
from .sites import Site, links_of, sites_of
from .spans import can_reverse, every_mix, with_spectra_reversed
from .typed_loads import with_typed_loads


def _as_they_stand(
    rows: list[tuple[LoadCase, Case]], every_row: list[tuple[LoadCase, Case]], joint: Joint
) -> Iterator[Case]:
    envelopes: dict[str, list[tuple[LoadCase, Case]]] = {}
    for row in rows:
        load_case = row[0]
        if load_case.spectrum:
            yield from every_mix([row], joint)
        elif load_case.extreme:
            envelopes.setdefault(load_case.group, []).append(row)
        else:
            yield row[1]
            if load_case.spectrum_factors and can_reverse(load_case, every_row):
                yield from with_spectra_reversed(row, every_row, joint)
    for own in envelopes.values():
        is_whole = {load_case.extreme for load_case, _ in own} == {MAX, MIN}
        yield from every_mix(own, joint) if is_whole else (case for _, case in own)


class Forces:
    """`negligible` is the largest force, in kN or kN·m, that a joint may leave uncarried. `titles` name the layouts."""

    def __init__(
        self, model: Model, paths: list[Path], titles: list[str], negligible: float = NEGLIGIBLE, combine: bool = False
    ) -> None:
        self.model, self.paths, self.negligible, self.combine = model, paths, negligible, combine
        self._combiner, self._near_ids = Combiner(model.catalogue), NearIds(())
        loading = self._combiner.loading(model.catalogue.used, {}) if combine else None
        self.notices = [*case_notices(model.catalogue, titles, loading), *model.notices]
        self.readings = [*model.readings, *case_readings(model.catalogue, loading)]

    @property
    def rows(self) -> int:
        """How many rows of forces were read, under the cases that are wanted."""
        return sum(case.rows for case in self.model.catalogue.used)

    def meet(self, rows: Iterable[Row]) -> None:
        """Learns which ids of a plain table belong to a joint, so that a slip in any other can be caught."""
        if not self.model.typed_ids:
            return
        strays = dict.fromkeys(self.model.typed_ids)
        for row in rows:
            strays.pop(name_in(row.id).casefold(), None)
            try:
                lists = [text for name, text in links_of(row).items() if "member" in name]
                links = [link for text in lists for link in member_ends(text, "", self.model.members)]
            except InputError:
                continue  # The row reports it when it is checked.
            for link in links:
                strays.pop(link.member.casefold(), None)
        self._near_ids = NearIds(strays)

    def take_members_used(self) -> set[str]:
        """Those whose forces this process has looked up since it was last asked."""
        used, self.model.members.asked_for = self.model.members.asked_for, set()
        return used

    def note_members_used(self, members: set[str]) -> None:
        """Those that another process has looked up."""
        self.model.members.asked_for |= members

    def unused_notices(self, used: set[str]) -> list[str]:
        unused = [member for member in self.model.members.packed if member not in used]
        return (
            [f"No joint used the forces of {len(unused):,} of the members or ids: {some_of(unused)}"] if unused else []
        )

    def of_row(self, row: Row) -> RowCases:
        """For a row that has a joint. There is at least one case, or an `InputError` says why not."""
        joint, found = row.joint, RowCases()
        assert joint
        has_factor = joint.fields["load_factor"].value(row.typed.get("load_factor")) > 1
        if self.model.typed_ids:
            self._heed_near_ids(name_in(row.id), found)
        links = self._links(row, joint)
        for site in sites_of(row, joint, self.model, links):
            for member in site.members if self.model.typed_ids else ():
                self._heed_near_ids(member, found)
            review(site, found, has_factor, self.combine)
            found.cases += self._at_site(site, joint)
        if "beam_member" in links and has_moment_joint(links):
            reason = f"is {FIXED}" if BEAM_FIXITY in links_of(row) else "is blank and the analysis fixes the beam's end"
            found.warn(f"{BEAM_FIXITY} {reason}, so {LEFT_TO_MOMENT_JOINT}.")
        found.cases = with_typed_loads(row, joint, found.cases)
        return found

    def cases(self, row: Row) -> list[Case]:
        return self.of_row(row).cases

    def formed_by(self, rule: Rule, row: Row) -> list[Case]:
        """A row's cases under other combinations than Table 4, such as cl. 12.2.3. There are none without --combine."""
        joint = row.joint
        assert joint
        sites = sites_of(row, joint, self.model, self._links(row, joint)) if self.combine else ()
        cases = [case for site in sites for case in self._combiner.cases(site, joint, rule)]
        return with_typed_loads(row, joint, cases) if cases else []

    def _links(self, row: Row, joint: Joint) -> dict[str, str]:
        """Where a row does not say how its gusset's beam is held, a moment at that beam's end shows it to be fixed."""
        links = links_of(row)
        if "beam_member" not in links or BEAM_FIXITY in links:
            return links
        cases = (case for site in sites_of(row, joint, self.model, links) for _, case in site.rows)
        return links | {BEAM_FIXITY: FIXED} if any(has_beam_moment(case, self.negligible) for case in cases) else links

    def _at_site(self, site: Site, joint: Joint) -> Iterator[Case]:
        if self.combine:
            yield from self._combiner.cases(site, joint, strength_combinations)
        yield from _as_they_stand(
            [row for row in site.rows if not (self.combine and row[0].kind in KINDS)], site.rows, joint
        )

    def _heed_near_ids(self, name: str, found: RowCases) -> None:
        places = self.model.typed_ids
        if slips := self._near_ids.slips_for(name.casefold()):
            advice = f"correct it, or start it with {COMMENT_MARK} to leave that row out"
            raise InputError(f"the id {places[slips[0]]} belongs to no joint, and is nearly {quoted(name)}; {advice}")
        for stray in self._near_ids.one_letter_off(name.casefold()):
            found.unread[f"the forces of {places[stray]}, which belong to no joint"] = None
