using TypedIpp.Tables;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Compiler.Tests.Harness;

/// <summary>Resolves tables without a compiler.</summary>
internal static class Models
{
    private static readonly Lazy<ResolvedModel> LazyStock = new(() => Resolver.Resolve([], []).Model);

    public static ResolvedModel Stock => LazyStock.Value;

    public static Resolution Resolve(params string[] tables) =>
        Resolver.Resolve(tables.Select((text, index) => TableReader.Read($"table{index + 1}.txt", text)), []);

    public static Table ReadFile(string path) => TableReader.Read(path, File.ReadAllText(path));

    public static ShapeModel Shape(this ResolvedModel model, string typeName) =>
        model.Shapes.Single(shape => shape.TypeName == typeName);

    public static FieldModel Field(this ResolvedModel model, string typeName, string name) =>
        model.Shape(typeName).Fields.SingleOrDefault(field => field.Name == name)
        ?? (model.Shape(typeName).BaseType is { } parent ? model.Field(parent, name) : null);

    public static ValueTypeModel Values(this ResolvedModel model, string typeName) =>
        model.ValueTypes.Single(type => type.TypeName == typeName);

    public static IEnumerable<Problem> Warnings(this IEnumerable<Problem> problems) =>
        problems.Where(problem => problem.Cause.Severity != Severity.Info);
}
