using Microsoft.CodeAnalysis;
using TypedIpp.Core.Schema;
using TypedIpp.Tables;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Generator;

/// <summary>Why a project generates nothing: it sees a model in the named assembly, or (null) it does not see the runtime.</summary>
internal sealed record Obstacle(string? ModelAssembly)
{
    public EquatableArray<Problem> Explain(IReadOnlyList<Table> tables, EquatableArray<string> includes)
    {
        if (ModelAssembly is null)
        {
            return new([
                Cause.BadSetting.At(
                    default,
                    "the project has the TypedIpp generator, but no reference to TypedIpp.Runtime"
                ),
            ]);
        }

        var reason =
            $"this project uses the model that {ModelAssembly} has in the same namespace; move it there, or set another IppNamespace";
        return tables
            .Select(table =>
                Cause.Unused.At(new Position(table.File, 1, 1), $"the table has no effect, because {reason}")
            )
            .Concat(
                includes.Take(1).Select(_ => Cause.Unused.At(default, $"IppInclude has no effect, because {reason}"))
            )
            .ToEquatable();
    }
}

/// <summary>The little that the generator needs to know of a compilation. It holds no symbol.</summary>
internal sealed record Surroundings(Obstacle? Obstacle, EquatableArray<(string Name, Position Position)> OwnTypes)
{
    public static Surroundings Of(Compilation compilation, string space)
    {
        if (compilation.GetTypesByMetadataName("TypedIpp.IppView").IsEmpty)
            return new(new Obstacle(null), default);

        var referenced = compilation
            .GetTypesByMetadataName($"{space}.{Conventions.ModelClass}")
            .FirstOrDefault(model =>
                !SymbolEqualityComparer.Default.Equals(model.ContainingAssembly, compilation.Assembly)
                && compilation.IsSymbolAccessibleWithin(model, compilation.Assembly)
            );
        if (referenced is not null)
            return new(new Obstacle(referenced.ContainingAssembly.Name), default);

        var own = space
            .Split('.')
            .Aggregate((INamespaceSymbol?)compilation.Assembly.GlobalNamespace, (outer, name) =>
                outer?.GetMembers(name).OfType<INamespaceSymbol>().FirstOrDefault()
            );
        var members = (own?.GetMembers() ?? []).Where(member =>
            member is not INamedTypeSymbol { Arity: > 0 } and not INamedTypeSymbol { IsFileLocal: true }
        );
        return new(null, members.Select(member => (member.Name, PositionOf(member))).ToEquatable());
    }

    public EquatableArray<Problem> ClashesWith(ResolvedModel model)
    {
        if (OwnTypes.Count == 0)
            return default;

        var generated = new HashSet<string>(model.TypeNames, StringComparer.Ordinal);
        return OwnTypes
            .Where(type => generated.Contains(type.Name))
            .Select(type =>
                Cause.TypeClash.At(
                    type.Position,
                    $"TypedIpp generates a type {type.Name} in this namespace too; rename yours, or set another IppNamespace"
                )
            )
            .ToEquatable();
    }

    private static Position PositionOf(ISymbol symbol) =>
        symbol.Locations.FirstOrDefault()?.GetLineSpan() is { Path: not null } span
            ? new(span.Path, span.StartLinePosition.Line + 1, span.StartLinePosition.Character + 1)
            : default;
}
