"""Crack control by the distribution of tension bars (10.6). Lengths in cm, stresses in ksc, z in kg/cm."""

from __future__ import annotations

from typing import NamedTuple

from ._core.errors import require_positive
from ._core.messages import _
from ._core.sheet import Check
from ._core.terms import Quantity, cbrt, cited, named
from ._core.work import UNRECORDED, Work
from .materials import Materials

__all__ = ["CrackControl", "check_cracking", "z_factor"]


class CrackControl(NamedTuple):
    """Concrete area round each bar (cm2), steel stress (ksc), z (kg/cm) and the check on z."""

    A: Quantity
    fs: Quantity
    z: Quantity
    check: Check


def z_factor(*, fs: float, dc: float, A: float) -> float:
    """z, to which the width of flexural cracks is proportional (10.6.4)."""
    require_positive(fs=fs, dc=dc, A=A)
    return cited("10.6.4", fs * cbrt(dc * A))


def check_cracking(
    mat: Materials,
    *,
    width: float,
    dc: float,
    dcg: float,
    count: float,
    z_limit: float,
    fs: float | None = None,
    work: Work = UNRECORDED,
) -> CrackControl:
    """Check z for `count` bars spread over `width` of the tension face.

    `dc` and `dcg` run from that face to the nearest bar's centre and to the centroid of all the bars.
    Without `fs`, the service stress is the code's fraction of fy.
    """
    require_positive(width=width, dc=dc, dcg=dcg, count=count, z_limit=z_limit)
    if not isinstance(fs, Quantity):
        stress = mat.code.service_stress(mat.fy) if fs is None else fs
        fs = work.step(_("Steel stress under service load"), "f_s", stress, "ksc")
    A = work.step(_("Concrete in tension round each bar"), "A", 2 * dcg * width / named(count, "n"), "cm2")
    z = work.step(_("Crack-control factor"), "z", z_factor(fs=fs, dc=dc, A=A), "kg/cm")
    limit = named(z_limit, r"z_{\max}", "kg/cm")
    check = work.check("crack", _("Crack control"), z, limit, hint=_("Use more bars of a smaller size."))
    return CrackControl(A, fs, z, check)
