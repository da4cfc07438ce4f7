using Microsoft.CodeAnalysis;
using TypedIpp.Tables;
using TypedIpp.Tables.Emission;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Generator;

/// <summary>The work of the pipeline's stages.</summary>
internal static class Stages
{
    private static readonly ResolvedModel EmptyModel = new(Shapes: default, ValueTypes: default);

    // Most projects have no table. Without these two caches, a compiler server would work out the same text again
    // for each of their builds.
    private static readonly Lazy<Resolution> BuiltInResolution = new(
        () => Resolver.Resolve(tables: [], includes: []),
        LazyThreadSafetyMode.PublicationOnly
    );
    private static Emission? _lastEmission;

    public static Table Parse(AdditionalText file, CancellationToken cancellation)
    {
        var text = file.GetText(cancellation);
        if (text is null)
        {
            var reason = "the file cannot be opened, or is not text; save it as UTF-8";
            return Table.Refused(Position.StartOf(file.Path), reason);
        }

        if (text.Length > TableReader.LargestTable)
            return TableReader.TooLarge(file.Path);

        return TableReader.Read(file.Path, text.ToString());
    }

    public static Resolution Resolve(IReadOnlyList<Table> tables, ResolveOptions options)
    {
        if (options.Obstacle is not null)
            return new Resolution(EmptyModel, options.Obstacle.Explain(tables, options.Includes));

        try
        {
            if (tables.Count == 0 && options.Includes.Count == 0)
                return BuiltInResolution.Value;

            var eachFileOnce = tables.GroupBy(table => table.File).Select(sameFile => sameFile.First());
            return Resolver.Resolve(eachFileOnce, options.Includes);
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            var message = $"TypedIpp failed on these tables; please report it: {exception}";
            var problem = Cause.Internal.At(Position.None, message);
            return new Resolution(EmptyModel, new EquatableArray<Problem>([problem]));
        }
    }

    public static EquatableArray<GeneratedFile> Emit(ResolvedModel model, EmitOptions options)
    {
        if (model.Shapes.Count == 0)
            return default;

        // The field is read once, because another build may replace it at any time.
        var last = _lastEmission;
        if (last is not null && ReferenceEquals(last.Model, model) && last.Options == options)
            return last.Files;

        var files = Emitter.Emit(model, options);
        _lastEmission = new Emission(model, options, files);
        return files;
    }

    private sealed record Emission(ResolvedModel Model, EmitOptions Options, EquatableArray<GeneratedFile> Files);
}
