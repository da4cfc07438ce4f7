using Microsoft.CodeAnalysis;
using TypedIpp.Core.Schema;
using TypedIpp.Tables;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Naming;

namespace TypedIpp.Generator;

/// <summary>The little that the generator needs to know of a compilation. It holds no symbol.</summary>
internal sealed record Surroundings(Obstacle? Obstacle, EquatableArray<UserType> UserTypes)
{
    /// <summary>Whether the user has a type with the service's name, in any namespace.</summary>
    public bool HasOwnService { get; init; }

    /// <summary>The names that generated types avoid if they can.</summary>
    public IEnumerable<string> TakenNames
    {
        get
        {
            var names = UserTypes.Select(type => type.Name);
            return HasOwnService ? names.Append(YieldingNames.Service) : names;
        }
    }

    public static Surroundings Of(Compilation compilation, Settings settings)
    {
        var obstacle = FindObstacle(compilation, settings);
        if (obstacle is not null)
            return new Surroundings(obstacle, UserTypes: default);

        return new Surroundings(Obstacle: null, FindUserTypes(compilation, settings.Namespace))
        {
            HasOwnService = DeclaresService(compilation),
        };
    }

    /// <summary>A problem for each of the user's types that has the name of a generated one.</summary>
    public EquatableArray<Problem> ClashesWith(ResolvedModel model)
    {
        if (UserTypes.Count == 0)
            return default;

        var generatedNames = new HashSet<string>(model.TypeNames, StringComparer.Ordinal);
        return UserTypes.Where(type => generatedNames.Contains(type.Name)).Select(DescribeClash).ToEquatable();
    }

    private static Problem DescribeClash(UserType type)
    {
        var message =
            $"TypedIpp generates a type {type.Name} in this namespace too; rename yours, or set another IppNamespace";
        return Cause.TypeClash.At(type.Position, message);
    }

    private static Obstacle? FindObstacle(Compilation compilation, Settings settings)
    {
        if (compilation.GetTypesByMetadataName("TypedIpp.IppView").IsEmpty)
            return new Obstacle.MissingRuntime();

        var holder = FindModelHolder(compilation, settings.Namespace);
        if (settings.ChoosesStandard || holder == Obstacle.StandardModel.AssemblyName)
            return new Obstacle.StandardModel(settings.ChangedProperties().ToEquatable(), settings.ChoosesStandard);

        return holder is null ? null : new Obstacle.ReferencedModel(holder);
    }

    /// <summary>The name of another assembly whose model in this namespace the project can use.</summary>
    private static string? FindModelHolder(Compilation compilation, string modelNamespace)
    {
        foreach (var model in compilation.GetTypesByMetadataName($"{modelNamespace}.{Conventions.ModelClass}"))
        {
            var isOwn = SymbolEqualityComparer.Default.Equals(model.ContainingAssembly, compilation.Assembly);
            if (!isOwn && compilation.IsSymbolAccessibleWithin(model, compilation.Assembly))
                return model.ContainingAssembly.Name;
        }

        return null;
    }

    private static EquatableArray<UserType> FindUserTypes(Compilation compilation, string modelNamespace)
    {
        var current = compilation.Assembly.GlobalNamespace;
        foreach (var name in modelNamespace.Split('.'))
        {
            current = current.GetMembers(name).OfType<INamespaceSymbol>().FirstOrDefault();
            if (current is null)
                return default;
        }

        return current
            .GetMembers()
            .Where(CanClash)
            .Select(member => new UserType(member.Name, PositionOf(member)))
            .ToEquatable();
    }

    // Many applications have a class of this name, which is ambiguous wherever both namespaces are imported.
    private static bool DeclaresService(Compilation compilation)
    {
        var types = compilation.GetSymbolsWithName(YieldingNames.Service, SymbolFilter.Type).OfType<INamedTypeSymbol>();
        return types.Any(type => type.ContainingType is null && CanClash(type) && !DerivesFromNamesake(type));
    }

    private static bool DerivesFromNamesake(INamedTypeSymbol type) => type.BaseType?.Name == type.Name;

    /// <summary>C# lets a generic or file-local type have the same name as a generated one.</summary>
    private static bool CanClash(INamespaceOrTypeSymbol member)
    {
        if (member is not INamedTypeSymbol type)
            return true;

        return type.Arity == 0 && !type.IsFileLocal;
    }

    private static Position PositionOf(ISymbol symbol)
    {
        var location = symbol.Locations.FirstOrDefault();
        if (location is null)
            return Position.None;

        var span = location.GetLineSpan();
        if (!span.IsValid)
            return Position.None;

        var start = span.StartLinePosition;
        return new Position(span.Path, start.Line + 1, start.Character + 1);
    }
}
