using TypedIpp.Core.Schema;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Emission;

/// <summary>Turns a model into C# 7.3. The file names are fixed, so no table text reaches one.</summary>
internal static class Emitter
{
    public static EquatableArray<GeneratedFile> Emit(ResolvedModel model, EmitOptions options)
    {
        var groups = model.Shapes.Where(shape => shape.Kind is ShapeKind.Group or ShapeKind.Members);
        var collections = model.Shapes.Where(shape => shape.Kind == ShapeKind.Collection);
        var keywords = model.ValueTypes.Where(type => !type.IsEnum);
        var enums = model.ValueTypes.Where(type => type.IsEnum);
        var requests = model.Shapes.Where(shape => shape.Kind == ShapeKind.Message && shape.HasClass);

        var ticketValues = new TicketValueEmitter(model);

        var files = new List<GeneratedFile>();
        AddFile("Groups", groups, WriteView);
        AddFile("Collections", collections, WriteView);
        AddFile("Keywords", keywords, WriteKeyword);
        AddFile("Enums", enums, EnumEmitter.Write);
        AddFile("Requests", requests, WriteRequest);
        AddFile("Responses", model.Operations, (code, operation) => ResponseEmitter.Write(code, operation, model));
        AddFile("Service", new[] { model.ServiceType }.OfType<string>(), WriteService);
        AddFile("Names", model.NameLists, NameListEmitter.Write);
        AddFile(PrintingEmitter.FileName, new[] { model.Printing }.OfType<PrintingModel>(), PrintingEmitter.Write);
        AddFile(Conventions.ModelClass, [model], DescriptionEmitter.Write);
        return files.ToEquatable();

        void WriteView(CodeWriter code, ShapeModel shape) => ViewEmitter.Write(code, shape, model.Sizes, ticketValues);

        void WriteKeyword(CodeWriter code, ValueTypeModel type) => KeywordEmitter.Write(code, type, model.Sizes);

        void WriteRequest(CodeWriter code, ShapeModel request) => RequestEmitter.Write(code, request, model);

        void WriteService(CodeWriter code, string typeName) => ServiceEmitter.Write(code, typeName, model);

        void AddFile<T>(string name, IEnumerable<T> types, Action<CodeWriter, T> write)
        {
            if (!types.Any())
                return;

            var code = new CodeWriter(options);
            foreach (var type in types)
                write(code, type);

            files.Add(new GeneratedFile($"{name}.g.cs", code.Finish()));
        }
    }
}
