"""The joints of a structure, each with the type that its members, releases and restraints call for."""

from ..meetings import meetings_of
from ..structure import Structure
from .beams import beam_joints
from .braces import brace_joints
from .columns import column_joints
from .gussets import share_gussets
from .proposal import UNSETTLED, Proposal, Types

__all__ = ["UNSETTLED", "Proposal", "Types", "propose_joints"]


def propose_joints(structure: Structure, types: Types) -> list[Proposal]:
    """From the lowest node up."""
    found: list[Proposal] = []
    for meeting in meetings_of(structure):
        beam_ends, brace_ends = list(beam_joints(meeting, types)), list(brace_joints(meeting))
        if brace_ends:
            beam_ends, brace_ends = share_gussets(meeting, beam_ends, brace_ends)
        found += (*column_joints(meeting), *beam_ends, *brace_ends)
    return found
