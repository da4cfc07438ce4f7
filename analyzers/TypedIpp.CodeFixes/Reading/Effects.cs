using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace TypedIpp.CodeFixes.Reading;

/// <summary>Decides whether code can be dropped, repeated or moved.</summary>
internal static class Effects
{
    private const int DeepestCall = 3;

    public static Effect Of(IOperation operation, Codebase code) => Of(operation, code, depth: 0);

    public static Effect Of(IEnumerable<SyntaxNode> nodes, Codebase code) => Of(nodes, code, depth: 0);

    /// <summary>Whether a value stays the same, and does the same, when it moves past other code.</summary>
    public static bool CanCross(IOperation value, IEnumerable<SyntaxNode> crossed, Codebase code)
    {
        var own = Of(value, code);
        var other = Of(crossed, code);
        if (own == Effect.None || other == Effect.None)
            return true;
        if (own != Effect.Reads || other == Effect.Acts)
            return false;
        return other == Effect.Reads || value.DescendantsAndSelf().All(part => CannotReadTicket(part, code));
    }

    private static bool CannotReadTicket(IOperation part, Codebase code)
    {
        if (part.Type.IsView() || part.Type.IsStore())
            return false;
        return part.ReferencedSymbol() is not { } symbol || BodyOf(symbol, code) is null;
    }

    private static Effect Of(IEnumerable<SyntaxNode> nodes, Codebase code, int depth)
    {
        var operations = nodes.Select(code.OperationOf);
        return Worst(operations.Select(operation => operation is null ? Effect.Acts : Of(operation, code, depth)));
    }

    private static Effect Of(IOperation operation, Codebase code, int depth)
    {
        if (operation.ConstantValue.HasValue)
            return Effect.None;

        var parts = operation.ChildOperations.Select(part => Of(part, code, depth));
        return Worst(parts.Append(OfItself(operation, code, depth)));
    }

    private static Effect Worst(IEnumerable<Effect> effects) => effects.DefaultIfEmpty(Effect.None).Max();

    private static Effect OfItself(IOperation operation, Codebase code, int depth) =>
        operation switch
        {
            // These fill an object that is still being made, and its creation answers for them.
            { Parent: IObjectOrCollectionInitializerOperation } => Effect.None,
            IMemberReferenceOperation { Instance: IInstanceReferenceOperation instance }
                when instance.ReferenceKind == InstanceReferenceKind.ImplicitReceiver => Effect.None,

            ILocalReferenceOperation { Local.IsRef: true } => Effect.Reads,
            IParameterReferenceOperation { Parameter.RefKind: not RefKind.None } => Effect.Reads,
            ILocalReferenceOperation or IParameterReferenceOperation => OfVariable(operation, code),
            IFieldReferenceOperation field => field.Field.IsReadOnly ? Effect.None : Effect.Reads,
            IArrayElementReferenceOperation or IInterpolationOperation => Effect.Reads,
            IPropertyReferenceOperation property => OfGetter(property.Property, code, depth),
            IInvocationOperation call => OfMethod(call.TargetMethod, code, depth),
            IObjectCreationOperation creation => OfMethod(creation.Constructor, code, depth),
            IConversionOperation conversion => OfMethod(conversion.OperatorMethod, code, depth),
            IBinaryOperation binary => OfMethod(binary.OperatorMethod, code, depth),
            IUnaryOperation unary => OfMethod(unary.OperatorMethod, code, depth),
            IAssignmentOperation { Target: IPropertyReferenceOperation target } when target.Property.IsOurs() =>
                Effect.SetsAttributes,
            IArgumentOperation argument when argument.Value.IsWritten() => Effect.Acts,
            IAssignmentOperation or IIncrementOrDecrementOperation or IEventAssignmentOperation => Effect.Acts,
            IAwaitOperation or IThrowOperation or IInvalidOperation or IWithOperation => Effect.Acts,
            ISpreadOperation { Operand.Type: not IArrayTypeSymbol } or IForEachLoopOperation => Effect.Acts,
            IUsingOperation or IUsingDeclarationOperation or ILockOperation => Effect.Acts,
            { Type.TypeKind: TypeKind.Dynamic } => Effect.Acts,
            _ => Effect.None,
        };

    private static Effect OfVariable(IOperation reference, Codebase code)
    {
        var isReassigned = code.UsesOf(reference.ReferencedSymbol()!).Any(Operations.IsWritten);
        return isReassigned ? Effect.Reads : Effect.None;
    }

    /// <summary>A getter whose code is not in the project is taken to only read, as getters should.</summary>
    private static Effect OfGetter(IPropertySymbol property, Codebase code, int depth)
    {
        if (property.IsStatic && property.IsOurs())
            return Effect.None;
        if (BodyOf(property, code) is not { } body)
            return Effect.Reads;
        return OfBody(body, code, depth);
    }

    private static Effect OfMethod(IMethodSymbol? method, Codebase code, int depth)
    {
        if (method is null || OnlyMakesValue(method))
            return Effect.None;
        if (method.MethodKind == MethodKind.Constructor || method.IsOverridable())
            return Effect.Acts;
        if (BodyOf(method, code) is not { } body)
            return Effect.Acts;
        return OfBody(body, code, depth);
    }

    private static SyntaxNode? BodyOf(ISymbol member, Codebase code) =>
        code.DeclarationOf(member.OriginalDefinition) is { } declaration ? Definitions.BodyOf(declaration) : null;

    private static Effect OfBody(SyntaxNode body, Codebase code, int depth)
    {
        if (depth >= DeepestCall)
            return Effect.Acts;
        return Of([(body as ArrowExpressionClauseSyntax)?.Expression ?? body], code, depth + 1);
    }

    private static bool OnlyMakesValue(IMethodSymbol method)
    {
        var type = method.ContainingType;
        var isConstructor = method.MethodKind == MethodKind.Constructor;
        if (method.IsOurs())
            return type.IsValueType || isConstructor;

        var home = type.ContainingNamespace?.ToDisplayString();
        if (home == "System.Collections.Generic")
            return isConstructor && method.Parameters.IsEmpty;
        if (home != nameof(System))
            return false;

        var isPrimitive = type.SpecialType != SpecialType.None && type.IsValueType;
        return isPrimitive
            || type.Name
                is nameof(String)
                    or nameof(Math)
                    or nameof(Nullable)
                    or nameof(Uri)
                    or nameof(TimeSpan)
                    or nameof(DateTimeOffset);
    }
}
