using Microsoft.CodeAnalysis;
using TypedIpp.Core.Schema;
using TypedIpp.Tables;
using TypedIpp.Tables.Emission;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Reading;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Generator;

/// <summary>The work of the pipeline's stages.</summary>
internal static class Stages
{
    private static readonly ResolvedModel Nothing = new(default, default);

    // Most projects have no table, and each of their builds in a compiler server would otherwise work out the same text again.
    private static readonly Lazy<Resolution> Stock = new(
        () => Resolver.Resolve([], []),
        LazyThreadSafetyMode.PublicationOnly
    );
    private static Emission? _lastEmission;

    public static Table Parse(AdditionalText file, CancellationToken cancellation) =>
        file.GetText(cancellation) switch
        {
            null => Table.Refused(
                new Position(file.Path, 1, 1),
                "the file cannot be opened, or is not text; save it as UTF-8"
            ),
            { Length: > TableReader.LargestTable } => TableReader.TooLarge(file.Path),
            var text => TableReader.Read(file.Path, text.ToString()),
        };

    public static Resolution Resolve(IReadOnlyList<Table> tables, EquatableArray<string> includes, Obstacle? obstacle)
    {
        if (obstacle is not null)
            return new Resolution(Nothing, obstacle.Explain(tables, includes));

        try
        {
            return tables.Count == 0 && includes.Count == 0
                ? Stock.Value
                : Resolver.Resolve(tables.GroupBy(table => table.File).Select(same => same.First()), includes);
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            return new Resolution(
                Nothing,
                new([Cause.Internal.At(default, $"TypedIpp failed on these tables; please report it: {exception}")])
            );
        }
    }

    public static EquatableArray<GeneratedFile> Emit(ResolvedModel model, EmitOptions options) =>
        model.Shapes.Count == 0 ? default
        : _lastEmission is { } last && ReferenceEquals(last.Model, model) && last.Options == options ? last.Files
        : (_lastEmission = new Emission(model, options, Emitter.Emit(model, options))).Files;

    private sealed record Emission(ResolvedModel Model, EmitOptions Options, EquatableArray<GeneratedFile> Files);
}
