using System.Text.RegularExpressions;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>
/// Corrections to the text of rows: <c>name (wrong) => (right)</c> and <c>name &lt;wrong&gt; => &lt;right&gt;</c>.
/// One applies only where the mistake is, so it fits any edition and leaves a corrected one alone.
/// </summary>
internal sealed class Errata
{
    // Bounds the backtracking of the pattern.
    private const int LongestErratum = 999;

    private const string SyntaxCorrection = @"\((?<wrong>.*)\)\s*=>\s*\((?<right>.*)\)";
    private const string LinkCorrection = @"(?<wrong><.*>)\s*=>\s*(?<right><.*>)";

    private static readonly Regex Pattern = new(
        $@"^(?<name>\S+)\s+(?:{SyntaxCorrection}|{LinkCorrection})$",
        RegexOptions.CultureInvariant | RegexOptions.RightToLeft
    );

    private readonly Dictionary<Mistake, Correction> _corrections = [];

    public Errata(IEnumerable<Row> rows, ICollection<Problem> problems)
    {
        foreach (var row in rows)
            Add(row, problems);
    }

    /// <summary>The errata that have matched no row.</summary>
    public IEnumerable<Position> Unused =>
        _corrections.Values.Where(correction => !correction.IsUsed).Select(correction => correction.Position);

    /// <summary>The row as it should be.</summary>
    /// <param name="row">The row as its table has it.</param>
    /// <param name="parent">The name of the row that it is indented under.</param>
    public Row Mend(Row row, string? parent)
    {
        // An erratum names an attribute, or "parent/member". A link has no name, so its erratum names the parent.
        var name = row.IsLink ? parent : row.Name;
        var text = WithoutSpaces(row.IsLink ? row.Name : row.Detail);
        var correction = Find(name, text) ?? Find($"{parent}/{row.Name}", text);
        if (correction is null)
            return row;

        correction.IsUsed = true;
        if (row.IsLink)
            return row with { Name = correction.Text };

        return row with
        {
            Detail = correction.Text,
        };
    }

    private static string WithoutSpaces(string text) => text.Replace(" ", "");

    private void Add(Row row, ICollection<Problem> problems)
    {
        var match = Match.Empty;
        if (row.Name.Length <= LongestErratum)
            match = Pattern.Match(row.Name);

        if (!match.Success)
        {
            var message = "an erratum has the form \"name (wrong) => (right)\" or \"name <wrong> => <right>\"";
            problems.Add(Cause.BadRow.At(row.Position, message));
            return;
        }

        var name = match.Groups["name"].Value;
        var wrong = WithoutSpaces(match.Groups["wrong"].Value);
        var right = match.Groups["right"].Value;
        _corrections[new Mistake(name, wrong)] = new Correction(row.Position, right);
    }

    private Correction? Find(string? name, string text)
    {
        _corrections.TryGetValue(new Mistake(name, text), out var correction);
        return correction;
    }

    private readonly record struct Mistake(string? Name, string Text);

    private sealed record Correction(Position Position, string Text)
    {
        public bool IsUsed { get; set; }
    }
}
