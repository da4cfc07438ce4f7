using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Emission;

/// <summary>Writes an enum.</summary>
internal static class EnumEmitter
{
    private const string TextConverter = "EnumTextConverter";

    /// <summary>Writes the converter of all enums. It stands in the model's class, to pass the schema.</summary>
    public static void WriteTextConverter(CodeWriter code)
    {
        code.Gap();
        code.Open($"internal sealed class {TextConverter} : global::TypedIpp.IppEnumConverter");
        code.Line(
            $"public {TextConverter}(global::System.Type type) : base(type, {Conventions.ModelClass}.Schema) {{ }}"
        );
        code.Close();
    }

    public static void Write(CodeWriter code, ValueTypeModel type)
    {
        var summary = $"The enums of <c>{CodeWriter.DocText(type.IppName)}</c>. Unregistered numbers pass through";
        code.Summary(CodeWriter.WithMeaning(type.Meaning, summary), Lifecycle.Current, type.Citation);
        if (type.IsFlags)
            code.Line("[global::System.Flags]");

        code.Line($"[global::System.ComponentModel.TypeConverter(typeof({Conventions.ModelClass}.{TextConverter}))]");
        JsonEmitter.MarkEnum(code, type.TypeName);
        code.OpenType($"enum {type.TypeName}");
        foreach (var value in type.Values)
        {
            code.Summary($"<c>{CodeWriter.DocText(value.Name)}</c> (enum)", value.Lifecycle, value.Citation);
            code.Line($"{value.Identifier} = {Wording.Number(value.Number ?? 0)},");
        }

        code.Close();
    }
}
