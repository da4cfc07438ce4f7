using TypedIpp.Core.Schema;

namespace TypedIpp.Tables.Emission;

/// <summary>Binds generated types to the runtime's JSON converters, where the target framework has them.</summary>
internal static class JsonEmitter
{
    private const string Converters = "global::TypedIpp.IppJsonConverters";
    private const string EnumConverter = "EnumJsonConverter";
    private const string KeywordConverter = "KeywordJsonConverter";

    public static void MarkView(CodeWriter code, string typeName) => Mark(code, $"{Converters}.ForView", typeName);

    public static void MarkKeyword(CodeWriter code, string typeName) =>
        Mark(code, $"{Conventions.ModelClass}.{KeywordConverter}", typeName);

    public static void MarkEnum(CodeWriter code, string typeName) =>
        Mark(code, $"{Conventions.ModelClass}.{EnumConverter}", typeName);

    /// <summary>A value cannot lead to its model, so converters in the model's class pass the schema.</summary>
    public static void WriteConverters(CodeWriter code)
    {
        if (!code.HasJson)
            return;

        WriteConverter(code, "enums", EnumConverter, "ForEnum", "global::System.Enum");
        WriteConverter(code, "keywords", KeywordConverter, "ForKeyword", "global::TypedIpp.IIppKeyword<T>");
    }

    private static void WriteConverter(CodeWriter code, string what, string name, string baseName, string constraint)
    {
        code.Summary($"Converts this model's {what} to JSON.");
        code.Line(
            "[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]"
        );
        code.Open($"public sealed class {name}<T> : {Converters}.{baseName}<T> where T : struct, {constraint}");
        code.Member("For the serializer.", $"public {name}() : base({Conventions.ModelClass}.Schema) {{ }}");
        code.Close();
    }

    private static void Mark(CodeWriter code, string converter, string typeName)
    {
        if (code.HasJson)
            code.Line($"[global::System.Text.Json.Serialization.JsonConverter(typeof({converter}<{typeName}>))]");
    }
}
