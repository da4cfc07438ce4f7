namespace TypedIpp;

/// <summary>The content of a with-language value that was built rather than received.</summary>
internal sealed record LocalizedText(string Text, string Language);
