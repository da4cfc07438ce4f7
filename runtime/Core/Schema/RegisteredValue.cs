using TypedIpp.Core.Text;

namespace TypedIpp.Core.Schema;

/// <summary>A registered keyword or enum.</summary>
/// <param name="Name">The keyword, or the enum's name.</param>
/// <param name="Number">The enum's number. A keyword has none.</param>
/// <param name="Lifecycle">Whether it is still in use.</param>
/// <param name="IrregularIdentifier">Its C# name, where that is not simply the name in PascalCase.</param>
internal sealed record RegisteredValue(string Name, int? Number, Lifecycle Lifecycle, string? IrregularIdentifier)
{
    /// <summary>What people call it, each as <see cref="Spelling.Plain"/> gives it.</summary>
    public string[] EverydayWords { get; init; } = [];

    /// <summary>The document that retired it, if the description says.</summary>
    public string? Reference { get; init; }

    public string Identifier => IrregularIdentifier ?? Identifiers.From(Name);
}
