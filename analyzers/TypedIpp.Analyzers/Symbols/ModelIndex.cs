using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Symbols;

/// <summary>
/// Maps a compilation's symbols to the models that describe them. A model is read from its attribute, so it makes
/// no difference whether it was generated in this project or in a referenced one.
/// </summary>
internal sealed class ModelIndex(Compilation compilation)
{
    private readonly ConcurrentDictionary<INamespaceSymbol, NamedModel?> _models = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ITypeSymbol, bool> _isKeyword = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<IAssemblySymbol, bool> _usesRuntime = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<string, bool> _isTicketClassName = new(StringComparer.Ordinal);

    /// <summary>Whether the project can map a printer, which takes a list of changes for its description.</summary>
    public bool MayMapPrinter { get; } =
        compilation.ReferencedAssemblyNames.Any(assembly => assembly.Name == RuntimeNames.ServerAssembly);

    public bool IsInSource(ISymbol symbol) =>
        SymbolEqualityComparer.Default.Equals(symbol.ContainingAssembly, compilation.Assembly);

    /// <summary>
    /// Whether a member's assembly references the runtime. If not, its code cannot write an attribute.
    /// </summary>
    public bool MayKnowTickets(ISymbol member) =>
        member.ContainingAssembly is not { } assembly || UsesRuntime(assembly);

    /// <summary>Whether any model has a request, group, collection, or method that takes one, of this name.</summary>
    public bool IsTicketClassName(string name)
    {
        if (_isTicketClassName.TryGetValue(name, out var known))
            return known;

        // Name by name, because listing them would bind most of a generated model again after each edit.
        var isTicketClassName = NamesTicketClass(name) || NamesMethodThatTakesTicket(name);
        _isTicketClassName[name] = isTicketClassName;
        return isTicketClassName;
    }

    public bool IsTicketOrStore(ITypeSymbol? type) => IsViewOrRequest(type) || IsStore(type);

    public bool IsRuntime(ISymbol? symbol)
    {
        var assembly = symbol?.ContainingAssembly;
        return assembly is not null && SymbolEqualityComparer.Default.Equals(assembly, Runtime);
    }

    /// <summary>Whether a member belongs to the runtime or to a generated type, so that its effect is known.</summary>
    public bool IsOurs(ISymbol member)
    {
        if (IsRuntime(member))
            return true;
        if (member.ContainingType is not { } type)
            return false;
        if (IsPrintingClass(type))
            return true;
        if (ModelOf(type) is not { } model)
            return false;
        return type.Name == Conventions.ModelClass || model.Declares(type.Name) || IsResponse(type);
    }

    /// <summary>Whether a type is a generated response, or the runtime's typed base of them.</summary>
    public bool IsResponse(ITypeSymbol? type) => IsRuntimeType(type?.BaseType, RuntimeNames.Response);

    /// <summary>Whether a method is the generated one that sends an operation's request.</summary>
    public bool SendsOperation(IMethodSymbol method) =>
        method is { ContainingType.Name: Conventions.ModelClass, ReturnType: INamedTypeSymbol result }
        && result.TypeArguments is [var response]
        && IsResponse(response);

    /// <summary>Whether a type is one of the generated classes of the everyday calls.</summary>
    public bool IsPrintingClass(ITypeSymbol? type) =>
        type?.Name switch
        {
            Conventions.JobClass or Conventions.DocumentClass or Conventions.PrintOptionsClass => IsRuntimeType(
                type.BaseType,
                type.Name
            ),
            Conventions.PrintingClass or Conventions.StreamPrintingClass => type.GetAttributes()
                .Any(attribute => IsRuntimeType(attribute.AttributeClass, RuntimeNames.SendsAttribute)),
            _ => false,
        };

    public bool IsRuntimeType(ITypeSymbol? type, string name) => type?.Name == name && IsRuntime(type);

    /// <summary>Whether a type is the untyped store of attributes that every view wraps.</summary>
    public bool IsStore(ITypeSymbol? type) => IsRuntimeType(type, RuntimeNames.Store);

    public bool IsViewOrRequest(ITypeSymbol? type)
    {
        var current = type;
        while (current is { TypeKind: TypeKind.Class, SpecialType: SpecialType.None })
        {
            var hasRuntimeName = current.Name is RuntimeNames.View or RuntimeNames.Request;
            if (hasRuntimeName && IsRuntime(current))
                return true;
            current = current.BaseType;
        }

        return false;
    }

