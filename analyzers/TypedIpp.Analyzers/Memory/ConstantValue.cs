using Microsoft.CodeAnalysis;
using TypedIpp.Core.Evaluation;

namespace TypedIpp.Analyzers.Memory;

/// <summary>
/// A constant such as <c>3</c> or <c>Sides.OneSided</c>, or a range or string of which a part is known. A string has
/// no IPP syntax (keyword, name, text and so on) until it is written to an attribute.
/// </summary>
internal sealed class ConstantValue(KnownValue content, SyntaxNode syntax) : Value
{
    public KnownValue Content => content;

    /// <summary>The expression that gave the value.</summary>
    public SyntaxNode Syntax => syntax;

    public ConstantValue WithContent(KnownValue changed) => new(changed, syntax);
}
