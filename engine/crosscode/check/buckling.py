"""Runs the buckling analysis for the rules: from rows and the rules `buckling.*` to moments."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from crosscode.arrays import Array, Indices, Mask
from crosscode.check.beam_rows import BeamModel, BeamRows
from crosscode.check.stretches import Stretches
from crosscode.language.functions import PARAMETERS, Request, anywhere
from crosscode.member.mechanics.buckling import Beams, buckling_factors
from crosscode.member.mechanics.peaks import BESIDE_BRACES, BESIDE_SPACING
from crosscode.member.mechanics.twist_modes import INTERVALS, NODES, Ends, Restraints

_HELD = "held_moment"
_PLACES = 5 * INTERVALS  # that braces are rounded to, so that many beams share a layout
_CLOSEST = _PLACES // 20  # closer braces act much as a hold all along does


@dataclass(frozen=True)
class BucklingAnalysis:
    """Answers a rule's call on a batch. Without a member file, Mx stands for the loads."""

    forces: Mapping[str, Array]
    stretches: Stretches | None = None
    # Calls that differ only in the heights of the loads share all the rest.
    asked: dict[Hashable, BeamRows] = field(default_factory=dict, compare=False)

    def __call__(self, request: Request, rows: Indices) -> Array:
        """Returns the critical moment of each of those rows."""
        if self.stretches or not request.load_behind_peak:
            return self._critical(request, rows)
        is_new = self._rows(request, rows).differs_from_last(request)
        return self._critical(request, rows[is_new]).take(np.cumsum(is_new) - 1)

    def _critical(self, request: Request, rows: Indices) -> Array:
        case = self._rows(request, rows)
        with np.errstate(all="ignore"):
            found, wanted = case.under_end_moments.copy(), case.needs_analysis
            down, up = case.heights(request)
            if anywhere(lacks_height := ~np.isfinite(down + up)):
                found, wanted = np.where(lacks_height, np.nan, found), wanted & ~lacks_height
            models = self.models(request, rows, wanted) if anywhere(wanted) else ()
            found[wanted] = np.inf
            for model in _joined(models) if self.stretches else models:
                moments = buckling_factors(model.beams, model.layout) * model.moments
                np.minimum.at(found, model.rows, moments)
        return found

    def models(self, request: Request, rows: Indices, wanted: Mask) -> Iterator[BeamModel]:
        """Yields the wanted rows in groups, each row once for each place that its load may have.

        A model's rows are counted among `rows`.
        """
        whole = self._rows(request, rows)
        for part, ends in whole.groups(wanted):
            case = whole if len(part) == len(rows) else self._rows(request, rows[part])
            places = self._places(request, case, ends[0])
            for model in (m for at in places for m in case.models(request, part, *ends, at)):
                if request.function.startswith(_HELD):
                    shares = np.asarray(request.values["buckling.share"], float)  # or one for all
                    yield from _at_points(model, shares.take(rows[model.rows], mode="clip"))
                else:
                    yield model

    def _places(self, request: Request, case: BeamRows, ends: Ends) -> Sequence[float | None]:
        """Lists where the point load behind a peak is tried. None is its usual place."""
        if request.load_behind_peak != "point":
            return [None]
        if request.function.startswith(_HELD) and ends is Ends.FORKS:
            return BESIDE_SPACING
        own = self.stretches.listed[case.stretch_numbers[0]] if self.stretches else None
        is_braced = own and any(at > 0 for at in {*own.top} ^ {*own.bottom})
        return [None, *BESIDE_BRACES] if is_braced else [None]

    def _rows(self, request: Request, rows: Indices) -> BeamRows:
        given = (_held_all_along(request) if request.function.startswith(_HELD) else request).values
        values, is_peak = {name: given[name] for name in PARAMETERS}, bool(request.load_behind_peak)
        # The rows keep the arrays, so no other can take the id of one.
        marks = [each.item() if each.size == 1 else id(each) for each in values.values()]
        if (key := (rows.tobytes(), is_peak, *marks)) not in self.asked:
            self.asked[key] = BeamRows(self.forces, self.stretches, values, rows, is_peak)
        return self.asked[key]


def _joined(models: Iterable[BeamModel]) -> Iterator[BeamModel]:
    """Joins the stretches that are held alike, since a few beams cost no more than one."""
    alike: dict[tuple[Restraints, int], list[BeamModel]] = {}
    for model in models:
        alike.setdefault((model.layout, len(model.beams.levers)), []).append(model)
    for first, *others in alike.values():
        if others:
            rows, beams, _, _, moments, _ = zip(first, *others, strict=True)
            whole = Beams._make(np.concatenate(each, axis=-1) for each in zip(*beams, strict=True))
            first = first._replace(
                rows=np.concatenate(rows), beams=whole, moments=np.concatenate(moments)
            )
        yield first


def _held_all_along(request: Request) -> Request:
    """Takes braces that have no places as a hold all along their flange, over the whole diagram."""
    values = dict(request.values)
    with np.errstate(all="ignore"):  # other rows of the batch may have no length
        values["buckling.length"] = np.divide(values["buckling.length"], values["buckling.share"])
    values["buckling.share"] = values["buckling.is_placed"] = np.ones(1)
    values["buckling.held_flange"] = values["bracing.flange"]
    return request._replace(values=values)


def _at_points(model: BeamModel, shares: Array) -> Iterator[BeamModel]:
    """Puts braces that are far apart back in the place of that hold, where they do the least.

    That is from a free tip, or else on either side of the load that harms the most.
    """
    beams, layout = model.beams, model.layout
    steps = (shares * _PLACES + 1e-3).astype(np.intp)
    firsts = _PLACES - steps
    if layout.ends is Ends.FORKS:
        harms = (np.abs(beams.levers) + 1e-9) * np.sin(np.pi * NODES)[:, None]
        beyond = harms.argmax(axis=0) * _PLACES // INTERVALS + steps // 2
        firsts = np.clip(beyond, steps, _PLACES)  # a bay at a support is a whole one
    kinds = np.stack([steps, firsts % np.maximum(steps, 1), beams.axis == beams.flanges[0]])
    kinds *= steps >= _CLOSEST
    for kind in np.unique(kinds, axis=1).T:
        at, (step, first, is_top) = np.flatnonzero((kind == kinds.T).all(axis=1)), kind.tolist()
        own, held = beams.only(at), layout
        if step:
            places = tuple(each / _PLACES for each in range(first or step, _PLACES, step))
            own = own._replace(axis=own.axis * np.nan)
            held = layout._replace(top=places) if is_top else layout._replace(bottom=places)
        yield model._replace(rows=model.rows[at], beams=own, layout=held, moments=model.moments[at])
