namespace TypedIpp.Production;

/// <summary>Something that a ticket asks for and the plan does not do.</summary>
/// <param name="Attribute">The name of the Job or Document Template attribute that asks for it.</param>
/// <param name="Reason">Why it is left out, as a sentence.</param>
internal readonly record struct Omission(string Attribute, string Reason);
