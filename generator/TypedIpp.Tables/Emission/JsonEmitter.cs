using TypedIpp.Core.Schema;

namespace TypedIpp.Tables.Emission;

/// <summary>Binds generated types to the runtime's JSON converters, where the target framework has them.</summary>
internal static class JsonEmitter
{
    private const string Converters = "global::TypedIpp.IppJsonConverters";
    private const string EnumConverter = "EnumJsonConverter";

    public static void MarkView(CodeWriter code, string typeName) => Mark(code, $"{Converters}.ForView", typeName);

    public static void MarkKeyword(CodeWriter code, string typeName) =>
        Mark(code, $"{Converters}.ForKeyword", typeName);

    public static void MarkEnum(CodeWriter code, string typeName) =>
        Mark(code, $"{Conventions.ModelClass}.{EnumConverter}", typeName);

    /// <summary>An enum cannot lead to its model, so one converter in the model's class passes the schema.</summary>
    public static void WriteEnumConverter(CodeWriter code)
    {
        if (!code.HasJson)
            return;

        code.Summary("Converts this model's enums to JSON.");
        code.Line(
            "[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]"
        );
        code.Open(
            $"public sealed class {EnumConverter}<T> : {Converters}.ForEnum<T> where T : struct, global::System.Enum"
        );
        code.Member("For the serializer.", $"public {EnumConverter}() : base({Conventions.ModelClass}.Schema) {{ }}");
        code.Close();
    }

    private static void Mark(CodeWriter code, string converter, string typeName)
    {
        if (code.HasJson)
            code.Line($"[global::System.Text.Json.Serialization.JsonConverter(typeof({converter}<{typeName}>))]");
    }
}
