namespace TypedIpp.Core.Text;

/// <summary>A fault in one line of table text, at an offset into that text.</summary>
internal sealed record ParseFault(string Message, int Offset);
