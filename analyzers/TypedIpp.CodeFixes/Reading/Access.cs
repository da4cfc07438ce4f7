using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.CodeFixes.Reading;

/// <summary>One read or write of an attribute: through its property, or by its name in the untyped store.</summary>
/// <param name="Reference">The property, the store's indexer, or the call on the store.</param>
/// <param name="Ticket">The view whose attribute it is, or the store if no view is named.</param>
/// <param name="Name">The property's name, or the attribute's.</param>
/// <param name="NameSyntax">The code that gives that name.</param>
internal sealed record Access(IOperation Reference, IOperation Ticket, string Name, SyntaxNode NameSyntax)
{
    private const string SetMethod = "Set";
    private const string AddMethod = "Add";
    private const string RemoveMethod = "Remove";

    public bool IsTyped => Reference is IPropertyReferenceOperation { Arguments.IsEmpty: true };

    /// <summary>The value that <c>=</c> or a call gives the attribute. Null for any other access.</summary>
    public IOperation? Value =>
        Reference switch
        {
            IInvocationOperation { TargetMethod.Name: SetMethod or AddMethod } call => call.Arguments.Last().Value,
            { Parent: ISimpleAssignmentOperation assignment } when assignment.Target == Reference => assignment.Value,
            _ => null,
        };

    public bool IsWrite =>
        Value is not null
        || Reference.IsWritten()
        || Reference is IInvocationOperation { TargetMethod.Name: RemoveMethod };

    /// <summary>The whole assignment or call. For a read, the reference.</summary>
    public IOperation Operation =>
        Reference.Parent is IAssignmentOperation assignment && assignment.Target == Reference ? assignment : Reference;

    public SyntaxNode Syntax => Operation.Syntax;

    public bool IsInInitializer => Syntax.Parent.IsKind(SyntaxKind.ObjectInitializerExpression);

    /// <summary>
    /// Whether it just sets the attribute, as a statement or in an initializer, with no directive inside.
    /// </summary>
    public bool IsPlainWrite
    {
        get
        {
            var standsAlone = IsInInitializer || Syntax.Parent is ExpressionStatementSyntax;
            return Value is not null && standsAlone && !Structure.HasDirectives(Syntax);
        }
    }

    /// <summary>The <c>job.</c> of <c>job.Media = ...</c>. It is empty in an initializer.</summary>
    public string ReceiverText =>
        Reference.Syntax is MemberAccessExpressionSyntax access ? $"{access.Expression}." : "";

    /// <summary>Returns null unless the operation is an access, or assigns to one.</summary>
    public static Access? Of(IOperation? operation)
    {
        var reference = (operation as IAssignmentOperation)?.Target ?? operation;
        var instance = reference switch
        {
            IPropertyReferenceOperation named => named.Instance,
            IInvocationOperation call => call.Instance,
            _ => null,
        };
        if (reference is null || instance is null || !reference.ReferencedSymbol()!.IsOurs())
            return null;

        if (instance.Type.IsStore())
            return OfStore(reference, instance.Named());
        if (reference is not IPropertyReferenceOperation property || !instance.Type.IsView())
            return null;

        var name = reference.Syntax.GetLastToken().Parent!;
        return new Access(reference, instance.Named(), property.Property.Name, name);
    }

    public bool IsTo(HintedName attribute) => IsTyped ? attribute.Identifiers.Contains(Name) : attribute.Name == Name;

    private static Access? OfStore(IOperation reference, IOperation store)
    {
        var key = reference.Arguments().FirstOrDefault(argument => argument.Parameter?.Ordinal == 0)?.Value;
        if (key?.ConstantValue.Value is not string name)
            return null;

        var view = store is IPropertyReferenceOperation { Property.Name: RuntimeNames.StoreProperty } property
            ? property.Instance?.Named()
            : null;
        return new Access(reference, view ?? store, name, key.Syntax);
    }
}
