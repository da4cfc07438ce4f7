using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Analyzers;

/// <summary>What the analyzer makes of the tests in a program. <see cref="Snippet"/> declares the names.</summary>
public class GuardTests
{
    [Theory]
    [InlineData("if (order is Rush r) j.Media = A4; if (order is Bulk k) j.MediaCol = Tray;")]
    [InlineData("switch (order) { case Rush: j.Media = A4; break; } if (order as Bulk != null) j.MediaCol = Tray;")]
    [InlineData("if (o.Copies is null) return; j.Copies = o.Copies ?? 0;")]
    [InlineData("if (o is not { Copies: > 0 }) return; j.Copies = o.Copies.GetValueOrDefault();")]
    [InlineData("if (n.HasValue) j.Copies = n ?? 0;")]
    [InlineData("if (n > 1) j.Copies = n ?? 0;")]
    [InlineData("if (n == 2 || n is >= 5 and < 9) j.Copies = n ?? 0;")]
    [InlineData("if (!string.IsNullOrEmpty(o.Sides)) j.Sides = o.Sides ?? \"\";")]
    [InlineData("if (o.Sides?.Length > 0) j.Sides = o.Sides ?? \"\";")]
    [InlineData("ArgumentNullException.ThrowIfNull(o.Copies); j.Copies = o.Copies ?? 0;")]
    [InlineData("ArgumentException.ThrowIfNullOrWhiteSpace(o.Sides); j.Sides = o.Sides ?? \"\";")]
    [InlineData("ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size); j.Copies = size > 0 ? size : 0;")]
    [InlineData("System.Diagnostics.Debug.Assert(n != null); j.Copies = n ?? 0;")]
    [InlineData("_ = n ?? throw new IOException(); j.Copies = n ?? 0;")]
    [InlineData("j.Copies = o.Copies ?? 0; if (j.Copies == 0) return;")]
    [InlineData("j.Copies = o.Copies ?? 0; if (j.Copies < 1) j.Copies = null;")]
    [InlineData("j.Copies = o.Copies ?? 0; if (j.Copies == 0) { unseen.Take(j); return; }")]
    [InlineData("j.Copies = o.Copies ?? 0; if (j.Validate().Count > 0) return;")]
    [InlineData("j.Copies = Math.Max(1, n ?? 0);")]
    [InlineData("j.Copies = new Dictionary<string, int>([KeyValuePair.Create(\"x\", 1)])[name];")]
    [InlineData(
        "j.Copies = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase) { [\"x\"] = 1 }.GetValueOrDefault(\"X\");"
    )]
    [InlineData("if (a) j.Media = A4; if (!a) j.MediaCol = Tray;")]
    [InlineData("if (a && b) j.Media = A4; if (!a || !b) j.MediaCol = Tray;")]
    [InlineData("if (size < 5) j.Media = A4; if (size > 9) j.MediaCol = Tray;")]
    [InlineData("if (size < pages.Length) j.Media = A4; if (size >= pages.Length) j.MediaCol = Tray;")]
    [InlineData("if (name == \"x\") j.Media = A4; if (name == \"y\") j.MediaCol = Tray;")]
    [InlineData("if (name.StartsWith('x')) j.Media = A4; if (name.StartsWith('y')) j.MediaCol = Tray;")]
    [InlineData("if (paper == Paper.Plain) j.Media = A4; if (paper != Paper.Plain) j.MediaCol = Tray;")]
    [InlineData("j.Copies = paper switch { Paper.Plain => 1, Paper.Card => 2, _ => 0 };")]
    [InlineData("j.Media = o.Media; if (o.Media is null) j.MediaCol = Tray;")]
    [InlineData(
        "if (o.Media != null && o.Tray != null) throw new IOException(); j.Media = o.Media; if (o.Tray is { } t) j.MediaCol = new() { MediaSource = t };"
    )]
    [InlineData("var (m, c) = a ? (A4, null) : (default(Media?), Tray); j.Media = m; j.MediaCol = c;")]
    [InlineData(
        "var list = new List<Finishings>(); if (a) list.Add(Finishings.Staple); if (list.Count > 0) j.Finishings = list;"
    )]
    [InlineData(
        "var list = pages.Select(page => new IppRange(page, page)).ToList(); if (list.Any()) j.PageRanges = list;"
    )]
    [InlineData(
        "var reply = await client.SendAsync(new CreateJobRequest()); await client.SendAsync(new CancelJobRequest { Operation = { JobId = reply.Get<JobAttributes>()?.JobId ?? 0 } });"
    )]
    [InlineData("var m = new CancelJobRequest().ToMessage(); m.Groups[0].Attributes.Set(\"job-id\", 3);")]
    [InlineData(
        "var constraint = new JobConstraintsSupported { ResolverName = \"r\" }; constraint.Attributes.Set(\"copies\", 2); constraint.Attributes.Set(\"sides\", IppValue.FromKeyword(\"one-sided\"), IppValue.FromKeyword(\"two-sided-long-edge\"));"
    )]
    public Task What_a_test_rules_out_is_not_reported(string statements) => Snippet.AssertFindsAsync("", statements);

