using System.Text;
using Microsoft.CodeAnalysis;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Analyzers.Memory;

/// <summary>A number, string, keyword or the like, of which at least a part is known.</summary>
/// <param name="content">What the evaluator is shown.</param>
/// <param name="origin">The expression that gave it.</param>
internal sealed class Constant(KnownValue content, SyntaxNode? origin) : Value
{
    public static readonly Constant True = new(KnownValue.Number(Kind.Boolean, KnownValue.True), origin: null);
    public static readonly Constant False = new(KnownValue.Number(Kind.Boolean, KnownValue.False), origin: null);

    public KnownValue Content { get; } = content;

    public SyntaxNode? Origin { get; } = origin;

    /// <summary>A literal of a type that IPP does not have, such as <c>double</c>.</summary>
    public object? OtherLiteral { get; init; }

    public string? Text => Content.Text;

    public int? Number => Content.Kind is Kind.Integer or Kind.Enum or Kind.Boolean ? Content.Lower : null;

    /// <summary>An object that is equal for equal constants, or null if the constant is not wholly known.</summary>
    public object? Identity => OtherLiteral ?? Text ?? (object?)Number ?? Content.Key;

    public static Constant OfText(string text, SyntaxNode? origin, Kind kind = Kind.None)
    {
        var content = new KnownValue(kind) { Text = text, Octets = Encoding.UTF8.GetByteCount(text) };
        return new Constant(content, origin);
    }

    public static Constant OfNumber(int number, SyntaxNode? origin) =>
        new(KnownValue.Number(Kind.Integer, number), origin);

    public Constant With(KnownValue content) => new(content, Origin);

    public Constant As(Kind kind)
    {
        if (kind == Content.Kind)
            return this;
        return With(Content with { Kind = kind, IsImplicitName = false });
    }
}
