using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Comparisons;

/// <summary>Looks inward from one side of a comparison, for the keyword or set of keywords behind it.</summary>
internal sealed class KeywordOrigins(ModelIndex index)
{
    // Half-typed code can define a local by itself, as in "string text = text?.ToString();".
    private const int MostSteps = 16;

    /// <summary>Gives <c>job.Sides</c> for <c>job.Sides?.ToString()</c>, and null where there is no keyword.</summary>
    public IOperation? Find(IOperation operand)
    {
        IOperation? innermost = null;
        var current = operand;
        for (var step = 0; step < MostSteps && current is not null; step++)
        {
            if (index.KeywordIn(current.Type) is not null)
                innermost = current;
            current = SourceOf(current);
        }

        return innermost;
    }

    /// <summary>The expression from which another has its text.</summary>
    private IOperation? SourceOf(IOperation operation) =>
        operation switch
        {
            IConversionOperation conversion when index.KeepsText(conversion) => conversion.Operand,
            ICoalesceOperation coalesce => coalesce.Value,
            IConditionalAccessOperation access => access.WhenNotNull,
            IConditionalAccessInstanceOperation => ReceiverOf(operation),
            IInvocationOperation call when IsTextOfKeyword(call) => call.Instance,
            IInterpolatedStringOperation text => OnlyKeywordIn(text),
            IPropertyReferenceOperation property when IsPartOfKeywords(property) => property.Instance,
            ILocalReferenceOperation local when local.Type.IsString() => OnlyValueOf(local),
            _ => null,
        };

    /// <summary>Gives <c>sides</c> for <c>$"{sides}"</c>.</summary>
    private IOperation? OnlyKeywordIn(IInterpolatedStringOperation text)
    {
        if (text.Parts is not [IInterpolationOperation { Alignment: null } only])
            return null;
        return IsOneKeyword(only.Expression) ? only.Expression : null;
    }

    private bool IsOneKeyword(IOperation? operation) => index.IsKeyword(operation?.Type.WithoutNullable());

    private bool IsTextOfKeyword(IInvocationOperation call) =>
        call.TargetMethod.Name == nameof(ToString) && IsOneKeyword(call.Instance);

    /// <summary>Whether a property gives an element of a list of keywords, or the value of a nullable one.</summary>
    private bool IsPartOfKeywords(IPropertyReferenceOperation reference) =>
        index.IsKeyword(reference.Type) && reference.Property.IsFramework();

    /// <summary>What stands before the <c>?.</c> of a conditional access.</summary>
    private static IOperation? ReceiverOf(IOperation placeholder)
    {
        for (var inner = placeholder; inner.Parent is { } outer; inner = outer)
        {
            if (outer is IConditionalAccessOperation access && access.WhenNotNull == inner)
                return access.Operation;
        }

        return null;
    }

    /// <summary>The initializer of a local that holds a keyword's text, and never anything else.</summary>
    private IOperation? OnlyValueOf(ILocalReferenceOperation reference)
    {
        var declaration = reference.Local.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        if (declaration is not VariableDeclaratorSyntax { Initializer.Value: { } initializer })
            return null;

        // Most strings have nothing to do with IPP, so the cheap tests come first.
        if (!initializer.DescendantTokens().Any(token => token.ValueText == nameof(ToString)))
            return null;

        var value = reference.SemanticModel?.GetOperation(initializer);
        if (value is null || !value.Descendants().Any(IsOneKeyword))
            return null;
        return IsWrittenAgain(reference) ? null : value;
    }

    private static bool IsWrittenAgain(ILocalReferenceOperation reference)
    {
        IOperation body = reference;
        while (body.Parent is { } parent)
            body = parent;

        var uses = body.Descendants().OfType<ILocalReferenceOperation>();
        return uses.Any(use => SymbolEqualityComparer.Default.Equals(use.Local, reference.Local) && MayWrite(use));
    }

    private static bool MayWrite(IOperation use) =>
        use.Parent switch
        {
            IAssignmentOperation assignment when assignment.Target == use => true,
            IArgumentOperation argument => argument.IsRefOrOut(),
            ITupleOperation tuple => MayWrite(tuple),
            _ => use.Syntax.Parent is RefExpressionSyntax,
        };
}