    /// <summary>Whether a type is one of the generated structs that wrap a keyword.</summary>
    public bool IsKeyword(ITypeSymbol? type)
    {
        if (type is not { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None })
            return false;
        if (_isKeyword.TryGetValue(type, out var isKeyword))
            return isKeyword;

        isKeyword = HasKeywordInterface(type);
        _isKeyword[type] = isKeyword;
        return isKeyword;
    }

    /// <summary>The model of the namespace in which a type is declared.</summary>
    public NamedModel? ModelOf(ITypeSymbol type)
    {
        if (type.ContainingNamespace is not { } containingNamespace)
            return null;

        // GetOrAdd would allocate a delegate on every call.
        if (_models.TryGetValue(containingNamespace, out var model))
            return model;
        return _models.GetOrAdd(containingNamespace, ReadModel);
    }

    public NamedShape? ShapeOf(ITypeSymbol? type)
    {
        if (type is null || !IsViewOrRequest(type))
            return null;
        return ModelOf(type)?.FindShape(type.Name);
    }

    /// <summary>The wire text of a keyword struct's static member.</summary>
    public string? KeywordOf(IPropertySymbol member)
    {
        var type = member.ContainingType;
        return ModelOf(type)?.FindKeyword(type.Name, member.Name);
    }

    // Not looked up before a name suggests it, so that code without IPP never pays for it.
    private IAssemblySymbol? Runtime =>
        field ??= compilation.GetTypeByMetadataName("TypedIpp." + RuntimeNames.View)?.ContainingAssembly;

    private INamespaceSymbol[] ModelNamespaces => field ??= FindModelNamespaces();

    private INamedTypeSymbol[] SendingClasses =>
        field ??= [.. ModelNamespaces.SelectMany(space => space.GetTypeMembers()).Where(MaySend)];

    private bool HasKeywordInterface(ITypeSymbol type) =>
        type.Interfaces.Any(implemented => IsRuntimeType(implemented, RuntimeNames.KeywordInterface));

    private bool UsesRuntime(IAssemblySymbol assembly)
    {
        if (Runtime is not { } runtime)
            return false;
        if (_usesRuntime.TryGetValue(assembly, out var known))
            return known;

        var references = assembly.Modules.SelectMany(module => module.ReferencedAssemblies);
        var usesRuntime = references.Any(reference => reference.Name == runtime.Name);
        _usesRuntime[assembly] = usesRuntime;
        return usesRuntime;
    }

    private INamespaceSymbol[] FindModelNamespaces()
    {
        var assemblies = compilation.SourceModule.ReferencedAssemblySymbols.Append(compilation.Assembly);
        var namespaces = assemblies.Where(UsesRuntime).Select(assembly => assembly.GlobalNamespace).ToList();

        // The list grows while it is read.
        for (var i = 0; i < namespaces.Count; i++)
            namespaces.AddRange(namespaces[i].GetNamespaceMembers());

        return [.. namespaces.Where(space => _models.GetOrAdd(space, ReadModel) is not null)];
    }

    private bool NamesTicketClass(string name) =>
        ModelNamespaces.SelectMany(space => space.GetTypeMembers(name)).Any(IsViewOrRequest);

    // A ticket that is written new() { ... } is named only by the method that it is given to.
    private bool NamesMethodThatTakesTicket(string name) =>
        SendingClasses.SelectMany(type => type.GetMembers(name)).OfType<IMethodSymbol>().Any(TakesTicket);

    private bool MaySend(INamedTypeSymbol type) => type.Name == Conventions.ModelClass || IsPrintingClass(type);

    private bool TakesTicket(IMethodSymbol method) =>
        method.Parameters.Any(parameter => IsViewOrRequest(parameter.Type));

    private NamedModel? ReadModel(INamespaceSymbol containingNamespace)
    {
        var modelAttribute = containingNamespace
            .GetTypeMembers(Conventions.ModelClass)
            .SelectMany(modelClass => modelClass.GetAttributes())
            .FirstOrDefault(attribute => IsRuntimeType(attribute.AttributeClass, RuntimeNames.ModelAttribute));

        if (modelAttribute?.ConstructorArguments is [{ Value: string description }])
            return NamedModel.For(description);
        return null;
    }
}
