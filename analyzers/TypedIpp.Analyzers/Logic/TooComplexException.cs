namespace TypedIpp.Analyzers.Logic;

/// <summary>Ends an analysis whose conditions have grown past their limit.</summary>
internal sealed class TooComplexException : Exception;
