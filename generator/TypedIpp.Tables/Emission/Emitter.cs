using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Emission;

internal sealed record GeneratedFile(string Name, string Text);

/// <summary>Turns a model into C# 7.3. The file names are fixed, so no table text reaches one.</summary>
internal static class Emitter
{
    public static EquatableArray<GeneratedFile> Emit(ResolvedModel model, EmitOptions options)
    {
        GeneratedFile? File<T>(string name, IEnumerable<T> types, Action<CodeWriter, T> write)
        {
            if (!types.Any())
                return null;

            var writer = new CodeWriter(options);
            foreach (var type in types)
                write(writer, type);
            return new GeneratedFile($"{name}.g.cs", writer.Finish());
        }

        GeneratedFile?[] files =
        [
            File(
                "Groups",
                model.Shapes.Where(shape => shape.Kind is ShapeKind.Group or ShapeKind.Members),
                (code, shape) => ViewEmitter.Write(code, shape, model.Sizes)
            ),
            File("Collections", model.Shapes.Where(shape => shape.Kind == ShapeKind.Collection), (code, shape) =>
                ViewEmitter.Write(code, shape, model.Sizes)
            ),
            File("Keywords", model.ValueTypes.Where(type => !type.IsEnum), (code, type) =>
                ValueEmitter.WriteKeyword(code, type, model.Sizes)
            ),
            File("Enums", model.ValueTypes.Where(type => type.IsEnum), ValueEmitter.WriteEnum),
            File(
                "Requests",
                model.Shapes.Where(shape => shape is { Kind: ShapeKind.Message, HasClass: true }),
                RequestEmitter.Write
            ),
            File(Conventions.ModelClass, [model], DescriptionEmitter.Write),
        ];
        return files.OfType<GeneratedFile>().ToEquatable();
    }
}
