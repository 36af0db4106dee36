namespace CyclotomicAlgebra;

/// <summary>
/// The object asked for exists over the complex numbers, but no form of it with cyclotomic entries was found.
/// This is not a proof that there is none.
/// </summary>
/// <param name="message">What was sought, and which root was missing.</param>
public sealed class NotConstructedException(string message) : Exception(message);
