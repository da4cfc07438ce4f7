using System.Text.RegularExpressions;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>
/// Corrections to the text of rows: <c>name (wrong) => (right)</c> and <c>name &lt;wrong&gt; => &lt;right&gt;</c>.
/// One applies only where the mistake is, so it fits any edition and leaves a corrected one alone.
/// </summary>
internal sealed class Errata
{
    private static readonly Regex Form = new(
        @"^(\S+)\s+(?:\((.*)\)\s*=>\s*\((.*)\)|(<.*>)\s*=>\s*(<.*>))$",
        RegexOptions.CultureInvariant | RegexOptions.RightToLeft
    );

    private readonly Dictionary<(string Name, string Wrong), Erratum> _entries = [];

    public Errata(IEnumerable<Row> rows, ICollection<Problem> problems)
    {
        foreach (var row in rows)
        {
            if (row.Name.Length < 1000 && Form.Match(row.Name) is { Success: true, Groups: var parts })
            {
                _entries[(parts[1].Value, Compact(parts[2].Value + parts[4].Value))] = new Erratum(
                    row.Position,
                    parts[3].Value + parts[5].Value
                );
            }
            else
            {
                problems.Add(
                    Cause.BadRow.At(
                        row.Position,
                        "an erratum has the form \"name (wrong) => (right)\" or \"name <wrong> => <right>\""
                    )
                );
            }
        }
    }

    /// <summary>The errata that have matched no row.</summary>
    public IEnumerable<Position> Unused =>
        _entries.Values.Where(erratum => !erratum.IsUsed).Select(erratum => erratum.Position);

    /// <summary>The row as it should be. An erratum names an attribute, <c>parent/member</c>, or for a link its parent.</summary>
    public Row Mend(Row row, string? parent)
    {
        var wrong = Compact(row.IsLink ? row.Name : row.Detail);
        if (
            !_entries.TryGetValue((row.IsLink ? parent! : row.Name, wrong), out var erratum)
            && !_entries.TryGetValue(($"{parent}/{row.Name}", wrong), out erratum)
        )
        {
            return row;
        }

        erratum.IsUsed = true;
        return row.IsLink ? row with { Name = erratum.Right } : row with { Detail = erratum.Right };
    }

    private static string Compact(string text) => text.Replace(" ", "");

    private sealed record Erratum(Position Position, string Right)
    {
        public bool IsUsed { get; set; }
    }
}
