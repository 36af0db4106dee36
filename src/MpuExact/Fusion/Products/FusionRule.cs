namespace MpuExact;

/// <summary>The term N·λᴸ·Tˢ·O of a sum on a ring of L sites, where T is the shift to the right.</summary>
/// <param name="Target">The number of the object O.</param>
/// <param name="Multiplicity">N.</param>
/// <param name="Shift">s.</param>
/// <param name="Weight">λ.</param>
public sealed record FusionTerm(int Target, int Multiplicity, int Shift, Cyclotomic Weight);

/// <summary>The product of two objects as a sum, on every ring. The right one acts first.</summary>
/// <param name="Left">The number of the left factor.</param>
/// <param name="Right">That of the right factor.</param>
/// <param name="Terms">The terms, by ascending object. There are none if the product is zero.</param>
public sealed record FusionRule(int Left, int Right, IReadOnlyList<FusionTerm> Terms);

/// <summary>An object: a simple block, which stands for all its multiples by a weight and a shift.</summary>
/// <param name="Name">"1" for the unit, a generator's name, or a letter.</param>
/// <param name="Block">The block.</param>
/// <param name="Dimension">The largest eigenvalue of its matrix N, or null if no cyclotomic one is found.</param>
/// <param name="Dual">The one object whose product with this one holds the unit, or else null.</param>
/// <param name="IsInvertible">Whether its product with its dual is the unit alone.</param>
public sealed record FusionObject(string Name, SimpleBlock Block, Cyclotomic? Dimension, int? Dual, bool IsInvertible);

/// <summary>A step of closing operators under products, before the objects are scaled, shifted and ordered.</summary>
/// <param name="Names">The objects so far.</param>
/// <param name="Rule">The product that was just found.</param>
public sealed record FusionStep(IReadOnlyList<string> Names, FusionRule Rule);

/// <summary>An operator that was given.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Operator">The operator, on the common site.</param>
/// <param name="Terms">The sum of objects that it is.</param>
public sealed record FusionGenerator(string Name, Mpo Operator, IReadOnlyList<FusionTerm> Terms);
