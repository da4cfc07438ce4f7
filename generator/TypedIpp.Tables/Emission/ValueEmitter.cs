using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Emission;

/// <summary>Writes a keyword struct or an enum.</summary>
internal static class ValueEmitter
{
    private const string Keyword = "global::TypedIpp.IppKeyword";

    public static void WriteEnum(CodeWriter code, ValueTypeModel type)
    {
        code.Summary(
            $"The enums of <c>{CodeWriter.DocText(type.IppName)}</c>. Unregistered numbers pass through",
            Lifecycle.Current,
            type.Citation
        );
        code.OpenType($"enum {type.TypeName}");
        foreach (var value in type.Values)
        {
            code.Summary($"<c>{CodeWriter.DocText(value.Name)}</c> (enum)", value.Lifecycle, value.Citation);
            code.Line($"{value.Identifier} = {Wording.Number(value.Number ?? 0)},");
        }

        code.Close();
    }

    public static void WriteKeyword(CodeWriter code, ValueTypeModel type, SizeModel? sizes)
    {
        var self = type.TypeName;
        var contract = $"global::TypedIpp.IIppKeyword<{self}>";
        code.Summary(
            $"The keywords of <c>{CodeWriter.DocText(type.IppName)}</c>. Any other string converts to one",
            Lifecycle.Current,
            type.Citation
        );
        code.OpenType($"readonly struct {self} : {contract}");
        code.Line($"private readonly {Keyword} _keyword;");
        code.Gap();
        code.Line($"private {self}({Keyword} keyword) => _keyword = keyword;");
        code.Member(
            "A value that is sent as a keyword, whatever its text.",
            $"public {self}(string keyword) => _keyword = new {Keyword}(keyword);"
        );

        // Properties rather than fields, so that a program pays only for the values that it names.
        foreach (var value in type.Values)
        {
            code.Summary($"<c>{CodeWriter.DocText(value.Name)}</c> (keyword)", value.Lifecycle, value.Citation);
            code.Line($"public static {self} {value.Identifier} => new {self}({CodeWriter.Literal(value.Name)});");
        }

        if (self == sizes?.NameType)
            SizeEmitter.WriteProperty(code);
        code.Member(
            "Whether the value came with the name tag, or from FromName.",
            "public bool IsName => _keyword.IsName;"
        );
        code.Member(
            "A keyword; or a name, where the attribute takes names and the text cannot be a keyword.",
            $"public static implicit operator {self}(string{code.OrNull} text) => new {self}(({Keyword})text);"
        );
        code.Member(
            "Compares the text.",
            $"public static bool operator ==({self} left, {self} right) => left.Equals(right);"
        );
        code.Member(
            "Compares the text.",
            $"public static bool operator !=({self} left, {self} right) => !left.Equals(right);"
        );
        code.Member(
            "A value that is sent as a name, even if it looks like a keyword.",
            $"public static {self} FromName(string name) => new {self}({Keyword}.FromName(name));"
        );
        code.Member("Compares the text.", $"public bool Equals({self} other) => _keyword.Equals(other._keyword);");
        code.Member(
            "Compares the text.",
            $"public override bool Equals(object{code.OrNull} obj) => obj is {self} other && Equals(other);"
        );
        code.Member("The hash code of the text.", "public override int GetHashCode() => _keyword.GetHashCode();");
        code.Member("The text on the wire.", "public override string ToString() => _keyword.ToString();");
        code.Gap();
        code.Line($"{Keyword} {contract}.Unwrap() => _keyword;");
        code.Gap();
        code.Line($"{self} {contract}.Wrap({Keyword} keyword) => new {self}(keyword);");
        code.Close();
    }
}