    [Theory]
    [InlineData(
        "Need(n); j.Copies = n ?? 0;",
        "static void Need(object? value) { if (value is null) throw new IOException(); }"
    )]
    [InlineData(
        "Need(n); j.Copies = n ?? 0;",
        "protected virtual void Need([NotNull] int? value) => throw new IOException();"
    )]
    [InlineData(
        "if (Has(n)) j.Copies = n ?? 0;",
        "protected virtual bool Has([NotNullWhen(true)] int? value) => a(); bool a() => true;"
    )]
    [InlineData(
        "if (n is null) Fail(); j.Copies = n ?? 0;",
        "[DoesNotReturn] protected virtual void Fail() => throw new IOException();"
    )]
    [InlineData(
        "if (HasCopies) j.Copies = Copies ?? 0;",
        "public int? Copies { get; set; } bool HasCopies => Copies is not null;"
    )]
    [InlineData("if (_copies != null) j.Copies = _copies ?? 0;", "public int? _copies;")]
    [InlineData(
        "if (Ready()) j.Copies = Copies ?? 0;",
        "public int? Copies { get; set; } [MemberNotNullWhen(true, nameof(Copies))] protected virtual bool Ready() => false;"
    )]
    public Task A_guard_may_be_in_another_member(string statements, string members) =>
        Snippet.AssertFindsAsync("", statements, members);

    [Theory]
    [InlineData("IPP1001", "if (o.Media is not null) j.Media = o.Media; j.MediaCol = Tray;")]
    [InlineData("IPP1001", "if (order is Rush) j.Media = A4; j.MediaCol = Tray;")]
    [InlineData("IPP1001", "if (a) j.Media = A4; if (a) j.MediaCol = Tray;")]
    [InlineData("IPP1001", "if (size > 5) j.Media = A4; if (size > 9) j.MediaCol = Tray;")]
    [InlineData("IPP1001", "j.Media = A4; j.MediaCol = Tray; if (!unseen.Allows(name)) return;")]
    [InlineData("IPP1001", "j.MediaCol = Tray; for (var i = 0; i < size; i++) j.Media = A4;")]
    [InlineData("IPP1001", "try { j.Media = A4; File.Delete(name); j.MediaCol = Tray; } catch (IOException) { }")]
    [InlineData(
        "IPP1001",
        "j.Media = A4; try { await client.SendAsync(new ValidateJobRequest { Job = j }); return; } catch (IOException) { j.MediaCol = Tray; }"
    )]
    [InlineData("IPP1005", "j.Finishings = a ? [Finishings.Staple] : [];")]
    [InlineData("IPP1005", "if (File.Exists(name)) j.Copies = o.Copies ?? 0;")]
    [InlineData("IPP1005", "j.Copies = n.GetValueOrDefault();")]
    [InlineData(
        "IPP1005",
        "j.Overrides = [.. Enumerable.Range(0, 1).Select(page => new Overrides { Pages = [page], NumberUp = 2 })];"
    )]
    [InlineData("IPP1005", "j.Copies = new Dictionary<Paper, int> { [Paper.Plain] = 1, [Paper.Card] = 0 }[paper];")]
    public Task What_a_statement_cannot_avoid_is_an_error(string id, string statements) =>
        Snippet.AssertFindsAsync(id, statements);

