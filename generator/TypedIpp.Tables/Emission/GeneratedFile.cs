namespace TypedIpp.Tables.Emission;

internal sealed record GeneratedFile(string Name, string Text);
