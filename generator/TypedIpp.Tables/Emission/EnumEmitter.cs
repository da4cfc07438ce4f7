using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Emission;

/// <summary>Writes an enum.</summary>
internal static class EnumEmitter
{
    public static void Write(CodeWriter code, ValueTypeModel type)
    {
        var summary = $"The enums of <c>{CodeWriter.DocText(type.IppName)}</c>. Unregistered numbers pass through";
        code.Summary(CodeWriter.WithMeaning(type.Meaning, summary), Lifecycle.Current, type.Citation);
        if (type.IsFlags)
            code.Line("[global::System.Flags]");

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