    [Theory]
    [InlineData("", "if (unseen.Allows(n)) j.Copies = n ?? 0;")]
    [InlineData("", "j.Copies = o.Copies ?? 0; if (!unseen.Allows(o)) return;")]
    [InlineData("", "unseen.Take(o); j.Copies = o.Copies ?? 0;")]
    [InlineData("IPP2006", "if (o.HasCopies) j.Sides = o.Sides ?? \"\";")]
    [InlineData("IPP2005", "if (o.HasCopies) j.Copies = o.Copies ?? 0;")]
    [InlineData("", "if (unseen.Allows(o.Sides)) j.Sides = o.Sides ?? \"\";")]
    [InlineData(
        "IPP2005",
        "var list = new List<Finishings>(); if (a) list.Add(Finishings.Staple); j.Finishings = list;"
    )]
    [InlineData("", "if (unseen.Allows(o)) j.Media = A4; if (o.Tray is not null) j.MediaCol = Tray;")]
    public Task A_test_that_is_not_understood_weakens_the_report(string id, string statements) =>
        Snippet.AssertFindsAsync(id, statements);

    [Theory]
    [InlineData("IPP2013", "j.Media = o.Media; j.MediaCol = Tray;")]
    [InlineData(
        "IPP2013",
        "if (o.Media is { } m) j.Media = m; if (o.Tray is { } t) j.MediaCol = new() { MediaSource = t };"
    )]
    [InlineData("IPP2013", "if (a) j.Media = A4; if (b) j.MediaCol = Tray;")]
    [InlineData("IPP2013", "if (size > 5) j.Media = A4; if (size < 9) j.MediaCol = Tray;")]
    [InlineData("IPP2013", "if (order is Rush) j.Media = A4; if (order is IDisposable) j.MediaCol = Tray;")]
    [InlineData("IPP2014", "j.ProofCopies = 1; if (a) j.Copies = 5;")]
    [InlineData("IPP2014", "j.PageRanges = pages.Select(page => new IppRange(page, page)).ToList();")]
    public Task What_only_some_inputs_break_is_a_suggestion(string id, string statements) =>
        Snippet.AssertFindsAsync(id, statements);

    [Fact]
    public Task A_plain_fault_is_found_among_more_conditions_than_can_be_followed()
    {
        var options = Enumerable
            .Range(1, 100)
            .Select(i => $"if (File.Exists(name + {i}) && size > {i}) j.Copies = {i};");
        return Snippet.AssertFindsAsync(
            "IPP1005",
            string.Concat(options) + "new JobTemplate { Copies = 0 }.Validate();"
        );
    }

    [Fact]
    public Task A_string_without_annotations_may_be_null() =>
        Snippet.AssertFindsAsync(
            "IPP2013",
            "",
            "\n#nullable disable\npublic JobTemplate Make(string paper) => new() { Media = paper, MediaCol = Tray };"
        );

    [Theory]
    [InlineData("j.Media = \"A4\";", "iso_a4_210x297mm")]
    [InlineData("j.Media = \"Letter\";", "na_letter_8.5x11in")]
    [InlineData("j.Sides = \"duplex\";", "two-sided-long-edge")]
    [InlineData("j.PrintColorMode = a ? \"grayscale\" : \"color\";", "monochrome")]
    [InlineData("if (j.Sides == \"two-sided-long-egde\") return;", "two-sided-long-edge")]
    [InlineData("if (o.Media == \"A4\") return;", "iso_a4_210x297mm")]
    public async Task An_everyday_word_gets_the_keyword_that_is_meant(string statements, string keyword)
    {
        var found = Assert.Single(await Snippet.DiagnoseAsync(statements));

        Assert.Equal("IPP2010", found.Id);
        Assert.Contains($"\"{keyword}\"", found.GetMessage(null));
    }
}
