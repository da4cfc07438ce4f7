using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Logic;

namespace TypedIpp.Analyzers.Memory;

/// <summary>An array, list or dictionary that the analyzed code makes. A dictionary's items are its pairs.</summary>
internal sealed class ListObject(ITypeSymbol? type, Sequence content, int birth) : Entity(type, subject: null)
{
    public Sequence Content { get; set; } = content;

    /// <summary>The machine's clock when it was made.</summary>
    public int Birth { get; } = birth;

    public void Forget(Condition when) => Content = Content.OnlyIf(!when).Concat(Sequence.Unknown.OnlyIf(when));
}
