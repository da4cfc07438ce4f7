using TypedIpp.Tables;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tool.Diffs;

/// <summary>The table that gives a new model the names of an old one, and what breaks even with it.</summary>
internal sealed record KeptTable(string Text, List<Change> NotKept)
{
    private const string FileName = "kept.txt";

    /// <param name="oldModel">The model for which code was written.</param>
    /// <param name="newTables">The user's tables of the new model.</param>
    /// <param name="includes">The names of optional built-in tables.</param>
    public static KeptTable For(ResolvedModel oldModel, Table[] newTables, IEnumerable<string> includes)
    {
        // The table is read back from its text, so that what is listed holds for the file that the user gets.
        ResolvedModel ResolveWith(string text) =>
            Resolver.Resolve([.. newTables, TableReader.Read(FileName, text)], includes).Model;

        // An operation brings names back by itself, so the other rows are worked out once it is there.
        var operations = KeptOperations.Codes(oldModel, Resolver.Resolve(newTables, includes).Model);
        var newModel = ResolveWith(Write(operations));
        var text = Write(operations, KeptOperations.Layouts(oldModel, newModel), KeptNames.For(oldModel, newModel));

        var notKept = ModelDiff.Between(oldModel, ResolveWith(text)).FindAll(change => change.IsBreaking);
        return new KeptTable(text, notKept);
    }

    /// <summary>A table without rows is a mistake in a project, so there is no text for one.</summary>
    private static string Write(params Section[] sections)
    {
        var filled = sections.Where(section => section.Rows.Count > 0).ToEquatable();
        if (filled.Count == 0)
            return "";

        return TableWriter.Write(new Table(FileName, filled, Problems: default));
    }
}
