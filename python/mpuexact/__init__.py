"""Symmetric matrix-product unitaries, without floating point.

    >>> circuit = Circuit(["RZZ(J)", "RX(h)"], parameters=["J", "h"])
    >>> certify(circuit, symmetry={"x": "X"}).kind
    'trivial'

Each function runs the `mpu` that this package carries, and reads its answer.
"""

from ._algebra import (
    Model, adjoint, ancilla, anomalous_models, block, build, compose, conjugate, convert, model, models, power, reflect,
    rep_models, tensor, transpose,
)
from ._categories import Category, CategoryComparison, FusionRule, FusionTerm, anyon_chain, category, compare_categories
from ._census import Atlas, AtlasEntry, AtlasSite, Counts, atlas, count, locate, merge, merge_into, save_search
from ._certificates import Verification, verify
from ._circuits import Circuit, Gate, Shift
from ._commands import anomaly, certify, compare, estimate, load, phases, projective_tables, relate, run, table
from ._cuts import (
    Cuts, Interference, InterferenceLine, InterferencePoint, Spread, SymmetryString, cuts, interfere, spread, strings,
)
from ._display import Plot
from ._documents import Document
from ._dynamics import (
    EquivalencePath, Evolution, Floquet, Interval, Level, Moment, PaperClaim, SpectrumFactor, evolve, floquet, paper,
    path,
)
from ._errors import InputError, InternalError, LimitError, MpuError, MpuWarning, RefutedError, StoppedError
from ._exact import Matrix
from ._export import to_qasm, to_qiskit
from ._fusion import Fusion, FusionGenerator, FusionObject, fusion
from ._groups import (
    CocycleClass, CohomologyGroup, Decomposition, Irrep, Limit, calc, cocycle, cohomology, decimal, decompose, irreps,
    limits, standard_cocycle,
)
from ._operators import Commutation, Conserved, Image, Term, apply, commutes, conserved
from ._process import executable
from ._records import latex
from ._relations import Anomaly, Comparison, CyclicInvariant, Relation, Subgroup
from ._representations import CharacterTable, ConjugacyClass, PhaseGenerator, Phases, Solution
from ._search import Search, search
from ._states import StatePhase, StringOrder, Unbroken, apply_to_state, classify
from ._structure import StandardForm, ring, standard_form
from ._values import Cyclotomic, Value
from ._verdicts import ClassInvariants, Cohomology, Component, Estimate, EstimatedClass, Flow, Readings, Verdict

__all__ = [
    "Anomaly", "Atlas", "AtlasEntry", "AtlasSite", "Category", "CategoryComparison", "CharacterTable", "Circuit",
    "ClassInvariants", "CocycleClass", "Cohomology", "CohomologyGroup", "Commutation", "Comparison", "Component",
    "ConjugacyClass", "Conserved", "Counts", "Cuts", "CyclicInvariant", "Cyclotomic", "Decomposition", "Document",
    "EquivalencePath", "Estimate", "EstimatedClass", "Evolution", "Floquet", "Flow", "Fusion", "FusionGenerator",
    "FusionObject", "FusionRule", "FusionTerm", "Gate", "Image", "InputError", "Interference", "InterferenceLine",
    "InterferencePoint", "InternalError", "Interval", "Irrep", "Level", "Limit", "LimitError", "Matrix", "Model",
    "Moment", "MpuError", "MpuWarning", "PaperClaim", "PhaseGenerator", "Phases", "Plot", "Readings", "RefutedError",
    "Relation", "Search", "Shift", "Solution", "SpectrumFactor", "Spread", "StandardForm", "StatePhase", "StoppedError",
    "StringOrder", "Subgroup", "SymmetryString", "Term", "Unbroken", "Value", "Verdict", "Verification", "adjoint",
    "ancilla", "anomalous_models", "anomaly", "anyon_chain", "apply", "apply_to_state", "atlas", "block", "build",
    "calc", "category", "certify", "classify", "cocycle", "cohomology", "commutes", "compare", "compare_categories",
    "compose", "conjugate", "conserved", "convert", "count", "cuts", "decimal", "decompose", "estimate", "evolve",
    "executable", "floquet", "fusion", "interfere", "irreps", "latex", "limits", "load", "locate", "merge",
    "merge_into", "model", "models", "paper", "path", "phases", "power", "projective_tables", "reflect", "relate",
    "rep_models", "ring", "run", "save_search", "search", "spread", "standard_cocycle", "standard_form", "strings",
    "table", "tensor", "to_qasm", "to_qiskit", "transpose", "verify",
]

# Tracebacks should show the names under which the exceptions are caught.
for _kind in (MpuError, MpuWarning, *MpuError.__subclasses__()):
    _kind.__module__ = __name__
