using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace TypedIpp.CodeFixes.Reading;

/// <summary>Small questions about one operation and its parents.</summary>
internal static class Operations
{
    /// <summary>The variable, member or method that an operation names.</summary>
    public static ISymbol? ReferencedSymbol(this IOperation operation)
    {
        ISymbol? symbol = operation switch
        {
            ILocalReferenceOperation local => local.Local,
            IParameterReferenceOperation parameter => parameter.Parameter,
            IMemberReferenceOperation member => member.Member,
            IInvocationOperation call => call.TargetMethod,
            IObjectCreationOperation creation => creation.Constructor,
            _ => null,
        };
        return symbol?.OriginalDefinition;
    }

    public static IEnumerable<IArgumentOperation> Arguments(this IOperation call) =>
        call.ChildOperations.OfType<IArgumentOperation>();

    /// <summary>The value, without the conversions that run none of the user's code.</summary>
    public static IOperation WithoutConversions(this IOperation value)
    {
        while (value is IConversionOperation conversion && conversion.OperatorMethod?.IsOurs() != false)
            value = conversion.Operand;
        return value;
    }

    /// <summary>What takes an operation's value, after any conversions.</summary>
    public static IOperation? Consumer(this IOperation operation)
    {
        var parent = operation.Parent;
        while (parent is IConversionOperation)
            parent = parent.Parent;
        return parent;
    }

    /// <summary>Whether a reference is assigned to, or given to code that may do so.</summary>
    public static bool IsWritten(this IOperation reference) =>
        reference.Parent switch
        {
            IAssignmentOperation assignment when assignment.Target == reference => true,
            IIncrementOrDecrementOperation or IAddressOfOperation => true,
            IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
            ITupleOperation tuple => tuple.IsWritten(),
            _ => reference.Syntax.Parent is RefExpressionSyntax,
        };

    /// <summary>Whether nothing uses the value of an assignment or a call.</summary>
    public static bool IsDiscarded(this IOperation operation) =>
        operation.Parent is IExpressionStatementOperation or IObjectOrCollectionInitializerOperation;

    /// <summary>Whether this is <c>Sides.OneSided</c> or the like, or a member of a generated enum.</summary>
    public static bool IsRegisteredValue(this IOperation value)
    {
        if (value is not IMemberReferenceOperation { Instance: null, Member: var member } || !member.IsOurs())
            return false;
        return member.ContainingType.TypeKind == TypeKind.Enum || member.ContainingType.IsKeyword();
    }

    /// <summary>Gives the object that an initializer, a pattern or <c>?.</c> leaves unnamed.</summary>
    public static IOperation Named(this IOperation instance)
    {
        var child = instance;
        for (var parent = instance.Parent; parent is not null; parent = parent.Parent)
        {
            if (SubjectOf(parent, child, instance) is { } subject)
                return subject.Named();
            child = parent;
        }

        return instance;
    }

    private static IOperation? SubjectOf(IOperation parent, IOperation child, IOperation instance) =>
        instance switch
        {
            IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver } => parent switch
            {
                IMemberInitializerOperation member when member.Initializer == child => member.InitializedMember,
                IObjectCreationOperation or IWithOperation when child is IObjectOrCollectionInitializerOperation =>
                    parent,
                _ => null,
            },
            IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.PatternInput } => parent switch
            {
                IPropertySubpatternOperation outer when outer.Pattern == child => outer.Member,
                _ => TestedBy(parent),
            },
            IConditionalAccessInstanceOperation => parent switch
            {
                IConditionalAccessOperation access when access.WhenNotNull == child => access.Operation,
                _ => null,
            },
            _ => null,
        };

    /// <summary>The value that an <c>is</c> or a <c>switch</c> tests. Null for any other operation.</summary>
    public static IOperation? TestedBy(IOperation test) =>
        test switch
        {
            IIsPatternOperation isPattern => isPattern.Value,
            ISwitchOperation statement => statement.Value,
            ISwitchExpressionOperation expression => expression.Value,
            _ => null,
        };

    public static IEnumerable<IOperation> Parents(this IOperation operation)
    {
        for (var parent = operation.Parent; parent is not null; parent = parent.Parent)
            yield return parent;
    }
}
