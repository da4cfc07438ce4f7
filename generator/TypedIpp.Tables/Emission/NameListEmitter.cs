using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Emission;

/// <summary>Writes the names of a group's attributes as constants, which have no code to compile.</summary>
internal static class NameListEmitter
{
    public static void Write(CodeWriter code, NameListModel list)
    {
        code.Summary(
            $"The names of the attributes of <see cref=\"{list.GroupType}\"/>, by which a request asks for them."
        );
        code.OpenType($"static class {list.TypeName}");

        // An editor shows a constant's value, which is all that its summary would say.
        code.Line("#pragma warning disable CS1591");
        foreach (var name in list.Names)
            code.Line($"public const string {name.Identifier} = {CodeWriter.Literal(name.Name)};");

        code.Line("#pragma warning restore CS1591");
        code.Close();
    }
}
