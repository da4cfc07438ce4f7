using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Symbols;

/// <summary>
/// Maps a compilation's symbols to the models that describe them. A model is read from its attribute, so it makes
/// no difference whether it was generated in this project or in a referenced one.
/// </summary>
internal sealed class ModelIndex(Compilation compilation, PrinterProfiles printers)
{
    private const int DeepestRecursion = 100;

    private readonly ConcurrentDictionary<INamespaceSymbol, NamedModel?> _models = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ITypeSymbol, bool> _keywords = new(SymbolEqualityComparer.Default);

    public PrinterProfiles Printers => printers;

    // Not looked up before a name suggests it, so that code without IPP never pays for it.
    private IAssemblySymbol? Runtime =>
        field ??= compilation.GetTypeByMetadataName("TypedIpp.IppView")?.ContainingAssembly;

    /// <summary>Whether an operation creates, or reaches into, a generated object. Most code does not, and is left at once.</summary>
    public bool IsUsedIn(IOperation operation, int depth = 0)
    {
        // This runs on all code, so it allocates nothing; unless a long chain of operators would overflow the stack.
        if (depth == DeepestRecursion)
            return operation.DescendantsAndSelf().Any(TouchesObject);

        switch (operation.Kind)
        {
            case OperationKind.LocalReference
            or OperationKind.ParameterReference
            or OperationKind.Literal
            or OperationKind.InstanceReference:
                return false;
            case OperationKind.ObjectCreation or OperationKind.PropertyReference when TouchesObject(operation):
                return true;
        }

        foreach (var child in operation.ChildOperations)
        {
            if (IsUsedIn(child, depth + 1))
                return true;
        }

        return false;
    }

    public bool IsRuntime(ISymbol? symbol) =>
        symbol?.ContainingAssembly is { } assembly && SymbolEqualityComparer.Default.Equals(assembly, Runtime);

    /// <summary>Whether a symbol belongs to the runtime or to a generated type, and so does nothing that is not known.</summary>
    public bool IsOurs(ISymbol member) =>
        IsRuntime(member)
        || (
            member.ContainingType is { } type
            && ModelOf(type) is { } model
            && (type.Name == Conventions.ModelClass || model.Declares(type.Name))
        );

    public bool IsRuntimeType(ITypeSymbol? type, string name) => type?.Name == name && IsRuntime(type);

    /// <summary>Whether a type is a view or a request.</summary>
    public bool IsObjectType(ITypeSymbol? type)
    {
        for (
            var current = type;
            current is { TypeKind: TypeKind.Class, SpecialType: SpecialType.None };
            current = current.BaseType
        )
        {
            if (current.Name is "IppView" or "IppRequest" && IsRuntime(current))
                return true;
        }

        return false;
    }

    public bool IsKeyword(ITypeSymbol? type) =>
        type is { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None }
        && (_keywords.TryGetValue(type, out var known) ? known : _keywords[type] = HasKeywordContract(type));

    public NamedShape? ShapeOf(ITypeSymbol? type) => IsObjectType(type) ? ModelOf(type!)?.FindShape(type!.Name) : null;

    /// <summary>The wire text of a keyword struct's static member.</summary>
    public string? KeywordOf(IPropertySymbol member) =>
        ModelOf(member.ContainingType)?.FindKeyword(member.ContainingType.Name, member.Name);

    private bool HasKeywordContract(ITypeSymbol type) =>
        type.Interfaces.Any(contract => IsRuntimeType(contract, "IIppKeyword"));

    private bool TouchesObject(IOperation operation) =>
        operation.Kind switch
        {
            OperationKind.ObjectCreation => IsObjectType(operation.Type),
            OperationKind.PropertyReference => IsObjectType(((IPropertyReferenceOperation)operation).Instance?.Type),
            _ => false,
        };

    private NamedModel? ModelOf(ITypeSymbol type) =>
        type.ContainingNamespace is not { } space ? null
        : _models.TryGetValue(space, out var known) ? known
        : _models.GetOrAdd(space, Read);

    private NamedModel? Read(INamespaceSymbol space) =>
        space
            .GetTypeMembers(Conventions.ModelClass)
            .SelectMany(model => model.GetAttributes())
            .FirstOrDefault(attribute => IsRuntimeType(attribute.AttributeClass, "IppModelAttribute"))
            ?.ConstructorArguments
            is [{ Value: string description }]
            ? NamedModel.For(description)
            : null;
}
