using TypedIpp.Core.Schema;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Emission;

/// <summary>
/// Writes what lets a keyword struct be parsed, sorted and listed. A method gives way to a keyword of its name, so the
/// interfaces depend on none of them.
/// </summary>
internal sealed class KeywordTextEmitter(CodeWriter code, ValueTypeModel type)
{
    private const string Helpers = "global::TypedIpp.IppKeywords";

    private readonly string _self = type.TypeName;

    public string ConverterAttribute =>
        $"[global::System.ComponentModel.TypeConverter(typeof(global::TypedIpp.IppKeywordConverter<{_self}>))]";

    public string Interfaces
    {
        get
        {
            var comparable = $"{Comparable}, global::System.IComparable";
            return code.HasParsable ? $"{comparable}, {Parsable}" : comparable;
        }
    }

    private string Comparable => $"global::System.IComparable<{_self}>";

    private string Parsable => $"global::System.IParsable<{_self}>";

    public void WriteMethods()
    {
        WriteParsing();
        WriteComparing();
        if (!IsFree("GetRegistered"))
            return;

        // The model's name is written in full, because a keyword may have that name too.
        var schema = $"global::{code.Namespace}.{Conventions.ModelClass}.Schema";
        code.Member(
            "The keywords that the tables list, in ordinal order.",
            $"public static global::System.Collections.Generic.IReadOnlyList<{_self}> GetRegistered() "
                + $"=> {Helpers}.GetRegistered<{_self}>({schema}, {CodeWriter.Literal(_self)});"
        );
    }

    private void WriteParsing()
    {
        var parse = $"=> {Helpers}.Parse<{_self}>(text);";
        var tryParse = $"out {_self} result) => {Helpers}.TryParse(text, out result);";
        if (IsFree("Parse"))
        {
            code.Member(
                "Takes the text as it is, registered or not. A blank one throws a FormatException.",
                $"public static {_self} Parse(string text) {parse}"
            );
        }

        if (IsFree("TryParse"))
        {
            code.Member(
                "Takes the text as it is, registered or not, unless it is null or blank.",
                $"public static bool TryParse(string{code.OrNull} text, {tryParse}"
            );
        }

        if (!code.HasParsable)
            return;

        code.Gap();
        code.Line($"static {_self} {Parsable}.Parse(string text, global::System.IFormatProvider? _) {parse}");
        code.Gap();
        code.Line($"static bool {Parsable}.TryParse(string? text, global::System.IFormatProvider? _, {tryParse}");
    }

    private void WriteComparing()
    {
        var compareTo = $"CompareTo({_self} other) => _keyword.CompareTo(other._keyword);";
        if (IsFree("CompareTo"))
        {
            code.Member("Orders by the text, ordinally.", $"public int {compareTo}");
        }
        else
        {
            code.Gap();
            code.Line($"int {Comparable}.{compareTo}");
        }

        code.Gap();
        code.Line(
            $"int global::System.IComparable.CompareTo(object{code.OrNull} obj) => {Helpers}.Compare(this, obj);"
        );
    }

    private bool IsFree(string name) => name != _self && type.Values.All(value => value.Identifier != name);
}
